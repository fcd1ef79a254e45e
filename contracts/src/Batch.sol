// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

import {ICreditor} from "./Interfaces.sol";
import {MalformedProof} from "./Types.sol";

/// @notice Submits many proofs in one transaction.
abstract contract Batch {
    /// @param reason The error with which that proof alone would have reverted.
    event ProofRefused(uint256 index, bytes reason);

    error OutOfGas(uint256 index);

    /// @notice Passes over the proofs that are refused. If all are, it reverts as the first would.
    function submitPayouts(bytes[] calldata proofs) external {
        if (proofs.length == 0) revert MalformedProof();
        bool anyTaken;
        bytes memory first;
        for (uint256 i; i < proofs.length; ++i) {
            uint256 gasBefore = gasleft();
            try creditor().submitPayout(proofs[i]) {
                anyTaken = true;
            } catch (bytes memory reason) {
                // Otherwise a node would estimate the gas for the first proof only. Each call on the way keeps back 1/64.
                if (reason.length == 0 && gasleft() < gasBefore / 8) revert OutOfGas(i);
                if (i == 0) first = reason;
                emit ProofRefused(i, reason);
            }
        }
        Address.verifyCallResult(anyTaken, first);
    }

    /// @dev Who takes one proof.
    function creditor() internal view virtual returns (ICreditor);
}

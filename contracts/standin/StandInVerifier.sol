// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BorrowerNotRegistered, InvalidPoW, Payout} from "../src/Types.sol";

/// @notice Stands in for HashCredit's own verifier in tests. Only its owner registers borrowers, and it finds no work in real headers.
contract StandInVerifier {
    address public immutable owner = msg.sender;
    address public immutable checkpointManager;
    mapping(address borrower => bytes20) public getBorrowerPubkeyHash;

    error Unauthorized();

    constructor(address checkpointManager_) {
        checkpointManager = checkpointManager_;
    }

    function setBorrowerPubkeyHash(address borrower, bytes20 pubkeyHash) external {
        if (msg.sender != owner) revert Unauthorized();
        getBorrowerPubkeyHash[borrower] = pubkeyHash;
    }

    /// @dev It knows only the standard profile, and gives no reason for refusing any other.
    function verifyPayout(bytes calldata proof) external view returns (Payout memory) {
        // The tuple's offset and seven fields come before the borrower.
        (uint256[8] memory head, address borrower) = abi.decode(proof, (uint256[8], address));
        require(head[0] == 32); // solhint-disable-line reason-string, gas-custom-errors
        if (getBorrowerPubkeyHash[borrower] == 0) revert BorrowerNotRegistered();
        revert InvalidPoW();
    }

    function isPayoutProcessed(bytes32, uint32) external pure returns (bool) {
        return false;
    }
}

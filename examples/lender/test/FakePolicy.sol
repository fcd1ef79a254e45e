// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IPolicyTerms} from "cairn-contracts/src/IPolicyTerms.sol";
import {Payout, UnknownPayer} from "cairn-contracts/src/Types.sol";

/// @notice Takes ABI-encoded payouts for a proof, and refuses an empty one, so that a test needs no Bitcoin blocks.
contract FakePolicy is IPolicyTerms {
    Terms private stated;

    constructor(Accept accept, uint32 maxAge, bool checksPayers) {
        (stated.rules.accept, stated.rules.maxAge, stated.checksPayers) = (accept, maxAge, checksPayers);
    }

    function terms() external view returns (Terms memory) {
        return stated;
    }

    function judge(bytes calldata proof) external pure returns (Payout[] memory payouts, bytes32 payer) {
        if (proof.length == 0) revert UnknownPayer();
        return (abi.decode(proof, (Payout[])), bytes32(uint256(1)));
    }
}

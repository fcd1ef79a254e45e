// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {InvalidPoW, Payout} from "../src/Types.sol";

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

    function verifyPayout(bytes calldata) external pure returns (Payout memory) {
        revert InvalidPoW();
    }

    function isPayoutProcessed(bytes32, uint32) external pure returns (bool) {
        return false;
    }
}

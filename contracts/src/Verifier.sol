// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";

import {ICheckpointManager, ILedger, IVerifier} from "./Interfaces.sol";
import {Limits} from "./Limits.sol";
import {NotAContract} from "./Types.sol";

/// @notice What the two verifiers share.
/// @dev `verifyPayout` records nothing: if it did, anyone could burn a payout by calling it first. Whoever
/// credits payouts must refuse a (txid, vout) that they have seen.
abstract contract Verifier is IVerifier, Ownable {
    uint256 public constant MAX_HEADER_CHAIN = Limits.MAX_HEADERS;
    uint256 public constant MAX_MERKLE_DEPTH = Limits.MAX_DEPTH;
    uint256 public constant MIN_CONFIRMATIONS = Limits.CONFIRMATIONS;

    ICheckpointManager public immutable checkpointManager;
    /// @notice Answers `isPayoutProcessed`; zero if there is none.
    ILedger public ledger;

    event LedgerSet(address indexed ledger);

    constructor(address owner_, address checkpointManager_) Ownable(owner_) {
        if (checkpointManager_.code.length == 0) revert NotAContract(checkpointManager_);
        checkpointManager = ICheckpointManager(checkpointManager_);
    }

    function setLedger(address ledger_) external onlyOwner {
        if (ledger_.code.length == 0) revert NotAContract(ledger_);
        ledger = ILedger(ledger_);
        emit LedgerSet(ledger_);
    }

    function isPayoutProcessed(bytes32 txid, uint32 vout) external view returns (bool) {
        return address(ledger) != address(0) && ledger.isPayoutProcessed(txid, vout);
    }
}

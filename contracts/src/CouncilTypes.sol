// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checkpoint, DifficultyMismatch} from "./Types.sol";

/// @notice A checkpoint as it is offered to the council.
struct Attestation {
    Checkpoint checkpoint;
    bytes32 historyRoot;
    bytes signatures; // 65 bytes each (r, s, v), in any order
    bytes headers; // packed, from the one after the previous checkpoint up to this one
    bytes32[] peaks; // of the history up to the previous checkpoint, largest first
}

/// @notice Reverts unless an attestation is for exactly the checkpoint and history root that its headers give.
function requireDerived(Attestation calldata a, Checkpoint memory c, bytes32 root) pure {
    if (a.checkpoint.bits != c.bits) revert DifficultyMismatch(c.bits, a.checkpoint.bits);
    if (a.checkpoint.blockHash != c.blockHash) revert NotDerived("blockHash");
    if (a.checkpoint.timestamp != c.timestamp) revert NotDerived("timestamp");
    if (a.checkpoint.chainWork != c.chainWork) revert NotDerived("chainWork");
    if (a.historyRoot != root) revert NotDerived("historyRoot");
}

/// @notice Headers that follow a checkpoint, up to the next one at most.
struct Segment {
    uint32 parentHeight;
    bytes32 parentHash;
    uint32 bits; // of the last header
    bytes headers; // packed
    bytes32[] peaks; // of the history up to the parent, largest first
}

/// @notice How far a checkpoint chain has come. Its council reads this once, since each call costs gas.
struct Progress {
    address council;
    bool started;
    uint32 nextFinal;
    uint32 nextHeight;
    uint32 height; // the one that was asked about
    bytes32 blockHash; // of the best branch's checkpoint there, or zero
}

/// @notice What attestors vote on. Each comes with ABI-encoded data.
enum Motion {
    Pause, // none
    Resume, // none
    Rotate, // (address[] leaving, address[] joining, uint8 threshold)
    Challenge, // (uint32 height, bytes32 blockHash)
    Dismiss, // the same
    Cancel, // the same
    HandOver, // (address successor)
    Sweep, // (address recipient)
    RegisterKey // (address attestor, bytes32 keyHash)
}

/// @notice What it takes for a motion to pass now.
struct Terms {
    uint256 round; // changes once the motion has passed, so that its votes cannot be used again
    uint256 votes; // by attestors
    address[] consents; // who must vote too, attestor or not
}

/// @notice The part of the council that its vote book calls.
interface ICouncil {
    function enact(Motion motion, bytes calldata data) external;
    function publishVoted(Attestation calldata attestation, uint32 signers) external;
    function terms(Motion motion, bytes calldata data) external view returns (Terms memory);
    function digest(Checkpoint calldata c, bytes32 historyRoot, bytes32 configHash) external view returns (bytes32);
    function nextHeight() external view returns (uint32);
}

error UnexpectedHeight(uint32 expected, uint32 actual);
error InvalidSignature(uint256 index);
error Unauthorized(address caller);
error NotInOffice();
error NotPending(uint32 height, bytes32 blockHash);
error NotReady(uint32 height, uint256 readyAt);
/// @notice What was signed is not what the headers give.
error NotDerived(string field);

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";
import {Attestation, Segment, requireDerived} from "./CouncilTypes.sol";
import {Difficulty} from "./Difficulty.sol";
import {History} from "./History.sol";
import {Checkpoint, DifficultyMismatch, InvalidHeaderChain} from "./Types.sol";

/// @notice Derives a checkpoint from the one before it and the headers between them. It keeps no state.
contract HeaderProof {
    /// @notice The easiest target of the Bitcoin network.
    uint32 public immutable limitBits;
    uint32 private immutable historyFrom;

    error WrongPeaks();

    constructor(uint32 limitBits_, uint32 historyFrom_) {
        (limitBits, historyFrom) = (limitBits_, historyFrom_);
    }

    /// @notice Returns the block and the history root that a segment's headers lead to from `last`.
    /// @param epochStart The time of the first block in `last`'s epoch; 0 if that is not known.
    function derive(Checkpoint calldata last, bytes32 lastRoot, uint32 epochStart, Segment calldata s)
        external
        view
        returns (Checkpoint memory, bytes32 root)
    {
        return follow(last, lastRoot, epochStart, s.bits, s.headers, s.peaks);
    }

    /// @notice Reverts unless the attestation's headers lead from `last` to exactly its checkpoint and history root.
    function check(Checkpoint calldata last, bytes32 lastRoot, uint32 epochStart, Attestation calldata a) external view {
        if (a.headers.length != (a.checkpoint.height - last.height) * Bitcoin.PACKED_HEADER_SIZE) revert InvalidHeaderChain();
        (Checkpoint memory c, bytes32 root) = follow(last, lastRoot, epochStart, a.checkpoint.bits, a.headers, a.peaks);
        if (last.chainWork == 0) c.chainWork = 0; // work that is unknown stays so
        requireDerived(a, c, root);
    }

    /// @notice Returns the time of the first block in `last`'s epoch.
    /// @param headers Packed, from that block to `last`. They follow `parentHash`.
    function epochStartOf(Checkpoint calldata last, bytes32 parentHash, bytes calldata headers) external view returns (uint32 time) {
        if (headers.length != (last.height % Bitcoin.EPOCH_LENGTH + 1) * Bitcoin.PACKED_HEADER_SIZE) revert InvalidHeaderChain();
        Bitcoin.Target memory target = Bitcoin.expand(last.bits);
        for (uint256 offset; offset < headers.length; offset += Bitcoin.PACKED_HEADER_SIZE) {
            parentHash = Bitcoin.checkPackedHeader(headers, offset, parentHash, target);
        }
        if (parentHash != last.blockHash) revert InvalidHeaderChain();
        (, time) = Bitcoin.rootAndTime(headers, 4);
    }

    /// @dev An epoch's first block is always a checkpoint, so only the final header can have new bits.
    function follow(
        Checkpoint memory c,
        bytes32 lastRoot,
        uint32 epochStart,
        uint32 lastBits,
        bytes calldata headers,
        bytes32[] calldata peaks
    ) private view returns (Checkpoint memory, bytes32 root) {
        uint256 count = headers.length / Bitcoin.PACKED_HEADER_SIZE;
        if (count == 0 || headers.length % Bitcoin.PACKED_HEADER_SIZE != 0) revert InvalidHeaderChain();
        History.Range memory range = History.open(c.height - historyFrom + 1, peaks);
        if (History.rootOf(range) != lastRoot) revert WrongPeaks();

        Bitcoin.Target memory target = Bitcoin.expand(c.bits);
        c.chainWork += Difficulty.work(target.value) * (count - 1);
        for (uint256 i; i < count; ++i) {
            if (++c.height % Bitcoin.EPOCH_LENGTH == 0) {
                c.bits = nextBits(c.bits, epochStart, c.timestamp, lastBits);
                target = Bitcoin.expand(c.bits);
            }
            uint256 offset = i * Bitcoin.PACKED_HEADER_SIZE;
            if (i == count - 1 && lastBits != c.bits) revert DifficultyMismatch(c.bits, lastBits);
            c.blockHash = Bitcoin.checkPackedHeader(headers, offset, c.blockHash, target);
            (, c.timestamp) = Bitcoin.rootAndTime(headers, offset + 4);
            Difficulty.requireNotFuture(c.timestamp);
            History.append(range, History.leaf(c.height, c.blockHash));
        }
        c.chainWork += Difficulty.work(target.value);
        return (c, History.rootOf(range));
    }

    /// @dev Without the epoch's start, the claimed bits stand if some start would give as much or as little.
    function nextBits(uint32 bits, uint32 epochStart, uint32 epochEnd, uint32 claimed) private view returns (uint32) {
        if (epochStart != 0) return Difficulty.retarget(limitBits, bits, epochStart, epochEnd);
        uint32 hardest = Difficulty.retarget(limitBits, bits, 0, 0);
        uint32 easiest = Difficulty.retarget(limitBits, bits, 0, type(uint32).max);
        uint256 target = Bitcoin.expand(claimed).value;
        if (target <= Bitcoin.expand(hardest).value) return hardest;
        return target >= Bitcoin.expand(easiest).value ? easiest : claimed;
    }
}

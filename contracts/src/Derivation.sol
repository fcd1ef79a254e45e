// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";
import {Difficulty} from "./Difficulty.sol";
import {Headers} from "./Headers.sol";
import {History} from "./History.sol";
import {Checkpoint, DifficultyMismatch, InvalidHeaderChain} from "./Types.sol";

/// @notice Derives a checkpoint from the one before it and the headers between them.
abstract contract Derivation {
    /// @notice The easiest target of the Bitcoin network.
    uint32 public immutable limitBits;
    uint32 internal immutable historyFrom;

    error WrongPeaks();

    constructor(uint32 limitBits_, uint32 historyFrom_) {
        (limitBits, historyFrom) = (limitBits_, historyFrom_);
    }

    /// @dev Moves a checkpoint on by some packed headers, and returns the history root that they lead to.
    /// @param epochStart The time of the first block in `c`'s epoch; 0 if that is not known.
    function derive(
        Checkpoint memory c,
        bytes32 lastRoot,
        uint32 epochStart,
        uint32 lastBits,
        bytes calldata headers,
        bytes32[] calldata peaks
    ) internal view returns (bytes32 root) {
        if (headers.length == 0 || headers.length % Headers.PACKED_SIZE != 0) revert InvalidHeaderChain();
        History.Range memory range;
        History.open(range, c.height - historyFrom + 1, peaks);
        if (History.rootOf(range) != lastRoot) revert WrongPeaks();

        // Each round takes the headers of one epoch.
        while (headers.length != 0) {
            uint256 intoEpoch = (c.height + 1) % Bitcoin.EPOCH_LENGTH;
            if (intoEpoch == 0) c.bits = nextBits(c.bits, epochStart, c.timestamp, lastBits);
            bytes calldata run;
            (run, headers) = Headers.split(headers, Bitcoin.EPOCH_LENGTH - intoEpoch);
            if (headers.length == 0 && lastBits != c.bits) revert DifficultyMismatch(c.bits, lastBits);
            follow(c, range, run);
        }
        return History.rootOf(range);
    }

    /// @dev Moves a checkpoint, and the history up to it, on by one or more headers that have its bits.
    function follow(Checkpoint memory c, History.Range memory range, bytes calldata headers) private view {
        bytes32[] memory hashes = Headers.checkPacked(headers, c.blockHash, c.bits);
        Difficulty.requireNotFuture(Headers.latestTime(headers));
        History.append(range, c.height, hashes);
        uint32 count = uint32(hashes.length - 1);
        (c.blockHash, c.height) = (hashes[count], c.height + count);
        c.chainWork += Difficulty.work(Headers.targetOf(c.bits)) * count;
        (, c.timestamp) = Headers.packedRootAndTime(headers, count - 1);
    }

    /// @dev Without the epoch's start, the claimed bits stand if some start would give as much or as little.
    function nextBits(uint32 bits, uint32 epochStart, uint32 epochEnd, uint32 claimed) private view returns (uint32) {
        if (epochStart != 0) return Difficulty.retarget(limitBits, bits, epochStart, epochEnd);
        uint32 hardest = Difficulty.retarget(limitBits, bits, 0, 0);
        uint32 easiest = Difficulty.retarget(limitBits, bits, 0, type(uint32).max);
        uint256 target = Headers.targetOf(claimed);
        if (target <= Headers.targetOf(hardest)) return hardest;
        return target >= Headers.targetOf(easiest) ? easiest : claimed;
    }
}

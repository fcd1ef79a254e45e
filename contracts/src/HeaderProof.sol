// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";
import {Attestation} from "./CouncilTypes.sol";
import {Difficulty} from "./Difficulty.sol";
import {History} from "./History.sol";
import {Checkpoint, DifficultyMismatch, InvalidHeaderChain} from "./Types.sol";

/// @notice Derives a checkpoint from the one before it and the headers between them. It keeps no state.
contract HeaderProof {
    /// @notice The easiest target of the Bitcoin network.
    uint32 public immutable limitBits;
    uint32 private immutable historyFrom;

    error WrongPeaks();
    /// @notice What was signed is not what the headers give.
    error NotDerived(string field);

    constructor(uint32 limitBits_, uint32 historyFrom_) {
        (limitBits, historyFrom) = (limitBits_, historyFrom_);
    }

    /// @notice Reverts unless the attestation's headers lead from `last` to exactly its checkpoint and history root.
    /// @dev An epoch's first block is always a checkpoint, so only the final header can have new bits.
    /// @param epochStart The time of the first block in `last`'s epoch; 0 if that lies before the first checkpoint.
    function check(Checkpoint calldata last, bytes32 lastRoot, uint32 epochStart, Attestation calldata a) external view {
        Checkpoint calldata claimed = a.checkpoint;
        uint256 count = claimed.height - last.height;
        if (a.headers.length != count * Bitcoin.PACKED_HEADER_SIZE) revert InvalidHeaderChain();
        History.Range memory range = History.open(last.height - historyFrom + 1, a.peaks);
        if (History.rootOf(range) != lastRoot) revert WrongPeaks();

        Checkpoint memory c = last;
        Bitcoin.Target memory target = Bitcoin.expand(c.bits);
        uint256 work = Difficulty.work(target.value) * (count - 1);
        for (uint256 i; i < count; ++i) {
            if (++c.height % Bitcoin.EPOCH_LENGTH == 0) {
                c.bits = nextBits(c.bits, epochStart, c.timestamp, claimed.bits);
                target = Bitcoin.expand(c.bits);
            }
            uint256 offset = i * Bitcoin.PACKED_HEADER_SIZE;
            if (i == count - 1 && claimed.bits != c.bits) revert DifficultyMismatch(c.bits, claimed.bits);
            c.blockHash = Bitcoin.checkPackedHeader(a.headers, offset, c.blockHash, target);
            (, c.timestamp) = Bitcoin.rootAndTime(a.headers, offset + 4);
            History.append(range, History.leaf(c.height, c.blockHash));
        }
        // Work that is unknown stays so.
        if (c.chainWork != 0) c.chainWork += work + Difficulty.work(target.value);

        if (claimed.blockHash != c.blockHash) revert NotDerived("blockHash");
        if (claimed.timestamp != c.timestamp) revert NotDerived("timestamp");
        if (claimed.chainWork != c.chainWork) revert NotDerived("chainWork");
        if (a.historyRoot != History.rootOf(range)) revert NotDerived("historyRoot");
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

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ring} from "./Ring.sol";

/// @notice Stores the proven checkpoints from the last final one on: the best branch by height, the rest by hash.
/// @dev Those of the best branch that lie outside the ring are stored both ways. So however long a branch is, the one
/// that displaces it pays to set aside no more than the ring holds.
abstract contract CheckpointTree {
    struct Node {
        bytes32 blockHash; // never 0
        bytes32 historyRoot;
        uint128 work; // counted on from the first checkpoint's
        uint32 timestamp;
        uint32 bits;
        uint32 epochStart; // the time of its epoch's first block; 0 in the first checkpoint's epoch
        uint32 adoptedAt; // when it last joined the best branch
    }

    struct Offshoot {
        Node node;
        bytes32 parent; // the block hash of the checkpoint before
    }

    uint32 public immutable interval;

    /// @notice Whether there is a first checkpoint. The three heights below mean nothing without one.
    bool public started;
    uint32 public firstHeight;
    /// @notice The checkpoints of the best branch from `nextFinal` to below `nextHeight` are pending.
    uint32 public nextFinal;
    uint32 public nextHeight;
    /// @notice The work of the best branch, with any headers beyond its last checkpoint.
    uint128 public tipWork;
    /// @dev Counts first checkpoints. What was derived from one that has been dropped is never used again.
    uint24 private era;
    mapping(uint256 key => Node) private best;
    mapping(bytes32 key => Offshoot) private offshoots;

    /// @notice The best branch has changed from a height on.
    event Adopted(uint32 indexed fromHeight, uint32 nextHeight, uint256 tipWork);

    error ConflictsWithFinal(uint32 height);

    constructor(uint32 interval_) {
        interval = interval_;
    }

    /// @dev Forgets all, for a first checkpoint that is yet to be appended.
    function restart(uint32 height) internal {
        (started, firstHeight, nextFinal, nextHeight) = (true, height, height, height);
        ++era;
    }

    /// @dev Ends the best branch below a pending height. Without its first checkpoint, all is forgotten.
    function truncate(uint32 from) internal {
        if (from == firstHeight) ++era;
        else displace(from);
        (started, nextHeight) = (from != firstHeight, from);
        tipWork = started ? bestAt(from - interval).work : 0;
        emit Adopted(from, from, tipWork);
    }

    /// @dev Puts a checkpoint on top of the best branch.
    function append(Node memory n) internal {
        uint32 height = nextHeight;
        n.adoptedAt = uint32(block.timestamp);
        uint256 key = keyOf(height);
        best[key] = n;
        if (key >= Ring.SIZE) setAside(height, n, bestAt(height - interval).blockHash);
        (nextHeight, tipWork) = (height + interval, n.work);
        emit Adopted(height, height + interval, n.work);
    }

    function setAside(uint32 height, Node memory n, bytes32 parent) internal {
        offshoots[keyOf(height, n.blockHash)] = Offshoot(n, parent);
    }

    /// @dev Makes a proven checkpoint the last of the best branch, whose checkpoints it displaces become offshoots.
    function adopt(uint32 top, bytes32 topHash, uint128 work) internal {
        uint32 fork = top;
        for (bytes32 hash = topHash; bestAt(fork).blockHash != hash; fork -= interval) {
            if (fork < nextFinal) revert ConflictsWithFinal(fork);
            hash = offshoots[keyOf(fork, hash)].parent;
        }
        displace(fork + interval);
        for (uint32 height = top; height > fork; height -= interval) {
            Offshoot memory o = offshoots[keyOf(height, topHash)];
            o.node.adoptedAt = uint32(block.timestamp);
            (best[keyOf(height)], topHash) = (o.node, o.parent);
        }
        (nextHeight, tipWork) = (top + interval, work);
        emit Adopted(fork + interval, top + interval, work);
    }

    /// @dev Counts the next checkpoint as final. The one before gives its slots to the lowest that is outside the ring.
    function advance() internal {
        uint32 entering = nextFinal + uint32(Ring.SIZE - 1) * interval;
        Node storage outside = best[keyOf(entering)];
        nextFinal += interval;
        if (entering < nextHeight) best[keyOf(entering)] = outside;
    }

    /// @dev Returns a checkpoint of the best branch that is pending or the last final one, or else all zeros.
    function bestAt(uint32 height) internal view returns (Node storage) {
        unchecked {
            bool isKept = height >= firstHeight && height < nextHeight && uint256(height) + interval >= nextFinal;
            return best[isKept && height % interval == 0 ? keyOf(height) : type(uint256).max];
        }
    }

    /// @dev Returns a checkpoint of any branch, or all zeros.
    function nodeOf(uint32 height, bytes32 blockHash) internal view returns (Node storage n) {
        n = bestAt(height);
        if (n.blockHash != blockHash) n = offshoots[keyOf(height, blockHash)].node;
    }

    /// @dev Sees to it that the best branch's checkpoints from a height on are offshoots too.
    function displace(uint32 from) private {
        for (uint32 height = from; height < nextHeight && keyOf(height) < Ring.SIZE; height += interval) {
            setAside(height, bestAt(height), bestAt(height - interval).blockHash);
        }
    }

    /// @dev The last final checkpoint is the lowest in use, so all are counted one higher.
    function keyOf(uint32 height) private view returns (uint256) {
        unchecked {
            return Ring.keyOf(uint256(height / interval) + 1, nextFinal / interval);
        }
    }

    function keyOf(uint32 height, bytes32 blockHash) private view returns (bytes32) {
        return keccak256(abi.encode(era, height, blockHash));
    }
}

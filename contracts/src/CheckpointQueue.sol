// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";
import {Bonds} from "./Bonds.sol";
import {UnexpectedHeight} from "./CouncilTypes.sol";
import {HistoryRegistry} from "./HistoryRegistry.sol";
import {ICheckpointManager} from "./Interfaces.sol";
import {Pause} from "./Pause.sol";
import {Checkpoint, InvalidCheckpoint} from "./Types.sol";

/// @notice Holds published checkpoints through their challenge period, and then hands them to the manager in order.
abstract contract CheckpointQueue is Bonds, Pause {
    enum Dispute {
        None,
        Open,
        Dismissed
    }

    struct Entry {
        bytes32 blockHash;
        bytes32 historyRoot;
        uint192 chainWork;
        uint32 timestamp;
        uint32 bits;
        uint40 readyAt; // the end of the challenge period or, while a challenge is open, when that lapses
        uint40 periodEnd;
        Dispute dispute;
        address bondedBy; // zero unless a bond is held
    }

    /// @notice A challenge that is not settled in this time lapses: the checkpoint stands and the bond goes back.
    uint256 public constant CHALLENGE_LIFE = 7 days;
    uint256 public constant MAX_PENDING = 256;
    /// @dev A checkpoint anchors 139 blocks, so a longer interval would leave some without one.
    uint256 private constant MAX_INTERVAL = 139;

    ICheckpointManager public immutable checkpointManager;
    HistoryRegistry public immutable history;
    uint32 public immutable startHeight;
    uint32 public immutable interval;
    uint32 public immutable challengePeriod;
    uint256 public immutable bond;

    /// @notice The only height that may be published next.
    uint32 public nextHeight;
    /// @notice The only height that may be finalised next. Those from here to below `nextHeight` are pending.
    uint32 public nextFinal;
    mapping(uint32 height => Entry) internal entries;

    event Challenged(uint32 indexed height, bytes32 indexed blockHash, address bondedBy);
    event ChallengeDismissed(uint32 indexed height);
    event Cancelled(uint32 indexed fromHeight);

    error InvalidSchedule(uint32 startHeight, uint32 interval);
    error InvalidChallengeTerms();
    error QueueFull();
    error NotPending(uint32 height, bytes32 blockHash);
    error NotReady(uint32 height, uint256 readyAt);
    error AlreadyChallenged(uint32 height);
    error NotChallenged(uint32 height);
    error ChallengePeriodOver(uint32 height);
    error WrongBond(uint256 required);

    constructor(HistoryRegistry history_, uint32 start, uint32 interval_, uint32 period, uint256 bond_) {
        if (
            interval_ == 0 || interval_ > MAX_INTERVAL || Bitcoin.EPOCH_LENGTH % interval_ != 0 || start % interval_ != 0
                || start < history_.historyFrom()
        ) revert InvalidSchedule(start, interval_);
        if (period > CHALLENGE_LIFE || bond_ == 0) revert InvalidChallengeTerms();
        (history, checkpointManager) = (history_, history_.checkpointManager());
        (startHeight, interval, challengePeriod, bond) = (start, interval_, period, bond_);
        (nextHeight, nextFinal) = (start, start);
    }

    /// @notice Challenges a pending checkpoint, for exactly the bond.
    function challenge(uint32 height, bytes32 blockHash) external payable {
        if (msg.value != bond) revert WrongBond(bond);
        open(height, blockHash, msg.sender);
    }

    /// @notice Hands the pending checkpoints up to a height to the manager. Anyone may call it.
    function finalise(uint32 upTo) public {
        requireRunning();
        if (upTo < nextFinal || upTo >= nextHeight) revert NotPending(upTo, 0);
        for (uint32 height = nextFinal; height <= upTo; height += interval) {
            Entry storage e = entries[height];
            if (block.timestamp < e.readyAt) revert NotReady(height, e.readyAt);
            returnBond(e);
            nextFinal = height + interval;
            checkpointManager.setCheckpoint(height, e.blockHash, e.chainWork, e.timestamp, e.bits);
            history.setHistoryRoot(height, e.historyRoot);
        }
    }

    function enqueue(Checkpoint calldata c, bytes32 root) internal {
        // The manager would refuse these, and the queue would be stuck behind them.
        if (c.blockHash == 0 || c.bits == 0 || c.chainWork > type(uint192).max) revert InvalidCheckpoint();
        // The first is taken on trust, and must leave room for all the work to come.
        if (c.height == startHeight && c.chainWork > type(uint160).max) revert InvalidCheckpoint();
        uint40 readyAt = uint40(block.timestamp + challengePeriod);
        entries[c.height] =
            Entry(c.blockHash, root, uint192(c.chainWork), c.timestamp, c.bits, readyAt, readyAt, Dispute.None, address(0));
        nextHeight = c.height + interval;
        if (challengePeriod == 0) finalise(c.height);
    }

    function open(uint32 height, bytes32 blockHash, address bondedBy) internal {
        Entry storage e = challengeable(height, blockHash);
        (e.readyAt, e.dispute, e.bondedBy) = (uint40(block.timestamp + CHALLENGE_LIFE), Dispute.Open, bondedBy);
        emit Challenged(height, blockHash, bondedBy);
    }

    function dismiss(uint32 height) internal {
        Entry storage e = entries[height];
        if (e.bondedBy != address(0)) kept += bond;
        (e.readyAt, e.dispute, e.bondedBy) = (e.periodEnd, Dispute.Dismissed, address(0));
        emit ChallengeDismissed(height);
    }

    /// @dev Drops the pending checkpoints from a height on, if there are any.
    function cancel(uint32 from) internal {
        if (from == nextHeight) return;
        for (uint32 height = from; height < nextHeight; height += interval) returnBond(entries[height]);
        nextHeight = from;
        emit Cancelled(from);
    }

    function requireNext(uint32 height) internal view {
        requireRunning();
        // The manager's heights only rise, so a skipped checkpoint could never be added.
        if (height != nextHeight) revert UnexpectedHeight(nextHeight, height);
        if ((height - nextFinal) / interval == MAX_PENDING) revert QueueFull();
    }

    function pendingEntry(uint32 height, bytes32 blockHash) internal view returns (Entry storage e) {
        e = entries[height];
        if (height < nextFinal || height >= nextHeight || blockHash == 0 || e.blockHash != blockHash) revert NotPending(height, blockHash);
    }

    /// @dev Once, and only in its own period: so challenges run side by side, and their delays do not add up.
    function challengeable(uint32 height, bytes32 blockHash) internal view returns (Entry storage e) {
        e = pendingEntry(height, blockHash);
        if (e.dispute != Dispute.None) revert AlreadyChallenged(height);
        if (block.timestamp >= e.readyAt) revert ChallengePeriodOver(height);
    }

    function returnBond(Entry storage e) private {
        if (e.bondedBy == address(0)) return;
        owed[e.bondedBy] += bond;
        delete e.bondedBy;
    }
}

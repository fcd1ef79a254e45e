// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Bonds} from "./Bonds.sol";
import {CheckpointChain} from "./CheckpointChain.sol";
import {NotPending, NotReady, UnexpectedHeight} from "./CouncilTypes.sol";
import {HistoryRegistry} from "./HistoryRegistry.sol";
import {ICheckpointManager} from "./Interfaces.sol";
import {Pause} from "./Pause.sol";
import {Checkpoint} from "./Types.sol";

/// @notice Remembers which of the chain's pending checkpoints are signed, and holds those that are challenged.
/// @dev The chain changes without telling its council. So a signing counts only while its block is on the best branch.
abstract contract CheckpointQueue is Bonds, Pause {
    enum Dispute {
        None,
        Open,
        Dismissed
    }

    /// @notice A pending checkpoint that is signed. Both times are the largest uint40 while it is not buried.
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

    struct Signing {
        bytes32 blockHash;
        uint40 signedAt;
        uint40 lapsesAt; // zero unless a challenge is open
        Dispute dispute;
        address bondedBy;
    }

    /// @notice A challenge that is not settled in this time lapses: the signatures stand and the bond goes back.
    uint256 public constant CHALLENGE_LIFE = 7 days;
    /// @notice The most signed checkpoints that can be pending. Relaying has no such limit.
    uint256 public constant MAX_PENDING = 256;
    /// @dev A checkpoint anchors 139 blocks, so a longer interval would leave some without one.
    uint256 private constant MAX_INTERVAL = 139;

    /// @notice The manager's owner.
    CheckpointChain public immutable chain;
    ICheckpointManager public immutable checkpointManager;
    HistoryRegistry public immutable history;
    /// @notice The height of the first checkpoint, if this council comes to supply one.
    uint32 public immutable startHeight;
    uint32 public immutable interval;
    uint32 public immutable challengePeriod;
    uint256 public immutable bond;
    bool internal immutable chainIsOpen;

    /// @dev The heights from the first to below the second have signings, as of the last `sync`.
    uint32 private signedFrom;
    uint32 private signedTo;
    bool internal hasBegun;
    mapping(uint32 height => Signing) private signings;

    event Challenged(uint32 indexed height, bytes32 indexed blockHash, address bondedBy);
    event ChallengeDismissed(uint32 indexed height);
    event Cancelled(uint32 indexed fromHeight);

    error InvalidSchedule(uint32 startHeight, uint32 interval);
    error InvalidChallengeTerms();
    error QueueFull();
    error AlreadyChallenged(uint32 height);
    error NotChallenged(uint32 height);
    error ChallengeLapsed(uint32 height);
    error ChallengePeriodOver(uint32 height);
    error WrongBond(uint256 required);

    constructor(CheckpointChain chain_, uint32 start, uint32 interval_, uint32 period, uint256 bond_) {
        (chain, chainIsOpen) = (chain_, chain_.open());
        (history, checkpointManager) = (chain_.history(), chain_.checkpointManager());
        if (interval_ != chain_.interval() || interval_ > MAX_INTERVAL || start % interval_ != 0 || start < history.historyFrom()) {
            revert InvalidSchedule(start, interval_);
        }
        if (period > CHALLENGE_LIFE || bond_ == 0) revert InvalidChallengeTerms();
        // The time in which to relay is the chain's. A council that showed a longer one would mislead relayers.
        if (chainIsOpen && period != chain_.challengePeriod()) revert InvalidChallengeTerms();
        (startHeight, interval, challengePeriod, bond) = (start, interval_, period, bond_);
    }

    /// @notice Challenges a signed checkpoint, for exactly the bond.
    function challenge(uint32 height, bytes32 blockHash) external payable {
        if (msg.value != bond) revert WrongBond(bond);
        open(height, blockHash, msg.sender);
    }

    /// @notice Makes the pending checkpoints up to a height final, signed or not. Anyone may call it.
    function finalise(uint32 upTo) public {
        sync();
        uint32 end = chainIsOpen && !needsFirst() ? chain.nextHeight() : signedTo;
        if (upTo < signedFrom || upTo >= end) revert NotPending(upTo, 0);
        for (uint32 height = signedFrom; height <= upTo; height += interval) {
            // What needs no signature is beyond any pause or challenge.
            if (height >= signedTo || block.timestamp >= chain.readyAt(height, false)) {
                chain.finalise(height);
                continue;
            }
            requireRunning();
            Signing storage s = signings[height];
            uint256 ready = Math.max(s.signedAt + challengePeriod, s.lapsesAt);
            if (block.timestamp < ready) revert NotReady(height, ready);
            chain.finaliseSigned(height);
        }
        sync();
    }

    /// @notice The only height that may be finalised next. Those from here to below `nextHeight` are signed.
    function nextFinal() public view returns (uint32) {
        return needsFirst() ? startHeight : chain.nextFinal();
    }

    /// @notice The lowest height that is neither final nor signed.
    function nextHeight() public view returns (uint32) {
        uint32 first = nextFinal();
        // A block commits to all before it, so below one that is still on the best branch all are.
        for (uint32 next = signedTo; next > first && next > signedFrom; next -= interval) {
            if (chain.hashAt(next - interval) == signings[next - interval].blockHash) return next;
        }
        return first;
    }

    /// @dev Forgets the signings that have become final or been replaced, and returns their bonds.
    function sync() internal override {
        (uint32 from, uint32 to) = (nextFinal(), nextHeight());
        for (uint32 height = signedFrom; height < signedTo; height += interval) {
            if (height < from || height >= to) returnBond(signings[height]);
        }
        (signedFrom, signedTo) = (from, to);
    }

    /// @dev Refuses a height that would leave a gap. One above the next is good if those between have been relayed:
    /// that is how attestors get past a height at which they have signed a block that was then reorged out.
    function requireNext(uint32 height) internal {
        requireRunning();
        sync();
        bool followsRelayed = chainIsOpen && height > signedTo && height % interval == 0 && chain.hashAt(height - interval) != 0;
        if (height != signedTo && !followsRelayed) revert UnexpectedHeight(signedTo, height);
        if ((height - signedFrom) / interval >= MAX_PENDING) revert QueueFull();
    }

    /// @dev Marks the best branch as signed up to a height. A signature over a block vouches for those before it.
    function sign(uint32 upTo) internal {
        for (uint32 height = signedTo; height <= upTo; height += interval) {
            signings[height] = Signing(chain.hashAt(height), uint40(block.timestamp), 0, Dispute.None, address(0));
        }
        signedTo = upTo + interval;
        if (challengePeriod == 0 && block.timestamp >= chain.readyAt(upTo, true)) finalise(upTo);
    }

    function open(uint32 height, bytes32 blockHash, address bondedBy) internal {
        Signing storage s = challengeable(height, blockHash);
        (s.lapsesAt, s.dispute, s.bondedBy) = (uint40(block.timestamp + CHALLENGE_LIFE), Dispute.Open, bondedBy);
        emit Challenged(height, blockHash, bondedBy);
    }

    function dismiss(uint32 height) internal {
        Signing storage s = signings[height];
        if (s.bondedBy != address(0)) kept += bond;
        (s.lapsesAt, s.dispute, s.bondedBy) = (0, Dispute.Dismissed, address(0));
        emit ChallengeDismissed(height);
    }

    /// @dev Withdraws the signatures from a height on, if there are any. Headers that anyone could have relayed stay.
    function cancel(uint32 from) internal {
        sync();
        if (from == signedTo) return;
        for (uint32 height = from; height < signedTo; height += interval) returnBond(signings[height]);
        signedTo = from;
        if (!chainIsOpen || from == chain.firstHeight()) chain.discard(from);
        emit Cancelled(from);
    }

    /// @dev Where checkpoints rest on the signers' word, each new council starts afresh.
    function needsFirst() internal view returns (bool) {
        return !chain.started() || !(chainIsOpen || hasBegun);
    }

    function entryAt(uint32 height) internal view returns (Entry memory) {
        (Checkpoint memory c, bytes32 root) = chain.checkpointAt(height);
        Signing storage s = signings[height];
        uint40 end = periodEnd(height);
        uint40 ready = uint40(Math.max(end, s.lapsesAt));
        return Entry(c.blockHash, root, uint192(c.chainWork), c.timestamp, c.bits, ready, end, s.dispute, s.bondedBy);
    }

    function signingOf(uint32 height, bytes32 blockHash) internal view returns (Signing storage s) {
        s = signings[height];
        if (height < nextFinal() || height >= nextHeight() || blockHash == 0 || s.blockHash != blockHash) {
            revert NotPending(height, blockHash);
        }
    }

    /// @dev Once, and only until its own period ends: so challenges run side by side, and their delays do not add up.
    function challengeable(uint32 height, bytes32 blockHash) internal view returns (Signing storage s) {
        s = signingOf(height, blockHash);
        if (s.dispute != Dispute.None) revert AlreadyChallenged(height);
        if (block.timestamp >= periodEnd(height)) revert ChallengePeriodOver(height);
    }

    function dismissible(uint32 height, bytes32 blockHash) internal view returns (Signing storage s) {
        s = signingOf(height, blockHash);
        if (s.dispute != Dispute.Open) revert NotChallenged(height);
        // The bond is the challenger's again, even if nobody has finalised yet.
        if (block.timestamp >= s.lapsesAt) revert ChallengeLapsed(height);
    }

    function periodEnd(uint32 height) private view returns (uint40) {
        return uint40(Math.max(signings[height].signedAt + challengePeriod, chain.readyAt(height, true)));
    }

    function returnBond(Signing storage s) private {
        if (s.bondedBy == address(0)) return;
        owed[s.bondedBy] += bond;
        delete s.bondedBy;
    }
}

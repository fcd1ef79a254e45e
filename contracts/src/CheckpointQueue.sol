// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Bonds} from "./Bonds.sol";
import {CheckpointChain} from "./CheckpointChain.sol";
import {NotPending, NotReady, Progress, UnexpectedHeight} from "./CouncilTypes.sol";
import {HistoryRegistry} from "./HistoryRegistry.sol";
import {ICheckpointManager} from "./Interfaces.sol";
import {Pause} from "./Pause.sol";
import {Ring} from "./Ring.sol";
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

    /// @dev One slot. Two blocks with one mark would take 2^80 blocks to find.
    struct Signing {
        bytes20 mark; // of the block's hash, the bytes that its work leaves random
        uint40 signedAt;
        uint40 lapsesAt; // zero unless a challenge is open
        Dispute dispute;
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
    /// @dev Whether it has handed over. Each publication asks, and this slot is at hand.
    bool internal retired;
    mapping(uint256 key => Signing) private signings;
    /// @dev Zero unless a challenge is open, and has a bond.
    mapping(uint32 height => address) private bondedBy;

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
        Progress memory p = chain.progress(upTo);
        if (upTo < p.nextFinal || upTo >= p.nextHeight) revert NotPending(upTo, 0);
        uint32 height = p.nextFinal;
        for (; height <= upTo; height += interval) finaliseOne(p, height);
        keepSignings(height, hasSigning(height) ? signedTo : height);
    }

    /// @notice The only height that may be finalised next. Those from here to below `nextHeight` are signed.
    function nextFinal() public view returns (uint32 from) {
        (from,) = signedRange(chain.progress(0));
    }

    /// @notice The lowest height that is neither final nor signed.
    function nextHeight() public view returns (uint32 to) {
        (, to) = signedRange(chain.progress(0));
    }

    function sync() internal override {
        sync(chain.progress(0));
    }

    /// @dev Forgets the signings that have become final or been replaced.
    function sync(Progress memory p) internal {
        (uint32 from, uint32 to) = signedRange(p);
        if (from != signedFrom || to != signedTo) keepSignings(from, to);
    }

    /// @dev Refuses a height that would leave a gap. One above the next is good if those between have been relayed:
    /// that is how attestors get past a height at which they have signed a block that was then reorged out.
    function requireNext(uint32 height) internal view {
        requireRunning();
        bool followsRelayed = chainIsOpen && height > signedTo && height % interval == 0 && chain.hashAt(height - interval) != 0;
        if (height != signedTo && !followsRelayed) revert UnexpectedHeight(signedTo, height);
        if ((height - signedFrom) / interval >= MAX_PENDING) revert QueueFull();
    }

    /// @dev Marks the best branch as signed up to a height. A signature over a block vouches for those before it.
    function sign(uint32 upTo, bytes32 blockHash) internal {
        for (uint32 height = signedTo; height <= upTo; height += interval) {
            bytes20 mark = bytes20(height == upTo ? blockHash : chain.hashAt(height));
            signings[keyOf(height)] = Signing(mark, uint40(block.timestamp), 0, Dispute.None);
        }
        signedTo = upTo + interval;
        if (challengePeriod == 0 && block.timestamp >= chain.readyAt(upTo, true)) finalise(upTo);
    }

    function open(uint32 height, bytes32 blockHash, address challenger) internal {
        Signing storage s = challengeable(height, blockHash);
        (s.lapsesAt, s.dispute, bondedBy[height]) = (uint40(block.timestamp + CHALLENGE_LIFE), Dispute.Open, challenger);
        emit Challenged(height, blockHash, challenger);
    }

    function dismiss(uint32 height) internal {
        Signing storage s = signingAt(height);
        if (bondedBy[height] != address(0)) kept += bond;
        (s.lapsesAt, s.dispute, bondedBy[height]) = (0, Dispute.Dismissed, address(0));
        emit ChallengeDismissed(height);
    }

    /// @dev Withdraws the signatures from a height on, if there are any. Headers that anyone could have relayed stay.
    function cancel(uint32 from) internal {
        sync();
        if (from == signedTo) return;
        keepSignings(signedFrom, from);
        if (!chainIsOpen || from == chain.firstHeight()) chain.discard(from);
        emit Cancelled(from);
    }

    /// @dev Where checkpoints rest on the signers' word, each new council starts afresh.
    function needsFirst(Progress memory p) internal view returns (bool) {
        return !p.started || !(chainIsOpen || hasBegun);
    }

    /// @dev The chain's `hashAt`, without a call for the height that `p` is about.
    function hashAt(Progress memory p, uint32 height) internal view returns (bytes32) {
        return height == p.height ? p.blockHash : chain.hashAt(height);
    }

    function entryAt(uint32 height) internal view returns (Entry memory) {
        (Checkpoint memory c, bytes32 root) = chain.checkpointAt(height);
        Signing storage s = signingAt(height);
        uint40 end = periodEnd(height);
        uint40 ready = uint40(Math.max(end, s.lapsesAt));
        return Entry(c.blockHash, root, uint192(c.chainWork), c.timestamp, c.bits, ready, end, s.dispute, bondedBy[height]);
    }

    function signingOf(uint32 height, bytes32 blockHash) internal view returns (Signing storage s) {
        (uint32 from, uint32 to) = signedRange(chain.progress(0));
        if (height < from || height >= to || blockHash == 0 || chain.hashAt(height) != blockHash) revert NotPending(height, blockHash);
        return signingAt(height);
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

    /// @dev What needs no signature is beyond any pause or challenge.
    function finaliseOne(Progress memory p, uint32 height) private {
        Signing storage s = signingAt(height);
        if (!hasSigning(height) || s.mark != bytes20(hashAt(p, height))) return chain.finalise(height);
        uint256 ready = Math.max(s.signedAt + challengePeriod, s.lapsesAt);
        if (!isPaused() && block.timestamp >= ready) return chain.finaliseSigned(height);
        if (block.timestamp >= chain.readyAt(height, false)) return chain.finalise(height);
        requireRunning();
        revert NotReady(height, ready);
    }

    /// @dev Returns the pending heights whose signings still count: from the first to below the second.
    function signedRange(Progress memory p) private view returns (uint32 from, uint32 to) {
        from = needsFirst(p) ? startHeight : p.nextFinal;
        // A block commits to all before it, so below one that is still on the best branch all are.
        for (to = signedTo; to > from && to > signedFrom; to -= interval) {
            if (bytes20(hashAt(p, to - interval)) == signingAt(to - interval).mark) return (from, to);
        }
        return (from, from);
    }

    /// @dev Forgets the signings outside a range, and returns their bonds.
    function keepSignings(uint32 from, uint32 to) private {
        (uint256 lowest, uint256 end) = (signedFrom / interval, signedTo / interval);
        (uint256 keptFrom, uint256 keptTo) = (from / interval, to / interval);
        for (uint256 i = lowest; i < end; ++i) {
            if (i < keptFrom || i >= keptTo) {
                if (signings[Ring.keyOf(i, lowest)].dispute == Dispute.Open) returnBond(uint32(i) * interval);
            } else if (i >= lowest + Ring.SIZE && i < keptFrom + Ring.SIZE) {
                signings[Ring.keyOf(i, keptFrom)] = signings[Ring.keyOf(i, lowest)];
            }
        }
        (signedFrom, signedTo) = (from, to);
    }

    function returnBond(uint32 height) private {
        if (bondedBy[height] == address(0)) return;
        owed[bondedBy[height]] += bond;
        delete bondedBy[height];
    }

    function hasSigning(uint32 height) private view returns (bool) {
        return height >= signedFrom && height < signedTo;
    }

    function signingAt(uint32 height) private view returns (Signing storage) {
        return signings[keyOf(height)];
    }

    function keyOf(uint32 height) private view returns (uint256) {
        return Ring.keyOf(height / interval, signedFrom / interval);
    }

    function periodEnd(uint32 height) private view returns (uint40) {
        return uint40(Math.max(signingAt(height).signedAt + challengePeriod, chain.readyAt(height, true)));
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Bitcoin} from "./Bitcoin.sol";
import {Headers} from "./Headers.sol";
import {CheckpointTree} from "./CheckpointTree.sol";
import {NotInOffice, NotPending, NotReady, Progress, Segment, Unauthorized, UnexpectedHeight} from "./CouncilTypes.sol";
import {Derivation} from "./Derivation.sol";
import {HeaderProof} from "./HeaderProof.sol";
import {HistoryRegistry} from "./HistoryRegistry.sol";
import {ICheckpointManager, IPendingCheckpoints} from "./Interfaces.sol";
import {Checkpoint, InvalidCheckpoint, InvalidHeaderChain} from "./Types.sol";

/// @notice Owns a checkpoint manager and its history for good, and gives them the checkpoints of the chain with the
/// most work. Work decides whether a checkpoint is final. The council decides only how soon.
/// @dev It never calls the council, so no council can block it. Proven checkpoints form a tree, whose best
/// branch is the heaviest. Any branch can be built up over many transactions, and takes over once it is heavier.
contract CheckpointChain is CheckpointTree, Derivation, IPendingCheckpoints {
    struct Rules {
        HistoryRegistry history;
        bytes32 network; // the hash of its genesis block
        uint32 limitBits;
        uint32 interval;
        uint32 burial;
        uint32 challengePeriod;
    }

    /// @notice A checkpoint that the council does not finalise takes this many blocks on it, and this long after that.
    uint256 public constant UNSIGNED_BURIAL = 84;
    uint256 public constant UNSIGNED_WAIT = 7 days;
    uint256 private constant NEVER = type(uint40).max;
    /// @dev Genesis blocks. Work is cheap on all three, and on the testnets bits drop after 20 minutes without a block.
    uint256 private constant TESTNET3 = 0x000000000933ea01ad0ee984209779baaec3ced90fa3f408719526f8d77f4943;
    uint256 private constant TESTNET4 = 0x00000000da84f2bafbbc53dee25a72ae507ff4914b867c565be350b0da8bf043;
    uint256 private constant SIGNET = 0x00000008819873e925422c1ff0f99f7cc9bbb232af63a077a480a3633bee1ef6;

    ICheckpointManager public immutable checkpointManager;
    HistoryRegistry public immutable history;
    /// @notice Zero on testnet3 and testnet4, where no header is checked.
    HeaderProof public immutable headerProof;
    bytes32 public immutable network;
    /// @notice The blocks that must lie on a checkpoint, and the time since, before the council can finalise it.
    uint32 public immutable burial;
    uint32 public immutable challengePeriod;
    /// @notice Whether anyone may relay headers. If not, checkpoints rest on the council's word.
    bool public immutable open;
    /// @notice The EVM block whose transactions show what code this was made from.
    uint256 public immutable createdIn = block.number;

    address public council;
    /// @notice The time at which the first checkpoint's epoch began; 0 until that is known.
    uint32 public firstEpochStart;
    bool private workKnown;

    event CouncilChanged(address indexed council);

    error InvalidInterval(uint32 interval);
    error RelayingIsOff();
    error WorkCannotBeRemoved();
    error UnknownParent(uint32 height, bytes32 blockHash);
    error NothingNew();
    error NotBuried(uint32 height);

    modifier onlyCouncil() {
        if (msg.sender != council) revert Unauthorized(msg.sender);
        _;
    }

    constructor(Rules memory r) CheckpointTree(r.interval) Derivation(r.limitBits, r.history.historyFrom()) {
        if (r.interval == 0 || Bitcoin.EPOCH_LENGTH % r.interval != 0) revert InvalidInterval(r.interval);
        (history, checkpointManager) = (r.history, r.history.checkpointManager());
        (network, burial, challengePeriod) = (r.network, r.burial, r.challengePeriod);
        uint256 genesis = Bitcoin.toNumber(r.network);
        bool checksHeaders = genesis != TESTNET3 && genesis != TESTNET4;
        if (checksHeaders) headerProof = new HeaderProof(limitBits, historyFrom);
        open = r.burial != 0 && checksHeaders && genesis != SIGNET;
        council = msg.sender; // who hands over to the first council, which needs this address to be made
    }

    /// @notice Proves headers. It takes no key: whichever branch has the most work becomes the best.
    function relay(Segment[] calldata segments) external {
        if (!open) revert RelayingIsOff();
        uint256 workBefore = tipWork;
        bool anyNew;
        for (uint256 i; i < segments.length; ++i) {
            (,, bool isNew) = add(segments[i], false);
            anyNew = anyNew || isNew;
        }
        // Whoever comes second pays for a failed call at most.
        if (!anyNew && tipWork == workBefore) revert NothingNew();
    }

    /// @notice Shows when the first checkpoint's epoch began, by the headers from there to it. It takes no key.
    /// Until then the first retarget is only bounded, since any stricter rule could shut the real chain out.
    function proveEpochStart(bytes32 parentHash, bytes calldata headers) external {
        if (!started || firstEpochStart != 0) revert NothingNew();
        (Checkpoint memory first,) = checkpointAt(firstHeight);
        firstEpochStart = headerProof.epochStartOf(first, parentHash, headers);
    }

    /// @notice Makes the next checkpoint final without the council.
    function finalise(uint32 height) external {
        if (!open) revert RelayingIsOff();
        hand(height, readyAt(height, false));
    }

    /// @notice Makes it final sooner, but not before anyone has had the challenge period to relay a heavier chain.
    function finaliseSigned(uint32 height) external onlyCouncil {
        hand(height, readyAt(height, true));
    }

    /// @notice Proves headers for the council, whose checkpoint wins a tie with a sibling. Returns where they lead,
    /// and whether that is on the best branch.
    function prove(Segment calldata segment) external onlyCouncil returns (Checkpoint memory c, bytes32 root, bool isBest) {
        (c, root,) = add(segment, true);
        isBest = bestAt(c.height).blockHash == c.blockHash;
    }

    /// @notice Takes a first checkpoint on trust. Where anyone may relay, that can happen only until one is final.
    function begin(Checkpoint calldata c, bytes32 root) external onlyCouncil {
        if (started && open) revert WorkCannotBeRemoved();
        // Otherwise the challenge period could run out before anyone is watching.
        if (checkpointManager.owner() != address(this)) revert NotInOffice();
        // All later checkpoints must fit the manager, the history and the schedule of retargets.
        bool tooLow = c.height < historyFrom || isPassed(c.height);
        if (tooLow || c.height % interval != 0 || c.chainWork > type(uint120).max) revert InvalidCheckpoint();
        restart(c.height);
        firstEpochStart = c.height % Bitcoin.EPOCH_LENGTH == 0 ? c.timestamp : 0;
        workKnown = c.chainWork != 0 || address(headerProof) == address(0);
        trust(c, root);
    }

    /// @notice Takes the next checkpoint on trust, on a network where no header is checked.
    function assume(Checkpoint calldata c, bytes32 root) external onlyCouncil {
        if (address(headerProof) != address(0)) revert WorkCannotBeRemoved();
        if (!started || c.height != nextHeight) revert UnexpectedHeight(nextHeight, c.height);
        trust(c, root);
    }

    /// @notice Drops the pending checkpoints from a height on. Where anyone may relay, it drops only a first one.
    function discard(uint32 from) public onlyCouncil {
        if (from < nextFinal || hashAt(from) == 0) revert NotPending(from, 0);
        if (from != firstHeight && open) revert WorkCannotBeRemoved();
        truncate(from);
    }

    /// @notice Moves the right to sign. A first checkpoint that is not final rests on its council's word, and goes with it.
    function handOver(address successor) external onlyCouncil {
        if (started && nextFinal == firstHeight) discard(firstHeight);
        council = successor;
        emit CouncilChanged(successor);
    }

    function progress(uint32 height) external view returns (Progress memory) {
        return Progress(council, started, nextFinal, nextHeight, height, hashAt(height));
    }

    /// @notice Returns the best branch's checkpoint at a height, with its history root. Both are zero if there is none.
    function checkpointAt(uint32 height) public view returns (Checkpoint memory c, bytes32 root) {
        if (isForgotten(height)) return (checkpointManager.getCheckpoint(height), history.historyRoot(height));
        Node storage n = bestAt(height);
        if (n.blockHash == 0) return (c, 0);
        return (Checkpoint(n.blockHash, height, workKnown ? n.work : 0, n.timestamp, n.bits), n.historyRoot);
    }

    /// @notice Returns the block hash of the best branch's checkpoint at a height, or zero.
    function hashAt(uint32 height) public view returns (bytes32) {
        return isForgotten(height) ? checkpointManager.getCheckpoint(height).blockHash : bestAt(height).blockHash;
    }

    /// @inheritdoc IPendingCheckpoints
    /// @dev It leaves the chain work out.
    function pendingAnchor(uint32 height) external view returns (Checkpoint memory c) {
        // What rests on the council's word alone has passed no check.
        if (address(headerProof) == address(0) || nextFinal == firstHeight) return c;
        // The first retarget may have been only bounded, and a full proof cannot cross that from a final checkpoint.
        uint256 epoch = (nextFinal - interval) / Bitcoin.EPOCH_LENGTH;
        if (height / Bitcoin.EPOCH_LENGTH != epoch && epoch * Bitcoin.EPOCH_LENGTH < firstHeight) return c;
        Node storage n = bestAt(height);
        if (n.blockHash != 0) (c.blockHash, c.height, c.timestamp, c.bits) = (n.blockHash, height, n.timestamp, n.bits);
    }

    /// @notice Returns the work up to a checkpoint on any branch, and whether it has been proven. Of the
    /// final ones it knows only the last.
    function workAt(uint32 height, bytes32 blockHash) external view returns (uint256 work, bool proven) {
        Node storage n = nodeOf(height, blockHash);
        return (n.work, n.blockHash != 0);
    }

    /// @notice Returns when a pending checkpoint can be final, or the largest uint40 while it is not buried.
    /// @dev The time runs from when the checkpoint that buries it joined the best branch. Only another branch restarts it.
    function readyAt(uint32 height, bool signed) public view returns (uint256) {
        uint256 depth = signed ? burial : Math.max(burial, UNSIGNED_BURIAL);
        uint256 above = height + Math.ceilDiv(depth, interval) * interval;
        if (above >= nextHeight || !(signed || open)) return NEVER;
        return bestAt(uint32(above)).adoptedAt + (signed ? challengePeriod : UNSIGNED_WAIT);
    }

    function add(Segment calldata s, bool signed) private returns (Checkpoint memory c, bytes32 root, bool isNew) {
        (uint32 height, bytes32 blockHash) = (s.parentHeight, s.parentHash);
        Node memory n = nodeOf(height, blockHash);
        if (n.blockHash == 0) {
            if (isForgotten(height)) revert ConflictsWithFinal(height + interval);
            revert UnknownParent(height, blockHash);
        }
        if (s.headers.length > interval * Headers.PACKED_SIZE) revert InvalidHeaderChain();
        c = Checkpoint(blockHash, height, n.work, n.timestamp, n.bits);
        root = derive(c, n.historyRoot, n.epochStart != 0 ? n.epochStart : firstEpochStart, s.bits, s.headers, s.peaks);
        // Work that was really done cannot reach 2^128.
        uint128 work = uint128(c.chainWork);
        if (!workKnown) c.chainWork = 0;
        bool followsBest = bestAt(height).blockHash == blockHash;
        bool wins = work > tipWork || (signed && followsBest && work == tipWork);

        // Headers that stop short of a checkpoint count as work all the same. Otherwise a false chain could tie with
        // the real one while that is up to an interval ahead.
        if (c.height == height + interval) {
            n = Node(c.blockHash, root, work, c.timestamp, c.bits, c.height % Bitcoin.EPOCH_LENGTH == 0 ? c.timestamp : n.epochStart, 0);
            if (wins && followsBest && c.height == nextHeight) {
                append(n);
                return (c, root, true);
            }
            isNew = nodeOf(c.height, c.blockHash).blockHash == 0;
            if (isNew) setAside(c.height, n, blockHash);
            (height, blockHash) = (c.height, c.blockHash);
        }
        if (wins) adopt(height, blockHash, work);
    }

    function trust(Checkpoint calldata c, bytes32 root) private {
        // The manager would refuse these, and everything after would be stuck behind them.
        if (c.blockHash == 0 || c.bits == 0 || c.chainWork > type(uint128).max) revert InvalidCheckpoint();
        append(Node(c.blockHash, root, uint128(c.chainWork), c.timestamp, c.bits, 0, 0));
    }

    /// @dev Gives the next checkpoint to the manager, and its root to the history.
    function hand(uint32 height, uint256 ready) private {
        (Checkpoint memory c, bytes32 root) = checkpointAt(height);
        if (height != nextFinal || c.blockHash == 0) revert NotPending(height, 0);
        if (ready == NEVER) revert NotBuried(height);
        if (block.timestamp < ready) revert NotReady(height, ready);
        advance();
        checkpointManager.setCheckpoint(height, c.blockHash, c.chainWork, c.timestamp, c.bits);
        history.setHistoryRoot(height, root);
    }

    /// @dev Whether the manager has a checkpoint at a height or above. Its heights only rise.
    function isPassed(uint32 height) private view returns (bool) {
        uint32 latest = checkpointManager.latestCheckpointHeight();
        return height <= latest && (latest != 0 || checkpointManager.getCheckpoint(0).blockHash != 0);
    }

    /// @dev Whether a height lies below the last final checkpoint, so that only the manager still has its own.
    function isForgotten(uint32 height) private view returns (bool) {
        unchecked {
            return height >= firstHeight && uint256(height) + interval < nextFinal;
        }
    }
}

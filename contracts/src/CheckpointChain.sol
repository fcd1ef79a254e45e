// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Bitcoin} from "./Bitcoin.sol";
import {NotInOffice, NotPending, NotReady, Segment, Unauthorized, UnexpectedHeight} from "./CouncilTypes.sol";
import {HeaderProof} from "./HeaderProof.sol";
import {HistoryRegistry} from "./HistoryRegistry.sol";
import {ICheckpointManager} from "./Interfaces.sol";
import {Checkpoint, InvalidCheckpoint, InvalidHeaderChain} from "./Types.sol";

/// @notice Owns a checkpoint manager and its history for good, and gives them the checkpoints of the chain with the
/// most work. Work decides whether a checkpoint is final. The council decides only how soon.
/// @dev It never calls the council, so no council can block it. Proven checkpoints form a tree, of which `best` is
/// the heaviest branch. Any branch can be built up over many transactions, and takes over once it is heavier.
contract CheckpointChain {
    struct Rules {
        HistoryRegistry history;
        bytes32 network; // the hash of its genesis block
        uint32 limitBits;
        uint32 interval;
        uint32 burial;
        uint32 challengePeriod;
    }

    struct Node {
        bytes32 parent; // the block hash of the checkpoint before
        bytes32 historyRoot;
        uint128 work; // counted on from the first checkpoint's
        uint32 timestamp;
        uint32 bits; // never 0
        uint32 epochStart; // the time of its epoch's first block; 0 in the first checkpoint's epoch
        uint32 adoptedAt; // when it last joined the best branch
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
    uint32 public immutable interval;
    /// @notice The blocks that must lie on a checkpoint, and the time since, before the council can finalise it.
    uint32 public immutable burial;
    uint32 public immutable challengePeriod;
    /// @notice Whether anyone may relay headers. If not, checkpoints rest on the council's word.
    bool public immutable open;
    /// @notice The EVM block whose transactions show what code this was made from.
    uint256 public immutable createdIn = block.number;

    address public council;
    /// @notice Whether there is a first checkpoint. The three heights below mean nothing without one.
    bool public started;
    uint32 public firstHeight;
    /// @notice The checkpoints of the best branch from `nextFinal` to below `nextHeight` are pending.
    uint32 public nextFinal;
    uint32 public nextHeight;
    /// @notice The work of the best branch, with any headers beyond its last checkpoint.
    uint128 public tipWork;
    /// @notice The time at which the first checkpoint's epoch began; 0 until that is known.
    uint32 public firstEpochStart;
    /// @dev Counts first checkpoints. What was derived from one that has been dropped is never used again.
    uint32 private era;
    bool private workKnown;
    mapping(uint32 height => bytes32 blockHash) private best;
    mapping(bytes32 key => Node) private nodes;

    /// @notice The best branch has changed from a height on.
    event Adopted(uint32 indexed fromHeight, uint32 nextHeight, uint256 tipWork);
    event CouncilChanged(address indexed council);

    error InvalidInterval(uint32 interval);
    error RelayingIsOff();
    error WorkCannotBeRemoved();
    error UnknownParent(uint32 height, bytes32 blockHash);
    error ConflictsWithFinal(uint32 height);
    error NothingNew();
    error NotBuried(uint32 height);

    modifier onlyCouncil() {
        if (msg.sender != council) revert Unauthorized(msg.sender);
        _;
    }

    constructor(Rules memory r) {
        if (r.interval == 0 || Bitcoin.EPOCH_LENGTH % r.interval != 0) revert InvalidInterval(r.interval);
        (history, checkpointManager) = (r.history, r.history.checkpointManager());
        (network, interval, burial, challengePeriod) = (r.network, r.interval, r.burial, r.challengePeriod);
        uint256 genesis = Bitcoin.toNumber(r.network);
        bool checksHeaders = genesis != TESTNET3 && genesis != TESTNET4;
        if (checksHeaders) headerProof = new HeaderProof(r.limitBits, r.history.historyFrom());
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

    /// @notice Proves headers for the council, whose checkpoint wins a tie with a sibling. Returns where they lead.
    function prove(Segment calldata segment) external onlyCouncil returns (Checkpoint memory c, bytes32 root) {
        (c, root,) = add(segment, true);
    }

    /// @notice Takes a first checkpoint on trust. Where anyone may relay, that can happen only until one is final.
    function begin(Checkpoint calldata c, bytes32 root) external onlyCouncil {
        if (started && open) revert WorkCannotBeRemoved();
        // Otherwise the challenge period could run out before anyone is watching.
        if (checkpointManager.owner() != address(this)) revert NotInOffice();
        // All later checkpoints must fit the manager, the history and the schedule of retargets.
        bool tooLow = c.height < history.historyFrom() || isPassed(c.height);
        if (tooLow || c.height % interval != 0 || c.chainWork > type(uint120).max) revert InvalidCheckpoint();
        ++era;
        (started, firstHeight, nextFinal) = (true, c.height, c.height);
        firstEpochStart = c.height % Bitcoin.EPOCH_LENGTH == 0 ? c.timestamp : 0;
        workKnown = c.chainWork != 0 || address(headerProof) == address(0);
        append(c, root);
    }

    /// @notice Takes the next checkpoint on trust, on a network where no header is checked.
    function assume(Checkpoint calldata c, bytes32 root) external onlyCouncil {
        if (address(headerProof) != address(0)) revert WorkCannotBeRemoved();
        if (!started || c.height != nextHeight) revert UnexpectedHeight(nextHeight, c.height);
        append(c, root);
    }

    /// @notice Drops the pending checkpoints from a height on. Where anyone may relay, it drops only a first one.
    function discard(uint32 from) public onlyCouncil {
        if (from < nextFinal || hashAt(from) == 0) revert NotPending(from, 0);
        if (from == firstHeight) {
            started = false;
            ++era;
        } else if (open) {
            revert WorkCannotBeRemoved();
        }
        nextHeight = from;
        tipWork = started ? bestAt(from - interval).work : 0;
        emit Adopted(from, from, tipWork);
    }

    /// @notice Moves the right to sign. A first checkpoint that is not final rests on its council's word, and goes with it.
    function handOver(address successor) external onlyCouncil {
        if (started && nextFinal == firstHeight) discard(firstHeight);
        council = successor;
        emit CouncilChanged(successor);
    }

    /// @notice Returns the best branch's checkpoint at a height, with its history root. Both are zero if there is none.
    function checkpointAt(uint32 height) public view returns (Checkpoint memory c, bytes32 root) {
        bytes32 blockHash = hashAt(height);
        if (blockHash == 0) return (c, 0);
        Node storage n = nodeOf(height, blockHash);
        return (Checkpoint(blockHash, height, workKnown ? n.work : 0, n.timestamp, n.bits), n.historyRoot);
    }

    /// @notice Returns the block hash of the best branch's checkpoint at a height, or zero.
    function hashAt(uint32 height) public view returns (bytes32) {
        return started && height >= firstHeight && height < nextHeight ? best[height] : bytes32(0);
    }

    /// @notice Returns the work up to a checkpoint on any branch, and whether it has been proven.
    function workAt(uint32 height, bytes32 blockHash) external view returns (uint256 work, bool proven) {
        Node storage n = nodeOf(height, blockHash);
        return (n.work, n.bits != 0);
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
        Node memory parent = nodeOf(height, blockHash);
        if (parent.bits == 0) revert UnknownParent(height, blockHash);
        if (s.headers.length > interval * Bitcoin.PACKED_HEADER_SIZE) revert InvalidHeaderChain();
        Checkpoint memory last = Checkpoint(blockHash, height, parent.work, parent.timestamp, parent.bits);
        (c, root) = headerProof.derive(last, parent.historyRoot, parent.epochStart != 0 ? parent.epochStart : firstEpochStart, s);
        // Work that was really done cannot reach 2^128.
        uint128 work = uint128(c.chainWork);
        if (!workKnown) c.chainWork = 0;

        // Headers that stop short of a checkpoint count as work all the same. Otherwise a false chain could tie with
        // the real one while that is up to an interval ahead.
        if (c.height == height + interval) {
            Node storage n = nodeOf(c.height, c.blockHash);
            isNew = n.bits == 0;
            if (isNew) {
                (n.parent, n.historyRoot, n.work, n.timestamp, n.bits) = (blockHash, root, work, c.timestamp, c.bits);
                n.epochStart = c.height % Bitcoin.EPOCH_LENGTH == 0 ? c.timestamp : parent.epochStart;
            }
            (height, blockHash) = (c.height, c.blockHash);
        }
        bool winsTie = signed && hashAt(s.parentHeight) == s.parentHash;
        if (work > tipWork || (winsTie && work == tipWork)) adopt(height, blockHash, work);
    }

    /// @dev Makes a checkpoint the last of the best branch, by walking back to where its own branch leaves that.
    function adopt(uint32 top, bytes32 blockHash, uint128 work) private {
        uint32 height = top;
        for (; hashAt(height) != blockHash; height -= interval) {
            if (height < nextFinal) revert ConflictsWithFinal(height);
            best[height] = blockHash;
            Node storage n = nodeOf(height, blockHash);
            n.adoptedAt = uint32(block.timestamp);
            blockHash = n.parent;
        }
        (nextHeight, tipWork) = (top + interval, work);
        emit Adopted(height + interval, nextHeight, work);
    }

    function append(Checkpoint calldata c, bytes32 root) private {
        // The manager would refuse these, and everything after would be stuck behind them.
        if (c.blockHash == 0 || c.bits == 0 || c.chainWork > type(uint128).max) revert InvalidCheckpoint();
        nodes[keyOf(c.height, c.blockHash)] = Node(0, root, uint128(c.chainWork), c.timestamp, c.bits, 0, uint32(block.timestamp));
        (best[c.height], nextHeight, tipWork) = (c.blockHash, c.height + interval, uint128(c.chainWork));
        emit Adopted(c.height, nextHeight, c.chainWork);
    }

    /// @dev Gives the next checkpoint to the manager, and its root to the history.
    function hand(uint32 height, uint256 ready) private {
        (Checkpoint memory c, bytes32 root) = checkpointAt(height);
        if (height != nextFinal || c.blockHash == 0) revert NotPending(height, 0);
        if (ready == NEVER) revert NotBuried(height);
        if (block.timestamp < ready) revert NotReady(height, ready);
        nextFinal = height + interval;
        checkpointManager.setCheckpoint(height, c.blockHash, c.chainWork, c.timestamp, c.bits);
        history.setHistoryRoot(height, root);
    }

    /// @dev Whether the manager has a checkpoint at a height or above. Its heights only rise.
    function isPassed(uint32 height) private view returns (bool) {
        uint32 latest = checkpointManager.latestCheckpointHeight();
        return height <= latest && (latest != 0 || checkpointManager.getCheckpoint(0).blockHash != 0);
    }

    function bestAt(uint32 height) private view returns (Node storage) {
        return nodeOf(height, best[height]);
    }

    function nodeOf(uint32 height, bytes32 blockHash) private view returns (Node storage) {
        return nodes[keyOf(height, blockHash)];
    }

    function keyOf(uint32 height, bytes32 blockHash) private view returns (bytes32) {
        return keccak256(abi.encode(era, height, blockHash));
    }
}

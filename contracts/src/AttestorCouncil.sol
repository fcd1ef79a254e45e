// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {CheckpointChain} from "./CheckpointChain.sol";
import {CheckpointQueue} from "./CheckpointQueue.sol";
import {Attestation, Progress, Segment, requireDerived} from "./CouncilTypes.sol";
import {Governance} from "./Governance.sol";
import {HeaderProof} from "./HeaderProof.sol";
import {Headers} from "./Headers.sol";
import {HistoryRegistry} from "./HistoryRegistry.sol";
import {Signatures} from "./Signatures.sol";
import {Checkpoint, InvalidHeaderChain} from "./Types.sol";

/// @notice Has a checkpoint chain finalise sooner the checkpoints that a quorum has signed.
contract AttestorCouncil is Governance, EIP712 {
    struct Charter {
        HistoryRegistry history;
        address[] attestors;
        uint8 threshold;
        uint8 pausers;
        bytes32 network;
        uint32 limitBits;
        uint32 startHeight;
        uint32 interval;
        uint32 challengePeriod;
        uint256 bond;
        CheckpointChain chain; // must be for the same history and network
    }

    /// @notice All that changes, as of one block.
    struct Status {
        address[] attestors;
        bytes32[] cosignKeys;
        uint8 threshold;
        uint32 term;
        uint32 suspendedSeats;
        uint32 nextFinal;
        Entry[] pending;
        uint40 pausedUntil;
        uint40 time;
        address successor;
    }

    bytes32 private constant CHECKPOINT_TYPEHASH = keccak256(
        "Checkpoint(uint32 height,bytes32 blockHash,uint256 chainWork,uint32 timestamp,uint32 bits,"
        "bytes32 historyRoot,bytes32 network,bytes32 configHash)"
    );

    /// @notice The genesis hash of the Bitcoin network.
    bytes32 public immutable network;
    /// @notice Zero on testnet3 and testnet4, where checkpoints rest on the attestors' word.
    HeaderProof public immutable headerProof;
    /// @notice The EVM block whose transactions show what code this was made from.
    uint256 public immutable createdIn = block.number;

    /// @param signers One bit for each, by position among the attestors of that term.
    event CheckpointPublished(uint32 indexed height, bytes32 indexed blockHash, uint32 signers, uint32 term);

    error NoConflict();
    error WrongChain(address chain);
    /// @notice The chain raises it, for a checkpoint on trust that the manager would refuse.
    error InvalidCheckpoint();
    /// @notice The chain has a conflicting branch with more work. Relay one with more still.
    error Outweighed(uint32 height);

    constructor(Charter memory c)
        CheckpointQueue(chainOf(c), c.startHeight, c.interval, c.challengePeriod, c.bond)
        Governance(c.attestors, c.threshold, c.pausers)
        EIP712("Cairn", "1")
    {
        (network, headerProof) = (chain.network(), chain.headerProof());
    }

    /// @notice Publishes the next checkpoints, in order. Anyone who holds the signatures may call it.
    function publish(Attestation[] calldata batch) external {
        (bytes32 configHash, uint32 term) = attestorSet.config();
        for (uint256 i; i < batch.length; ++i) {
            Attestation calldata a = batch[i];
            admit(a, attestorSet.quorum(digest(a.checkpoint, a.historyRoot, configHash), a.signatures), term);
        }
    }

    function publishVoted(Attestation calldata a, uint32 signers) external onlyVoteBook {
        admit(a, signers, attestorSet.term());
    }

    /// @notice Suspends whoever made the first signature of both, for one height and in one term. Anyone may call it.
    /// @dev Chain work is left out: it depends on where a signer's headers begin.
    function reportConflict(Attestation calldata a, Attestation calldata b, bytes32 configHash) external {
        (Checkpoint calldata x, Checkpoint calldata y) = (a.checkpoint, b.checkpoint);
        address signer = Signatures.signerAt(a.signatures, 0, digest(x, a.historyRoot, configHash));
        if (
            x.height != y.height || signer != Signatures.signerAt(b.signatures, 0, digest(y, b.historyRoot, configHash))
                || (x.blockHash == y.blockHash && x.timestamp == y.timestamp && x.bits == y.bits && a.historyRoot == b.historyRoot)
        ) revert NoConflict();
        attestorSet.suspend(signer);
    }

    function status() external view returns (Status memory s) {
        s.attestors = attestorSet.attestors();
        s.cosignKeys = new bytes32[](s.attestors.length);
        for (uint256 i; i < s.attestors.length; ++i) s.cosignKeys[i] = attestorSet.cosignKey(s.attestors[i]);
        (s.threshold, s.term, s.suspendedSeats) = (attestorSet.threshold(), attestorSet.term(), attestorSet.suspendedSeats());
        s.nextFinal = nextFinal();
        s.pending = new Entry[]((nextHeight() - s.nextFinal) / interval);
        for (uint32 i; i < s.pending.length; ++i) s.pending[i] = entryAt(s.nextFinal + i * interval);
        (s.pausedUntil, s.time, s.successor) = (pausedUntil, uint40(block.timestamp), successor);
    }

    /// @notice What attestors sign. It is good for no other chain, council, Bitcoin network or term.
    function digest(Checkpoint calldata c, bytes32 historyRoot, bytes32 configHash) public view returns (bytes32) {
        return _hashTypedDataV4(
            keccak256(
                abi.encode(CHECKPOINT_TYPEHASH, c.height, c.blockHash, c.chainWork, c.timestamp, c.bits, historyRoot, network, configHash)
            )
        );
    }

    function admit(Attestation calldata a, uint32 signers, uint32 term) private {
        uint32 height = a.checkpoint.height;
        Progress memory p = chain.progress(uint32(Math.saturatingSub(height, interval)));
        requireInOffice(p.council);
        sync(p);
        requireNext(height);
        if (needsFirst(p)) {
            passManagerOn();
            hasBegun = true;
            chain.begin(a.checkpoint, a.historyRoot);
        } else if (address(headerProof) == address(0)) {
            chain.assume(a.checkpoint, a.historyRoot);
        } else {
            prove(p, a);
        }
        emit CheckpointPublished(height, a.checkpoint.blockHash, signers, term);
        sign(height, a.checkpoint.blockHash);
    }

    /// @dev Sees to it that the checkpoint is on the best branch, exactly as it was signed.
    function prove(Progress memory p, Attestation calldata a) private {
        uint32 height = a.checkpoint.height;
        Checkpoint memory c;
        bytes32 root;
        bool isBest = true;
        if (height < p.nextHeight) (c, root) = chain.checkpointAt(height);
        if (c.blockHash == 0 || c.blockHash != a.checkpoint.blockHash) {
            if (a.headers.length != interval * Headers.PACKED_SIZE) revert InvalidHeaderChain();
            uint32 parent = height - interval;
            (c, root, isBest) = chain.prove(Segment(parent, hashAt(p, parent), a.checkpoint.bits, a.headers, a.peaks));
        }
        requireDerived(a, c, root);
        if (!isBest) revert Outweighed(height);
    }

    /// @dev A council without a chain would have to own the manager, and could then forge a checkpoint.
    /// It cannot make one itself: their code together is over the EVM's limit for one creation.
    function chainOf(Charter memory c) private view returns (CheckpointChain) {
        address given = address(c.chain);
        if (given.code.length == 0 || address(c.chain.history()) != address(c.history) || c.chain.network() != c.network) {
            revert WrongChain(given);
        }
        return c.chain;
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

import {Bitcoin} from "./Bitcoin.sol";
import {HistoryRegistry} from "./HistoryRegistry.sol";
import {ICheckpointManager} from "./Interfaces.sol";
import {Checkpoint} from "./Types.sol";

/// @notice The m-of-n multisig that owns a checkpoint manager and publishes to it in schedule order.
contract AttestorCouncil is EIP712 {
    struct Attestation {
        Checkpoint checkpoint;
        bytes32 historyRoot;
        bytes signatures; // 65 bytes each (r, s, v), in any order
    }

    uint256 public constant MAX_ATTESTORS = 32;
    /// @dev A checkpoint anchors 139 blocks, so a longer interval would leave some without one.
    uint256 private constant MAX_INTERVAL = 139;
    bytes32 private constant CHECKPOINT_TYPEHASH = keccak256(
        "Checkpoint(uint32 height,bytes32 blockHash,uint256 chainWork,uint32 timestamp,uint32 bits,"
        "bytes32 historyRoot,bytes32 network,bytes32 configHash)"
    );

    ICheckpointManager public immutable checkpointManager;
    HistoryRegistry public immutable history;
    /// @notice The genesis hash of the Bitcoin network.
    bytes32 public immutable network;
    uint32 public immutable startHeight;
    uint32 public immutable interval;
    uint8 public immutable threshold;
    /// @notice Commits to the attestors and the threshold.
    bytes32 public immutable configHash;

    /// @notice The only height that may be published next.
    uint32 public nextHeight;
    address[] private members;
    /// @dev One bit per attestor, by position in `members`; 0 for anyone else.
    mapping(address attestor => uint256) private seats;

    event CheckpointPublished(uint32 indexed height, bytes32 indexed blockHash, uint32 signers);

    error InvalidAttestorSet();
    error InvalidThreshold(uint256 threshold, uint256 attestors);
    error InvalidSchedule(uint32 startHeight, uint32 interval);
    error UnexpectedHeight(uint32 expected, uint32 actual);
    error InvalidSignature(uint256 index);
    error InsufficientQuorum(uint256 signers, uint256 threshold);

    constructor(
        HistoryRegistry history_,
        address[] memory attestors_,
        uint8 threshold_,
        bytes32 network_,
        uint32 startHeight_,
        uint32 interval_
    ) EIP712("Cairn", "1") {
        if (attestors_.length > MAX_ATTESTORS) revert InvalidAttestorSet();
        // With half or fewer, two quorums could sign different chains with no attestor signing both.
        if (threshold_ > attestors_.length || uint256(threshold_) * 2 <= attestors_.length) {
            revert InvalidThreshold(threshold_, attestors_.length);
        }
        if (
            interval_ == 0 || interval_ > MAX_INTERVAL || Bitcoin.EPOCH_LENGTH % interval_ != 0
                || startHeight_ % interval_ != 0
        ) revert InvalidSchedule(startHeight_, interval_);
        for (uint256 i; i < attestors_.length; ++i) {
            if (attestors_[i] == address(0) || seats[attestors_[i]] != 0) revert InvalidAttestorSet();
            seats[attestors_[i]] = 1 << i;
        }
        members = attestors_;
        (history, checkpointManager) = (history_, history_.checkpointManager());
        (network, threshold, configHash) = (network_, threshold_, keccak256(abi.encode(attestors_, threshold_)));
        (startHeight, interval, nextHeight) = (startHeight_, interval_, startHeight_);
    }

    /// @notice Publishes the next checkpoints, in order. Anyone who holds the signatures may call it.
    function publish(Attestation[] calldata batch) external {
        for (uint256 i; i < batch.length; ++i) {
            Checkpoint calldata c = batch[i].checkpoint;
            // The manager's heights only rise, so a skipped checkpoint could never be added.
            if (c.height != nextHeight) revert UnexpectedHeight(nextHeight, c.height);
            uint32 signers = quorum(digest(c, batch[i].historyRoot), batch[i].signatures);
            nextHeight = c.height + interval;
            emit CheckpointPublished(c.height, c.blockHash, signers);
            checkpointManager.setCheckpoint(c.height, c.blockHash, c.chainWork, c.timestamp, c.bits);
            history.setHistoryRoot(c.height, batch[i].historyRoot);
        }
    }

    function attestors() external view returns (address[] memory) {
        return members;
    }

    /// @notice What attestors sign. It is good for no other chain, council, Bitcoin network or attestor set.
    function digest(Checkpoint calldata c, bytes32 historyRoot) public view returns (bytes32) {
        return _hashTypedDataV4(
            keccak256(
                abi.encode(
                    CHECKPOINT_TYPEHASH, c.height, c.blockHash, c.chainWork, c.timestamp, c.bits, historyRoot, network, configHash
                )
            )
        );
    }

    /// @dev Returns the seats of the signers, who must be a quorum. One who signed twice counts once.
    function quorum(bytes32 signed, bytes calldata signatures) private view returns (uint32) {
        if (signatures.length % 65 != 0) revert InvalidSignature(signatures.length / 65);
        uint256 signers;
        uint256 count;
        for (uint256 pos; pos < signatures.length; pos += 65) {
            uint8 v = uint8(signatures[pos + 64]);
            (address signer,,) = ECDSA.tryRecover(
                signed, v < 2 ? v + 27 : v, bytes32(signatures[pos:pos + 32]), bytes32(signatures[pos + 32:pos + 64])
            );
            uint256 seat = seats[signer];
            if (seat == 0) revert InvalidSignature(pos / 65);
            if (signers & seat == 0) ++count;
            signers |= seat;
        }
        if (count < threshold) revert InsufficientQuorum(count, threshold);
        return uint32(signers);
    }
}

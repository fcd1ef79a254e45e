// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice A Bitcoin block that proofs may start from. Hashes are in wire order.
struct Checkpoint {
    bytes32 blockHash;
    uint32 height;
    uint256 chainWork;
    uint32 timestamp;
    uint32 bits;
}

/// @notice What a proof establishes. The txid is in wire order.
struct Payout {
    address borrower;
    bytes32 txid;
    uint32 vout;
    uint64 amountSats;
    uint32 blockHeight;
    uint32 blockTimestamp;
}

// The reasons to refuse a proof. Go's prover.Code has the same names.
error MalformedProof();
error InvalidCheckpoint();
error HeaderChainTooLong();
error InvalidHeaderChain();
error InvalidPoW();
error DifficultyMismatch(uint32 expected, uint32 actual);
error RetargetBoundaryCrossing(uint32 checkpointHeight, uint32 targetHeight);
error TxBlockIndexOutOfRange(uint32 txBlockIndex, uint256 headerCount);
error InsufficientConfirmations();
error InvalidMerkleProof();
error MerkleProofTooLong();
error TxTooLarge();
error InvalidTxOutput();
error PubkeyHashMismatch();
error BorrowerNotRegistered();
error PayoutAlreadyProcessed();
error TimeTooNew(uint32 time);
error PayoutTooOld();
error UnknownPayer();
error NotSettled();

/// @notice An address that must hold a contract holds none.
error NotAContract(address account);

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {Bitcoin} from "./Bitcoin.sol";
import {ICheckpointManager, ILedger, IVerifier} from "./Interfaces.sol";
import {SignedMessage} from "./SignedMessage.sol";
import {StandardProof} from "./StandardProof.sol";
import {
    BorrowerNotRegistered,
    Checkpoint,
    HeaderChainTooLong,
    InsufficientConfirmations,
    InvalidCheckpoint,
    InvalidMerkleProof,
    InvalidTxOutput,
    MerkleProofTooLong,
    NotAContract,
    Payout,
    PubkeyHashMismatch,
    RetargetBoundaryCrossing,
    TxBlockIndexOutOfRange,
    TxTooLarge
} from "./Types.sol";

/// @notice Verifies standard-profile proofs that a Bitcoin output paid a registered borrower.
/// @dev Go's prover.Verify makes the same checks in the same order.
contract BtcSpvVerifier is IVerifier, Ownable {
    uint256 public constant MAX_HEADER_CHAIN = 144;
    uint256 public constant MAX_MERKLE_DEPTH = 20;
    uint256 public constant MAX_TX_SIZE = 4096;
    uint256 public constant MIN_CONFIRMATIONS = 6;

    ICheckpointManager public immutable checkpointManager;
    /// @notice Answers `isPayoutProcessed`; zero if there is none.
    ILedger public ledger;
    mapping(address borrower => bytes20) private pubkeyHashes;

    event BorrowerPubkeyHashSet(address indexed borrower, bytes20 pubkeyHash);
    event LedgerSet(address indexed ledger);

    error InvalidOwnershipProof();

    constructor(address owner_, address checkpointManager_) Ownable(owner_) {
        if (checkpointManager_.code.length == 0) revert NotAContract(checkpointManager_);
        checkpointManager = ICheckpointManager(checkpointManager_);
    }

    /// @notice Binds a borrower to the key hash of their payout address. Zero unbinds.
    function setBorrowerPubkeyHash(address borrower, bytes20 pubkeyHash) external onlyOwner {
        pubkeyHashes[borrower] = pubkeyHash;
        emit BorrowerPubkeyHashSet(borrower, pubkeyHash);
    }

    /// @notice Binds the caller to a Bitcoin key that has signed `registrationMessage(caller)`.
    /// @dev Only the borrower may call it, or anyone could bind a key of their own over the borrower's.
    function registerBorrower(bytes20 pubkeyHash, bytes32 x, bytes32 y, bytes calldata signature) external {
        if (!SignedMessage.signedBy(bytes(registrationMessage(msg.sender)), pubkeyHash, x, y, signature)) {
            revert InvalidOwnershipProof();
        }
        pubkeyHashes[msg.sender] = pubkeyHash;
        emit BorrowerPubkeyHashSet(msg.sender, pubkeyHash);
    }

    /// @notice What a Bitcoin wallet signs. The contract builds it, so no signature made for anything else fits.
    function registrationMessage(address borrower) public view returns (string memory) {
        return string.concat(
            "Cairn: credit payouts to this Bitcoin address to borrower ",
            Strings.toHexString(borrower),
            " on chain ",
            Strings.toString(block.chainid),
            ", verifier ",
            Strings.toHexString(address(this))
        );
    }

    function setLedger(address ledger_) external onlyOwner {
        if (ledger_.code.length == 0) revert NotAContract(ledger_);
        ledger = ILedger(ledger_);
        emit LedgerSet(ledger_);
    }

    function getBorrowerPubkeyHash(address borrower) external view returns (bytes20) {
        return pubkeyHashes[borrower];
    }

    function isPayoutProcessed(bytes32 txid, uint32 vout) external view returns (bool) {
        return address(ledger) != address(0) && ledger.isPayoutProcessed(txid, vout);
    }

    /// @notice Returns the payout that a proof establishes, or reverts with the reason.
    /// @dev It records nothing: if it did, anyone could burn a payout by calling it first. Whoever credits
    /// payouts must refuse a (txid, vout) that they have seen.
    function verifyPayout(bytes calldata proof) external view returns (Payout memory payout) {
        (StandardProof.Fields memory p, bytes calldata headers, bytes calldata rawTx, bytes calldata branch) =
            StandardProof.decode(proof);

        if (p.headerCount > MAX_HEADER_CHAIN) revert HeaderChainTooLong();
        if (branch.length > MAX_MERKLE_DEPTH * 32) revert MerkleProofTooLong();
        if (rawTx.length > MAX_TX_SIZE) revert TxTooLarge();
        if (p.txBlockIndex >= p.headerCount) revert TxBlockIndexOutOfRange(p.txBlockIndex, p.headerCount);
        // A forger must mine this many blocks, and a short reorg undoes no credit.
        if (p.headerCount - p.txBlockIndex < MIN_CONFIRMATIONS) revert InsufficientConfirmations();

        checkHeaders(p, headers);
        (bytes32 root, uint32 time) = Bitcoin.rootAndTime(headers, StandardProof.headerOffset(p, p.txBlockIndex));

        // 64 bytes may be two nodes of the tree posing as a transaction.
        if (rawTx.length == 64) revert InvalidMerkleProof();
        payout.txid = Bitcoin.hash256(rawTx);
        Bitcoin.checkBranch(payout.txid, p.txIndex, branch, root);

        payout.amountSats = paidTo(p.borrower, rawTx, p.outputIndex);
        payout.borrower = p.borrower;
        payout.vout = p.outputIndex;
        payout.blockHeight = p.checkpointHeight + 1 + p.txBlockIndex;
        payout.blockTimestamp = time;
    }

    function checkHeaders(StandardProof.Fields memory p, bytes calldata headers) private view {
        Checkpoint memory anchor = checkpointManager.getCheckpoint(p.checkpointHeight);
        uint256 last = p.checkpointHeight + p.headerCount;
        if (anchor.blockHash == 0 || last > type(uint32).max) revert InvalidCheckpoint();
        // Past a retarget the checkpoint no longer says how much work a header needs.
        if (last / Bitcoin.EPOCH_LENGTH != p.checkpointHeight / Bitcoin.EPOCH_LENGTH) {
            revert RetargetBoundaryCrossing(p.checkpointHeight, uint32(last));
        }
        // The bits come from the checkpoint: a forger may not choose an easier target.
        Bitcoin.checkHeaderList(headers, p.headerCount, anchor.blockHash, anchor.bits);
    }

    /// @dev Returns the value of an output, which must pay the borrower's key.
    function paidTo(address borrower, bytes calldata rawTx, uint256 vout) private view returns (uint64) {
        (uint256 pos, uint256 outputs) = Bitcoin.openOutputs(rawTx);
        if (vout >= outputs || outputs > rawTx.length) revert InvalidTxOutput();
        (uint64 value, bytes calldata script, uint256 next) =
            Bitcoin.readOutput(rawTx, Bitcoin.skipOutputs(rawTx, pos, vout));
        Bitcoin.closeOutputs(rawTx, next, outputs - vout - 1);

        bytes20 paid = Bitcoin.pubkeyHash(script);
        bytes20 registered = pubkeyHashes[borrower];
        if (registered == 0) revert BorrowerNotRegistered();
        if (paid != registered) revert PubkeyHashMismatch();
        return value;
    }
}

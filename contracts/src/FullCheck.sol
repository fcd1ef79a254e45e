// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AddressBook, holderIn} from "./AddressBook.sol";
import {Bitcoin} from "./Bitcoin.sol";
import {Calls} from "./Calls.sol";
import {Difficulty} from "./Difficulty.sol";
import {FullProof} from "./FullProof.sol";
import {Headers} from "./Headers.sol";
import {History} from "./History.sol";
import {HistoryRegistry} from "./HistoryRegistry.sol";
import {ICheckpointManager, IPendingCheckpoints} from "./Interfaces.sol";
import {Limits} from "./Limits.sol";
import {
    Checkpoint,
    DifficultyMismatch,
    InsufficientConfirmations,
    InvalidCheckpoint,
    InvalidHeaderChain,
    InvalidMerkleProof,
    InvalidTxOutput,
    Payout,
    RetargetBoundaryCrossing
} from "./Types.sol";

/// @notice The rules of the full profile: any script, large transactions, across a retarget, or from the history.
/// @dev Go's prover.Verify makes the same checks in the same order. All arithmetic is on fields of at most 32 bits.
abstract contract FullCheck {
    /// @notice All that the rules read, besides the proof. None of it ever changes.
    struct Sources {
        ICheckpointManager manager;
        HistoryRegistry roots;
        uint32 historyFrom;
        uint32 easiestBits;
        AddressBook book; // zero under a standard verifier of the first release
    }

    ICheckpointManager private immutable manager;
    HistoryRegistry private immutable roots;
    uint32 internal immutable historyFrom;
    uint32 private immutable easiestBits;
    AddressBook internal immutable book;

    constructor(Sources memory s) {
        (manager, roots, historyFrom, easiestBits, book) = (s.manager, s.roots, s.historyFrom, s.easiestBits, s.book);
    }

    /// @dev Returns a proof's payouts, or reverts. The caller must still refuse it if any is unpaid.
    /// `unpaid` is the position of the first payout whose output is not its borrower's, or their number if there is none.
    function checkFull(bytes calldata proof) internal view returns (Payout[] memory payouts, uint256 unpaid) {
        FullProof.Fields memory f;
        FullProof.decode(proof, f);
        Limits.checkSizes(f.headerCount, f.branchSize, f.txSize, Limits.MAX_FULL_TX_SIZE);
        (uint256 height, bytes32 root, uint32 time) = FullProof.isFromHistory(proof) ? checkHistory(proof) : checkChain(proof, f);
        bytes32 txid = checkInclusion(proof, f, root);
        payouts = new Payout[](f.claimCount);
        for (uint256 i; i < f.claimCount; ++i) {
            Payout memory p = payouts[i];
            (p.txid, p.blockHeight, p.blockTimestamp) = (txid, uint32(height), time);
            (p.vout, p.borrower) = FullProof.claim(proof, f, i);
        }
        unpaid = readOutputs(Bitcoin.part(proof, f.txAt, f.txSize), payouts);
    }

    /// @dev Whether a script that the book does not list is a borrower's. `keyHash` is zero for one without a key.
    function paysOutsideBook(bytes calldata script, bytes20 keyHash, address borrower) internal view virtual returns (bool);

    /// @dev Returns the checkpoint from which a number of headers may start, or all zeros.
    /// A pending checkpoint only stands for the headers between it and the latest final one. With those put back, the
    /// proof is one that starts from the final checkpoint, and passes too. So it makes no forgery cheaper, under any policy.
    function anchorOf(uint32 height, uint8 headerCount) internal view returns (Checkpoint memory anchor) {
        unchecked {
            uint256 latest = manager.latestCheckpointHeight();
            if (height <= latest) return manager.getCheckpoint(height);
            if (uint256(height) + headerCount > latest + Limits.MAX_HEADERS) return anchor;
        }
        // An owner of another kind answers with nothing, or reverts. One that lied could as well set any checkpoint.
        (bool answers, bytes memory reply) =
            manager.owner().staticcall(abi.encodeCall(IPendingCheckpoints.pendingAnchor, height));
        if (answers && reply.length != 0) return abi.decode(reply, (Checkpoint));
    }

    /// @dev Checks the block's one header against the history.
    function checkHistory(bytes calldata proof) private view returns (uint256 height, bytes32 root, uint32 time) {
        (uint32 last, bytes32 historyRoot) = FullProof.anchor(proof);
        (uint256 first, uint256 blockHeight, bytes calldata header, bytes calldata path) = FullProof.history(proof);
        // No work is checked here: the root is as good as whoever published it, and a council derives it from headers.
        unchecked {
            if (blockHeight + Limits.CONFIRMATIONS - 1 > last) revert InsufficientConfirmations();
        }
        bytes32 published = Calls.word(address(roots), roots.historyRoot.selector, bytes32(uint256(last)));
        if (historyRoot == 0 || first != historyFrom || historyRoot != published) revert InvalidCheckpoint();
        if (blockHeight < first || !History.contains(historyRoot, first, last, blockHeight, Bitcoin.hash256(header), path)) {
            revert InvalidHeaderChain();
        }
        (root, time) = Headers.rootAndTime(header, 36);
        height = blockHeight;
    }

    /// @dev Checks the headers from the checkpoint on.
    function checkChain(bytes calldata proof, FullProof.Fields memory f) private view returns (uint256 height, bytes32 root, uint32 time) {
        (uint32 from, bytes32 hash) = FullProof.anchor(proof);
        (uint32 bits, uint32 lastBits, uint32 txBlockIndex, bytes calldata headers) = FullProof.chain(proof, f);
        Limits.checkConfirmations(f.headerCount, txBlockIndex);
        Checkpoint memory anchor = anchorOf(from, uint8(f.headerCount));
        Limits.checkAnchor(anchor, from, f.headerCount);
        if (hash != anchor.blockHash) revert InvalidHeaderChain();
        if (bits != anchor.bits) revert DifficultyMismatch(anchor.bits, bits);
        checkHeaders(anchor, headers, lastBits);
        (root, time) = Headers.packedRootAndTime(headers, txBlockIndex);
        unchecked {
            height = uint256(from) + 1 + txBlockIndex;
        }
    }

    /// @dev The headers of the anchor's epoch have its bits, and any beyond have `lastBits`.
    function checkHeaders(Checkpoint memory anchor, bytes calldata headers, uint32 lastBits) private view {
        unchecked {
            (bytes calldata same, bytes calldata beyond) =
                Headers.split(headers, Bitcoin.EPOCH_LENGTH - 1 - anchor.height % Bitcoin.EPOCH_LENGTH);
            uint32 expected = beyond.length == 0 ? anchor.bits : bitsAfter(anchor, same, headers.length / Headers.PACKED_SIZE);
            if (lastBits != expected) revert DifficultyMismatch(expected, lastBits);
            bytes32[] memory hashes = Headers.checkPacked(same, anchor.blockHash, anchor.bits);
            if (beyond.length != 0) Headers.checkPacked(beyond, hashes[hashes.length - 1], lastBits);
        }
    }

    /// @dev Returns the bits beyond the retarget that follows `same`: computed, or read from a checkpoint.
    function bitsAfter(Checkpoint memory anchor, bytes calldata same, uint256 headerCount) private view returns (uint32) {
        unchecked {
            uint32 opened = anchor.height - uint32(anchor.height % Bitcoin.EPOCH_LENGTH);
            // Once the new epoch has a checkpoint it rules, so that a forger cannot ease the target with a false time.
            Checkpoint memory opening = manager.getCheckpoint(opened + uint32(Bitcoin.EPOCH_LENGTH));
            if (opening.blockHash != 0) return opening.bits;
            Checkpoint memory first = manager.getCheckpoint(opened);
            if (first.blockHash == 0) revert RetargetBoundaryCrossing(anchor.height, uint32(anchor.height + headerCount));
            uint32 lastTime = anchor.timestamp;
            if (same.length != 0) {
                (, lastTime) = Headers.packedRootAndTime(same, same.length / Headers.PACKED_SIZE - 1);
                Difficulty.requireNotFuture(lastTime);
            }
            return Difficulty.retarget(easiestBits, first.bits, first.timestamp, lastTime);
        }
    }

    /// @dev Returns the txid, once it is shown to be a leaf of the block's tree.
    function checkInclusion(bytes calldata proof, FullProof.Fields memory f, bytes32 root) private view returns (bytes32 txid) {
        // 64 bytes may be two nodes of the tree posing as a transaction.
        if (f.txSize == 64) revert InvalidMerkleProof();
        txid = Bitcoin.hash256(Bitcoin.part(proof, f.txAt, f.txSize));
        (bytes32 reached, uint256 ambiguous) = Bitcoin.climb(txid, f.txIndex, Bitcoin.part(proof, f.branchAt, f.branchSize));
        if (reached != root) revert InvalidMerkleProof();
        if (f.pinSize == 0) {
            if (ambiguous != 0 && f.txIndex != 0) revert InvalidMerkleProof();
            return txid;
        }

        // A branch that went on into a 64-byte transaction would be longer than the coinbase's. That one cannot go
        // on: its leaf is given as the SHA-256 of known bytes, and half a coinbase, being mostly zeros, is no such
        // thing. It need only reach the highest left sibling on the payout's branch, where the two meet.
        unchecked {
            (uint256 digestAt, uint256 below) = (f.branchAt + f.branchSize, f.pinSize - 32);
            (reached,) = Bitcoin.climb(sha256(Bitcoin.part(proof, digestAt, 32)), 0, Bitcoin.part(proof, digestAt + 32, below));
            if (reached != bytes32(Bitcoin.word(proof, f.branchAt + below))) revert InvalidMerkleProof();
        }
    }

    /// @dev Fills in the amounts in one pass over the transaction, so the outputs' indexes must rise.
    function readOutputs(bytes calldata rawTx, Payout[] memory payouts) private view returns (uint256 unpaid) {
        (uint256 pos, uint256 outputs) = Bitcoin.openOutputs(rawTx);
        uint256 next; // the index of the output at `pos`
        unchecked {
            for (uint256 i; i < payouts.length; ++i) {
                Payout memory p = payouts[i];
                if (p.vout < next || p.vout >= outputs) revert InvalidTxOutput();
                bytes calldata script;
                (p.amountSats, script, pos) = Bitcoin.readOutput(rawTx, Bitcoin.skipOutputs(rawTx, pos, p.vout - next));
                next = uint256(p.vout) + 1;
                if (unpaid == i && pays(script, p.borrower)) ++unpaid;
            }
            Bitcoin.closeOutputs(rawTx, pos, outputs - next);
        }
    }

    /// @dev A key's holder comes before a binding of its script by hash, and the book before any other.
    function pays(bytes calldata script, address borrower) private view returns (bool) {
        (, bytes20 keyHash) = Bitcoin.pubkeyHash(script);
        address holder = keyHash != 0 ? holderIn(book, keyHash) : address(0);
        if (holder == address(0)) holder = holderIn(book, keccak256(script));
        if (holder == address(0)) return paysOutsideBook(script, keyHash, borrower);
        return holder == borrower;
    }
}

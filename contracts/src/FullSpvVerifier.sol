// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";
import {Difficulty} from "./Difficulty.sol";
import {FullProof} from "./FullProof.sol";
import {History} from "./History.sol";
import {HistoryRegistry} from "./HistoryRegistry.sol";
import {IAddressRegistry, IFullVerifier, IKeyRegistry} from "./Interfaces.sol";
import {
    BorrowerNotRegistered,
    Checkpoint,
    DifficultyMismatch,
    InsufficientConfirmations,
    InvalidCheckpoint,
    InvalidHeaderChain,
    InvalidMerkleProof,
    InvalidTxOutput,
    MalformedProof,
    NotAContract,
    Payout,
    PubkeyHashMismatch,
    RetargetBoundaryCrossing
} from "./Types.sol";
import {Verifier} from "./Verifier.sol";

/// @notice Verifies full-profile proofs: any script, large transactions, across a retarget, or from the history.
/// @dev Go's prover.Verify makes the same checks in the same order.
contract FullSpvVerifier is Verifier, IFullVerifier {
    uint256 public constant MAX_TX_SIZE = 100_000;

    HistoryRegistry public immutable history;
    /// @notice The standard verifier. A borrower who is registered there is registered here too.
    IKeyRegistry public immutable keyRegistry;
    /// @notice The easiest target of the Bitcoin network.
    uint32 public immutable limitBits;
    uint32 private immutable historyFrom;
    /// @dev The key registry again, or zero if that knows only one key for each borrower.
    IAddressRegistry private immutable addresses;
    /// @dev The bindings that the registry would not keep.
    mapping(address borrower => bytes32) private scriptHashes;
    /// @notice The last borrower to be bound to such a script, who may have left it since.
    mapping(bytes32 scriptHash => address) public lastBorrowerOf;

    event BorrowerScriptHashSet(address indexed borrower, bytes32 scriptHash);
    event ScriptMoved(bytes32 indexed scriptHash, address indexed from, address indexed to);

    constructor(address owner_, HistoryRegistry history_, IKeyRegistry keyRegistry_, uint32 limitBits_)
        Verifier(owner_, address(history_.checkpointManager()))
    {
        if (address(keyRegistry_).code.length == 0) revert NotAContract(address(keyRegistry_));
        (history, historyFrom, keyRegistry, limitBits) = (history_, history_.historyFrom(), keyRegistry_, limitBits_);
        (bool hasAddresses,) = address(keyRegistry_).staticcall(abi.encodeCall(IAddressRegistry.borrowerOf, 0));
        addresses = IAddressRegistry(hasAddresses ? address(keyRegistry_) : address(0));
    }

    /// @notice Binds a borrower to the keccak256 of an output script, in place of whoever had it. Zero unbinds.
    /// @dev A registry that has named this verifier keeps the binding, so that each address has one history.
    function setBorrowerScriptHash(address borrower, bytes32 scriptHash) external onlyOwner {
        if (address(addresses) != address(0) && addresses.fullVerifier() == address(this)) {
            delete scriptHashes[borrower];
            addresses.setBorrowerScriptHash(borrower, scriptHash);
            emit BorrowerScriptHashSet(borrower, scriptHash);
            return;
        }
        address before = lastBorrowerOf[scriptHash];
        if (before != address(0) && before != borrower) {
            if (scriptHashes[before] == scriptHash) bind(before, 0);
            emit ScriptMoved(scriptHash, before, borrower);
        }
        if (scriptHash != 0) lastBorrowerOf[scriptHash] = borrower;
        bind(borrower, scriptHash);
    }

    /// @notice Returns the hash of a script whose payouts are the borrower's: the owner's choice, or else a registered one.
    function getBorrowerScriptHash(address borrower) public view returns (bytes32 scriptHash) {
        scriptHash = scriptHashes[borrower];
        if (address(addresses) != address(0) && (scriptHash == 0 || holderOf(scriptHash, borrower) != borrower)) {
            scriptHash = addresses.getBorrowerScriptHash(borrower);
        }
    }

    /// @notice Returns the payout that a proof of one output establishes, or reverts with the reason.
    function verifyPayout(bytes calldata proof) external view returns (Payout memory) {
        Payout[] memory payouts = verifyPayouts(proof);
        if (payouts.length != 1) revert MalformedProof();
        return payouts[0];
    }

    /// @notice Returns every payout that a proof establishes, or reverts if any one fails.
    function verifyPayouts(bytes calldata proof) public view returns (Payout[] memory) {
        FullProof.Fields memory f = FullProof.decode(proof);
        checkSizes(f.headerCount, f.branchSize, f.txSize, MAX_TX_SIZE);
        Payout memory common;
        bytes32 root = f.fromHistory ? checkHistory(proof, f, common) : checkChain(proof, f, common);
        common.txid = checkInclusion(proof, f, root);
        return claimed(proof, f, common);
    }

    /// @notice Returns the bits of the epoch after one that had `bits` and these first and last timestamps.
    function nextBits(uint32 bits, uint32 firstTime, uint32 lastTime) public view returns (uint32) {
        return Difficulty.retarget(limitBits, bits, firstTime, lastTime);
    }

    /// @dev Checks the block's one header against the history. Fills in its height and time, and returns its Merkle root.
    function checkHistory(bytes calldata proof, FullProof.Fields memory f, Payout memory common)
        private
        view
        returns (bytes32 root)
    {
        // No work is checked here: the root is as good as whoever published it, and a council derives it from headers.
        if (f.blockHeight + MIN_CONFIRMATIONS - 1 > f.checkpointHeight) revert InsufficientConfirmations();
        if (f.anchor == 0 || f.historyFrom != historyFrom || f.anchor != history.historyRoot(f.checkpointHeight)) {
            revert InvalidCheckpoint();
        }
        if (f.blockHeight < historyFrom) revert InvalidHeaderChain();
        bytes32 leaf = History.leaf(f.blockHeight, Bitcoin.hash256(Bitcoin.part(proof, f.headersAt, Bitcoin.HEADER_SIZE)));
        bytes calldata path = Bitcoin.part(proof, f.pathAt, f.pathSize);
        if (!History.contains(f.anchor, f.checkpointHeight - historyFrom, f.blockHeight - historyFrom, leaf, path)) {
            revert InvalidHeaderChain();
        }
        common.blockHeight = f.blockHeight;
        (root, common.blockTimestamp) = Bitcoin.rootAndTime(proof, f.headersAt + 36);
    }

    /// @dev Checks the headers from the checkpoint on. Fills in the block's height and time, and returns its Merkle root.
    function checkChain(bytes calldata proof, FullProof.Fields memory f, Payout memory common)
        private
        view
        returns (bytes32 root)
    {
        Checkpoint memory anchor = anchorOf(f.checkpointHeight, f.headerCount, f.txBlockIndex);
        if (f.anchor != anchor.blockHash) revert InvalidHeaderChain();
        if (f.bits != anchor.bits) revert DifficultyMismatch(anchor.bits, f.bits);
        uint256 sameEpoch = Bitcoin.EPOCH_LENGTH - 1 - f.checkpointHeight % Bitcoin.EPOCH_LENGTH;
        uint32 lastBits = f.headerCount > sameEpoch ? bitsAfter(proof, f, anchor, sameEpoch) : anchor.bits;
        if (f.lastBits != lastBits) revert DifficultyMismatch(lastBits, f.lastBits);

        bytes32 hash = anchor.blockHash;
        Bitcoin.Target memory target = Bitcoin.expand(anchor.bits);
        for (uint256 i; i < f.headerCount; ++i) {
            if (i == sameEpoch) target = Bitcoin.expand(lastBits);
            hash = Bitcoin.checkPackedHeader(proof, packedAt(f, i), hash, target);
        }
        common.blockHeight = f.checkpointHeight + 1 + f.txBlockIndex;
        (root, common.blockTimestamp) = Bitcoin.rootAndTime(proof, packedAt(f, f.txBlockIndex) + 4);
    }

    /// @dev Returns the bits beyond the retarget that follows `sameEpoch` headers: computed, or read from a checkpoint.
    function bitsAfter(bytes calldata proof, FullProof.Fields memory f, Checkpoint memory anchor, uint256 sameEpoch)
        private
        view
        returns (uint32)
    {
        uint32 boundary = uint32(f.checkpointHeight + sameEpoch + 1);
        // Once the new epoch has a checkpoint it rules, so that a forger cannot ease the target with a false time.
        Checkpoint memory opening = checkpointManager.getCheckpoint(boundary);
        if (opening.blockHash != 0) return opening.bits;
        Checkpoint memory first = checkpointManager.getCheckpoint(boundary - uint32(Bitcoin.EPOCH_LENGTH));
        if (first.blockHash == 0) {
            revert RetargetBoundaryCrossing(f.checkpointHeight, uint32(f.checkpointHeight + f.headerCount));
        }
        uint32 lastTime = anchor.timestamp;
        if (sameEpoch != 0) {
            (, lastTime) = Bitcoin.rootAndTime(proof, packedAt(f, sameEpoch - 1) + 4);
            Difficulty.requireNotFuture(lastTime);
        }
        return nextBits(first.bits, first.timestamp, lastTime);
    }

    function packedAt(FullProof.Fields memory f, uint256 index) private pure returns (uint256) {
        unchecked {
            return f.headersAt + index * Bitcoin.PACKED_HEADER_SIZE;
        }
    }

    /// @dev Returns the txid, once it is shown to be a leaf of the block's tree.
    function checkInclusion(bytes calldata proof, FullProof.Fields memory f, bytes32 root)
        private
        view
        returns (bytes32 txid)
    {
        // 64 bytes may be two nodes of the tree posing as a transaction.
        if (f.txSize == 64) revert InvalidMerkleProof();
        txid = Bitcoin.hash256(Bitcoin.part(proof, f.txAt, f.txSize));
        (bytes32 reached,) = Bitcoin.climb(txid, f.txIndex, Bitcoin.part(proof, f.branchAt, f.branchSize));
        if (reached != root) revert InvalidMerkleProof();
        if (f.txIndex == 0) return txid;

        // A branch that went on into a 64-byte transaction would be longer than the coinbase's. That one cannot go
        // on: its leaf is given as the SHA-256 of known bytes, and half a coinbase, being mostly zeros, is no such
        // thing. It need only reach the highest left sibling on the payout's branch, where the two meet.
        uint256 digestAt = f.branchAt + f.branchSize;
        bytes32 coinbase = sha256(Bitcoin.part(proof, digestAt, 32));
        (reached,) = Bitcoin.climb(coinbase, 0, Bitcoin.part(proof, digestAt + 32, f.coinbaseLevels * 32));
        if (reached != bytes32(Bitcoin.word(proof, f.branchAt + f.coinbaseLevels * 32))) revert InvalidMerkleProof();
    }

    /// @dev Reads the claimed outputs in one pass over the transaction, so their indexes must rise.
    function claimed(bytes calldata proof, FullProof.Fields memory f, Payout memory common)
        private
        view
        returns (Payout[] memory payouts)
    {
        bytes calldata rawTx = Bitcoin.part(proof, f.txAt, f.txSize);
        (uint256 pos, uint256 outputs) = Bitcoin.openOutputs(rawTx);
        payouts = new Payout[](f.claimCount);
        uint256 next; // the index of the output at `pos`
        address unpaid; // the first borrower whose output pays someone else
        bool anyUnpaid;
        for (uint256 i; i < f.claimCount; ++i) {
            Payout memory p = payouts[i];
            (p.txid, p.blockHeight, p.blockTimestamp) = (common.txid, common.blockHeight, common.blockTimestamp);
            (p.vout, p.borrower) = FullProof.claim(proof, f, i);
            if (p.vout < next || p.vout >= outputs) revert InvalidTxOutput();
            bytes calldata script;
            (p.amountSats, script, pos) = Bitcoin.readOutput(rawTx, Bitcoin.skipOutputs(rawTx, pos, p.vout - next));
            next = uint256(p.vout) + 1;
            if (!anyUnpaid && !pays(script, p.borrower)) (anyUnpaid, unpaid) = (true, p.borrower);
        }
        Bitcoin.closeOutputs(rawTx, pos, outputs - next);
        if (!anyUnpaid) return payouts;
        if (getBorrowerScriptHash(unpaid) == 0 && keyRegistry.getBorrowerPubkeyHash(unpaid) == 0) revert BorrowerNotRegistered();
        revert PubkeyHashMismatch();
    }

    /// @dev A key's holder comes before a binding of its script by hash, and the registry before this contract's own.
    function pays(bytes calldata script, address borrower) private view returns (bool) {
        (, bytes20 keyHash) = Bitcoin.pubkeyHash(script);
        address holder = holderOf(Bitcoin.addressId(script), address(0));
        if (holder == address(0) && keyHash != 0) holder = holderOf(keccak256(script), address(0));
        if (holder != address(0)) return holder == borrower;
        return keccak256(script) == scriptHashes[borrower]
            || (keyHash != 0 && keyHash == keyRegistry.getBorrowerPubkeyHash(borrower));
    }

    /// @dev Returns the borrower who has an address in the registry, or `otherwise`.
    function holderOf(bytes32 id, address otherwise) private view returns (address holder) {
        if (address(addresses) != address(0)) holder = addresses.borrowerOf(id);
        if (holder == address(0)) holder = otherwise;
    }

    function bind(address borrower, bytes32 scriptHash) private {
        scriptHashes[borrower] = scriptHash;
        emit BorrowerScriptHashSet(borrower, scriptHash);
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {Bitcoin} from "./Bitcoin.sol";
import {IKeyRegistry} from "./Interfaces.sol";
import {SignedMessage} from "./SignedMessage.sol";
import {StandardProof} from "./StandardProof.sol";
import {
    BorrowerNotRegistered,
    Checkpoint,
    InvalidMerkleProof,
    InvalidTxOutput,
    Payout,
    PubkeyHashMismatch,
    RetargetBoundaryCrossing
} from "./Types.sol";
import {Verifier} from "./Verifier.sol";

/// @notice Verifies standard-profile proofs that a Bitcoin output paid a registered borrower.
/// @dev Go's prover.Verify makes the same checks in the same order.
contract BtcSpvVerifier is Verifier, IKeyRegistry {
    uint256 public constant MAX_TX_SIZE = 4096;

    mapping(address borrower => bytes20) private pubkeyHashes;
    /// @dev The borrower who was bound to a key last.
    mapping(bytes20 pubkeyHash => address) private holders;
    mapping(address borrower => uint256) private registrations;

    event BorrowerPubkeyHashSet(address indexed borrower, bytes20 pubkeyHash);

    error InvalidOwnershipProof();

    constructor(address owner_, address checkpointManager_) Verifier(owner_, checkpointManager_) {}

    /// @notice Binds a borrower to the key hash of their payout address. Zero unbinds.
    function setBorrowerPubkeyHash(address borrower, bytes20 pubkeyHash) external onlyOwner {
        bind(borrower, pubkeyHash);
    }

    /// @notice Binds the caller to a Bitcoin key that has signed `registrationMessage(caller)`.
    /// @dev Only the borrower may call it, or anyone could bind a key of their own over the borrower's.
    function registerBorrower(bytes20 pubkeyHash, bytes32 x, bytes32 y, bytes calldata signature) external {
        if (!SignedMessage.signedBy(bytes(registrationMessage(msg.sender)), pubkeyHash, x, y, signature)) {
            revert InvalidOwnershipProof();
        }
        // The key's owner has the last word: a lost or stolen EVM account loses the binding, and the count in
        // the message keeps it from using its old signature again.
        ++registrations[msg.sender];
        address before = holders[pubkeyHash];
        if (before != msg.sender && pubkeyHashes[before] == pubkeyHash) bind(before, 0);
        bind(msg.sender, pubkeyHash);
    }

    /// @notice What a Bitcoin wallet signs. The contract builds it, so no signature made for anything else fits.
    function registrationMessage(address borrower) public view returns (string memory) {
        return string.concat(
            "Cairn: credit payouts to this Bitcoin address to borrower ",
            Strings.toHexString(borrower),
            " on chain ",
            Strings.toString(block.chainid),
            ", verifier ",
            Strings.toHexString(address(this)),
            ", registration ",
            Strings.toString(registrations[borrower] + 1)
        );
    }

    function getBorrowerPubkeyHash(address borrower) external view returns (bytes20) {
        return pubkeyHashes[borrower];
    }

    /// @notice Returns the payout that a proof establishes, or reverts with the reason.
    function verifyPayout(bytes calldata proof) external view returns (Payout memory payout) {
        (StandardProof.Fields memory p, bytes calldata headers, bytes calldata rawTx, bytes calldata branch) =
            StandardProof.decode(proof);

        checkSizes(p.headerCount, branch.length, rawTx.length, MAX_TX_SIZE);
        checkHeaders(p, headers);
        (bytes32 root, uint32 time) = Bitcoin.rootAndTime(headers, StandardProof.rootOffset(p, p.txBlockIndex));

        // 64 bytes may be two nodes of the tree posing as a transaction.
        if (rawTx.length == 64) revert InvalidMerkleProof();
        payout.txid = Bitcoin.hash256(rawTx);
        (bytes32 reached, uint256 ambiguous) = Bitcoin.climb(payout.txid, p.txIndex, branch);
        if (reached != root || ambiguous != 0) revert InvalidMerkleProof();

        payout.amountSats = paidTo(p.borrower, rawTx, p.outputIndex);
        payout.borrower = p.borrower;
        payout.vout = p.outputIndex;
        payout.blockHeight = p.checkpointHeight + 1 + p.txBlockIndex;
        payout.blockTimestamp = time;
    }

    function bind(address borrower, bytes20 pubkeyHash) private {
        pubkeyHashes[borrower] = pubkeyHash;
        if (pubkeyHash != 0) holders[pubkeyHash] = borrower;
        emit BorrowerPubkeyHashSet(borrower, pubkeyHash);
    }

    function checkHeaders(StandardProof.Fields memory p, bytes calldata headers) private view {
        Checkpoint memory anchor = anchorOf(p.checkpointHeight, p.headerCount, p.txBlockIndex);
        uint256 last = p.checkpointHeight + p.headerCount;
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
        if (vout >= outputs) revert InvalidTxOutput();
        (uint64 value, bytes calldata script, uint256 next) =
            Bitcoin.readOutput(rawTx, Bitcoin.skipOutputs(rawTx, pos, vout));
        Bitcoin.closeOutputs(rawTx, next, outputs - vout - 1);

        (bool hasKey, bytes20 paid) = Bitcoin.pubkeyHash(script);
        if (!hasKey) revert InvalidTxOutput();
        bytes20 registered = pubkeyHashes[borrower];
        if (registered == 0) revert BorrowerNotRegistered();
        if (paid != registered) revert PubkeyHashMismatch();
        return value;
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {holderIn} from "./AddressBook.sol";
import {AddressRegistry} from "./AddressRegistry.sol";
import {Bitcoin} from "./Bitcoin.sol";
import {Headers} from "./Headers.sol";
import {Limits} from "./Limits.sol";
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
contract BtcSpvVerifier is Verifier, AddressRegistry {
    uint256 public constant MAX_TX_SIZE = 4096;

    constructor(address owner_, address checkpointManager_) Verifier(owner_, checkpointManager_) {}

    /// @notice Returns the payout that a proof establishes, or reverts with the reason.
    function verifyPayout(bytes calldata proof) external view returns (Payout memory payout) {
        (StandardProof.Fields memory p, bytes calldata headers, bytes calldata rawTx, bytes calldata branch) =
            StandardProof.decode(proof);

        Limits.checkSizes(p.headerCount, branch.length, rawTx.length, MAX_TX_SIZE);
        checkHeaders(p, headers);
        (bytes32 root, uint32 time) = Headers.rootAndTime(headers, StandardProof.rootOffset(p, p.txBlockIndex));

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

    function checkHeaders(StandardProof.Fields memory p, bytes calldata headers) private view {
        Limits.checkConfirmations(p.headerCount, p.txBlockIndex);
        Checkpoint memory anchor = checkpointManager.getCheckpoint(p.checkpointHeight);
        Limits.checkAnchor(anchor, p.checkpointHeight, p.headerCount);
        uint256 last = p.checkpointHeight + p.headerCount;
        // Past a retarget the checkpoint no longer says how much work a header needs.
        if (last / Bitcoin.EPOCH_LENGTH != p.checkpointHeight / Bitcoin.EPOCH_LENGTH) {
            revert RetargetBoundaryCrossing(p.checkpointHeight, uint32(last));
        }
        // The bits come from the checkpoint: a forger may not choose an easier target.
        Headers.checkList(headers, p.headerCount, anchor.blockHash, anchor.bits);
    }

    /// @dev Returns the value of an output, which must pay one of the borrower's keys.
    function paidTo(address borrower, bytes calldata rawTx, uint256 vout) private view returns (uint64) {
        (uint64 value, bytes calldata script) = Bitcoin.outputOf(rawTx, vout);
        (bool hasKey, bytes20 paid) = Bitcoin.pubkeyHash(script);
        if (!hasKey) revert InvalidTxOutput();
        if (borrower == address(0) || holderIn(book, paid) != borrower) {
            if (getBorrowerPubkeyHash(borrower) == 0) revert BorrowerNotRegistered();
            revert PubkeyHashMismatch();
        }
        return value;
    }
}

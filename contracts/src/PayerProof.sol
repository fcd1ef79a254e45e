// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";
import {Limits} from "./Limits.sol";
import {MalformedProof, TxTooLarge, UnknownPayer} from "./Types.sol";

/// @notice Shows who paid: a proof of either profile, after the parent of one of its transaction's inputs.
/// @dev docs/proofs.md gives the layout. The input names its parent by hash, so the parent needs no Merkle branch.
library PayerProof {
    /// @notice Stands for a block reward. No script has this hash.
    bytes32 internal constant COINBASE = bytes32(uint256(1));

    bytes1 private constant KIND = 0x03;
    uint256 private constant HEAD_SIZE = 9;

    /// @notice Returns the proof within. For one that names no payer that is all of it, and `parent` is empty.
    function open(bytes calldata proof) internal pure returns (bytes calldata inner, uint256 input, bytes calldata parent) {
        if (bytes1(proof) != KIND) return (proof, 0, proof[:0]);
        uint256 head = Bitcoin.word(proof, 1);
        uint256 size = uint32(head >> 192);
        if (size == 0 || HEAD_SIZE + size > proof.length) revert MalformedProof();
        if (size > Limits.MAX_FULL_TX_SIZE) revert TxTooLarge();
        return (proof[HEAD_SIZE + size:], head >> 224, proof[HEAD_SIZE:HEAD_SIZE + size]);
    }

    /// @notice Returns the keccak256 of the script that an input spends, COINBASE for a block reward, or else zero.
    /// @param rawTx A transaction that a verifier has parsed.
    function payerOf(bytes calldata rawTx, uint256 input, bytes calldata parent) internal view returns (bytes32) {
        (bytes32 txid, uint256 vout) = Bitcoin.outpoint(rawTx, input);
        if (parent.length == 0) return txid == 0 ? COINBASE : bytes32(0);
        if (txid != Bitcoin.hash256(parent)) revert UnknownPayer();
        (, bytes calldata script) = Bitcoin.outputOf(parent, vout);
        return keccak256(script);
    }
}

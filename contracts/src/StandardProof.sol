// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";
import {Headers} from "./Headers.sol";
import {InvalidHeaderChain, MalformedProof} from "./Types.sol";

/// @notice Finds the fields of a standard proof in calldata, without copying them.
/// @dev The proof is `abi.encode` of one tuple: (uint32 checkpointHeight, bytes[] headers, uint32 txBlockIndex,
/// bytes rawTx, bytes32[] merkleProof, uint256 txIndex, uint32 outputIndex, address borrower). Only the layout
/// that an ABI encoder writes is taken, so a proof has one encoding and no offset can point outside it.
library StandardProof {
    struct Fields {
        uint32 checkpointHeight;
        uint256 headerCount;
        uint32 txBlockIndex;
        uint256 txIndex;
        uint32 outputIndex;
        address borrower;
    }

    /// @dev Offsets count from the tuple, which begins one word into the proof.
    uint256 private constant TUPLE = 32;
    uint256 private constant HEAD_SIZE = 8 * 32;
    uint256 private constant HEADERS = TUPLE + HEAD_SIZE + 32;

    function decode(bytes calldata proof)
        internal
        pure
        returns (Fields memory fields, bytes calldata headers, bytes calldata rawTx, bytes calldata branch)
    {
        // Every number is compared with the proof's length before it is added to, so nothing overflows.
        unchecked {
            if (proof.length < HEADERS + 64 || Bitcoin.word(proof, 0) != TUPLE || head(proof, 1) != HEAD_SIZE) {
                revert MalformedProof();
            }
            if ((head(proof, 0) | head(proof, 2) | head(proof, 6)) >> 32 != 0 || head(proof, 7) >> 160 != 0) {
                revert MalformedProof();
            }
            fields = Fields({
                checkpointHeight: uint32(head(proof, 0)),
                headerCount: head(proof, 8),
                txBlockIndex: uint32(head(proof, 2)),
                txIndex: head(proof, 5),
                outputIndex: uint32(head(proof, 6)),
                borrower: address(uint160(head(proof, 7)))
            });

            uint256 txAt = head(proof, 3);
            if (txAt < HEADERS - TUPLE || txAt > proof.length - TUPLE - 64) revert MalformedProof();
            txAt += TUPLE + 32;
            uint256 txSize = Bitcoin.word(proof, txAt - 32);
            if (txSize > proof.length) revert MalformedProof();
            uint256 branchAt = txAt + ((txSize + 31) & ~uint256(31)) + 32;
            if (head(proof, 4) != branchAt - 32 - TUPLE) revert MalformedProof();
            uint256 depth = Bitcoin.word(proof, branchAt - 32);
            if (depth > proof.length || branchAt + depth * 32 != proof.length) revert MalformedProof();
            uint256 padding = branchAt - 32 - txAt - txSize;
            if (Bitcoin.word(proof, txAt + txSize) >> (256 - 8 * padding) != 0) revert MalformedProof();

            headers = Bitcoin.part(proof, HEADERS, txAt - 32 - HEADERS);
            (rawTx, branch) = (Bitcoin.part(proof, txAt, txSize), Bitcoin.part(proof, branchAt, depth * 32));
            if (
                fields.headerCount > proof.length
                    || headers.length != fields.headerCount * (32 + Headers.ABI_SIZE)
            ) revert InvalidHeaderChain();
        }
    }

    /// @notice Returns where the Merkle root of header `index` is in the `headers` that `decode` returns.
    function rootOffset(Fields memory fields, uint256 index) internal pure returns (uint256) {
        unchecked {
            return fields.headerCount * 32 + index * Headers.ABI_SIZE + 32 + 36;
        }
    }

    function header(Fields memory fields, bytes calldata headers, uint256 index) internal pure returns (bytes calldata) {
        return Bitcoin.part(headers, rootOffset(fields, index) - 36, Headers.SIZE);
    }

    function head(bytes calldata proof, uint256 index) private pure returns (uint256) {
        unchecked {
            return Bitcoin.word(proof, TUPLE + index * 32);
        }
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";
import {Attestation, requireDerived} from "./CouncilTypes.sol";
import {Derivation} from "./Derivation.sol";
import {Headers} from "./Headers.sol";
import {Checkpoint, InvalidHeaderChain} from "./Types.sol";

/// @notice Checks headers against checkpoints, for anyone who asks. It keeps no state.
contract HeaderProof is Derivation {
    constructor(uint32 limitBits_, uint32 historyFrom_) Derivation(limitBits_, historyFrom_) {}

    /// @notice Reverts unless the attestation's headers lead from `last` to exactly its checkpoint and history root.
    function check(Checkpoint calldata last, bytes32 lastRoot, uint32 epochStart, Attestation calldata a) external view {
        if (a.headers.length != (a.checkpoint.height - last.height) * Headers.PACKED_SIZE) revert InvalidHeaderChain();
        Checkpoint memory c = last;
        bytes32 root = derive(c, lastRoot, epochStart, a.checkpoint.bits, a.headers, a.peaks);
        if (last.chainWork == 0) c.chainWork = 0; // work that is unknown stays so
        requireDerived(a, c, root);
    }

    /// @notice Returns the time of the first block in `last`'s epoch.
    /// @param headers Packed, from that block to `last`. They follow `parentHash`.
    function epochStartOf(Checkpoint calldata last, bytes32 parentHash, bytes calldata headers) external view returns (uint32 time) {
        if (headers.length != (last.height % Bitcoin.EPOCH_LENGTH + 1) * Headers.PACKED_SIZE) revert InvalidHeaderChain();
        bytes32[] memory hashes = Headers.checkPacked(headers, parentHash, last.bits);
        if (hashes[hashes.length - 1] != last.blockHash) revert InvalidHeaderChain();
        (, time) = Headers.packedRootAndTime(headers, 0);
    }
}

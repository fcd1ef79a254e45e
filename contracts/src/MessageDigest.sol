// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Secp256k1} from "./Secp256k1.sol";

/// @notice What a Bitcoin wallet really signs when it is given a message.
/// @dev Under BIP-322 that is a transaction whose version, sequence, amounts and lock time are zero. It spends an
/// output of the address, in a made-up transaction that commits to the message, to a bare OP_RETURN.
library MessageDigest {
    bytes10 private constant OUTPUT = hex"0000000000000000016a";
    bytes4 private constant ZERO = 0;
    bytes4 private constant SIGHASH_ALL = hex"01000000";

    /// @param message Under 253 bytes, so that its length takes one byte.
    function bip137(bytes memory message) internal pure returns (bytes32) {
        return hash256(abi.encodePacked("\x18Bitcoin Signed Message:\n", uint8(message.length), message));
    }

    /// @notice BIP-322 for P2PKH, by the original rules of signing.
    function legacy(bytes calldata script, bytes memory message) internal pure returns (bytes32) {
        bytes memory input = abi.encodePacked(outpoint(script, message), uint8(script.length), script, ZERO);
        return hash256(abi.encodePacked(ZERO, uint8(1), input, uint8(1), OUTPUT, ZERO, SIGHASH_ALL));
    }

    /// @notice BIP-322 for P2WPKH, nested or not, by the rules of BIP-143.
    function segwit(bytes calldata script, bytes memory message, bytes20 keyHash) internal pure returns (bytes32) {
        bytes memory spent = outpoint(script, message);
        bytes memory inputs = abi.encodePacked(hash256(spent), hash256(abi.encodePacked(ZERO)));
        bytes memory input = abi.encodePacked(spent, hex"1976a914", keyHash, hex"88ac", uint64(0), ZERO);
        return hash256(abi.encodePacked(ZERO, inputs, input, hash256(abi.encodePacked(OUTPUT)), ZERO, SIGHASH_ALL));
    }

    /// @notice BIP-322 for Taproot's key path, by the rules of BIP-341.
    function taproot(bytes calldata script, bytes memory message, bytes1 hashType) internal pure returns (bytes32) {
        bytes memory inputs = abi.encodePacked(
            sha256(outpoint(script, message)),
            sha256(abi.encodePacked(uint64(0))),
            sha256(abi.encodePacked(uint8(script.length), script)),
            sha256(abi.encodePacked(ZERO))
        );
        bytes32 outputs = sha256(abi.encodePacked(OUTPUT));
        return Secp256k1.tagged(
            "TapSighash", abi.encodePacked(uint8(0), hashType, ZERO, ZERO, inputs, outputs, uint8(0), ZERO)
        );
    }

    function outpoint(bytes calldata script, bytes memory message) private pure returns (bytes memory) {
        bytes32 commitment = Secp256k1.tagged("BIP0322-signed-message", message);
        bytes memory input = abi.encodePacked(bytes32(0), hex"ffffffff220020", commitment, ZERO);
        bytes memory output = abi.encodePacked(uint64(0), uint8(script.length), script);
        return abi.encodePacked(hash256(abi.encodePacked(ZERO, uint8(1), input, uint8(1), output, ZERO)), ZERO);
    }

    function hash256(bytes memory data) private pure returns (bytes32) {
        return sha256(abi.encodePacked(sha256(data)));
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {Bitcoin} from "./Bitcoin.sol";
import {MessageDigest} from "./MessageDigest.sol";
import {Secp256k1} from "./Secp256k1.sol";

/// @notice A Bitcoin wallet's signature over a message.
struct AddressSignature {
    bool bip322; // otherwise BIP-137
    bytes32 x; // the key of an ECDSA signature, which `ecrecover` cannot return
    bytes32 y;
    bytes signature; // BIP-137's header byte, r and s; for BIP-322 and Taproot, the witness's one item
}

/// @notice Checks that the one key behind a P2PKH, P2WPKH, nested SegWit or Taproot address signed a message.
/// @dev It has no state. It stands apart from the verifier so that a proof of a payout does not load its code.
contract Ownership {
    /// @notice The message with which a borrower makes the calling registry's registration of that number.
    function messageFor(address borrower, uint256 number) public view returns (string memory) {
        return string.concat(
            "Cairn: credit payouts to this Bitcoin address to borrower ",
            Strings.toHexString(borrower),
            " on chain ",
            Strings.toString(block.chainid),
            ", verifier ",
            Strings.toHexString(msg.sender),
            ", registration ",
            Strings.toString(number)
        );
    }

    /// @notice Reports whether an address signed one of a borrower's messages, from `newest` down to `oldest`.
    function signedAny(bytes calldata script, address borrower, uint256 oldest, uint256 newest, AddressSignature calldata s)
        external
        view
        returns (bool found)
    {
        for (uint256 number = newest; !found && number >= oldest; --number) {
            found = signed(script, bytes(messageFor(borrower, number)), s);
        }
    }

    /// @notice Reports whether the address with an output script signed a message.
    function signed(bytes calldata script, bytes memory message, AddressSignature calldata s) public view returns (bool) {
        return s.bip322 && isTaproot(script) ? bySchnorr(script, message, s.signature) : byEcdsa(script, message, s);
    }

    /// @notice Checks a bare BIP-340 signature.
    function schnorr(bytes32 key, bytes memory message, bytes calldata signature) public view returns (bool) {
        return Secp256k1.schnorr(uint256(key), message, uint256(bytes32(signature[:32])), uint256(bytes32(signature[32:64])));
    }

    function bySchnorr(bytes calldata script, bytes memory message, bytes calldata signature) private view returns (bool) {
        // A signature names its hash type only if that is not the default, and BIP-322 allows only SIGHASH_ALL.
        bytes1 hashType = signature.length == 65 && signature[64] == 0x01 ? bytes1(0x01) : bytes1(0);
        if (signature.length != 64 + uint8(hashType)) return false;
        return schnorr(bytes32(script[2:]), abi.encodePacked(MessageDigest.taproot(script, message, hashType)), signature);
    }

    /// @dev Of the header, only compression and the nonce's parity are read, since wallets disagree on its address
    /// type: for one SegWit address Electrum writes 31 to 34 and Trezor 39 to 42.
    function byEcdsa(bytes calldata script, bytes memory message, AddressSignature calldata s) private view returns (bool) {
        if (s.signature.length != 65) return false;
        uint8 header = uint8(s.signature[0]);
        if (header < 27 || header > 42) return false;
        (uint256 x, uint256 y) = (uint256(s.x), uint256(s.y));
        bytes20 keyHash = hash160(header < 31 ? abi.encodePacked(uint8(4), x, y) : abi.encodePacked(uint8(2 + y % 2), x));

        // Any signature recovers to some key, so it proves something only of a key that the script names.
        if (!paysKey(script, x, keyHash)) return false;
        bytes32 digest;
        if (!s.bip322) digest = MessageDigest.bip137(message);
        else if (script.length == 25) digest = MessageDigest.legacy(script, message);
        else digest = MessageDigest.segwit(script, message, keyHash);
        return Secp256k1.ecdsa(x, y, digest, (header - 27) % 4, bytes32(s.signature[1:33]), bytes32(s.signature[33:]));
    }

    function paysKey(bytes calldata script, uint256 x, bytes20 keyHash) private view returns (bool) {
        if (isTaproot(script)) return Secp256k1.tweaks(x, uint256(bytes32(script[2:])));
        (bool hasKey, bytes20 paid) = Bitcoin.pubkeyHash(script);
        if (hasKey) return paid == keyHash;
        // OP_HASH160 <the hash of the key's P2WPKH script> OP_EQUAL
        return keccak256(script) == keccak256(abi.encodePacked(hex"a914", hash160(abi.encodePacked(hex"0014", keyHash)), hex"87"));
    }

    function isTaproot(bytes calldata script) private pure returns (bool) {
        // OP_1 <32 bytes>
        return script.length == 34 && bytes2(script) == 0x5120;
    }

    function hash160(bytes memory data) private pure returns (bytes20) {
        return ripemd160(abi.encodePacked(sha256(data)));
    }
}

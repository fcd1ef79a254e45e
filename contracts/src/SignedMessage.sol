// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Checks a Bitcoin wallet's signed message (BIP-137).
library SignedMessage {
    /// @dev The prime of secp256k1's field.
    uint256 private constant P = 2 ** 256 - 2 ** 32 - 977;

    /// @notice Reports whether the key behind `pubkeyHash` signed `message`.
    /// @param message Under 253 bytes, so that its length takes one byte.
    /// @param x The public key, which `ecrecover` cannot return: it gives only a hash of it.
    /// @param signature A header byte, r and s.
    /// @dev The header's address type is ignored, since wallets disagree on it: for one SegWit address Electrum
    /// writes 31 to 34 and Trezor 39 to 42. A high s is taken too; nothing is keyed by the signature.
    function signedBy(bytes memory message, bytes20 pubkeyHash, bytes32 x, bytes32 y, bytes calldata signature)
        internal
        pure
        returns (bool)
    {
        if (signature.length != 65) return false;
        uint8 header = uint8(signature[0]);
        if (header < 27 || header > 42) return false;

        bytes32 once = sha256(abi.encodePacked("\x18Bitcoin Signed Message:\n", uint8(message.length), message));
        address signer = ecrecover(
            sha256(abi.encodePacked(once)), 27 + (header - 27) % 4, bytes32(signature[1:33]), bytes32(signature[33:])
        );
        if (signer == address(0) || signer != address(uint160(uint256(keccak256(abi.encodePacked(x, y)))))) return false;

        // A compressed key's hash leaves y out. With a free choice of y, 2^80 tries would match one's own address.
        if (!onCurve(uint256(x), uint256(y))) return false;

        // Any signature recovers to some key, so it proves something only against a hash that is named beforehand.
        bytes memory key =
            header < 31 ? abi.encodePacked(uint8(4), x, y) : abi.encodePacked(uint8(2 + (uint256(y) & 1)), x);
        return ripemd160(abi.encodePacked(sha256(key))) == pubkeyHash;
    }

    function onCurve(uint256 x, uint256 y) private pure returns (bool) {
        return mulmod(y, y, P) == addmod(mulmod(mulmod(x, x, P), x, P), 7, P);
    }
}

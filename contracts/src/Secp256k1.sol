// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @notice Bitcoin's two kinds of signature, and Taproot's tweak, each checked with one `ecrecover`.
/// @dev That gives only a hash of a point, so a point that is known beforehand is hashed and compared with it.
library Secp256k1 {
    /// @dev The prime of the field, and the order of the group.
    uint256 private constant P = 2 ** 256 - 2 ** 32 - 977;
    uint256 private constant N = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141;

    /// @notice Reports whether the key (x, y) made an ECDSA signature. A high s is taken: nothing is keyed by it.
    /// @param parity That of the y of the signature's nonce point.
    function ecdsa(uint256 x, uint256 y, bytes32 digest, uint8 parity, bytes32 r, bytes32 s) internal pure returns (bool) {
        // A compressed key's hash leaves y out. With a free choice of y, 2^80 tries would match one's own address.
        if (!onCurve(x, y)) return false;
        return ecrecover(digest, 27 + parity, r, s) == hashOf(x, y);
    }

    /// @notice Reports whether the x-only `key` made a BIP-340 signature.
    function schnorr(uint256 key, bytes memory message, uint256 r, uint256 s) internal view returns (bool) {
        if (s >= N) return false;
        uint256 e = uint256(tagged("BIP0340/challenge", abi.encodePacked(r, key, message)));
        return isSum(r, true, s, N - e % N, key);
    }

    /// @notice Reports whether the Taproot key `output` is `inner` with no script behind it, as in BIP-86.
    function tweaks(uint256 inner, uint256 output) internal view returns (bool) {
        return isSum(output, false, uint256(tagged("TapTweak", abi.encodePacked(inner))), 1, inner);
    }

    /// @notice The tagged hash of BIP-340.
    function tagged(bytes memory tag, bytes memory data) internal pure returns (bytes32) {
        bytes32 prefix = sha256(tag);
        return sha256(abi.encodePacked(prefix, prefix, data));
    }

    /// @dev Reports whether a·G + b·K has the coordinate x, where K is the point with an even y at `key`.
    /// `ecrecover(h, 27, key, s)` is (s·K - h·G) / key. It gives zero for a key off the curve and for the point at
    /// infinity, and no point is known that hashes to zero.
    function isSum(uint256 x, bool onlyEven, uint256 a, uint256 b, uint256 key) private view returns (bool) {
        address sum = ecrecover(bytes32(N - mulmod(a, key, N)), 27, bytes32(key), bytes32(mulmod(b, key, N)));
        uint256 y = Math.modExp(ySquared(x), (P + 1) / 4, P);
        if (!onCurve(x, y)) return false;
        if (y % 2 == 1) y = P - y;
        return sum == hashOf(x, y) || (!onlyEven && sum == hashOf(x, P - y));
    }

    function onCurve(uint256 x, uint256 y) private pure returns (bool) {
        return x < P && mulmod(y, y, P) == ySquared(x);
    }

    function ySquared(uint256 x) private pure returns (uint256) {
        return addmod(mulmod(mulmod(x, x, P), x, P), 7, P);
    }

    function hashOf(uint256 x, uint256 y) private pure returns (address) {
        return address(uint160(uint256(keccak256(abi.encodePacked(x, y)))));
    }
}

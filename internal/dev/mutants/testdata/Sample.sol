// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// A comment with a wide character, é, shows that offsets count bytes.
contract Sample is Base {
    constructor(uint256 a) Base(a) {
        if (a == 0) revert Bad();
        low = a;
    }

    function set(uint256 a, uint256 b) external onlyOwner {
        if (a == 1 || (a == 2 && (b == 3 || b == 4)) || (b == 5 || b == 6)) {
            revert Bad();
        }
        if (a > b) return;
        if (a == 7) Other.requireOdd(b);
        else revert Bad();
        isGood(a);
        store(a);
    }

    function isGood(uint256 a) private view returns (bool) {
        if (a == 8) return false;
        if (a == 9) return true;
        return a > low && a < high;
    }

    function scan(uint256 a) private pure returns (uint256 sum) {
        assembly {
            let wrong := xor(a, 1)
            wrong := or(wrong, xor(a, 2))
            sum := or(a, wrong)
        }
        return sum;
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Talks to the precompile of the Go package beside this file.
library Probe {
    /// @notice Tells the test that a check is about to refuse, or might. Returns false if the check is switched off.
    function fires(uint256 check) internal pure returns (bool) {
        return signal(check << 1);
    }

    /// @notice Takes `fires` back, after a call that refused nothing.
    function passed(uint256 check) internal pure {
        signal((check << 1) | 1);
    }

    /// @dev The cast lets pure functions call the probe and stay pure.
    function signal(uint256 message) private pure returns (bool) {
        function(uint256) view returns (bool) asView = send;
        function(uint256) pure returns (bool) asPure;
        assembly ("memory-safe") {
            asPure := asView
        }
        return asPure(message);
    }

    /// @dev The message travels as the input's length and the answer as the call's success, so no memory changes.
    function send(uint256 message) private view returns (bool on) {
        assembly ("memory-safe") {
            on := staticcall(0, 0xc0, 0, message, 0, 0)
        }
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice A brake that a few can pull, and only a majority can hold.
abstract contract Pause {
    uint256 public constant PAUSE_LENGTH = 24 hours;
    /// @notice For this long after a pause, the next takes a majority.
    uint256 public constant PAUSE_COOLDOWN = 3 days;

    uint40 public pausedUntil;
    uint32 private pauseChanges;

    event PausedUntil(uint256 time);

    error Paused(uint256 until);
    error NotPaused();

    function setPause(uint256 length) internal {
        pausedUntil = uint40(block.timestamp + length);
        ++pauseChanges;
        emit PausedUntil(pausedUntil);
    }

    function isPaused() internal view returns (bool) {
        return block.timestamp < pausedUntil;
    }

    function requireRunning() internal view {
        if (isPaused()) revert Paused(pausedUntil);
    }

    /// @dev The round also changes when the cooldown ends, so the few who voted during it can vote again.
    function pauseRound() internal view returns (uint256 round, bool takesMajority) {
        takesMajority = pauseChanges != 0 && block.timestamp < pausedUntil + PAUSE_COOLDOWN;
        round = uint256(pauseChanges) * 2 + (takesMajority ? 1 : 0);
    }
}

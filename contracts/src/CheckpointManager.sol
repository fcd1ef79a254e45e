// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";

import {ICheckpointManager} from "./Interfaces.sol";
import {Checkpoint, InvalidCheckpoint} from "./Types.sol";

/// @notice Keeps the checkpoints that its owner sets. None is ever changed or removed.
contract CheckpointManager is ICheckpointManager, Ownable {
    /// @dev Two slots. Chain work is about 2^96 today and grows by a bit in a year or two.
    struct Stored {
        bytes32 blockHash;
        uint192 chainWork;
        uint32 timestamp;
        uint32 bits;
    }

    /// @notice The highest checkpoint's height; 0 while there is none.
    /// @dev It shares the owner's slot.
    uint32 public latestCheckpointHeight;
    mapping(uint32 height => Stored) private checkpoints;

    event CheckpointSet(
        uint32 indexed height, bytes32 indexed blockHash, uint256 chainWork, uint32 timestamp, uint32 bits
    );

    error HeightMustIncrease(uint32 latest, uint32 height);

    constructor(address owner_) Ownable(owner_) {}

    function setCheckpoint(uint32 height, bytes32 blockHash, uint256 chainWork, uint32 timestamp, uint32 bits)
        external
        onlyOwner
    {
        // Were an old height open to change, a payout could be proved on two chains.
        uint32 latest = latestCheckpointHeight;
        if (height <= latest && checkpoints[latest].blockHash != 0) revert HeightMustIncrease(latest, height);
        // A zero hash means "unset", and zero bits anchor nothing.
        if (blockHash == 0 || bits == 0 || chainWork > type(uint192).max) revert InvalidCheckpoint();
        checkpoints[height] = Stored(blockHash, uint192(chainWork), timestamp, bits);
        latestCheckpointHeight = height;
        emit CheckpointSet(height, blockHash, chainWork, timestamp, bits);
    }

    /// @notice Returns the checkpoint at a height, or all zeros.
    function getCheckpoint(uint32 height) public view returns (Checkpoint memory checkpoint) {
        Stored storage stored = checkpoints[height];
        if (stored.blockHash == 0) return checkpoint;
        return Checkpoint(stored.blockHash, height, stored.chainWork, stored.timestamp, stored.bits);
    }

    /// @notice Returns the highest checkpoint. It reverts while there is none.
    function latestCheckpoint() external view returns (Checkpoint memory checkpoint) {
        checkpoint = getCheckpoint(latestCheckpointHeight);
        if (checkpoint.blockHash == 0) revert InvalidCheckpoint();
    }

    function owner() public view override(ICheckpointManager, Ownable) returns (address) {
        return Ownable.owner();
    }

    function isValidCheckpoint(uint32 height, bytes32 blockHash) external view returns (bool) {
        return blockHash != 0 && checkpoints[height].blockHash == blockHash;
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICheckpointManager} from "./Interfaces.sol";
import {InvalidCheckpoint, NotAContract} from "./Types.sol";

/// @notice Keeps, for each checkpoint, the root of the history up to it. None is ever changed.
/// @dev It is apart from the manager, whose interface is HashCredit's, and obeys whoever owns that. So it
/// outlives a council, and proofs stay valid under the next.
contract HistoryRegistry {
    ICheckpointManager public immutable checkpointManager;
    /// @notice The height of the first block in the history.
    uint32 public immutable historyFrom;
    /// @notice Zero where there is none.
    mapping(uint32 height => bytes32) public historyRoot;

    error NotManagerOwner(address account);

    constructor(address checkpointManager_, uint32 historyFrom_) {
        if (checkpointManager_.code.length == 0) revert NotAContract(checkpointManager_);
        checkpointManager = ICheckpointManager(checkpointManager_);
        historyFrom = historyFrom_;
    }

    /// @notice Sets the root of the manager's latest checkpoint.
    function setHistoryRoot(uint32 height, bytes32 root) external {
        if (msg.sender != checkpointManager.owner()) revert NotManagerOwner(msg.sender);
        if (height != checkpointManager.latestCheckpointHeight() || height < historyFrom || historyRoot[height] != 0) {
            revert InvalidCheckpoint();
        }
        historyRoot[height] = root;
    }
}

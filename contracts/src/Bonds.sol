// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

/// @notice Holds coins for their owners to collect, so that no recipient can block a settlement.
abstract contract Bonds {
    /// @notice What an account may withdraw. A bond whose checkpoint has been replaced may show only at `withdraw`.
    mapping(address account => uint256) public owed;
    /// @notice The bonds of dismissed challenges, until an elevated quorum sweeps them.
    uint256 public kept;
    uint256 internal sweeps;

    event Withdrawn(address indexed account, uint256 amount);

    error NothingOwed(address account);

    /// @notice Pays an account what it is owed. Anyone may call it.
    function withdraw(address payable account) external {
        sync();
        uint256 amount = owed[account];
        if (amount == 0) revert NothingOwed(account);
        delete owed[account];
        emit Withdrawn(account, amount);
        Address.sendValue(account, amount);
    }

    /// @dev Brings what is owed up to date.
    function sync() internal virtual;

    function sweep(address recipient) internal {
        owed[recipient] += kept;
        delete kept;
        ++sweeps;
    }
}

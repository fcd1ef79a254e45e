// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";

import {PayerProof} from "./PayerProof.sol";

/// @notice The owner's list of those whose payments count. Each is an output script; the empty one stands for block rewards.
abstract contract Payers is Ownable {
    uint256 public constant MAX_PAYERS = 256;
    uint256 private constant MAX_SCRIPT_SIZE = 128;

    /// @notice Whether a payer has ever been listed. It stays so: to remove the last must not let everyone in.
    bool public checksPayers;
    bytes[] internal scripts;
    /// @dev Counted from 1.
    mapping(bytes32 payer => uint256) private positions;

    /// @param payer What a credit's `PaidBy` event names.
    event PayerAdded(bytes32 indexed payer, bytes script);
    event PayerRemoved(bytes32 indexed payer, bytes script);

    error AlreadyAPayer();
    error NotAPayer();
    error TooManyPayers();
    error ScriptTooLong();

    constructor(bytes[] memory payers) {
        for (uint256 i; i < payers.length; ++i) add(payers[i]);
    }

    function addPayer(bytes calldata script) external onlyOwner {
        add(script);
    }

    function removePayer(bytes calldata script) external onlyOwner {
        bytes32 payer = idOf(script);
        uint256 position = positions[payer];
        if (position == 0) revert NotAPayer();
        bytes memory last = scripts[scripts.length - 1];
        (scripts[position - 1], positions[idOf(last)]) = (last, position);
        scripts.pop();
        delete positions[payer];
        emit PayerRemoved(payer, script);
    }

    function isPayer(bytes32 payer) public view returns (bool) {
        return positions[payer] != 0;
    }

    function add(bytes memory script) private {
        bytes32 payer = idOf(script);
        if (isPayer(payer)) revert AlreadyAPayer();
        if (scripts.length == MAX_PAYERS) revert TooManyPayers();
        if (script.length > MAX_SCRIPT_SIZE) revert ScriptTooLong();
        scripts.push(script);
        (checksPayers, positions[payer]) = (true, scripts.length);
        emit PayerAdded(payer, script);
    }

    /// @dev Anyone can spend an output with an empty script, so that must not pass for a block reward.
    function idOf(bytes memory script) private pure returns (bytes32) {
        return script.length == 0 ? PayerProof.COINBASE : keccak256(script);
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checkpoint, Payout} from "./Types.sol";

/// @notice The part of a checkpoint manager that Cairn's contracts call. HashCredit's manager has it too.
interface ICheckpointManager {
    function setCheckpoint(uint32 height, bytes32 blockHash, uint256 chainWork, uint32 timestamp, uint32 bits) external;
    function getCheckpoint(uint32 height) external view returns (Checkpoint memory);
    function latestCheckpointHeight() external view returns (uint32);
    function owner() external view returns (address);
}

/// @notice A manager's owner that derives checkpoints from headers before they are final.
interface IPendingCheckpoints {
    /// @notice Returns a checkpoint above the manager's latest, or all zeros. The headers between the two have
    /// passed every check that a full proof from the latest would make of them.
    function pendingAnchor(uint32 height) external view returns (Checkpoint memory);
}

/// @notice Turns a proof into the payout that it establishes, or reverts.
interface IVerifier {
    function verifyPayout(bytes calldata proof) external view returns (Payout memory);
}

/// @notice Knows which outputs have been credited.
interface ILedger {
    function isPayoutProcessed(bytes32 txid, uint32 vout) external view returns (bool);
}

/// @notice Turns a proof of several outputs of one transaction into their payouts, or reverts.
interface IFullVerifier {
    function verifyPayouts(bytes calldata proof) external view returns (Payout[] memory);
}

/// @notice A verifier of both profiles that also holds a payout to what a lender accepts.
interface IPolicy is IVerifier {
    /// @notice Returns every payout that a proof establishes, or reverts.
    /// @dev `payer` is the keccak256 of the script that paid, 1 for a block reward, or 0 if the proof does not say.
    function judge(bytes calldata proof) external view returns (Payout[] memory payouts, bytes32 payer);
}

/// @notice Takes proofs, and counts each output once: Cairn's ledger, or a lending contract.
interface ICreditor is ILedger {
    function submitPayout(bytes calldata proof) external;
}

/// @notice Names the payer of a credit, as `IPolicy.judge` does.
event PaidBy(bytes32 indexed payer, bytes32 indexed txid, uint32 vout);

/// @notice Knows the key hash that a borrower is bound to.
interface IKeyRegistry {
    function getBorrowerPubkeyHash(address borrower) external view returns (bytes20);
}

/// @notice A key registry of a later release than the first, which binds a borrower to many addresses of any kind.
interface IAddressRegistry is IKeyRegistry {
    /// @notice Returns the borrower who is bound to the address with a `Bitcoin.addressId`, or zero.
    function borrowerOf(bytes32 id) external view returns (address);
    function getBorrowerScriptHash(address borrower) external view returns (bytes32);
    function fullVerifier() external view returns (address);
    /// @notice For that verifier only: binds a borrower to a script by its hash, in place of any earlier such. Zero unbinds.
    function setBorrowerScriptHash(address borrower, bytes32 scriptHash) external;
}

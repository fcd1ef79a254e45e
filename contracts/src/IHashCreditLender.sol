// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICreditor} from "./Interfaces.sol";

/// @notice What Cairn uses of HashCredit's lending contract. That also raises two of the errors in Types.sol.
interface IHashCreditLender is ICreditor {
    enum Status {
        None,
        Active,
        Frozen,
        Closed
    }

    struct Account {
        Status status;
        bytes32 addressHash; // keccak256 of the Bitcoin address, as text
        uint128 revenue;
        uint128 trailingRevenue;
        uint128 limit;
        uint128 debt;
        uint64 lastPayoutAt;
        uint64 registeredAt;
        uint32 payouts;
        uint64 debtUpdatedAt;
    }

    /// @param amountSats What counts of the payout, after the lender's own rules.
    event PayoutRecorded(
        address indexed borrower, bytes32 indexed txid, uint32 vout, uint64 amountSats, uint32 blockHeight, uint128 newCreditLimit
    );
    /// @notice The payout is spent, and counts for nothing.
    event PayoutBelowMinimum(address indexed borrower, bytes32 indexed txid, uint32 vout, uint64 amountSats, uint64 minRequired);

    error BorrowerAlreadyRegistered();
    error BorrowerNotActive();
    error EnforcedPause();
    error IneligiblePayoutSource();
    error InvalidAddress();
    error Unauthorized();
    error ZeroAmount();

    function setVerifier(address verifier) external;
    function registerBorrower(address borrower, bytes32 addressHash) external;
    function verifier() external view returns (address);
    function getBorrowerInfo(address borrower) external view returns (Account memory);
}

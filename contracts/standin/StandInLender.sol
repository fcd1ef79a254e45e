// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IHashCreditLender} from "../src/IHashCreditLender.sol";
import {BorrowerNotRegistered, Payout, PayoutAlreadyProcessed} from "../src/Types.sol";

interface IRecordingVerifier {
    function verifyPayout(bytes calldata proof) external returns (Payout memory);
}

/// @notice Stands in for HashCredit's lending contract in tests: the same calls, events, errors and order of checks.
/// It lends nothing, and counts half of a payout, as that contract's risk rules may.
contract StandInLender is IHashCreditLender {
    uint64 public constant MINIMUM = 1000;

    address public immutable owner = msg.sender;
    address public verifier;
    bool private paused;
    bool private sourcesRefused;
    mapping(bytes32 txid => mapping(uint32 vout => bool)) public isPayoutProcessed;
    mapping(address borrower => Account) private accounts;

    modifier onlyOwner() {
        if (msg.sender != owner) revert Unauthorized();
        _;
    }

    constructor(address verifier_) {
        verifier = verifier_;
    }

    function setVerifier(address verifier_) external onlyOwner {
        if (verifier_ == address(0)) revert InvalidAddress();
        verifier = verifier_;
    }

    function registerBorrower(address borrower, bytes32 addressHash) external onlyOwner {
        if (borrower == address(0)) revert InvalidAddress();
        Account storage account = accounts[borrower];
        if (account.status != Status.None) revert BorrowerAlreadyRegistered();
        (account.status, account.addressHash) = (Status.Active, addressHash);
    }

    /// @notice Sets up the refusals that can clear.
    function obstruct(bool paused_, bool sourcesRefused_, address borrower, Status status) external {
        (paused, sourcesRefused, accounts[borrower].status) = (paused_, sourcesRefused_, status);
    }

    function submitPayout(bytes calldata proof) external {
        if (paused) revert EnforcedPause();
        Payout memory p = IRecordingVerifier(verifier).verifyPayout(proof);
        Account storage account = accounts[p.borrower];
        if (account.status == Status.None) revert BorrowerNotRegistered();
        if (account.status != Status.Active) revert BorrowerNotActive();
        if (isPayoutProcessed[p.txid][p.vout]) revert PayoutAlreadyProcessed();
        if (p.amountSats == 0) revert ZeroAmount();

        uint64 counted;
        if (p.amountSats < MINIMUM) {
            emit PayoutBelowMinimum(p.borrower, p.txid, p.vout, p.amountSats, MINIMUM);
        } else {
            if (sourcesRefused) revert IneligiblePayoutSource();
            counted = p.amountSats / 2;
            account.revenue += counted;
            ++account.payouts;
        }
        isPayoutProcessed[p.txid][p.vout] = true;
        emit PayoutRecorded(p.borrower, p.txid, p.vout, counted, p.blockHeight, account.revenue);
    }

    function getBorrowerInfo(address borrower) external view returns (Account memory) {
        return accounts[borrower];
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IPolicy} from "cairn-contracts/src/Interfaces.sol";
import {IPolicyTerms} from "cairn-contracts/src/IPolicyTerms.sol";
import {Payout, PayoutAlreadyProcessed} from "cairn-contracts/src/Types.sol";

/// @notice Lends the chain's coin against proven Bitcoin payouts. Its owner can lose no more than `totalCap`.
contract CappedLender {
    address public immutable owner = msg.sender;
    IPolicy public immutable policy;
    uint256 public immutable weiPerSat;
    uint256 public immutable borrowerCap;
    uint256 public immutable totalCap;
    uint256 public totalDebt;
    mapping(address borrower => uint256) public creditLimit;
    mapping(address borrower => uint256) public debt;
    mapping(bytes32 txid => mapping(uint32 vout => bool)) public isPayoutProcessed;

    event Credited(address indexed borrower, bytes32 indexed txid, uint32 vout, uint256 creditLimit);

    error LaxPolicy();
    error OverCreditLimit();
    error OverTotalCap();
    error NotOwner();
    error TransferFailed();

    constructor(address policy_, uint256 weiPerSat_, uint256 borrowerCap_, uint256 totalCap_) payable {
        // Without these three rules, a fork from an old checkpoint, an old payout or a self-payment would earn credit.
        IPolicyTerms.Terms memory t = IPolicyTerms(policy_).terms();
        if (t.rules.accept == IPolicyTerms.Accept.Any || t.rules.maxAge == 0 || !t.checksPayers) revert LaxPolicy();
        (policy, weiPerSat, borrowerCap, totalCap) = (IPolicy(policy_), weiPerSat_, borrowerCap_, totalCap_);
    }

    receive() external payable {} // solhint-disable-line no-empty-blocks

    /// @notice Raises the limits of a proof's borrowers. Anyone may call it: the sender gains nothing.
    function submitPayout(bytes calldata proof) external {
        (Payout[] memory payouts,) = policy.judge(proof);
        bool anyNew;
        for (uint256 i; i < payouts.length; ++i) {
            Payout memory p = payouts[i];
            // The policy records nothing, and one output has many proofs, so the output is the key.
            if (isPayoutProcessed[p.txid][p.vout]) continue;
            (isPayoutProcessed[p.txid][p.vout], anyNew) = (true, true);
            uint256 limit = creditLimit[p.borrower] + p.amountSats * weiPerSat;
            creditLimit[p.borrower] = limit < borrowerCap ? limit : borrowerCap;
            emit Credited(p.borrower, p.txid, p.vout, creditLimit[p.borrower]);
        }
        if (!anyNew) revert PayoutAlreadyProcessed();
    }

    function borrow(uint256 amount) external {
        // The debt is written before the coins leave, so a borrower who calls again meets the same caps.
        debt[msg.sender] += amount;
        totalDebt += amount;
        if (debt[msg.sender] > creditLimit[msg.sender]) revert OverCreditLimit();
        // One person can be many borrowers, so only this cap bounds the loss.
        if (totalDebt > totalCap) revert OverTotalCap();
        payCaller(amount);
    }

    /// @notice Reverts if the value is more than the caller owes.
    function repay() external payable {
        debt[msg.sender] -= msg.value;
        totalDebt -= msg.value;
    }

    function withdraw(uint256 amount) external {
        if (msg.sender != owner) revert NotOwner();
        payCaller(amount);
    }

    function payCaller(uint256 amount) private {
        (bool paid,) = msg.sender.call{value: amount}("");
        if (!paid) revert TransferFailed();
    }
}

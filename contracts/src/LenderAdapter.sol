// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Batch} from "./Batch.sol";
import {ICreditor, ILedger, IPolicy, PaidBy} from "./Interfaces.sol";
import {MalformedProof, NotAContract, Payout} from "./Types.sol";

/// @notice The verifier for HashCredit's lending contract, which knows one verifier and one output for each proof.
contract LenderAdapter is ILedger, Batch {
    IPolicy public immutable policy;
    ICreditor public immutable lender;

    constructor(IPolicy policy_, ICreditor lender_) {
        if (address(policy_).code.length == 0) revert NotAContract(address(policy_));
        if (address(lender_).code.length == 0) revert NotAContract(address(lender_));
        (policy, lender) = (policy_, lender_);
    }

    /// @notice Returns the payout that a proof of either profile establishes under the policy, or reverts with the reason.
    /// @dev The lender's own events have no room for a payer. If it goes on to refuse, this one is undone too.
    function verifyPayout(bytes calldata proof) external returns (Payout memory p) {
        (Payout[] memory payouts, bytes32 payer) = policy.judge(proof);
        if (payouts.length != 1) revert MalformedProof();
        p = payouts[0];
        if (payer != 0 && msg.sender == address(lender)) emit PaidBy(payer, p.txid, p.vout);
    }

    function isPayoutProcessed(bytes32 txid, uint32 vout) external view returns (bool) {
        return lender.isPayoutProcessed(txid, vout);
    }

    function creditor() internal view override returns (ICreditor) {
        return lender;
    }
}

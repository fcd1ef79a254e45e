// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Calls} from "./Calls.sol";
import {ILedger, IPolicy, PaidBy} from "./Interfaces.sol";
import {PayoutLedger} from "./PayoutLedger.sol";
import {PayoutPolicy} from "./PayoutPolicy.sol";
import {NotAContract, Payout} from "./Types.sol";

/// @notice A ledger that credits only what a policy accepts, and nothing that the ledger before it has credited.
contract PolicyLedger is PayoutLedger {
    /// @dev No proof shows a block further than this above its checkpoint.
    uint32 private constant REACH = 139;

    PayoutPolicy public immutable policy;
    /// @notice The ledger that this one replaces, or zero.
    ILedger public immutable previous;
    /// @notice The highest block of which `previous` could have credited a payout when it was replaced.
    /// @dev That ledger stays open. Were it asked about later blocks, anyone could burn a payout there.
    uint32 public immutable previousUpTo;
    bool private immutable previousHasPast;

    constructor(PayoutPolicy policy_, address previous_) PayoutLedger(address(policy_.verifier()), address(policy_.fullVerifier())) {
        (policy, previous) = (policy_, ILedger(previous_));
        if (previous_ != address(0)) {
            if (previous_.code.length == 0) revert NotAContract(previous_);
            previousUpTo = policy_.checkpointManager().latestCheckpointHeight() + REACH;
            (previousHasPast,) = previous_.staticcall(abi.encodeCall(PolicyLedger(previous_).previous, ()));
        }
    }

    /// @notice Reports whether this ledger, or one that it follows, has credited an output of the block at a height.
    function isPayoutProcessedAt(bytes32 txid, uint32 vout, uint32 blockHeight) external view returns (bool) {
        return isPayoutProcessed(txid, vout) || creditedBefore(txid, vout, blockHeight);
    }

    function creditAll(bytes calldata proof) internal override returns (bool credited) {
        (Payout[] memory payouts, bytes32 payer) = Calls.payouts(address(policy), IPolicy.judge.selector, proof);
        for (uint256 i; i < payouts.length; ++i) {
            Payout memory p = payouts[i];
            if (creditedBefore(p.txid, p.vout, p.blockHeight) || !credit(p)) continue;
            credited = true;
            if (payer != 0) emit PaidBy(payer, p.txid, p.vout);
        }
    }

    function creditedBefore(bytes32 txid, uint32 vout, uint32 blockHeight) private view returns (bool) {
        if (address(previous) == address(0) || blockHeight > previousUpTo) return false;
        if (previousHasPast) return PolicyLedger(address(previous)).isPayoutProcessedAt(txid, vout, blockHeight);
        return previous.isPayoutProcessed(txid, vout);
    }
}

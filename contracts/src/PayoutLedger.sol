// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ILedger, IVerifier} from "./Interfaces.sol";
import {NotAContract, Payout, PayoutAlreadyProcessed} from "./Types.sol";

/// @notice Credits each proven Bitcoin output once. It has no owner and holds no funds.
contract PayoutLedger is ILedger {
    IVerifier public immutable verifier;
    /// @notice The sum of the payouts credited to a borrower.
    mapping(address borrower => uint256) public creditedSats;
    /// @dev One bit per output, so that outputs of one transaction share a slot.
    mapping(bytes32 txid => mapping(uint256 group => uint256)) private processed;

    event PayoutCredited(
        address indexed borrower,
        bytes32 indexed txid,
        uint32 vout,
        uint64 amountSats,
        uint32 blockHeight,
        uint32 blockTimestamp
    );

    constructor(address verifier_) {
        if (verifier_.code.length == 0) revert NotAContract(verifier_);
        verifier = IVerifier(verifier_);
    }

    /// @notice Verifies a proof and credits its borrower. Anyone may call it: the sender gains nothing.
    function submitPayout(bytes calldata proof) external {
        credit(verifier.verifyPayout(proof));
    }

    function isPayoutProcessed(bytes32 txid, uint32 vout) public view returns (bool) {
        return processed[txid][vout >> 8] & (1 << (vout & 0xff)) != 0;
    }

    function credit(Payout memory p) private {
        // The key is the output, not the proof: one output has many proofs, one per anchor.
        if (isPayoutProcessed(p.txid, p.vout)) revert PayoutAlreadyProcessed();
        processed[p.txid][p.vout >> 8] |= 1 << (p.vout & 0xff);
        creditedSats[p.borrower] += p.amountSats;
        emit PayoutCredited(p.borrower, p.txid, p.vout, p.amountSats, p.blockHeight, p.blockTimestamp);
    }
}

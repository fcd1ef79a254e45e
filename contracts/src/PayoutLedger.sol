// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Batch} from "./Batch.sol";
import {EmbeddedVerifier} from "./EmbeddedVerifier.sol";
import {ICreditor, IVerifier} from "./Interfaces.sol";
import {NotAContract, Payout, PayoutAlreadyProcessed} from "./Types.sol";

/// @notice Credits each proven Bitcoin output once. It has no owner and holds no funds.
contract PayoutLedger is ICreditor, Batch, EmbeddedVerifier {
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

    constructor(address verifier_, address fullVerifier_) EmbeddedVerifier(fullVerifier_) {
        if (verifier_.code.length == 0) revert NotAContract(verifier_);
        if (fullVerifier_.code.length == 0) revert NotAContract(fullVerifier_);
        verifier = IVerifier(verifier_);
    }

    /// @notice Verifies a proof of either profile and credits its borrowers. Anyone may call it: the sender gains nothing.
    /// @dev Of several outputs, those already credited are passed over, or one who came first with a single
    /// output could spoil a whole batch.
    function submitPayout(bytes calldata proof) external {
        if (!creditAll(proof)) revert PayoutAlreadyProcessed();
    }

    function isPayoutProcessed(bytes32 txid, uint32 vout) public view returns (bool) {
        return processed[txid][vout >> 8] & (1 << (vout & 0xff)) != 0;
    }

    /// @dev Reports whether any of a proof's payouts was new.
    function creditAll(bytes calldata proof) internal virtual returns (bool credited) {
        if (bytes1(proof) == 0) return credit(verifier.verifyPayout(proof));
        Payout[] memory payouts = verifyFull(proof);
        for (uint256 i; i < payouts.length; ++i) credited = credit(payouts[i]) || credited;
    }

    function creditor() internal view override returns (ICreditor) {
        return this;
    }

    function credit(Payout memory p) internal returns (bool) {
        // The key is the output, not the proof: one output has many proofs, of either profile.
        mapping(uint256 group => uint256) storage groups = processed[p.txid];
        (uint256 marks, uint256 mark) = (groups[p.vout >> 8], 1 << (p.vout & 0xff));
        if (marks & mark != 0) return false;
        groups[p.vout >> 8] = marks | mark;
        creditedSats[p.borrower] += p.amountSats;
        emit PayoutCredited(p.borrower, p.txid, p.vout, p.amountSats, p.blockHeight, p.blockTimestamp);
        return true;
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IPolicyTerms} from "cairn-contracts/src/IPolicyTerms.sol";
import {Payout, PayoutAlreadyProcessed, UnknownPayer} from "cairn-contracts/src/Types.sol";

import {CappedLender} from "../src/CappedLender.sol";
import {FakePolicy} from "./FakePolicy.sol";
import {VM} from "./Vm.sol";

contract CappedLenderTest {
    address private constant OWNER = address(0xbeef);
    address private constant ALICE = address(0xa11ce);
    address private constant BOB = address(0xb0b);
    uint256 private constant WEI_PER_SAT = 10;
    uint256 private constant BORROWER_CAP = 1000;
    uint256 private constant TOTAL_CAP = 1500;
    uint256 private constant FUNDS = 5000;

    CappedLender private lender;

    function setUp() external {
        FakePolicy policy = new FakePolicy(IPolicyTerms.Accept.Settled, 30 days, true);
        VM.deal(OWNER, FUNDS);
        VM.prank(OWNER);
        lender = new CappedLender{value: FUNDS}(address(policy), WEI_PER_SAT, BORROWER_CAP, TOTAL_CAP);
    }

    function testALaxPolicyIsRefused() external {
        FakePolicy[3] memory lax = [
            new FakePolicy(IPolicyTerms.Accept.Any, 30 days, true),
            new FakePolicy(IPolicyTerms.Accept.Settled, 0, true),
            new FakePolicy(IPolicyTerms.Accept.Settled, 30 days, false)
        ];
        for (uint256 i; i < lax.length; ++i) {
            VM.expectRevert(CappedLender.LaxPolicy.selector);
            this.deploy(lax[i]);
        }
        VM.assertEq(this.deploy(new FakePolicy(IPolicyTerms.Accept.Recent, 1, true)).totalCap(), TOTAL_CAP);
    }

    function testAPayoutCreditsItsBorrowerAndNotItsSender() external {
        VM.expectEmit(address(lender));
        emit CappedLender.Credited(ALICE, "a", 3, 70);
        VM.prank(BOB);
        lender.submitPayout(proofOf(payout(ALICE, "a", 3, 7)));
        VM.assertEq(lender.creditLimit(ALICE), 70);
        VM.assertEq(lender.creditLimit(BOB), 0);
        VM.assertEq(lender.isPayoutProcessed("a", 3), true);
        VM.assertEq(lender.isPayoutProcessed("a", 0), false);
    }

    function testThePolicysRefusalReachesTheSender() external {
        VM.expectRevert(UnknownPayer.selector);
        lender.submitPayout("");
    }

    function testAnotherProofOfACreditedOutputIsRefused() external {
        lender.submitPayout(proofOf(payout(ALICE, "a", 0, 7)));
        VM.expectRevert(PayoutAlreadyProcessed.selector);
        lender.submitPayout(proofOf(payout(BOB, "a", 0, 7)));
    }

    function testOfSeveralOutputsEachNewOneCountsOnce() external {
        Payout[] memory payouts = new Payout[](3);
        payouts[0] = payout(ALICE, "a", 0, 7);
        payouts[1] = payout(BOB, "a", 1, 9);
        payouts[2] = payouts[1];
        lender.submitPayout(proofOf(payouts[0]));
        lender.submitPayout(abi.encode(payouts));
        VM.assertEq(lender.creditLimit(ALICE), 70);
        VM.assertEq(lender.creditLimit(BOB), 90);
    }

    function testPayoutsAddUpToTheBorrowersCap(uint8 first, uint8 second) external {
        lender.submitPayout(proofOf(payout(ALICE, "a", 0, first)));
        lender.submitPayout(proofOf(payout(ALICE, "b", 0, second)));
        uint256 earned = (uint256(first) + second) * WEI_PER_SAT;
        VM.assertEq(lender.creditLimit(ALICE), earned > BORROWER_CAP ? BORROWER_CAP : earned);
    }

    function testABorrowerDrawsTheirLimitAndNoMore() external {
        lender.submitPayout(proofOf(payout(ALICE, "a", 0, 7)));
        borrow(ALICE, 70);
        VM.assertEq(ALICE.balance, 70);
        VM.expectRevert(CappedLender.OverCreditLimit.selector);
        borrow(ALICE, 1);
        VM.expectRevert(CappedLender.OverCreditLimit.selector);
        borrow(BOB, 1);
    }

    function testAllBorrowersTogetherStopAtTheTotalCap() external {
        lender.submitPayout(proofOf(payout(ALICE, "a", 0, type(uint64).max)));
        lender.submitPayout(proofOf(payout(BOB, "a", 1, type(uint64).max)));
        borrow(ALICE, BORROWER_CAP);
        borrow(BOB, TOTAL_CAP - BORROWER_CAP);
        VM.expectRevert(CappedLender.OverTotalCap.selector);
        borrow(BOB, 1);
        VM.assertEq(address(lender).balance, FUNDS - TOTAL_CAP);
    }

    function testRepayingFreesTheLimitButCannotExceedTheDebt() external {
        lender.submitPayout(proofOf(payout(ALICE, "a", 0, 7)));
        borrow(ALICE, 70);
        VM.prank(ALICE);
        lender.repay{value: 30}();
        VM.assertEq(lender.debt(ALICE), 40);
        VM.assertEq(lender.totalDebt(), 40);
        borrow(ALICE, 30);

        VM.deal(BOB, 1);
        VM.expectRevert(abi.encodeWithSignature("Panic(uint256)", 0x11));
        VM.prank(BOB);
        lender.repay{value: 1}();
    }

    function testABorrowerWhoCallsAgainWhileBeingPaidMeetsTheSameLimit() external {
        address repeater = address(new RepeatBorrower());
        lender.submitPayout(proofOf(payout(repeater, "a", 0, 7)));
        VM.expectRevert(CappedLender.TransferFailed.selector);
        borrow(repeater, 70);
        borrow(repeater, 35);
        VM.assertEq(lender.debt(repeater), 70);
    }

    function testOnlyTheOwnerWithdraws() external {
        VM.expectRevert(CappedLender.NotOwner.selector);
        VM.prank(ALICE);
        lender.withdraw(1);

        VM.prank(OWNER);
        lender.withdraw(FUNDS);
        VM.assertEq(OWNER.balance, FUNDS);
    }

    /// @dev A creation that must revert needs a call of its own, or forge ends the test there.
    function deploy(FakePolicy policy) external returns (CappedLender) {
        return new CappedLender(address(policy), WEI_PER_SAT, BORROWER_CAP, TOTAL_CAP);
    }

    function borrow(address borrower, uint256 amount) private {
        VM.prank(borrower);
        lender.borrow(amount);
    }

    function payout(address borrower, bytes32 txid, uint32 vout, uint64 sats) private pure returns (Payout memory p) {
        (p.borrower, p.txid, p.vout, p.amountSats) = (borrower, txid, vout, sats);
    }

    function proofOf(Payout memory p) private pure returns (bytes memory) {
        Payout[] memory payouts = new Payout[](1);
        payouts[0] = p;
        return abi.encode(payouts);
    }
}

/// @notice Borrows the same amount once more while its first loan arrives.
contract RepeatBorrower {
    receive() external payable {
        if (address(this).balance == msg.value) CappedLender(payable(msg.sender)).borrow(msg.value);
    }
}

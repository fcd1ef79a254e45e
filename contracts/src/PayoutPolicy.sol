// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";

import {Bitcoin} from "./Bitcoin.sol";
import {Difficulty} from "./Difficulty.sol";
import {EmbeddedVerifier} from "./EmbeddedVerifier.sol";
import {FullProof} from "./FullProof.sol";
import {FullSpvVerifier} from "./FullSpvVerifier.sol";
import {ICheckpointManager, IPolicy, IVerifier} from "./Interfaces.sol";
import {PayerProof} from "./PayerProof.sol";
import {Payers} from "./Payers.sol";
import {StandardProof} from "./StandardProof.sol";
import {MalformedProof, NotSettled, Payout, PayoutTooOld, UnknownPayer} from "./Types.sol";

/// @notice A verifier of both profiles that also holds a payout to what its lender accepts. It records nothing.
/// @dev It stands in front of the two verifiers, so it serves those of any release. Go's prover.Policy makes the same checks.
contract PayoutPolicy is IPolicy, Payers, EmbeddedVerifier {
    enum Accept {
        Any, // six confirmations on any checkpoint
        Recent, // settled, or six confirmations on one of the newest checkpoints
        Settled // below a final checkpoint that commits to its block
    }

    struct Rules {
        Accept accept;
        uint32 recentSpan; // how many blocks a checkpoint may lie below the latest, and be one of the newest
        uint32 maxAge; // in seconds; 0 for none
        bytes[] payers;
    }

    /// @notice All that decides whether a payout counts, as of one block.
    struct Terms {
        Rules rules;
        bool checksPayers;
        uint32 latestCheckpoint;
        uint40 time;
    }

    IVerifier public immutable verifier;
    ICheckpointManager public immutable checkpointManager;
    Accept private immutable accept;
    uint32 private immutable recentSpan;
    uint32 private immutable maxAge;

    /// @dev The standard verifier is the one whose borrowers the full one knows.
    constructor(address owner_, FullSpvVerifier full, Rules memory r) Ownable(owner_) Payers(r.payers) EmbeddedVerifier(address(full)) {
        (verifier, checkpointManager) = (IVerifier(address(full.keyRegistry())), full.checkpointManager());
        (accept, recentSpan, maxAge) = (r.accept, r.recentSpan, r.maxAge);
    }

    function terms() external view returns (Terms memory) {
        Rules memory rules = Rules(accept, recentSpan, maxAge, scripts);
        return Terms(rules, checksPayers, checkpointManager.latestCheckpointHeight(), uint40(block.timestamp));
    }

    /// @notice Returns the payout that a proof of one output establishes, or reverts with the reason.
    function verifyPayout(bytes calldata proof) external view returns (Payout memory) {
        (Payout[] memory payouts,) = judge(proof);
        if (payouts.length != 1) revert MalformedProof();
        return payouts[0];
    }

    /// @inheritdoc IPolicy
    function judge(bytes calldata proof) public view returns (Payout[] memory payouts, bytes32 payer) {
        (bytes calldata inner, uint256 input, bytes calldata parent) = PayerProof.open(proof);
        bytes calldata rawTx;
        bool deepEnough;
        (payouts, rawTx, deepEnough) = bytes1(inner) == 0 ? judgeStandard(inner) : judgeFull(inner);

        // What no wait can mend is named first.
        payer = PayerProof.payerOf(rawTx, input, parent);
        if (maxAge != 0) requireFresh(payouts[0].blockTimestamp);
        if (checksPayers && !isPayer(payer)) revert UnknownPayer();
        if (!deepEnough) revert NotSettled();
    }

    /// @dev A standard proof is settled if its headers go on to a checkpoint.
    function judgeStandard(bytes calldata proof) private view returns (Payout[] memory payouts, bytes calldata rawTx, bool deepEnough) {
        payouts = new Payout[](1);
        payouts[0] = verifier.verifyPayout(proof);
        StandardProof.Fields memory f;
        bytes calldata headers;
        (f, headers, rawTx,) = StandardProof.decode(proof);
        deepEnough = takesBlocksOn(f.checkpointHeight)
            || Bitcoin.hash256(StandardProof.header(f, headers, f.headerCount - 1))
                == checkpointManager.getCheckpoint(uint32(f.checkpointHeight + f.headerCount)).blockHash;
    }

    /// @dev A full proof is settled if it is from the history.
    function judgeFull(bytes calldata proof) private view returns (Payout[] memory payouts, bytes calldata rawTx, bool deepEnough) {
        payouts = verifyFull(proof);
        FullProof.Fields memory f;
        FullProof.decode(proof, f);
        (uint32 anchor,) = FullProof.anchor(proof);
        return (payouts, Bitcoin.part(proof, f.txAt, f.txSize), FullProof.isFromHistory(proof) || takesBlocksOn(anchor));
    }

    /// @dev Whether six blocks on a checkpoint are enough. On an old one they may be a fork that later ones contradict.
    function takesBlocksOn(uint256 height) private view returns (bool) {
        if (accept != Accept.Recent) return accept == Accept.Any;
        return height + recentSpan >= checkpointManager.latestCheckpointHeight();
    }

    function requireFresh(uint32 time) private view {
        if (block.timestamp > uint256(time) + maxAge) revert PayoutTooOld();
        // A forged block with a late time would never grow old.
        Difficulty.requireNotFuture(time);
    }
}

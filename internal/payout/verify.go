package payout

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// Verifier checks a finished proof against as much of both chains as is at hand.
type Verifier struct {
	Network *headers.Network
	// Chain is nil without a Bitcoin source.
	Chain *headers.Chain
	EVM   EVM
}

// Verdict describes a proof that passed, and says how much of it was checked.
type Verdict struct {
	// Payout is the one that the proof's file names, or the first. Payouts are all.
	prover.Payout
	Payouts         []prover.Payout
	Proof           *prover.Proof
	AnchorOnBitcoin bool
	AnchorPublished bool
	Warnings        []string
}

// Report puts a verdict into the form in which users get it.
func (v Verdict) Report(network *headers.Network) report.Verdict {
	return report.Verdict{
		Valid:           true,
		Payout:          report.NewPayout(network, v.Proof, v.Payout, v.Payouts),
		AnchorChecked:   v.AnchorOnBitcoin || v.AnchorPublished,
		AnchorOnBitcoin: v.AnchorOnBitcoin,
		AnchorPublished: v.AnchorPublished,
		Warnings:        append([]string{}, v.Warnings...),
	}
}

// Verify checks a proof, and what its file says about it. A bad one gets a [*prover.Refusal].
func (v Verifier) Verify(ctx context.Context, saved report.Saved) (Verdict, error) {
	proof, err := prover.Decode(prover.ProfileOf(saved.Encoded), saved.Encoded)
	if err != nil {
		return Verdict{}, err
	}
	anchor, err := v.EVM.Anchor(ctx, v.Chain, proof)
	if err != nil {
		return Verdict{}, err
	}
	anchor.LimitBits = v.Network.Params().PowLimitBits
	anchor.Now = time.Now().Unix()
	payouts, err := prover.Verify(proof, anchor)
	if err != nil {
		return Verdict{}, err
	}

	verdict := Verdict{
		Payout:          payouts[saved.Subject(payouts)],
		Payouts:         payouts,
		Proof:           proof,
		AnchorOnBitcoin: holdsAnchor(v.Chain, proof),
		AnchorPublished: v.EVM.Info().Online,
	}
	if err := v.checkBlock(proof, verdict.Payout); err != nil {
		return Verdict{}, err
	}
	if err := saved.CheckClaims(verdict.Report(v.Network).Payout); err != nil {
		return Verdict{}, &prover.Refusal{Code: prover.MalformedProof, Reason: err.Error()}
	}
	skipped, err := v.admit(ctx, proof.Profile, payouts)
	if err != nil {
		return Verdict{}, err
	}
	if err := v.checkPolicy(ctx, proof, anchor, verdict.Payout); err != nil {
		return Verdict{}, err
	}
	verdict.Warnings = append(v.warnings(proof, payouts), skipped...)
	return verdict, nil
}

// chainAnchor gathers the checkpoints that a contract reads for a proof with a chain of headers.
func chainAnchor(proof *prover.Proof, at func(height uint32) (checkpoint.Checkpoint, error)) (prover.Anchor, error) {
	var anchor prover.Anchor
	var err error
	if anchor.Checkpoint, err = at(proof.CheckpointHeight); err != nil {
		return anchor, err
	}
	intoEpoch := proof.CheckpointHeight % headers.EpochLength
	crossesRetarget := int(intoEpoch)+len(proof.Headers) >= headers.EpochLength
	if proof.Profile != prover.Full || !crossesRetarget {
		return anchor, nil
	}
	epochStart := proof.CheckpointHeight - intoEpoch
	if anchor.EpochStart, err = at(epochStart); err != nil {
		return anchor, err
	}
	anchor.NextEpoch, err = at(epochStart + headers.EpochLength)
	return anchor, err
}

// historyAnchor is what a contract reads for a proof from the history.
func historyAnchor(proof *prover.Proof, from uint32, root common.Hash) prover.Anchor {
	return prover.Anchor{
		Checkpoint:  checkpoint.Checkpoint{Height: proof.CheckpointHeight, HistoryRoot: root},
		HistoryFrom: from,
	}
}

// holdsAnchor reports whether there is a chain with all that a proof's anchor commits to.
func holdsAnchor(chain *headers.Chain, proof *prover.Proof) bool {
	if chain == nil || proof.History == nil {
		return chain != nil
	}
	first, last := proof.History.From, proof.CheckpointHeight
	return chain.Start().Height <= first && first <= last && last <= chain.Tip().Height
}

// refuseOutside refuses a proof that needs a block which the chain lacks.
func refuseOutside(chain *headers.Chain, proof *prover.Proof, height uint32) error {
	first, tip := chain.Start().Height, chain.Tip().Height
	refusal := &prover.Refusal{
		Code:   prover.InvalidCheckpoint,
		Reason: fmt.Sprintf("block %d is not among the validated headers, %d to %d", height, first, tip),
	}
	if height > tip {
		refusal.WaitUntil = proof.BlockHeight() + checkpoint.Confirmations - 1
	}
	return refusal
}

// checkBlock finds what no contract can: a proof on a stale or forged fork.
func (v Verifier) checkBlock(proof *prover.Proof, payout prover.Payout) error {
	height := payout.BlockHeight
	if v.Chain == nil {
		// With neither chain at hand, the header can at least be held to the network's easiest target.
		_, err := headers.NewChain(v.Network, height, proof.Headers[proof.TxBlockIndex], nil)
		if err != nil && !v.EVM.Info().Online {
			reason := fmt.Sprintf("the proof is not from %s (see --network): %v", v.Network, err)
			return &prover.Refusal{Code: prover.InvalidPoW, Reason: reason}
		}
		return nil
	}

	ours, known := v.Chain.Ref(height)
	if !known {
		return refuseOutside(v.Chain, proof, height)
	}
	if ours.Hash != payout.BlockHash {
		reason := fmt.Sprintf("the proof's block %d is %s, but Bitcoin's is %s", height, payout.BlockHash, ours.Hash)
		return &prover.Refusal{Code: prover.InvalidHeaderChain, Reason: reason}
	}
	if have := v.Chain.Confirmations(height); have < checkpoint.Confirmations {
		return &prover.Refusal{
			Code:      prover.InsufficientConfirmations,
			Reason:    fmt.Sprintf("block %d has %d of %d confirmations", height, have, checkpoint.Confirmations),
			WaitUntil: height + checkpoint.Confirmations - 1,
		}
	}
	return nil
}

// admit passes, as the ledger does, if every borrower is registered and some
// output is not credited yet. It returns a warning for each that is.
func (v Verifier) admit(ctx context.Context, profile prover.Profile, payouts []prover.Payout) ([]string, error) {
	var skipped []string
	for _, payout := range payouts {
		err := v.EVM.Admit(ctx, profile, payout)
		if err == nil {
			continue
		}
		if !prover.OnlyCredited(err) || len(skipped) == len(payouts)-1 {
			return nil, err
		}
		warning := fmt.Sprintf("output %d was credited before, and the ledger passes over it", payout.Vout)
		skipped = append(skipped, warning)
	}
	return skipped, nil
}

// checkPolicy holds a proof to what the lender accepts.
func (v Verifier) checkPolicy(
	ctx context.Context, proof *prover.Proof, anchor prover.Anchor, payout prover.Payout,
) error {
	if proof.Profile == prover.ADR {
		return nil // it is for some other contract
	}
	if info := v.EVM.Info(); info.Online && proof.Parent != nil && info.Deployment.Policy == (common.Address{}) {
		const reason = "the proof shows who paid, which only a deployment with a policy can read: build it again"
		return &prover.Refusal{Code: prover.MalformedProof, Reason: reason}
	}
	policy, err := v.EVM.ReadPolicy(ctx)
	if err != nil {
		return fmt.Errorf("read the lender's policy: %w", err)
	}
	return policy.Check(proof, anchor, payout)
}

// warnings lists the checks that could not be made, and what makes a valid proof useless.
func (v Verifier) warnings(proof *prover.Proof, payouts []prover.Payout) (warnings []string) {
	info := v.EVM.Info()
	switch {
	case info.Online:
	case v.Chain == nil:
		warnings = append(warnings, "the anchor was not checked against a chain, "+
			"so the proof only agrees with itself and could be forged: add --bitcoin or --evm")
	default:
		warnings = append(warnings, "the block is on Bitcoin's chain, "+
			"but no EVM was asked whether the anchor is published: add --evm")
	}
	if !info.ChecksBorrowers() {
		warnings = append(warnings, "the borrower's registration and earlier credits were not checked")
	}
	for _, payout := range payouts {
		if payout.Output.Value == 0 {
			warnings = append(warnings, fmt.Sprintf("output %d has no value, so it credits nothing", payout.Vout))
		}
	}
	if proof.Profile == prover.ADR {
		warnings = append(warnings, "an adr proof shows no confirmations, and Cairn's contracts do not take it")
	}
	return warnings
}

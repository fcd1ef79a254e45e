// Package inspect checks a saved proof against as much of the world as is at
// hand, and says how much that was.
package inspect

import (
	"context"
	"fmt"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/report"
	"github.com/cairn-spv/cairn/prover"
)

// Inspector verifies proofs. All but Network may be nil.
type Inspector struct {
	Network   *headers.Network
	Chain     *headers.Chain
	Published prover.Published
	Registry  prover.Registry
}

// New returns an inspector. chain and contracts may be nil.
func New(network *headers.Network, chain *headers.Chain, contracts *evm.Contracts) Inspector {
	in := Inspector{Network: network, Chain: chain}
	if contracts != nil {
		in.Published, in.Registry = contracts.Checkpoints, contracts.Registry()
	}
	return in
}

// Verdict describes a proof that passed.
type Verdict struct {
	Valid bool `json:"valid"`
	report.Payout
	// AnchorChecked says that the checkpoint was found on a chain, as the next
	// two fields detail. Without that, the proof only agrees with itself.
	AnchorChecked   bool     `json:"anchorChecked"`
	AnchorOnBitcoin bool     `json:"anchorOnBitcoin"`
	AnchorPublished bool     `json:"anchorPublished"`
	Warnings        []string `json:"warnings"`
}

// Check verifies a proof. A bad one gets a [*prover.Refusal].
func (in Inspector) Check(ctx context.Context, saved report.Saved) (Verdict, error) {
	proof, err := prover.Decode(prover.ProfileOf(saved.Encoded), saved.Encoded)
	if err != nil {
		return Verdict{}, err
	}
	anchor, err := in.anchor(ctx, proof)
	if err != nil {
		return Verdict{}, err
	}
	payout, err := prover.Verify(proof, anchor)
	if err != nil {
		return Verdict{}, err
	}
	if err := in.checkOnBitcoin(proof, payout, anchor); err != nil {
		return Verdict{}, err
	}
	verdict := Verdict{
		Valid: true, Payout: report.NewPayout(in.Network, proof, payout), Warnings: in.warnings(proof),
		AnchorOnBitcoin: in.Chain != nil, AnchorPublished: in.Published != nil, AnchorChecked: in.Chain != nil || in.Published != nil,
	}
	if err := saved.CheckClaims(verdict.Payout); err != nil {
		return Verdict{}, &prover.Refusal{Code: prover.MalformedProof, Reason: err.Error()}
	}
	if in.Registry != nil {
		if err := in.Registry.Admit(ctx, proof.Profile, payout); err != nil {
			return Verdict{}, err
		}
	}
	return verdict, nil
}

// anchor returns the proof's checkpoint from the best witness at hand.
func (in Inspector) anchor(ctx context.Context, proof *prover.Proof) (checkpoint.Checkpoint, error) {
	height := proof.CheckpointHeight
	switch {
	case in.Published != nil:
		published, _, err := in.Published.Highest(ctx, checkpoint.Window{Low: height, High: height})
		return published, err
	case in.Chain != nil:
		if ours, ok := in.Chain.Checkpoint(height); ok {
			return ours, nil
		}
		return checkpoint.Checkpoint{}, in.outside(proof, height)
	case len(proof.Headers) > 0:
		return checkpoint.Checkpoint{Height: height, BlockHash: proof.Headers[0].Parent(), Bits: proof.Headers[0].Bits()}, nil
	}
	return checkpoint.Checkpoint{}, nil
}

func (in Inspector) outside(proof *prover.Proof, height uint32) error {
	refusal := &prover.Refusal{Code: prover.InvalidCheckpoint, Reason: fmt.Sprintf(
		"block %d is not among the validated headers, %d to %d", height, in.Chain.Start().Height, in.Chain.Tip().Height)}
	if height > in.Chain.Tip().Height {
		refusal.WaitUntil = proof.CheckpointHeight + proof.TxBlockIndex + checkpoint.Confirmations
	}
	return refusal
}

// checkOnBitcoin finds what no contract can: a proof on a stale or forged fork.
func (in Inspector) checkOnBitcoin(proof *prover.Proof, payout prover.Payout, anchor checkpoint.Checkpoint) error {
	if in.Chain == nil {
		if _, err := headers.NewChain(in.Network, anchor.Height+1, proof.Headers[0], nil); err != nil && in.Published == nil {
			return &prover.Refusal{Code: prover.InvalidPoW, Reason: fmt.Sprintf("the proof is not from %s (see --network): %v", in.Network, err)}
		}
		return nil
	}
	ours, ok := in.Chain.Ref(payout.BlockHeight)
	switch have := in.Chain.Confirmations(payout.BlockHeight); {
	case !ok:
		return in.outside(proof, payout.BlockHeight)
	case ours.Hash != payout.BlockHash:
		return &prover.Refusal{Code: prover.InvalidHeaderChain, Reason: fmt.Sprintf(
			"the proof's block %d is %s, but Bitcoin's is %s", ours.Height, payout.BlockHash, ours.Hash)}
	case have < checkpoint.Confirmations:
		return &prover.Refusal{
			Code: prover.InsufficientConfirmations, WaitUntil: ours.Height + checkpoint.Confirmations - 1,
			Reason: fmt.Sprintf("block %d has %d of %d confirmations", ours.Height, have, checkpoint.Confirmations),
		}
	}
	return nil
}

func (in Inspector) warnings(proof *prover.Proof) []string {
	warnings := []string{}
	switch {
	case in.Chain == nil && in.Published == nil:
		warnings = append(warnings, "the anchor was not checked against a chain, so the proof only agrees with itself and could be forged: add --bitcoin or --evm")
	case in.Published == nil:
		warnings = append(warnings, "the anchor is a real block, but no EVM was asked whether it is a published checkpoint: add --evm")
	}
	if in.Registry == nil {
		warnings = append(warnings, "the borrower's registration and earlier credits were not checked")
	}
	if proof.Profile == prover.ADR {
		warnings = append(warnings, "an adr proof shows no confirmations, and Cairn's contracts do not take it")
	}
	return warnings
}

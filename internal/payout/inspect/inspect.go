// Package inspect checks a saved proof against as much of the world as is at
// hand, and says how much that was.
package inspect

import (
	"cmp"
	"context"
	"fmt"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

// Inspector verifies proofs. All but Network may be nil.
type Inspector struct {
	Network   *headers.Network
	Chain     *headers.Chain
	Published prover.Published
	Registry  prover.Registry
	// History is the published one.
	History *merkle.History
}

// New returns an inspector. chain and contracts may be nil.
func New(network *headers.Network, chain *headers.Chain, contracts *evm.Contracts) Inspector {
	in := Inspector{Network: network, Chain: chain}
	if contracts != nil {
		in.Published, in.Registry, in.History = contracts.Checkpoints, contracts.Registry(), contracts.Tree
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
	payouts, err := prover.Verify(proof, anchor)
	if err != nil {
		return Verdict{}, err
	}
	payout := payouts[saved.Subject(payouts)]
	if err := in.checkOnBitcoin(proof, payout); err != nil {
		return Verdict{}, err
	}
	verdict := Verdict{
		Valid: true, Payout: report.NewPayout(in.Network, proof, payout, payouts), Warnings: in.warnings(proof),
		AnchorOnBitcoin: in.spans(proof), AnchorPublished: in.Published != nil, AnchorChecked: in.spans(proof) || in.Published != nil,
	}
	if err := saved.CheckClaims(verdict.Payout); err != nil {
		return Verdict{}, &prover.Refusal{Code: prover.MalformedProof, Reason: err.Error()}
	}
	err = in.admit(ctx, proof.Profile, payouts, &verdict)
	return verdict, err
}

// admit passes, as the ledger does, if all are registered and any is not credited yet.
func (in Inspector) admit(ctx context.Context, profile prover.Profile, payouts []prover.Payout, verdict *Verdict) error {
	credited := 0
	for i := 0; in.Registry != nil && i < len(payouts); i++ {
		err := in.Registry.Admit(ctx, profile, payouts[i])
		if prover.OnlyCredited(err) {
			if credited++; credited < len(payouts) {
				verdict.Warnings = append(verdict.Warnings, fmt.Sprintf("output %d was credited before, and the ledger passes over it", payouts[i].Vout))
				continue
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// anchor returns what the proof is checked against, from the best witness at hand.
func (in Inspector) anchor(ctx context.Context, proof *prover.Proof) (a prover.Anchor, err error) {
	a.LimitBits = in.Network.Params().PowLimitBits
	if proof.History != nil {
		return in.historyAnchor(ctx, proof)
	}
	height := proof.CheckpointHeight
	first := height - height%headers.EpochLength
	wanted := map[*checkpoint.Checkpoint]uint32{&a.Checkpoint: height}
	if proof.Profile == prover.Full && int(height-first)+len(proof.Headers) >= headers.EpochLength {
		wanted[&a.EpochStart], wanted[&a.NextEpoch] = first, first+headers.EpochLength
	}
	for into, at := range wanted {
		switch index := int(at - height - 1); {
		case in.Published != nil:
			if *into, _, err = in.Published.Highest(ctx, checkpoint.Window{Low: at, High: at}); err != nil {
				return a, err
			}
		case in.Chain != nil:
			*into, _ = in.Chain.Checkpoint(at)
		case into == &a.NextEpoch:
			*into = checkpoint.Checkpoint{Height: at, BlockHash: proof.Headers[index].Hash(), Bits: proof.Headers[index].Bits()}
		case into == &a.Checkpoint && len(proof.Headers) > 0:
			*into = checkpoint.Checkpoint{Height: at, BlockHash: proof.Headers[0].Parent(), Bits: cmp.Or(proof.AnchorBits, proof.Headers[0].Bits())}
		}
	}
	if in.Published == nil && in.Chain != nil && !a.Set() {
		return a, in.outside(proof, height)
	}
	return a, nil
}

// historyAnchor takes the proof's own root if neither the EVM nor the headers give one.
func (in Inspector) historyAnchor(ctx context.Context, proof *prover.Proof) (a prover.Anchor, err error) {
	a.Height, a.HistoryFrom, a.HistoryRoot = proof.CheckpointHeight, proof.History.From, proof.History.Root
	if in.Published != nil {
		if a.HistoryRoot, err = in.Published.HistoryRoot(ctx, a.Height); in.History != nil {
			a.HistoryFrom = in.History.First()
		}
	} else if in.spans(proof) {
		a.HistoryRoot = merkle.NewHistory(a.HistoryFrom).Root(in.Chain.Hash, a.Height)
	}
	return a, err
}

// spans reports whether the headers hold all that a proof's anchor commits to.
func (in Inspector) spans(proof *prover.Proof) bool {
	if in.Chain == nil || proof.History == nil {
		return in.Chain != nil
	}
	return in.Chain.Start().Height <= proof.History.From && proof.History.From <= proof.CheckpointHeight && proof.CheckpointHeight <= in.Chain.Tip().Height
}

func (in Inspector) outside(proof *prover.Proof, height uint32) error {
	refusal := &prover.Refusal{Code: prover.InvalidCheckpoint, Reason: fmt.Sprintf(
		"block %d is not among the validated headers, %d to %d", height, in.Chain.Start().Height, in.Chain.Tip().Height)}
	if height > in.Chain.Tip().Height {
		refusal.WaitUntil = proof.BlockHeight() + checkpoint.Confirmations - 1
	}
	return refusal
}

// checkOnBitcoin finds what no contract can: a proof on a stale or forged fork.
func (in Inspector) checkOnBitcoin(proof *prover.Proof, payout prover.Payout) error {
	if in.Chain == nil {
		if _, err := headers.NewChain(in.Network, payout.BlockHeight, proof.Headers[proof.TxBlockIndex], nil); err != nil && in.Published == nil {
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
		warnings = append(warnings, "the block is on Bitcoin's chain, but no EVM was asked whether the anchor is published: add --evm")
	}
	if in.Registry == nil {
		warnings = append(warnings, "the borrower's registration and earlier credits were not checked")
	}
	if proof.Profile == prover.ADR {
		warnings = append(warnings, "an adr proof shows no confirmations, and Cairn's contracts do not take it")
	}
	return warnings
}

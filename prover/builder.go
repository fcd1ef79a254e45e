package prover

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/txparse"
)

// builder builds the proofs of one request on one chain.
type builder struct {
	*Prover
	chain       *headers.Chain
	schedule    checkpoint.Schedule
	checkpoints Published
	request     Request
	// block is the one that is said to hold the transaction.
	block  headers.Ref
	policy Policy
	// mustSettle says that six blocks on the checkpoint below that one would not meet the policy.
	mustSettle bool
}

// link ties the payout's block to a checkpoint.
type link struct {
	anchor Anchor
	// proof has only the headers and, from the history, the path.
	proof Proof
}

func (p *Prover) newBuilder(ctx context.Context, chain *headers.Chain, req Request) (builder, error) {
	schedule := p.schedule()
	if err := schedule.Validate(); err != nil {
		return builder{}, err
	}
	block, err := p.locate(ctx, chain, req)
	if err != nil {
		return builder{}, err
	}
	b := builder{Prover: p, chain: chain, schedule: schedule, request: req, block: block}
	b.checkpoints = p.Checkpoints(chain, req.Checkpoint)
	// No policy takes an adr proof, so one is always for some other contract.
	if p.Policy != nil && req.Profile != ADR {
		if b.policy, err = p.Policy.ReadPolicy(ctx); err != nil {
			return b, fmt.Errorf("read the lender's policy: %w", err)
		}
	}
	nearest, _ := schedule.AtOrBelow(max(block.Height, 1) - 1)
	b.mustSettle = !b.policy.takesBlocksOn(nearest)
	return b, nil
}

// build builds and verifies the proof in one profile. Lasting refusals come
// first, so that nobody waits only to hear "never".
func (b *builder) build(ctx context.Context, profile Profile) (*Result, error) {
	findLink := b.cheapestFullLink
	if profile != Full {
		r, err := newAnchorRange(profile, b.block.Height, b.lastHeader(profile))
		if err != nil {
			return nil, err
		}
		findLink = func(ctx context.Context) (link, error) { return b.byStandardHeaders(ctx, r) }
	}
	found, err := b.fetch(ctx, b.chain, b.block, b.request.TxID, profile == Full && !b.TakesUnpinned)
	if err != nil {
		return nil, err
	}
	tx := found.Tx
	claims, err := b.claims(profile, tx)
	if err != nil {
		return nil, err
	}
	header, _ := b.chain.Header(b.block.Height)
	if err := b.policy.checkAge(header.Time()); err != nil {
		return nil, err
	}
	parent, err := b.findParent(ctx, tx)
	if err != nil {
		return nil, err
	}
	l, err := findLink(ctx)
	if err != nil {
		return nil, err
	}

	proof := l.proof
	proof.Profile = profile
	proof.CheckpointHeight = l.anchor.Height
	proof.RawTx = tx.Stripped()
	proof.TxIndex = found.Index
	proof.Branch = found.Branch
	proof.Pin = found.pin
	proof.Unpinned = found.Index > 0 && found.pin.Digest == chainhash.Hash{}
	proof.OutputIndex = claims[0].Vout
	proof.Borrower = claims[0].Borrower
	proof.Also = claims[1:]
	proof.Parent = parent
	return b.verify(ctx, profile, proof.Encode(), l.anchor)
}

// claims returns the request's outputs by rising index, if the profile can prove them in this transaction.
func (b *builder) claims(profile Profile, tx txparse.Tx) ([]Claim, error) {
	claims := append([]Claim{{b.request.Vout, b.request.Borrower}}, b.request.Also...)
	if len(claims) > MaxClaims {
		return nil, refuse(InvalidTxOutput, "%d outputs are over the limit of %d in one proof", len(claims), MaxClaims)
	}
	if err := b.policy.checkClaims(len(claims)); err != nil {
		return nil, err
	}
	slices.SortFunc(claims, func(x, y Claim) int { return cmp.Compare(x.Vout, y.Vout) })

	// This comes before the profile's own checks, whose refusals advise another profile.
	for vout, output := range tx.Outputs() {
		if output.Value == 0 && slices.ContainsFunc(claims, func(c Claim) bool { return c.Vout == vout }) {
			return nil, refuse(InvalidTxOutput, "output %d has no value, so there is nothing to credit", vout)
		}
	}
	if _, err := claimedOutputs(profile, tx, claims); err != nil {
		return nil, err
	}
	return claims, checkTxSize(profile, tx.StrippedSize())
}

// verify checks the very bytes that the caller gets, as the contracts would.
func (b *builder) verify(ctx context.Context, profile Profile, encoded []byte, anchor Anchor) (*Result, error) {
	proof, err := Decode(profile, encoded)
	if err != nil {
		return nil, err
	}
	payouts, err := Verify(proof, anchor)
	if err != nil {
		return nil, err
	}
	req := b.request
	asked := slices.IndexFunc(payouts, func(p Payout) bool {
		return p.TxID == req.TxID && p.Vout == req.Vout && p.Borrower == req.Borrower
	})
	if asked < 0 {
		return nil, fmt.Errorf("the proof built for %s:%d proves something else; this is a bug in Cairn",
			req.TxID, req.Vout)
	}

	if err := b.policy.Check(proof, anchor, payouts[asked]); err != nil {
		return nil, err
	}

	result := &Result{Payout: payouts[asked], Payouts: payouts, Proof: proof, Encoded: encoded, Anchor: anchor}
	result.Saving, result.SettledAt = b.savingOnceSettled(proof)
	for i := 0; b.Registry != nil && i < len(payouts); i++ {
		err := b.Registry.Admit(ctx, profile, payouts[i])
		// The ledger passes over further outputs that it has credited before.
		if err != nil && (!OnlyCredited(err) || (i == asked && !req.AllowCredited)) {
			return nil, err
		}
		result.Credited = result.Credited || (err != nil && i == asked)
	}
	return result, nil
}

// unconfirmed returns a refusal if the payout's block lacks confirmations, and otherwise nil.
func (b *builder) unconfirmed() *Refusal {
	have := b.chain.Confirmations(b.block.Height)
	if have >= checkpoint.Confirmations {
		return nil
	}
	return refuse(InsufficientConfirmations, "block %d has %d of %d confirmations",
		b.block.Height, have, checkpoint.Confirmations)
}

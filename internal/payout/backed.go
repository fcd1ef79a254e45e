package payout

import (
	"context"
	"errors"
	"fmt"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// backedProver is the prover of a [View]. It works only while some source does,
// and explains what it cannot find on a chain that has been cut back to that source's.
type backedProver struct {
	prover.Prover
	// stored is the best chain, whether or not a source is on it.
	stored *headers.Chain
	// noSource is set if no source is working.
	noSource error
}

// Backed returns an error if no working source is on the view's chain.
func (v *View) Backed() error { return v.prover.noSource }

func (p backedProver) Find(
	ctx context.Context, chain *headers.Chain, req prover.Request,
) (txparse.Tx, headers.Ref, error) {
	if p.noSource != nil {
		return txparse.Tx{}, headers.Ref{}, p.noSource
	}
	tx, block, err := p.Prover.Find(ctx, chain, req)
	return tx, block, p.explain(chain, err)
}

func (p backedProver) Prove(ctx context.Context, chain *headers.Chain, req prover.Request) (*prover.Result, error) {
	if p.noSource != nil {
		return nil, p.noSource
	}
	result, err := p.Prover.Prove(ctx, chain, req)
	return result, p.explain(chain, err)
}

// explain makes a missing transaction a passing refusal if the chain has been cut, since it may lie above the cut.
func (p backedProver) explain(chain *headers.Chain, err error) error {
	refusal, refused := errors.AsType[*prover.Refusal](err)
	if !refused || refusal.Code != prover.TxNotFound || chain.Tip().Height >= p.stored.Tip().Height {
		return err
	}
	reason := fmt.Sprintf("%s; no working source is on the best chain above block %d (see cairn status)",
		refusal.Reason, chain.Tip().Height)
	return &prover.Refusal{Code: prover.TxNotFound, Reason: reason, Passing: true}
}

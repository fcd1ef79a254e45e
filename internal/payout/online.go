package payout

import (
	"context"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/singleflight"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// Online returns the [EVM] of a deployment. A credit is final once it has some
// confirmations or, for 0, when the node says so.
func Online(contracts *evm.Contracts, confirmations uint32) EVM {
	return &online{contracts: contracts, confirmations: confirmations, finality: contracts.Finality(confirmations)}
}

type online struct {
	contracts     *evm.Contracts
	confirmations uint32
	finality      *ledger.Finality
	heads         singleflight.Group
}

func (o *online) Info() Info {
	c := o.contracts
	deployment := c.Deployment
	deployment.ChainID = c.Client.ChainID() // the file may leave it out
	return Info{
		Online:     true,
		Deployment: deployment,
		Schedule:   c.Schedule,
		OnSchedule: c.Scheduled(),
		History:    c.Tree,
		// Whoever asks for a state wants to know whether this deployment can credit the payout at all.
		StateProfile: prover.Auto,
	}
}

// Head lets callers who come together share one call, which therefore outlives any of them.
func (o *online) Head(ctx context.Context) (uint64, error) {
	shared := o.heads.DoChan("", func() (any, error) {
		return o.contracts.Client.Head(context.WithoutCancel(ctx))
	})
	select {
	case result := <-shared:
		return result.Val.(uint64), result.Err
	case <-ctx.Done():
		return 0, fmt.Errorf("EVM node %s has not given its latest block: %w", o.contracts.Client, ctx.Err())
	}
}

func (o *online) Contracts() (*evm.Contracts, error) { return o.contracts, nil }

func (o *online) Prover(source prover.Source) prover.Prover {
	c := o.contracts
	p := prover.Prover{
		Source:         source,
		Schedule:       c.Schedule,
		Published:      &cachedCheckpoints{Published: c.Checkpoints},
		Registry:       o,
		Policy:         &cachedPolicy{PolicyReader: o},
		History:        c.Tree,
		NoFullVerifier: c.FullVerifier == common.Address{},
		PreferStandard: c.BypassesAdapter,
		TakesUnpinned:  c.ShortProofs,
	}
	if c.PendingPays() {
		p.Pending = &cachedPending{Pending: c}
	}
	return p
}

func (o *online) Anchor(ctx context.Context, _ *headers.Chain, proof *prover.Proof) (prover.Anchor, error) {
	c := o.contracts
	if proof.Unpinned && !c.ShortProofs {
		const reason = "the proof leaves out the coinbase's branch, which this deployment's verifier needs: " +
			"build it again"
		return prover.Anchor{}, &prover.Refusal{Code: prover.MalformedProof, Reason: reason}
	}
	if proof.History == nil {
		at := func(height uint32) (checkpoint.Checkpoint, error) {
			if height == proof.CheckpointHeight && proof.Profile == prover.Full && c.ShortProofs {
				return c.AnchorAt(ctx, height, len(proof.Headers))
			}
			cp, _, err := c.Checkpoints.Highest(ctx, checkpoint.Window{Low: height, High: height})
			return cp, err
		}
		anchor, err := chainAnchor(proof, at)
		if err == nil && c.Policy != (common.Address{}) {
			anchor.End, err = at(proof.CheckpointHeight + uint32(len(proof.Headers)))
		}
		return anchor, err
	}
	from := proof.History.From
	if c.Tree != nil {
		from = c.Tree.First()
	}
	root, err := c.Checkpoints.HistoryRoot(ctx, proof.CheckpointHeight)
	return historyAnchor(proof, from, root), err
}

func (o *online) List(
	ctx context.Context, _ *headers.Chain, w checkpoint.Window, step uint32,
) ([]checkpoint.Checkpoint, error) {
	return o.contracts.Checkpoints.List(ctx, w, step)
}

func (o *online) Admit(ctx context.Context, profile prover.Profile, payout prover.Payout) error {
	return o.contracts.Admit(ctx, profile, payout)
}

func (o *online) StandingOf(ctx context.Context, borrower common.Address) (ledger.Standing, error) {
	return o.contracts.StandingOf(ctx, borrower)
}

func (o *online) LastBorrowerOf(ctx context.Context, script []byte) (common.Address, error) {
	history, err := o.contracts.HistoryOf(ctx, script)
	return history.Borrower, err
}

func (o *online) ReadPolicy(ctx context.Context) (prover.Policy, error) {
	return o.contracts.ReadPolicy(ctx)
}

func (o *online) Credits(ctx context.Context, outputs ledger.Outputs) ([]Credit, error) {
	credits := make([]Credit, len(outputs.Vouts))
	mined, err := o.contracts.CreditedAt(ctx, "latest", outputs)
	if err != nil || !slices.Contains(mined, true) {
		return credits, err
	}
	final, err := o.finality.Credited(ctx, outputs)
	if err != nil {
		final = make([]bool, len(credits))
		err = fmt.Errorf("%w: %w", ErrFinalityUnknown, err)
	}
	for i := range credits {
		switch {
		case final[i]:
			credits[i] = CreditFinal
		case mined[i]:
			credits[i] = CreditMined
		}
	}
	return credits, err
}

func (o *online) CreditOf(ctx context.Context, txid chainhash.Hash, vout uint32) (ledger.Credit, error) {
	return o.contracts.CreditOf(ctx, txid, vout)
}

func (o *online) Simulate(ctx context.Context, result *prover.Result) (*rpc.Message, uint64, error) {
	c := o.contracts
	var call rpc.Message
	switch {
	case result.Proof.Profile == prover.ADR:
		return nil, 0, nil
	case c.Creditor() != common.Address{} && !result.Credited:
		call = c.Submit(result.Encoded)
	case len(result.Payouts) == 1: // a verifier by itself checks one output at a time
		call = c.Verify(result.Encoded)
	}
	if call.To == nil || *call.To == (common.Address{}) {
		return nil, 0, nil
	}
	gas, err := c.Client.Estimate(ctx, call)
	return &call, gas, c.Explain(ctx, err)
}

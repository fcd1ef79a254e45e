// Package payout answers a borrower's questions: what the proof of a payout
// is, whether a proof holds, and what state a payout is in. The library, the
// API and the watcher all ask here, so they cannot disagree.
package payout

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// ErrWhichOutput means that a query leaves open which output it is about.
var ErrWhichOutput = errors.New("say which output is the payout")

// Service joins the two chains.
type Service struct {
	Bitcoin *bitcoin.Service
	EVM     EVM
	// WholeBlocks has the watcher and the API find payouts on no index's or filter's word.
	WholeBlocks bool
}

// View is both chains as one request sees them: a new block in the middle of
// the request changes none of its answers. It is not safe for concurrent use.
type View struct {
	*Service
	Chain  *headers.Chain
	prover backedProver
	// standings holds the borrowers that have been read.
	standings map[common.Address]ledger.Standing
	// holders holds the last borrower of each script that has been read.
	holders map[string]common.Address
}

// View returns the chains as they are now, Bitcoin's only as far as a working source is on it.
// While no source works, its Chain is the stored one: that can be described, but nothing is proved from it.
func (s *Service) View() *View {
	p := backedProver{Prover: s.EVM.Prover(s.Bitcoin.Blocks), stored: s.Bitcoin.Store.Chain()}
	chain, err := s.Bitcoin.Backed()
	if err != nil {
		chain, p.noSource = p.stored, err
	}
	return &View{Service: s, Chain: chain, prover: p}
}

// Published returns the checkpoints that proofs start from. Without an EVM, a chosen height counts as one.
func (v *View) Published(chosen *uint32) prover.Published {
	return v.prover.Checkpoints(v.Chain, chosen)
}

// Prove builds the proof that a query asks for.
func (v *View) Prove(ctx context.Context, q Query) (_ *prover.Result, err error) {
	if !q.HasVout {
		if q.Request, err = v.FindOutput(ctx, q.Request, q.Script); err != nil {
			return nil, err
		}
	}
	result, err := v.prover.Prove(ctx, v.Chain, q.Request)
	if err != nil {
		return nil, err
	}
	return result, q.CheckAddress(result)
}

// FindOutput completes a request with the one output that pays a script or,
// if that is nil, an address that the borrower is registered with.
func (v *View) FindOutput(ctx context.Context, req prover.Request, script []byte) (prover.Request, error) {
	matches := func(out txparse.Output) bool { return bytes.Equal(out.Script, script) }
	payee := "the address given"
	if script == nil {
		registration, err := v.registration(ctx, req.Borrower)
		if err != nil {
			return req, err
		}
		matches = registration.Covers
		payee = "an address that the borrower has registered"
	}

	tx, block, err := v.prover.Find(ctx, v.Chain, req)
	if err != nil {
		return req, err
	}
	var found []uint32
	for vout, out := range tx.Outputs() {
		if matches(out) {
			found = append(found, vout)
		}
	}
	if len(found) == 0 {
		reason := fmt.Sprintf("none of the %d outputs of %s pays %s", tx.NumOutputs(), req.TxID, payee)
		return req, &prover.Refusal{Code: prover.InvalidTxOutput, Reason: reason}
	}
	if len(found) > 1 {
		some := found[:min(len(found), 10)]
		return req, fmt.Errorf("%w: %d of them pay %s, first %v", ErrWhichOutput, len(found), payee, some)
	}
	req.Vout = found[0]
	req.Height = &block.Height
	return req, nil
}

// registration returns what a borrower is bound to, and refuses one who is bound to nothing.
func (v *View) registration(ctx context.Context, borrower common.Address) (ledger.Bound, error) {
	contracts, err := v.EVM.Contracts()
	if err != nil {
		return ledger.Bound{}, fmt.Errorf("%w, by its index or its address", ErrWhichOutput)
	}
	registration, err := contracts.Registration(ctx, borrower)
	if err == nil && !registration.Registered() {
		err = registration.Check(prover.Full, prover.Payout{Borrower: borrower})
	}
	return registration, err
}

// Describe puts a proof into the form in which users get it. With an EVM, that
// has the contract run it, and adds the transaction that submits it.
func (s *Service) Describe(ctx context.Context, result *prover.Result) (report.Proof, error) {
	proof := report.NewProof(s.Bitcoin.Store.Chain().Network(), result)
	proof.AnchorPublished = s.EVM.Info().Online
	proof.Synced = s.Bitcoin.Syncer.Synced() == nil

	call, gas, err := s.EVM.Simulate(ctx, result)
	if call != nil {
		proof.To = call.To.Hex()
		proof.Calldata = hexutil.Encode(call.Data)
		proof.GasEstimate, proof.Settled = gas, report.NewSettled(result, gas)
	}
	return proof, err
}

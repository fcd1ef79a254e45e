// Package payout answers a borrower's questions: the proof of a payout, or
// where the payout stands. The command line, the API and the watcher share it.
package payout

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// ContractRefused is the code for a proof that passed Cairn's checks and that a contract refuses for a reason of its own.
const ContractRefused prover.Code = "ContractRefused"

// ErrWhichOutput means that a query leaves open which output it is about.
var ErrWhichOutput = errors.New("say which output is the payout")

// Service joins the headers and, if there is one, a deployment.
type Service struct {
	Headers *bitcoin.Service
	// Contracts is nil without an EVM. Then Schedule says where proofs start.
	Contracts *evm.Contracts
	Schedule  checkpoint.Schedule
	// History is the deployment's or, without one, the one that is assumed. It may be nil.
	History *merkle.History

	guessed bool
}

// New returns a service. A deployment overrides schedule and historyFrom. If
// historyFrom is nil too, the history is taken to begin at the first checkpoint that the headers hold.
func New(headers *bitcoin.Service, contracts *evm.Contracts, schedule checkpoint.Schedule, historyFrom *uint32) *Service {
	if contracts != nil {
		return &Service{Headers: headers, Contracts: contracts, Schedule: contracts.Schedule, History: contracts.Tree}
	}
	first := cmp.Or(historyFrom, new(schedule.AtOrAbove(headers.Store.Chain().Start().Height)))
	return &Service{Headers: headers, Schedule: schedule, History: merkle.NewHistory(*first), guessed: historyFrom == nil}
}

// Session is one view of Bitcoin and of the checkpoints, for one request. It
// is not safe for concurrent use.
type Session struct {
	*Service
	Chain  *headers.Chain
	prover prover.Prover
}

// Begin starts a session on the best chain as it is now.
func (s *Service) Begin() *Session {
	session := &Session{Service: s, Chain: s.Headers.Store.Chain(), prover: prover.Prover{Source: s.Headers.Blocks, Schedule: s.Schedule, History: s.History, GuessedHistory: s.guessed}}
	if s.Contracts != nil {
		session.prover.Published, session.prover.Registry = &remembered{Published: s.Contracts.Checkpoints}, s.Contracts.Registry()
	}
	return session
}

// remembered asks the EVM each question once.
type remembered struct {
	prover.Published
	next    *uint32
	highest map[checkpoint.Window]*checkpoint.Checkpoint
}

func (r *remembered) Next(ctx context.Context) (uint32, error) {
	if r.next == nil {
		next, err := r.Published.Next(ctx)
		if err != nil {
			return 0, err
		}
		r.next = &next
	}
	return *r.next, nil
}

func (r *remembered) Highest(ctx context.Context, within checkpoint.Window) (checkpoint.Checkpoint, bool, error) {
	if r.highest == nil {
		r.highest = map[checkpoint.Window]*checkpoint.Checkpoint{}
	}
	if known, asked := r.highest[within]; asked {
		return *cmp.Or(known, new(checkpoint.Checkpoint)), known != nil, nil
	}
	cp, ok, err := r.Published.Highest(ctx, within)
	if ok {
		r.highest[within] = &cp
	} else if err == nil {
		r.highest[within] = nil
	}
	return cp, ok, err
}

// Query is a request whose output may be left open.
type Query struct {
	prover.Request
	// HasVout is false if the output is to be picked by Script, or else by the borrower's registration.
	HasVout bool
	Script  []byte
}

// settleProfile holds a query to the verifiers that the deployment has.
func (s *Session) settleProfile(q *Query) error {
	if s.Contracts == nil || s.Contracts.FullVerifier != (common.Address{}) {
		return nil
	}
	switch q.Profile {
	case prover.Full:
		return &prover.Refusal{Code: ContractRefused, Reason: "the deployment has no fullVerifier, so it takes only the standard profile"}
	case prover.Auto:
		q.Profile = prover.Standard
	default:
	}
	return nil
}

// Build proves a payout.
func (s *Session) Build(ctx context.Context, q Query) (*prover.Result, error) {
	if err := s.settleProfile(&q); err != nil {
		return nil, err
	}
	if !q.HasVout {
		if err := s.pick(ctx, &q); err != nil {
			return nil, err
		}
	}
	result, err := s.prover.Prove(ctx, s.Chain, q.Request)
	if err == nil && q.Script != nil && !bytes.Equal(q.Script, result.Output.Script) {
		return nil, &prover.Refusal{Code: prover.InvalidTxOutput, Reason: fmt.Sprintf("output %d does not pay the address given", q.Vout)}
	}
	return result, err
}

// pick settles a query's output, if exactly one fits.
func (s *Session) pick(ctx context.Context, q *Query) error {
	fits, whose := func(out txparse.Output) bool { return bytes.Equal(out.Script, q.Script) }, "the address given"
	if q.Script == nil {
		if s.Contracts == nil {
			return fmt.Errorf("%w, by its index or its address", ErrWhichOutput)
		}
		registration, err := s.Contracts.Registration(ctx, q.Borrower)
		if err != nil {
			return err
		}
		if registration == (prover.Registration{}) {
			return registration.Check(prover.Full, prover.Payout{Borrower: q.Borrower})
		}
		fits, whose = registration.Covers, "the borrower's registered address"
	}
	tx, block, err := s.prover.Find(ctx, s.Chain, q.Request)
	if err != nil {
		return err
	}
	var found []uint32
	for vout, out := range tx.Outputs() {
		if fits(out) {
			found = append(found, vout)
		}
	}
	switch len(found) {
	case 0:
		return &prover.Refusal{Code: prover.InvalidTxOutput, Reason: fmt.Sprintf("none of the %d outputs of %s pays %s", tx.NumOutputs(), q.TxID, whose)}
	case 1:
		q.Vout, q.Height = found[0], &block.Height
		return nil
	}
	return fmt.Errorf("%w: %d of them pay %s, first %v", ErrWhichOutput, len(found), whose, found[:min(len(found), 10)])
}

// Prove is Build, described for a client. With an EVM, the contract has run the proof too.
func (s *Session) Prove(ctx context.Context, q Query) (report.Proof, error) {
	result, err := s.Build(ctx, q)
	if err != nil {
		return report.Proof{}, err
	}
	proof := report.NewProof(s.Chain.Network(), result, s.Contracts != nil)
	proof.Synced = s.Headers.Syncer.Synced() == nil
	if s.Contracts == nil || result.Proof.Profile == prover.ADR {
		return proof, nil
	}
	call := s.Contracts.Submit(result.Encoded)
	if s.Contracts.Ledger == (common.Address{}) {
		call = s.Contracts.Verify(result.Encoded)
	}
	if *call.To == (common.Address{}) || (*call.To != s.Contracts.Ledger && len(result.Payouts) > 1) {
		return proof, nil
	}
	proof.To, proof.Calldata = call.To.Hex(), hexutil.Encode(call.Data)
	proof.GasEstimate, err = s.Contracts.Client.Estimate(ctx, call)
	return proof, AsRefusal(err)
}

// AsRefusal turns a contract's revert into a refusal, and leaves other errors as they are.
func AsRefusal(err error) error {
	revert, ok := errors.AsType[*rpc.Revert](err)
	if !ok {
		return err
	}
	return &prover.Refusal{Code: cmp.Or(prover.Code(revert.Name), ContractRefused), Reason: revert.Error()}
}

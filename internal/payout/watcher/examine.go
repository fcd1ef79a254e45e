package watcher

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/prover"
)

// maxFailures is how many transactions may fail to be examined before an attempt ends.
const maxFailures = 3

// examined is a payout with its facts.
type examined struct {
	*db.Entry
	facts payout.Facts
}

// examineBlock finds out and stores the state of the woken payouts in the block at a height.
func (w *Watcher) examineBlock(ctx context.Context, height uint32) error {
	entries, err := w.DB.Unexamined(ctx, height)
	if len(entries) == 0 {
		return err
	}
	view := w.Payouts.View()
	if err := view.Backed(); err != nil {
		return err
	}
	_, err = w.examine(ctx, view, entries)
	return errors.Join(err, w.DB.Store(ctx, entries...), w.wakeSender(ctx))
}

// examine brings some entries up to date, and returns them in their order with their
// facts. One that cannot be examined says why, and goes on waiting for that.
func (w *Watcher) examine(ctx context.Context, view *payout.View, entries []db.Entry) ([]examined, error) {
	all := make([]examined, len(entries))
	for i := range entries {
		all[i] = examined{Entry: &entries[i], facts: knownFacts(entries[i])}
	}
	// A service that is down fails them all, and slowly, so the rest are left to
	// the next attempt. Its order differs, so that a few bad ones starve no other.
	groups := byTransaction(all)
	rand.Shuffle(len(groups), func(i, j int) { groups[i], groups[j] = groups[j], groups[i] })
	var first error
	failures := 0
	for _, outputs := range groups {
		err := errLater
		if failures < maxFailures {
			err = learn(ctx, view, outputs)
		}
		if err != nil {
			failures++
		}
		for _, p := range outputs {
			failure := err
			if failure == nil {
				failure = w.conclude(ctx, view, p)
			}
			if failure != nil {
				p.fail(view, failure)
			}
			// A failure counts for more than a payout that must only wait.
			if failure != nil && (first == nil || errors.Is(first, errLater)) {
				first = fmt.Errorf("payout %s:%d: %w", p.TxID, p.Vout, failure)
			}
		}
	}
	return all, first
}

// knownFacts returns what an entry holds of its payout's facts.
func knownFacts(e db.Entry) payout.Facts {
	facts := payout.Facts{Borrower: common.HexToAddress(e.Borrower)}
	if e.Counted.Borrower != "" {
		facts.CreditedTo = ledger.Credit{
			Borrower: common.HexToAddress(e.Counted.Borrower),
			TxHash:   common.HexToHash(e.EVMTransaction),
			Sats:     e.Counted.Sats,
			Minimum:  e.Counted.Minimum,
		}
	}
	return facts
}

// byTransaction groups payouts, in the order of each transaction's first.
func byTransaction(all []examined) (groups [][]*examined) {
	positions := map[string]int{}
	for i := range all {
		at, seen := positions[all[i].TxID]
		if !seen {
			at = len(groups)
			positions[all[i].TxID] = at
			groups = append(groups, nil)
		}
		groups[at] = append(groups[at], &all[i])
	}
	return groups
}

// learn finds out the facts of some outputs of one transaction.
func learn(ctx context.Context, view *payout.View, group []*examined) error {
	first := group[0]
	if ref, known := view.Chain.Ref(first.BlockHeight); !known || ref.Hash.String() != first.BlockHash {
		return errLater // this replica's sources are behind or have left the block, or the scan has yet to undo it
	}
	txid, err := input.Hash(first.TxID)
	if err != nil {
		return err
	}
	outputs := ledger.Outputs{TxID: txid, Height: first.BlockHeight}
	var facts []payout.Facts
	for _, p := range group {
		outputs.Vouts = append(outputs.Vouts, p.Vout)
		facts = append(facts, p.facts)
	}
	if err := view.Complete(ctx, outputs, prover.Auto, facts); err != nil {
		return err
	}
	for i, p := range group {
		p.facts = facts[i]
	}
	return nil
}

// fail keeps the state last known, except that confirmations can still be counted.
func (p *examined) fail(view *payout.View, err error) {
	p.Wait = db.Wait{For: db.Examination}
	if errors.Is(err, errLater) {
		return
	}
	p.Code, p.Message = report.CodeFailed, err.Error()
	if p.State == string(payout.Confirming) {
		p.State = string(payout.Facts{Confirmations: view.Chain.Confirmations(p.BlockHeight)}.State())
	}
}

// conclude gives an entry the state, the reason and the wait that follow from its facts.
func (w *Watcher) conclude(ctx context.Context, view *payout.View, p *examined) (err error) {
	facts := p.facts
	p.State, p.Code, p.Message = string(facts.State()), "", ""
	switch {
	case facts.CreditErr != nil:
		return facts.CreditErr
	case facts.Credit == payout.CreditFinal:
		w.closeCredited(p)
	case facts.Credit == payout.CreditMined:
		p.Wait = db.Wait{For: db.Finality}
		p.Wait.Threshold, err = view.EVM.Head(ctx)
	default:
		// If there was a credit, an EVM reorg has undone it.
		p.Counted, p.EVMTransaction = db.Counted{}, ""
		if facts.Refusal != nil && facts.State() != payout.Submitted {
			p.Code, p.Message = string(facts.Refusal.Code), facts.Refusal.Message()
		}
		p.Wait = waitFor(facts, p.BlockHeight, view.Chain.Tip().Height)
		w.leaveOutIfSmall(p.Entry)
		if p.Wait.For == "" && facts.Refusal.Code == prover.InvalidCheckpoint {
			p.Wait, err = waitForRoot(ctx, view, p.BlockHeight)
		}
	}
	return err
}

// waitForRoot keeps a payout open if the checkpoint that would settle it is the latest. A manager's
// owner who is no council sets its history root in a later transaction, which emits no event.
func waitForRoot(ctx context.Context, view *payout.View, height uint32) (db.Wait, error) {
	info := view.EVM.Info()
	settling := info.Schedule.AtOrAbove(height + checkpoint.Confirmations - 1)
	next, err := view.Published(nil).Next(ctx)
	if err != nil || info.History == nil || next > settling+info.Schedule.Interval {
		return db.Wait{}, err
	}
	return db.LastInLine(), nil
}

// closeCredited notes who got a credit that is final.
func (w *Watcher) closeCredited(p *examined) {
	p.Wait = db.Wait{}
	switch credit := p.facts.CreditedTo; {
	case p.facts.CreditedToAnother():
		p.Code, p.Message = "CreditedToAnother", "it was credited to "+credit.Borrower.Hex()
		p.EVMTransaction = ""
	case credit.Borrower == p.facts.Borrower:
		p.EVMTransaction = credit.TxHash.Hex()
		if shortfall := credit.Shortfall(p.AmountSats); shortfall != "" {
			p.Code, p.Message = "PartlyCounted", shortfall
		}
		if credit.Minimum != 0 {
			p.Code = "PayoutBelowMinimum"
		}
		w.Log.Info("a payout is credited", "txid", p.TxID, "vout", p.Vout, "borrower", p.Borrower, "sats", p.AmountSats)
	case p.EVMTransaction == "":
		p.Code = "BorrowerUnknown"
		p.Message = "someone else submitted it, and the ledger's recent events do not say for whom"
	}
}

// waitFor says what can change the facts of a payout that has no credit, and is in the block at a height.
func waitFor(facts payout.Facts, height, tip uint32) (wait db.Wait) {
	switch state := facts.State(); {
	case facts.Proof != nil:
		wait.For = db.Sender
	case facts.RefusedOnChain, state == payout.Submitted, facts.Refusal.Passing:
		wait = db.LastInLine()
	case facts.Refusal.Code == prover.UnknownPayer:
		wait.For = db.Terms
	case state == payout.Unprovable:
		return db.Wait{}
	case state == payout.Provable:
		wait.For = db.Registration
	case state == payout.Confirming:
		return db.Wait{For: db.Block, Height: height + checkpoint.Confirmations - 1}
	default:
		// No proof reaches back to an earlier checkpoint than this.
		wait = db.Wait{For: db.Checkpoint, Threshold: uint64(height - min(height, checkpoint.MaxHeaders))}
		if facts.Refusal.WaitUntil > tip {
			wait.Height = facts.Refusal.WaitUntil
		}
	}
	// Whatever it waits for, a payout is looked at again at about the time when it becomes too old.
	if expiry := tip + 1 + uint32(facts.ExpiresIn/payout.BlockTime); facts.ExpiresIn > 0 && wait.Height == 0 {
		wait.Height = expiry
	}
	return wait
}

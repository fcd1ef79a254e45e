package payout

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// A page ends once it reaches one of these.
const (
	PageSize = 100
	pageTime = 5 * time.Second
)

// BlockTime is what a wait for one block is reckoned at.
const BlockTime = 10 * time.Minute

// Cursor is a place in a list: a block, and how many of its payouts lie before that place.
type Cursor struct{ Height, Passed uint32 }

func (c Cursor) String() string { return fmt.Sprintf("%d.%d", c.Height, c.Passed) }

// ParseCursor reads what [Cursor.String] writes.
func ParseCursor(text string) (Cursor, error) {
	heightText, passedText, _ := strings.Cut(text, ".")
	height, heightErr := strconv.ParseUint(heightText, 10, 32)
	passed, passedErr := strconv.ParseUint(passedText, 10, 32)
	if heightErr != nil || passedErr != nil {
		return Cursor{}, fmt.Errorf(`%w from that cursor: give the "next" of an earlier page`, ErrQuery)
	}
	return Cursor{uint32(height), uint32(passed)}, nil
}

// ListQuery asks for a page of the payouts to some scripts.
type ListQuery struct {
	// Search says for what, and how. Its range is ignored.
	bitcoin.Search
	From Cursor
	// Borrower, if set, is the only one whose registration counts. Otherwise each address counts for its
	// own borrower or, where the verifier cannot say who that is, for Likely.
	Borrower, Likely common.Address
}

// Listed is one payout of a list. Its field names are a public interface.
type Listed struct {
	TxID          string    `json:"txid"`
	Vout          uint32    `json:"vout"`
	Address       string    `json:"address"`
	AmountSats    uint64    `json:"amountSats"`
	Date          time.Time `json:"date" doc:"The time of its block"`
	BlockHeight   uint32    `json:"blockHeight"`
	BlockHash     string    `json:"blockHash"`
	Confirmations uint32    `json:"confirmations"`
	State         State     `json:"state"`
	Borrower      string    `json:"borrower,omitempty" doc:"Who is registered to get a payout that has no credit yet"`
	// Refusal says what holds the payout up, and whether waiting helps.
	Refusal     *report.Error   `json:"refusal,omitempty"`
	WaitSeconds uint32          `json:"waitSeconds,omitempty" doc:"Until that refusal's height, at ten minutes a block"`
	GasEstimate uint64          `json:"gasEstimate,omitempty" doc:"Roughly what it takes by itself, if it has a proof now"`
	Settled     *report.Settled `json:"settled,omitempty" doc:"Absent unless waiting makes it cheaper"`
}

// Claimable reports whether the payout can be credited now.
func (l Listed) Claimable() bool { return l.State == Provable && l.Refusal == nil && l.Borrower != "" }

// Gaps sums up the blocks that no source has.
type Gaps struct {
	Blocks uint32 `json:"blocks"`
	From   uint32 `json:"from"`
	To     uint32 `json:"to"`
}

// List is the payouts in a range of blocks, the earliest first. Its field names are a public interface.
type List struct {
	Payouts   []Listed `json:"payouts"`
	TotalSats uint64   `json:"totalSats"`
	// FromHeight and ToHeight are the first and the last block of the range, and FromDate the time of the first.
	FromHeight uint32          `json:"fromHeight"`
	FromDate   time.Time       `json:"fromDate,omitzero" required:"false"`
	ToHeight   uint32          `json:"toHeight"`
	Sources    []bitcoin.Basis `json:"sources" doc:"What the list rests on. A source named here could have left a payout out."`
	NotScanned Gaps            `json:"notScanned,omitzero" required:"false" doc:"Blocks that no source has; absent if there are none"`
	Warnings   []string        `json:"warnings"`
}

// NewList returns an empty list that begins at a height.
func (v *View) NewList(first uint32) List {
	list := List{Payouts: []Listed{}, Sources: []bitcoin.Basis{}, Warnings: []string{}}
	list.FromHeight, list.ToHeight = first, first-1
	if _, known := v.Chain.Header(first); known {
		list.FromDate = timeOf(v.Chain, first)
	}
	if err := v.Bitcoin.Syncer.Synced(); err != nil {
		list.Warn("the latest payouts may be missing: " + err.Error())
	}
	return list
}

// maxWarnings keeps a source that fails anew at every step from filling a list.
const maxWarnings = 10

// Warn adds a warning, unless it is empty or there already.
func (l *List) Warn(warning string) {
	if warning != "" && len(l.Warnings) < maxWarnings && !slices.Contains(l.Warnings, warning) {
		l.Warnings = append(l.Warnings, warning)
	}
}

// note takes in all of a step but its payments.
func (l *List) note(step bitcoin.Step, first uint32) {
	for _, failure := range step.Failures {
		l.Warn("another way was used, because " + failure.Error())
	}
	switch gaps := &l.NotScanned; {
	case step.Skipped && gaps.Blocks == 0:
		*gaps = Gaps{step.Next - first, first, step.Next - 1}
	case step.Skipped:
		gaps.Blocks, gaps.To = gaps.Blocks+step.Next-first, step.Next-1
	case !slices.Contains(l.Sources, step.Basis):
		l.Sources = append(l.Sources, step.Basis)
	}
}

// Extend adds a page to a list. It returns where the next begins, or nil at the tip. A page may be empty,
// and not the last.
func (v *View) Extend(ctx context.Context, list *List, q ListQuery) (*Cursor, error) {
	if err := v.Backed(); err != nil {
		return nil, err
	}
	if q.From.Height < v.Chain.Start().Height {
		return nil, fmt.Errorf("%w from block %d, which is before the headers", ErrQuery, q.From.Height)
	}
	began, before, at := time.Now(), len(list.Payouts), q.From
	isFull := func() bool { return len(list.Payouts)-before >= PageSize || time.Since(began) > pageTime }
	for tip := v.Chain.Tip().Height; at.Height <= tip; {
		if at != q.From && isFull() {
			return &at, nil
		}
		q.First, q.Last = at.Height, tip
		step, err := v.Bitcoin.Blocks.Search(ctx, v.Chain, q.Search)
		if err != nil {
			return nil, err
		}
		list.note(step, at.Height)
		// The step's own time does not count, or a slow one would be repeated for each of its payouts.
		stepEnded := time.Now()
		var place Cursor
		for _, payment := range step.Payments {
			if payment.Block.Height != place.Height {
				place = Cursor{Height: payment.Block.Height}
			}
			if place.Height > at.Height || place.Passed >= at.Passed {
				count := len(list.Payouts) - before
				if count >= PageSize || count > 0 && time.Since(stepEnded) > pageTime {
					list.ToHeight = place.Height
					return &place, nil
				}
				if err := v.add(ctx, list, q, payment); err != nil {
					return nil, err
				}
			}
			place.Passed++
		}
		at, list.ToHeight = Cursor{Height: step.Next}, step.Next-1
	}
	return nil, nil
}

// add puts a payment on a list, with its state. It asks for no borrower in particular, since only a search
// of the events could tell who got a credit.
func (v *View) add(ctx context.Context, list *List, q ListQuery, p bitcoin.Payment) error {
	facts := make([]Facts, 1)
	outputs := ledger.Outputs{TxID: p.TxID, Height: p.Block.Height, Vouts: []uint32{p.Vout}}
	if err := v.Complete(ctx, outputs, prover.Auto, facts); err != nil {
		return fmt.Errorf("payout %s:%d: %w", p.TxID, p.Vout, err)
	}
	var described Output
	described.setState(facts[0], prover.Auto)
	l := Listed{
		TxID:          p.TxID.String(),
		Vout:          p.Vout,
		Address:       p.Address(v.Chain.Network().Params()),
		AmountSats:    p.Value,
		Date:          timeOf(v.Chain, p.Block.Height),
		BlockHeight:   p.Block.Height,
		BlockHash:     p.Block.Hash.String(),
		Confirmations: facts[0].Confirmations,
		State:         described.State,
		Refusal:       described.Refusal,
	}
	if tip := v.Chain.Tip().Height; l.Refusal != nil && l.Refusal.WaitUntilHeight > tip {
		l.WaitSeconds = (l.Refusal.WaitUntilHeight - tip) * uint32(BlockTime.Seconds())
	}
	if facts[0].Credit == NoCredit {
		if err := v.assign(ctx, &l, q, p, facts[0].Proof); err != nil {
			return err
		}
	}
	list.Payouts = append(list.Payouts, l)
	list.TotalSats += p.Value
	return nil
}

// assign names a payout's borrower. If it has a proof, it adds what that costs, and what the borrower still lacks.
func (v *View) assign(ctx context.Context, l *Listed, q ListQuery, p bitcoin.Payment, proof *prover.Result) error {
	if !v.EVM.Info().ChecksBorrowers() {
		return nil
	}
	borrower, err := v.borrowerOf(ctx, q, p.Script)
	if err != nil {
		return err
	}
	standing, err := v.standingOf(ctx, borrower)
	if err != nil {
		return err
	}
	if standing.Covers(p.Output) {
		l.Borrower = borrower.Hex()
	}
	if proof == nil {
		return nil
	}
	l.GasEstimate = proof.Proof.EstimateGas()
	l.Settled = report.NewSettled(proof, l.GasEstimate)
	if l.Borrower == "" {
		l.Refusal = new(report.NewRefusal(refuseUnregistered(l.Address, borrower)))
	} else if refusal := standing.RefusalOfLender(borrower); refusal != nil {
		l.Refusal = new(report.NewRefusal(refusal))
	}
	return nil
}

func refuseUnregistered(address string, borrower common.Address) *prover.Refusal {
	whose := "any borrower"
	if borrower != (common.Address{}) {
		whose = "borrower " + borrower.Hex()
	}
	reason := fmt.Sprintf("%s is not known to be registered for %s: see cairn register %[1]s --add", address, whose)
	return &prover.Refusal{Code: prover.BorrowerNotRegistered, Reason: reason}
}

// borrowerOf returns the one borrower whom an address may be registered for, or zero. It asks once for each.
func (v *View) borrowerOf(ctx context.Context, q ListQuery, script []byte) (common.Address, error) {
	if q.Borrower != (common.Address{}) {
		return q.Borrower, nil
	}
	holder, read := v.holders[string(script)]
	if !read {
		var err error
		if holder, err = v.EVM.LastBorrowerOf(ctx, script); err != nil {
			return holder, err
		}
		if v.holders == nil {
			v.holders = map[string]common.Address{}
		}
		v.holders[string(script)] = holder
	}
	if holder == (common.Address{}) {
		return q.Likely, nil
	}
	return holder, nil
}

// Request returns the request for a claimable payout's proof.
func (l Listed) Request() (prover.Request, error) {
	txid, err := chainhash.NewHashFromStr(l.TxID)
	if err != nil {
		return prover.Request{}, err
	}
	borrower := common.HexToAddress(l.Borrower)
	return prover.Request{
		TxID: *txid, Vout: l.Vout, Borrower: borrower, Height: &l.BlockHeight, Profile: prover.Auto,
	}, nil
}

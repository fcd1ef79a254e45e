package ledger

import (
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Changes is what some events mean to the payouts that wait.
type Changes struct {
	// Checkpoint is the height of the highest new one, or 0.
	Checkpoint uint32
	// Borrowers are those whose standing may have changed.
	Borrowers []common.Address
	// Terms says that the policy or the lender may now take what it has refused.
	Terms   bool
	Credits []OutputCredit
}

// OutputCredit is the credit of one output, in an EVM block.
type OutputCredit struct {
	TxID  chainhash.Hash
	Vout  uint32
	Block uint64
	Credit
}

// Emitters returns the contracts whose events [Payouts.Note] reads.
func (p Payouts) Emitters() []common.Address {
	all := []common.Address{p.at.Verifier, p.at.FullVerifier, p.at.Policy, p.Creditor()}
	return slices.DeleteFunc(all, func(a common.Address) bool { return a == common.Address{} })
}

// Note adds an event to some changes. Apart from a credit, it goes by who emits an event and whom
// that names, not by its name: HashCredit's contracts have events of their own, and may get more.
func (p Payouts) Note(changes *Changes, log *types.Log) {
	if log.Address == p.Creditor() && changes.noteCredit(log) {
		return
	}
	var named common.Address
	if len(log.Topics) > 1 && common.BytesToHash(log.Topics[1][12:]) == log.Topics[1] {
		named = common.BytesToAddress(log.Topics[1][:])
	}
	nobody := named == common.Address{}
	switch log.Address {
	case p.at.Policy:
		changes.Terms = true
	case p.at.Lender:
		// One about nobody is a pause or its end. One that names the adapter makes it the verifier.
		namesAdapter := p.at.Adapter != common.Address{} &&
			slices.Contains(log.Topics, common.BytesToHash(p.at.Adapter[:]))
		changes.Terms = changes.Terms || len(log.Topics) == 1 || namesAdapter
		fallthrough
	case p.at.Verifier, p.at.FullVerifier:
		if !nobody && !slices.Contains(changes.Borrowers, named) {
			changes.Borrowers = append(changes.Borrowers, named)
		}
	}
}

// noteCredit reports whether an event is one of a credit.
func (c *Changes) noteCredit(log *types.Log) bool {
	found := OutputCredit{Block: log.BlockNumber}
	if e, err := ledgerABI.UnpackPayoutCreditedEvent(log); err == nil {
		found.TxID, found.Vout = e.Txid, e.Vout
	} else if e, err := lenderABI.UnpackPayoutRecordedEvent(log); err == nil {
		found.TxID, found.Vout = e.Txid, e.Vout
	} else if e, err := lenderABI.UnpackPayoutBelowMinimumEvent(log); err == nil {
		found.TxID, found.Vout = e.Txid, e.Vout
	} else {
		return false
	}
	// A payout below the lender's minimum has two events, one after the other.
	last := len(c.Credits) - 1
	if last < 0 || c.Credits[last].TxID != found.TxID || c.Credits[last].Vout != found.Vout {
		c.Credits = append(c.Credits, found)
		last++
	}
	c.Credits[last].Block = found.Block
	c.Credits[last].read(log, found.TxID, found.Vout)
	return true
}

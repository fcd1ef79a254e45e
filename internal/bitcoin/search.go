package bitcoin

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/p2p"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/txparse"
)

// A step finishes its present block and ends once it has taken stepTime, or has fetched
// stepFetches blocks or transactions.
const (
	stepTime    = 5 * time.Second
	stepFetches = 50
)

// fewScripts is how many scripts are always worth asking an index for, at one request each.
const fewScripts = 200

// Scripts is a set of output scripts.
type Scripts map[string]struct{}

// Add puts a script into the set.
func (s Scripts) Add(script []byte) { s[string(script)] = struct{}{} }

// Payment is an output with value that pays one of a search's scripts, in a block of the validated chain.
type Payment struct {
	txparse.Output
	TxID  chainhash.Hash
	Vout  uint32
	Block headers.Ref
	// Position is that of its transaction in the block.
	Position uint64
}

// paidBy returns a transaction's payments to the scripts, without their Block and Position.
func (s Scripts) paidBy(txid chainhash.Hash, tx txparse.Tx) (list []Payment) {
	for vout, output := range tx.Outputs() {
		if _, wanted := s[string(output.Script)]; wanted && output.Value > 0 {
			output.Script = slices.Clone(output.Script)
			list = append(list, Payment{Output: output, TxID: txid, Vout: vout})
		}
	}
	return list
}

// Search asks for the payments to some scripts in a range of blocks, which the chain must hold.
type Search struct {
	Scripts     Scripts
	First, Last uint32
	// WholeBlocks takes no index's or filter's word while a source serves the blocks.
	WholeBlocks bool
	// MustGoOn reads whole blocks after an index has failed, even if only an explorer can serve them.
	MustGoOn bool
	// Notes, if set, spares the search the blocks that an earlier one has scanned.
	Notes *ScanNotes
}

// Method is a way to know which blocks to look in.
type Method string

// The methods. All but the last rest on a source's word that nothing is left out.
const (
	ByIndex   Method = "index"
	ByFilters Method = "filters"
	ByNotes   Method = "earlier scan"
	ByBlocks  Method = "blocks"
)

// Basis says how the payments of a step were found, and so whose word it is that none is missing.
type Basis struct {
	Method Method `json:"method" enum:"index,filters,earlier scan,blocks"`
	// Source is the one that could have left a payment out. It is empty where none was asked.
	Source string `json:"source,omitempty"`
}

// Step is the first part of a search's answer: that for its blocks below Next.
type Step struct {
	// Payments are in the order of the chain.
	Payments []Payment
	Next     uint32
	// Skipped says that no source has those blocks, or ever will, so that their payments are not known.
	Skipped bool
	Basis
	// Failures are those of the sources that were tried first.
	Failures []error
}

// way is a method on one source. Its error wraps [errors.ErrUnsupported] if it does not apply.
type way func(ctx context.Context, chain *headers.Chain, s Search) (Step, error)

// Search takes one step, of bounded work, by the cheapest way that succeeds.
// Whatever says where to look, each payment is checked against its block's header.
func (p *Pool) Search(ctx context.Context, chain *headers.Chain, s Search) (Step, error) {
	var failures []error
	for _, try := range p.ways(s, &failures) {
		step, err := try(ctx, chain, s)
		switch {
		case err == nil:
			step.Failures = slices.DeleteFunc(failures, isBlockGone)
			return step, nil
		case ctx.Err() != nil:
			return Step{}, errors.Join(ctx.Err(), err)
		case !errors.Is(err, errors.ErrUnsupported):
			failures = append(failures, err)
		}
	}
	first, _ := chain.Ref(s.First)
	if kept, unsure := p.FirstKept(ctx, first); unsure == nil && kept > s.First {
		return Step{Next: min(kept, s.Last+1), Skipped: true}, nil
	}
	return Step{}, fmt.Errorf("search from block %d: %w", s.First, sourceErrors(failures))
}

// ways returns the ways to try, in order: the shortcuts (notes, indexes and filters), then whole
// blocks, then the indexes that are a last resort. The caller adds to failures as it tries them.
func (p *Pool) ways(s Search, failures *[]error) []way {
	var shortcuts, indexes []way
	// One request for each script costs more than a filter for each block, if they are many.
	tooMany := len(s.Scripts) > fewScripts && (len(s.Scripts) > int(s.Last-s.First) || !p.indexLeads())
	for _, from := range p.peersLast() {
		if index, ok := from.(source.Index); ok && (tooMany || s.WholeBlocks) {
			indexes = append(indexes, p.byIndex(index))
		} else if ok {
			shortcuts = append(shortcuts, p.byIndex(index))
		}
		if filterer, ok := from.(source.Filterer); ok && !s.WholeBlocks {
			shortcuts = append(shortcuts, p.byFilters(filterer))
		}
	}
	// The notes of earlier scans come first, unless an index leads.
	if len(shortcuts) > 0 && len(indexes) == 0 && p.indexLeads() {
		shortcuts = slices.Insert(shortcuts, 1, p.byNotes)
	} else {
		shortcuts = slices.Insert(shortcuts, 0, p.byNotes)
	}
	// An explorer whose index fails is not asked for every block of a year instead, unless the caller wants that.
	blocks := only(p.byBlocks, func() bool {
		return len(*failures) == 0 || s.MustGoOn || len(able[source.Index](p)) < len(p.ranked())
	})
	// With WholeBlocks, an index stands in only for a block that no source keeps, and not after a passing fault.
	for i, index := range indexes {
		indexes[i] = only(index, func() bool { return !s.WholeBlocks || slices.ContainsFunc(*failures, isBlockGone) })
	}
	return slices.Concat(shortcuts, []way{blocks}, indexes)
}

// only returns a way that applies if a condition holds when its turn comes.
func only(try way, condition func() bool) way {
	return func(ctx context.Context, chain *headers.Chain, s Search) (Step, error) {
		if !condition() {
			return Step{}, errors.ErrUnsupported
		}
		return try(ctx, chain, s)
	}
}

// peersLast returns the live sources in the user's order, but for peers, which are the slowest.
func (p *Pool) peersLast() []source.Source {
	var named, peers []source.Source
	for _, s := range p.ranked() {
		if p2p.Is(s) {
			peers = append(peers, s)
		} else if isLive(s) {
			named = append(named, s)
		}
	}
	return append(named, peers...)
}

// indexLeads reports whether an index comes before every node. A user who names their own node first
// tells no server their addresses or txids, as far as that node can do the job.
func (p *Pool) indexLeads() bool {
	sources := p.peersLast()
	if len(sources) == 0 {
		return false
	}
	_, isIndex := sources[0].(source.Index)
	return isIndex
}

// lastSharedWith returns the last block of a search that a source is known to have. One that is behind or
// on a fork would leave out what lies beyond that, and not say so.
func (p *Pool) lastSharedWith(from source.Source, s Search) (last uint32, _ error) {
	known := p.statusOf(from)
	if known.Err != nil {
		return 0, fmt.Errorf("%s: %s", from, known.Err.Error())
	}
	if known.Shared < s.First || known.Tip == (headers.Ref{}) {
		return 0, errors.ErrUnsupported
	}
	return min(known.Shared, s.Last), nil
}

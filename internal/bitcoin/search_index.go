package bitcoin

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// Histories are kept so that the steps of a search, and the pages of a list, share one reading.
const (
	historyCacheBytes = 16 << 20
	historyLifetime   = 10 * time.Minute
	// An index may trail its server's tip, so what it said of the newest blocks is soon asked again.
	newestLifetime = 30 * time.Second
)

// history is what an index said of a script, when it had reached a block.
type history struct {
	source.History
	// asked is the height from which it was wanted.
	asked   uint32
	through headers.Ref
	at      time.Time
}

func (h history) size() int { return len(h.Mentions) * (chainhash.HashSize + 4) }

func (p *Pool) history(
	ctx context.Context, index source.Index, chain *headers.Chain, script string, s Search,
) (history, error) {
	key := chainhash.HashH([]byte(index.String() + " " + script))
	h, cached := p.histories.Peek(key)
	if cached && time.Since(h.at) > newestLifetime && chain.Contains(h.through) {
		h.through, cached = chain.Ref(h.through.Height - checkpoint.Confirmations)
	}
	if cached && h.asked <= s.First && s.First <= h.through.Height && chain.Contains(h.through) {
		return h, nil
	}
	last, err := p.lastSharedWith(index, s)
	if err != nil {
		return h, err
	}
	h = history{asked: s.First, at: time.Now()}
	h.through, _ = chain.Ref(last)
	ask := func(ctx context.Context, index source.Index) (source.History, error) {
		return index.History(ctx, []byte(script), s.First)
	}
	// It may take many pages, at the rate that a public server allows.
	if h.History, err = askWithin(ctx, index, 2*blockTimeoutFactor*p.timeout, ask); err == nil {
		p.histories.Put(key, h)
	} else if !errors.Is(err, errors.ErrUnsupported) {
		err = fmt.Errorf("the history of %s: %w", addressOf(chain, script), err)
	}
	return h, err
}

func addressOf(chain *headers.Chain, script string) string {
	return txparse.Output{Script: []byte(script)}.Address(chain.Network().Params())
}

// Used reports whether the leading index knows of any transaction of a script. Its error wraps [errors.ErrUnsupported]
// if there is none that is up to date. The search is the one that will follow, and so shares the answer.
func (p *Pool) Used(ctx context.Context, chain *headers.Chain, script []byte, s Search) (bool, error) {
	if s.WholeBlocks || !p.indexLeads() {
		return false, errors.ErrUnsupported
	}
	index := p.peersLast()[0].(source.Index)
	if last, err := p.lastSharedWith(index, s); err != nil || last+checkpoint.Confirmations < s.Last {
		return false, errors.ErrUnsupported
	}
	h, err := p.history(ctx, index, chain, string(script), s)
	return h.Older || len(h.Mentions) > 0, err
}

// mentions returns the transactions that an index lists for a search, by rising height, up to the block last.
func (p *Pool) mentions(
	ctx context.Context, index source.Index, chain *headers.Chain, s Search,
) (list []source.Mention, last uint32, _ error) {
	last = s.Last
	for script := range s.Scripts {
		h, err := p.history(ctx, index, chain, script, s)
		if err != nil {
			return nil, 0, err
		}
		if h.From > s.First {
			return nil, 0, fmt.Errorf("%s: %s %w: ask from block %d on, or add a node or a peer",
				index, addressOf(chain, script), ErrBusyAddress, h.From)
		}
		list, last = append(list, h.Mentions...), min(last, h.through.Height)
	}
	list = slices.DeleteFunc(list, func(m source.Mention) bool { return m.Height < s.First || m.Height > last })
	slices.SortFunc(list, func(a, b source.Mention) int {
		return cmp.Or(cmp.Compare(a.Height, b.Height), slices.Compare(a.TxID[:], b.TxID[:]))
	})
	return slices.Compact(list), last, nil
}

// ErrBusyAddress means that a search would read more of an index than its limit allows.
var ErrBusyAddress = fmt.Errorf("has more than %d transactions in that time", source.MaxMentions)

func (p *Pool) byIndex(index source.Index) way {
	return func(ctx context.Context, chain *headers.Chain, s Search) (Step, error) {
		mentions, last, err := p.mentions(ctx, index, chain, s)
		if err != nil {
			return Step{}, err
		}
		step, began := Step{Next: last + 1, Basis: Basis{ByIndex, index.String()}}, time.Now()
		for i, m := range mentions {
			if i > 0 && m.Height > mentions[i-1].Height && (i >= stepFetches || time.Since(began) > stepTime) {
				step.Next = m.Height
				break
			}
			block, _ := chain.Ref(m.Height)
			ask := func(ctx context.Context, index source.Index) (prover.Inclusion, error) {
				return p.inclusionFrom(ctx, index, block, m.TxID)
			}
			in, err := askWithin(ctx, index, blockTimeoutFactor*p.timeout, ask)
			if err != nil {
				return Step{}, fmt.Errorf("an index lists transaction %s in block %d, and does not prove it (%s)",
					m.TxID, m.Height, err.Error())
			}
			step.add(s.Scripts.paidBy(m.TxID, in.Tx), block, in)
		}
		slices.SortStableFunc(step.Payments, func(a, b Payment) int {
			return cmp.Or(cmp.Compare(a.Block.Height, b.Block.Height), cmp.Compare(a.Position, b.Position))
		})
		return step, nil
	}
}

// add sets the Block and Position of one transaction's payments, and appends them.
func (s *Step) add(payments []Payment, block headers.Ref, in prover.Inclusion) {
	for _, payment := range payments {
		payment.Block, payment.Position = block, in.Index
		s.Payments = append(s.Payments, payment)
	}
}

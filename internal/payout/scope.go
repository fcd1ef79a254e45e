package payout

import (
	"context"
	"errors"
	"fmt"
	"sort"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/input"
)

// The limits on the addresses that a wallet stands for.
const (
	// DefaultGap is the usual number of unused addresses in a row after which a wallet has no more.
	DefaultGap = 20
	// MaxPerSeries bounds the addresses of one type of one wallet.
	MaxPerSeries = 1000
	maxScripts   = 10_000
)

const (
	// defaultSpan is how far a list goes back from the tip, unless it is told.
	defaultSpan = 365 * 24 * time.Hour
	// timeSlack is more blocks than are ever dated out of order.
	timeSlack = 144
)

// ErrQuery is wrapped by the errors of a list that is asked for wrongly.
var ErrQuery = errors.New("cannot list")

func timeOf(chain *headers.Chain, height uint32) time.Time {
	header, _ := chain.Header(height)
	return time.Unix(int64(header.Time()), 0).UTC()
}

// FirstHeight returns the block at which a list begins. The warning is for one that should begin before the headers do.
func (v *View) FirstHeight(since input.Since) (height uint32, warning string, _ error) {
	// Nobody can spend what the genesis block pays.
	start, tip := max(v.Chain.Start().Height, 1), v.Chain.Tip().Height
	cutShort := false
	switch {
	case since.Height != nil && *since.Height > tip:
		return 0, "", fmt.Errorf("%w from block %d, since the tip is %d; a date is written 2025-03-31",
			ErrQuery, *since.Height, tip)
	case since.Height != nil:
		height, cutShort = max(*since.Height, start), *since.Height < start
	case since.Time.IsZero():
		height = v.firstAfter(timeOf(v.Chain, tip).Add(-defaultSpan))
	default:
		height = v.firstAfter(since.Time)
		cutShort = since.Time.Before(timeOf(v.Chain, start))
	}
	if cutShort && start > 1 {
		warning = fmt.Sprintf("the headers begin at block %d, so nothing earlier is listed: sync from an earlier block",
			start)
	}
	return max(height, start), warning, nil
}

// firstAfter returns the first block that is dated at or after a time, or the height after the tip.
func (v *View) firstAfter(at time.Time) uint32 {
	start, end := v.Chain.Start().Height, v.Chain.Tip().Height+1
	isLate := func(height uint32) bool { return !timeOf(v.Chain, height).Before(at) }
	near := start + uint32(sort.Search(int(end-start), func(i int) bool { return isLate(start + uint32(i)) }))
	height := max(near, start+timeSlack) - timeSlack
	for height < near && !isLate(height) {
		height++
	}
	return height
}

// Expand returns the scripts that some series stand for, for a list that begins at a height.
//
// An index tells where a wallet's gap begins. Nothing else can without reading the whole chain,
// but a scan costs the same for any number of scripts, and so takes all up to [MaxPerSeries].
func (v *View) Expand(ctx context.Context, all []input.Series, gap int, first uint32) (bitcoin.Scripts, error) {
	scripts := bitcoin.Scripts{}
	tip := v.Chain.Tip().Height
	search := bitcoin.Search{First: min(first, tip), Last: tip}
	for _, series := range all {
		indexed := true
		for index, end := 0, 1; index < min(end, MaxPerSeries); index++ {
			script, err := series.Script(uint32(index))
			if err != nil {
				return nil, err
			}
			scripts.Add(script)
			if !series.Ranged() {
				break
			}
			used := false
			if indexed {
				used, indexed = v.Bitcoin.Blocks.Used(ctx, v.Chain, script, search)
			}
			if end = max(end, gap); used || !indexed {
				end = index + 1 + gap
			}
		}
		if len(scripts) > maxScripts {
			return nil, fmt.Errorf("%w more than %d addresses at once", ErrQuery, maxScripts)
		}
	}
	return scripts, ctx.Err()
}

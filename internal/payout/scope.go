package payout

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sort"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/report"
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

// mayBeYear reports whether a height is more likely meant as a year. Only on regtest are such low blocks of use.
func mayBeYear(height uint32) bool { return height >= 2009 && height < 2100 }

// FirstHeight returns the block at which a list begins. The warning is for one that should begin before the headers do.
func (v *View) FirstHeight(since input.Since) (height uint32, warning string, _ error) {
	// Nobody can spend what the genesis block pays.
	start, tip := max(v.Chain.Start().Height, 1), v.Chain.Tip().Height
	cutShort := false
	switch {
	case since.Height != nil && mayBeYear(*since.Height) && v.Chain.Network() != headers.Regtest:
		return 0, "", fmt.Errorf("%w from block %d, which looks like a year: write %[2]d-01-01, or another height",
			ErrQuery, *since.Height)
	case since.Height != nil && *since.Height > tip:
		return 0, "", fmt.Errorf("%w from block %d, since the tip is %d; a date is written 2025-03-31",
			ErrQuery, *since.Height, tip)
	case since.Height != nil:
		height, cutShort = max(*since.Height, start), *since.Height < start
	case since.Time.IsZero():
		height = v.firstAfter(timeOf(v.Chain, tip).Add(-defaultSpan))
	case since.Time.After(time.Now()):
		return 0, "", fmt.Errorf("%w from %s, which is yet to come", ErrQuery, since.Time.Format(time.DateOnly))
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

// Scope is the scripts that some series stand for.
type Scope struct {
	Scripts bitcoin.Scripts
	// edge holds the addresses that lie within a gap of [MaxPerSeries], and cut says that one is known to be used.
	edge map[string]bool
	cut  bool
}

// Expand finds the scope of a list. The search says where that begins.
//
// An index tells where a wallet's gap begins. Nothing else can without reading the whole chain,
// but a scan costs the same for any number of scripts, and so takes all up to [MaxPerSeries].
func (v *View) Expand(ctx context.Context, all []input.Series, gap int, search bitcoin.Search) (Scope, error) {
	scope := Scope{Scripts: bitcoin.Scripts{}, edge: map[string]bool{}}
	search.Last = v.Chain.Tip().Height
	search.First = min(search.First, search.Last)
	for _, series := range all {
		if err := v.expand(ctx, &scope, series, gap, search); err != nil {
			return scope, err
		}
		if len(scope.Scripts) > maxScripts {
			return scope, fmt.Errorf("%w more than %d addresses at once", ErrQuery, maxScripts)
		}
	}
	return scope, nil
}

func (v *View) expand(ctx context.Context, scope *Scope, series input.Series, gap int, search bitcoin.Search) error {
	indexed := true
	for index, end := 0, gap; index < min(end, MaxPerSeries); index++ {
		script, err := series.Script(uint32(index))
		if err != nil {
			return err
		}
		if scope.Scripts.Add(script); !series.Ranged() {
			return nil
		}
		atEdge := index+gap >= MaxPerSeries
		if atEdge {
			scope.edge[report.ScriptName(v.Chain.Network(), script)] = true
		}
		if !indexed {
			continue
		}
		switch used, err := v.Bitcoin.Blocks.Used(ctx, v.Chain, script, search); {
		case errors.Is(err, errors.ErrUnsupported):
			indexed, end = false, MaxPerSeries
		case err != nil:
			return err
		case used:
			end, scope.cut = index+1+gap, scope.cut || atEdge
		}
	}
	return nil
}

// Warning says if a wallet may go on beyond the addresses that a list covers.
func (s Scope) Warning(list *List) string {
	if !s.cut && !slices.ContainsFunc(list.Payouts, func(p Listed) bool { return s.edge[p.Address] }) {
		return ""
	}
	return fmt.Sprintf("only a wallet's first %d addresses are searched, and it may have used later ones: name those",
		MaxPerSeries)
}

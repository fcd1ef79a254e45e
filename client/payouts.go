package client

import (
	"cmp"
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
)

// maxListed bounds a list, which is held in memory.
const maxListed = 50_000

// PayoutQuery asks for the payouts to some addresses.
type PayoutQuery struct {
	// Addresses holds addresses, extended public keys and descriptors of one key.
	Addresses []string
	// Since is a height or a date, such as "2025-03-31". By default the list covers a year.
	Since string
	// Gap is how many unused addresses in a row end a wallet. 0 means 20.
	Gap int
	// Borrower, if set, is the only one whose registration counts. Otherwise each address counts for its own
	// borrower or, on a verifier of the first release, which cannot say who that is, for DefaultBorrower.
	Borrower, DefaultBorrower common.Address
	// WholeBlocks reads every block, where a source has them, and takes no index's or filter's word.
	// Rescan forgets what earlier scans have found.
	WholeBlocks, Rescan bool
	// Progress, if set, is called now and then with the first block, the one reached and the last.
	Progress func(first, reached, last uint32)
}

// PayoutList is the JSON of "cairn payouts": Payouts, the earliest first, with their TotalSats; the range
// FromHeight to ToHeight; the Sources that could have left one out; the blocks NotScanned; and Warnings.
type PayoutList = payout.List

// ListedPayout is one of those: its TxID, Vout, Address, AmountSats, Date, BlockHeight and State, the
// Borrower who would get it, and the Refusal that holds it up. Its method Claimable sums the last three up.
type ListedPayout = payout.Listed

// Payouts lists what some addresses have been paid. It asks an index if a source has one, and otherwise block
// filters, and otherwise reads every block. A scan that is interrupted goes on where it was, if Config.Data is set.
//
// Each payout is checked against a validated header, but a source can leave one out.
func (c *Client) Payouts(ctx context.Context, query PayoutQuery) (*PayoutList, error) {
	series, since, err := query.parse(c)
	if err != nil {
		return nil, err
	}
	view, err := c.view(ctx)
	if err != nil {
		return nil, err
	}
	first, warning, err := view.FirstHeight(since)
	if err != nil {
		return nil, err
	}
	list := view.NewList(first)
	list.Warn(warning)
	q := payout.ListQuery{From: payout.Cursor{Height: first}, Borrower: query.Borrower, Likely: query.DefaultBorrower}
	q.First, q.WholeBlocks, q.Notes = first, query.WholeBlocks, c.service.Bitcoin.ScanNotes()
	scope, err := view.Expand(ctx, series, cmp.Or(query.Gap, payout.DefaultGap), q.Search)
	if err != nil {
		return nil, err
	}
	if q.Scripts = scope.Scripts; query.Rescan {
		q.Notes.Forget(q.Scripts)
	}
	defer q.Notes.Save()
	for {
		next, err := view.Extend(ctx, &list, q)
		if err != nil {
			return nil, err
		}
		if query.Progress != nil {
			query.Progress(first, list.ToHeight, view.Chain.Tip().Height)
		}
		if next == nil {
			list.Warn(scope.Warning(&list))
			return &list, nil
		}
		if len(list.Payouts) >= maxListed {
			return nil, fmt.Errorf("%w more than %d payouts, and so many lie before block %d: begin later",
				payout.ErrQuery, maxListed, next.Height)
		}
		// A scan can take hours, in which checkpoints and credits move on.
		q.From = *next
		read, _ := view.Chain.Ref(list.ToHeight)
		if view, err = c.view(ctx); err != nil {
			return nil, err
		}
		if !view.Chain.Contains(read) {
			return nil, fmt.Errorf("a reorg undid block %d during the search: try again", read.Height)
		}
	}
}

func (q PayoutQuery) parse(c *Client) (all []input.Series, since input.Since, err error) {
	if all, err = input.Wallets(q.Addresses, c.network); err != nil {
		return nil, since, err
	}
	if q.Gap < 0 || q.Gap > payout.MaxPerSeries {
		return nil, since, fmt.Errorf("%w with a gap of %d: the limit is %d",
			payout.ErrQuery, q.Gap, payout.MaxPerSeries)
	}
	if since, err = input.ParseSince(q.Since); err != nil {
		return nil, since, fmt.Errorf("--since: %w", err)
	}
	return all, since, nil
}

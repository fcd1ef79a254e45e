package headers

import (
	"context"
	"time"
)

// Sync feeds a store from one source until that source has no more headers.
func Sync(ctx context.Context, store *Store, source Source, now func() time.Time) error {
	branch := store.Chain()
	for {
		batch, err := source.Headers(ctx, branch.locator())
		if err != nil {
			return err
		}
		next, invalid := branch.Extend(batch.Headers, now())
		if _, err := store.Offer(next); err != nil {
			return err
		}
		if invalid != nil || !batch.More {
			return invalid
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		branch = next
	}
}

// locator lists blocks from the tip down to the start, ever further apart.
func (c *Chain) locator() []Ref {
	var list []Ref
	for back := uint32(0); back < c.tip.Height-c.start; back = back*2 + 1 {
		list = append(list, c.ref(c.tip.Height-back))
	}
	return append(list, c.Start())
}

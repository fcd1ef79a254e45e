package tx

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"
)

const (
	finalityTimeout = 30 * time.Minute
)

// Final waits until the transaction is final. If a reorg undoes it meanwhile,
// it is sent again.
func (r *Receipt) Final(parent context.Context) (*Receipt, error) {
	ctx, cancel := context.WithTimeout(parent, finalityTimeout)
	defer cancel()
	f := r.flight
	for poll := firstPoll; ; poll = min(2*poll, slowPoll) {
		// In this order, a receipt at or below the final block is on the final chain.
		final, finalErr := f.FinalBlock(ctx)
		receipt, err := f.receipt(ctx)
		switch {
		case err != nil || finalErr != nil:
		case receipt == nil:
			f.Logger().Warn("an EVM reorg undid a transaction; sending it again", "transaction", r.TxHash)
			if r, err = f.reland(ctx); err != nil {
				return nil, err
			}
			f = r.flight
		case uint64(receipt.BlockNumber) <= final:
			return receipt, f.outcome(ctx, receipt)
		}
		select {
		case <-time.After(poll):
		case <-ctx.Done():
			return nil, cmp.Or(parent.Err(), fmt.Errorf("transaction %s is mined but not final after %s: see --evm-confirmations", r.TxHash, finalityTimeout))
		}
	}
}

func (f *flight) reland(ctx context.Context) (*Receipt, error) {
	f.mu.Lock()
	receipt, err := f.land(ctx)
	f.mu.Unlock()
	if errors.Is(err, errNonceTaken) {
		return f.Mine(ctx, f.msg)
	}
	return receipt, err
}

// FinalBlock returns the number of the last block that counts as final.
func (s *Sender) FinalBlock(ctx context.Context) (uint64, error) {
	return s.Client.FinalBlock(ctx, s.Confirmations)
}

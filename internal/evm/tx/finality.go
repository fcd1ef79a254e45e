package tx

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/cairn-spv/cairn/internal/web"
)

const finalityTimeout = 30 * time.Minute

// Final waits until the transaction is final. If a reorg undoes it meanwhile,
// it is sent again, so the receipt that Final returns may differ from r.
func (r *Receipt) Final(parent context.Context) (*Receipt, error) {
	ctx, cancel := context.WithTimeout(parent, finalityTimeout)
	defer cancel()
	mined := r
	for poll := firstPoll; ; poll = min(2*poll, slowPoll) {
		// The final block is read before the receipt. The other way round, a reorg
		// in between could make a receipt from an abandoned block look final.
		pending := mined.pending
		final, finalErr := pending.Client.FinalBlock(ctx, pending.Confirmations)
		receipt, err := pending.findReceipt(ctx)
		switch {
		case err != nil || finalErr != nil:
			// Nothing can be concluded from this poll.
		case receipt == nil:
			if mined, err = mined.findAgain(ctx); err != nil {
				return nil, err
			}
		case uint64(receipt.BlockNumber) <= final:
			return receipt, pending.checkStatus(ctx, receipt)
		}
		if !web.Sleep(ctx, poll) {
			break
		}
	}
	if err := parent.Err(); err != nil {
		return nil, err
	}
	return nil, fmt.Errorf("transaction %s is mined but not final after %s: see --evm-confirmations",
		mined.TxHash, finalityTimeout)
}

// findAgain waits for a receipt that has gone. Either the node that answered is behind, or a reorg has undone the
// transaction. Then it is sent again, with the same nonce while that is free, so that it cannot be mined twice.
func (r *Receipt) findAgain(ctx context.Context) (*Receipt, error) {
	outcome := r.awaitAgain(ctx)
	if errors.Is(outcome.Err, errNonceTaken) {
		return r.pending.Mine(ctx, r.pending.msg)
	}
	return outcome.Receipt, outcome.Err
}

func (r *Receipt) awaitAgain(ctx context.Context) Outcome {
	p := r.pending
	p.mu.Lock()
	defer p.mu.Unlock()
	// If the nonce cannot be read, the flight sends the transaction again in due time.
	if used, err := p.Client.Nonce(ctx, p.Key.Address()); err == nil && used <= p.nonce {
		p.Logger().Warn("an EVM reorg undid a transaction; sending it again", "transaction", r.TxHash)
		if err := p.broadcast(ctx); err != nil {
			return Outcome{Err: err}
		}
	}
	p.outcome = Outcome{}
	f := flight{Sender: p.Sender, open: []*pendingTx{p}}
	f.await(ctx)
	return p.outcome
}

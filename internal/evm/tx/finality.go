package tx

import (
	"context"
	"errors"
	"fmt"
	"time"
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
		final, finalErr := pending.FinalBlock(ctx)
		receipt, err := pending.findReceipt(ctx)
		switch {
		case err != nil || finalErr != nil:
			// Nothing can be concluded from this poll.
		case receipt == nil:
			pending.Logger().Warn("an EVM reorg undid a transaction; sending it again", "transaction", mined.TxHash)
			mined, err = pending.resendAfterReorg(ctx)
			if err != nil {
				return nil, err
			}
		case uint64(receipt.BlockNumber) <= final:
			return receipt, pending.checkStatus(ctx, receipt)
		}
		if !sleep(ctx, poll) {
			break
		}
	}
	if err := parent.Err(); err != nil {
		return nil, err
	}
	return nil, fmt.Errorf("transaction %s is mined but not final after %s: see --evm-confirmations",
		mined.TxHash, finalityTimeout)
}

// resendAfterReorg has the message mined again. It keeps the nonce while that
// is free, so that the old transaction and the new cannot both be mined.
func (p *pendingTx) resendAfterReorg(ctx context.Context) (*Receipt, error) {
	p.mu.Lock()
	receipt, err := p.sendAndWait(ctx)
	p.mu.Unlock()
	if errors.Is(err, errNonceTaken) {
		return p.Mine(ctx, p.msg)
	}
	return receipt, err
}

// FinalBlock returns the number of the last block that counts as final under the sender's policy.
func (s *Sender) FinalBlock(ctx context.Context) (uint64, error) {
	return s.Client.FinalBlock(ctx, s.Confirmations)
}

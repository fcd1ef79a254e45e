package tx

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

const (
	// miningBumps is how many bump periods a transaction gets to be mined, and minMiningTime the least time.
	miningBumps   = 12
	minMiningTime = time.Minute
	// receiptLag is how long a node may show a nonce as used before it shows the receipt.
	receiptLag = 3 * time.Second
	// The time between polls doubles from firstPoll, which suits a development chain, up to slowPoll.
	firstPoll = 10 * time.Millisecond
	slowPoll  = time.Second
)

var errNonceTaken = errors.New("another transaction took the nonce")

// pendingTx is a message with its nonce. It is signed anew each time its fees
// rise, and any one of those versions may be mined.
type pendingTx struct {
	*Sender
	msg        rpc.Message
	nonce, gas uint64
	offer      fees
	// sent holds the hash of each version that the node may have, oldest first.
	sent []common.Hash
}

// sendAndWait broadcasts the transaction and waits until a version of it is
// mined. A poll that fails is repeated. The caller must hold the sender's lock.
func (p *pendingTx) sendAndWait(parent context.Context) (*Receipt, error) {
	ctx, cancel := context.WithTimeout(parent, max(miningBumps*p.bumpAfter(), minMiningTime))
	defer cancel()
	if err := p.broadcast(ctx); err != nil {
		return nil, err
	}
	var takenSince time.Time
	sentAt := time.Now()
	poll := firstPoll
	for {
		// The nonce is read before the receipts. If it is used and there is
		// still no receipt, then some other transaction has used it.
		nonce, nonceErr := p.Client.Nonce(ctx, p.Key.Address())
		receipt, receiptErr := p.findReceipt(ctx)
		switch {
		case receipt != nil:
			return receipt, p.checkStatus(ctx, receipt)
		case nonceErr != nil || receiptErr != nil:
			// Nothing can be concluded from this poll.
		case nonce > p.nonce:
			if takenSince.IsZero() {
				takenSince = time.Now()
			}
			if time.Since(takenSince) > receiptLag {
				return nil, errNonceTaken
			}
		case time.Since(sentAt) > p.bumpAfter():
			if err := p.resend(ctx); err != nil {
				return nil, err
			}
			sentAt = time.Now()
			poll = firstPoll
		}
		if !sleep(ctx, poll) {
			break
		}
		poll = min(2*poll, slowPoll, p.bumpAfter())
	}
	if err := parent.Err(); err != nil {
		return nil, err
	}
	last := p.sent[len(p.sent)-1]
	return nil, fmt.Errorf("transaction %s is still not mined at %s; the next one will replace it",
		last, gwei(p.offer.max))
}

// sleep waits for a time, and reports false if the context ends first.
func sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-time.After(d):
		return true
	case <-ctx.Done():
		return false
	}
}

// broadcast sends the transaction, raising its fees until the pool takes it.
// After a nil error, sent holds at least one hash.
func (p *pendingTx) broadcast(ctx context.Context) error {
	for {
		tx, err := p.sign(ctx)
		if err != nil {
			return err
		}
		raw, err := tx.MarshalBinary()
		if err != nil {
			return err
		}
		err = p.Client.SendRaw(ctx, raw)
		switch rpc.Classify(err) {
		case rpc.OK, rpc.AlreadyKnown, rpc.NonceTooLow:
			// If the nonce is used, the wait that follows finds out by which transaction.
			p.recordSent(tx.Hash())
			return nil
		case rpc.NoReply, rpc.Unavailable, rpc.Behind, rpc.RateLimited:
			// The node may have the transaction all the same. If not, it is sent again after the bump period.
			p.Logger().Warn("the EVM node did not confirm a transaction", "error", err)
			p.recordSent(tx.Hash())
			return nil
		case rpc.Underpriced:
			if p.raiseFees(ctx) {
				continue
			}
			if len(p.sent) > 0 {
				return nil // An earlier version may still be mined.
			}
			return fmt.Errorf("%w of %s: %w", ErrFeeCap, gwei(p.maxFee()), err)
		default:
			return p.explainFunds(err)
		}
	}
}

// sign returns the transaction with its present fees, signed.
func (p *pendingTx) sign(ctx context.Context) (*types.Transaction, error) {
	chainID := new(big.Int).SetUint64(p.Client.ChainID())
	signer := types.LatestSignerForChainID(chainID)
	tx := p.offer.transaction(chainID, p.nonce, p.gas, p.msg)
	signature, err := p.Key.Sign(ctx, signer.Hash(tx))
	if err != nil {
		return nil, err
	}
	// A [Signer] gives a v of 27 or 28, and go-ethereum takes 0 or 1.
	signature[crypto.RecoveryIDOffset] -= 27
	return tx.WithSignature(signer, signature[:])
}

func (p *pendingTx) recordSent(hash common.Hash) {
	if !slices.Contains(p.sent, hash) {
		p.sent = append(p.sent, hash)
	}
}

// raiseFees raises the offer, and reports false if it is at the cap already.
func (p *pendingTx) raiseFees(ctx context.Context) bool {
	market, err := p.suggestFees(ctx)
	if err != nil {
		market = p.offer // The offer can rise without a suggestion.
	}
	next, raised := p.offer.bumped(market, p.maxFee())
	if raised {
		p.offer = next
	}
	return raised
}

// resend offers more for a transaction that is stuck or was evicted. If the
// message would now revert, it returns the revert and sends nothing.
func (p *pendingTx) resend(ctx context.Context) error {
	if _, err := p.Client.Call(ctx, p.msg); rpc.IsRevert(err) {
		// The cause may be that this very transaction has just been mined.
		receipt, receiptErr := p.findReceipt(ctx)
		if receiptErr == nil && receipt != nil {
			return nil
		}
		return err
	}
	// At the cap the same version is sent again, in case the pool has dropped it.
	p.raiseFees(ctx)
	p.Logger().Warn("a transaction is not mined yet; sending it again", "nonce", p.nonce, "maxFee", gwei(p.offer.max))
	return p.broadcast(ctx)
}

// findReceipt returns the receipt of whichever version is mined, or nil.
func (p *pendingTx) findReceipt(ctx context.Context) (*Receipt, error) {
	for _, hash := range slices.Backward(p.sent) {
		mined, err := p.Client.Receipt(ctx, hash)
		if err != nil {
			return nil, err
		}
		if mined == nil {
			continue
		}
		return &Receipt{
			TxHash:      mined.TxHash,
			BlockNumber: mined.BlockNumber,
			Status:      mined.Status,
			GasUsed:     mined.GasUsed,
			Logs:        mined.Logs,
			Contract:    crypto.CreateAddress(*p.msg.From, p.nonce),
			pending:     p,
		}, nil
	}
	return nil, nil
}

// checkStatus returns why a mined transaction failed, or nil if it succeeded.
func (p *pendingTx) checkStatus(ctx context.Context, receipt *Receipt) error {
	if uint64(receipt.Status) == types.ReceiptStatusSuccessful {
		return nil
	}
	// A receipt holds no reason, so the message is simulated again to find one.
	if _, err := p.Client.Call(ctx, p.msg); rpc.IsRevert(err) {
		return fmt.Errorf("transaction %s: %w", receipt.TxHash, err)
	}
	return fmt.Errorf("transaction %s failed after using %d of %d gas", receipt.TxHash, receipt.GasUsed, p.gas)
}

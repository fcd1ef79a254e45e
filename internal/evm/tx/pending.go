package tx

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// flight is one nonce's worth of attempts at a message. Any one of them may be mined.
type flight struct {
	*Sender
	msg        rpc.Message
	nonce, gas uint64
	offer      fees
	sent       []common.Hash
}

// broadcast sends the message, raising the offer until the pool takes it.
func (f *flight) broadcast(ctx context.Context) error {
	for {
		signer := types.LatestSignerForChainID(new(big.Int).SetUint64(f.Client.ChainID()))
		tx := f.offer.transaction(f.Client.ChainID(), f.nonce, f.gas, f.msg)
		signature, err := f.Key.Sign(ctx, signer.Hash(tx))
		if err != nil {
			return err
		}
		signature[64] -= 27 // a transaction takes the bare parity
		if tx, err = tx.WithSignature(signer, signature[:]); err != nil {
			return err
		}
		raw, err := tx.MarshalBinary()
		if err != nil {
			return err
		}
		err = f.Client.SendRaw(ctx, raw)
		switch rpc.Classify(err) {
		case rpc.NoReply, rpc.Unavailable, rpc.Behind, rpc.RateLimited:
			f.Logger().Warn("the EVM node did not confirm a transaction", "error", err)
			fallthrough
		case rpc.OK, rpc.AlreadyKnown, rpc.NonceTooLow:
			if !slices.Contains(f.sent, tx.Hash()) {
				f.sent = append(f.sent, tx.Hash())
			}
			return nil
		case rpc.Underpriced:
		default:
			return f.explainFunds(err)
		}
		switch {
		case !f.raise(ctx) && len(f.sent) == 0:
			return fmt.Errorf("%w of %s: %w", ErrFeeCap, gwei(f.maxFee()), err)
		case f.offer.max.Cmp(tx.GasFeeCap()) == 0:
			return nil // an earlier offer stands
		}
	}
}

func (f *flight) raise(ctx context.Context) bool {
	market, err := f.quote(ctx)
	if err != nil {
		market = f.offer
	}
	next, raised := f.offer.bumped(market, f.maxFee())
	if raised {
		f.offer = next
	}
	return raised
}

// receipt returns that of whichever attempt is mined, or nil.
func (f *flight) receipt(ctx context.Context) (*Receipt, error) {
	for _, hash := range slices.Backward(f.sent) {
		mined, err := f.Client.Receipt(ctx, hash)
		if err != nil {
			return nil, err
		}
		if mined != nil {
			receipt := &Receipt{TxHash: mined.TxHash, BlockNumber: mined.BlockNumber, Status: mined.Status, GasUsed: mined.GasUsed}
			receipt.Contract, receipt.flight = crypto.CreateAddress(*f.msg.From, f.nonce), f
			return receipt, nil
		}
	}
	return nil, nil
}

// land broadcasts until an attempt is mined. It rides out a node that fails for a while.
func (f *flight) land(parent context.Context) (*Receipt, error) {
	ctx, cancel := context.WithTimeout(parent, max(miningBumps*f.bumpAfter(), time.Minute))
	defer cancel()
	if err := f.broadcast(ctx); err != nil {
		return nil, err
	}
	var takenSince time.Time
	for poll, sentAt := firstPoll, time.Now(); ; poll = min(2*poll, slowPoll, f.bumpAfter()) {
		// The nonce is read first: if it is used and there is still no receipt, the transaction is not ours.
		nonce, nonceErr := f.minedNonce(ctx)
		receipt, receiptErr := f.receipt(ctx)
		switch {
		case receipt != nil:
			return receipt, f.outcome(ctx, receipt)
		case nonceErr != nil || receiptErr != nil:
		case nonce > f.nonce:
			if takenSince = cmp.Or(takenSince, time.Now()); time.Since(takenSince) > receiptLag {
				return nil, errNonceTaken
			}
		case time.Since(sentAt) > f.bumpAfter():
			if err := f.resend(ctx); err != nil {
				return nil, err
			}
			sentAt, poll = time.Now(), firstPoll
		}
		select {
		case <-time.After(poll):
		case <-ctx.Done():
			return nil, cmp.Or(parent.Err(), fmt.Errorf("transaction %s is still not mined at %s; the next one will replace it", f.sent[len(f.sent)-1], gwei(f.offer.max)))
		}
	}
}

// resend offers more for a transaction that is stuck or was evicted, unless it has become pointless.
func (f *flight) resend(ctx context.Context) error {
	if _, err := f.Client.Call(ctx, f.msg); rpc.IsRevert(err) {
		if receipt, _ := f.receipt(ctx); receipt != nil { // it was our own that got there first
			return nil
		}
		return err
	}
	f.raise(ctx)
	f.Logger().Warn("a transaction is not mined yet; sending it again", "nonce", f.nonce, "maxFee", gwei(f.offer.max))
	return f.broadcast(ctx)
}

func (f *flight) outcome(ctx context.Context, receipt *Receipt) error {
	if receipt.Status == 1 {
		return nil
	}
	if _, err := f.Client.Call(ctx, f.msg); rpc.IsRevert(err) {
		return fmt.Errorf("transaction %s: %w", receipt.TxHash, err)
	}
	return fmt.Errorf("transaction %s failed after using %d of %d gas", receipt.TxHash, receipt.GasUsed, f.gas)
}

package tx

import (
	"bytes"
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

// pendingTx is a message with its nonce. It is signed anew each time its fees
// rise, and any one of those versions may be mined.
type pendingTx struct {
	*Sender
	msg        rpc.Message
	nonce, gas uint64
	// chosenAt is a block in which the nonce was free.
	chosenAt uint64
	offer    fees
	// sent holds the hash of each version that a node may have, oldest first.
	sent []common.Hash
	// outcome is zero until the wait for it has ended.
	outcome Outcome
}

func (p *pendingTx) ended() bool { return p.outcome.Receipt != nil || p.outcome.Err != nil }

// collect ends the wait if a version has a receipt.
func (p *pendingTx) collect(ctx context.Context) error {
	receipt, err := p.findReceipt(ctx)
	if receipt != nil {
		p.outcome = Outcome{Receipt: receipt, Err: p.checkStatus(ctx, receipt)}
	}
	return err
}

// recognise takes note of one of the account's mined transactions, if that has the nonce. One with
// the same message counts as a version, whoever sent it: an earlier run may have left it in a pool.
func (p *pendingTx) recognise(mined rpc.Transaction) {
	if uint64(mined.Nonce) != p.nonce {
		return
	}
	sameTarget := mined.To == p.msg.To || (mined.To != nil && p.msg.To != nil && *mined.To == *p.msg.To)
	sameValue := cmp.Or(mined.Value.ToInt(), common.Big0).Cmp(cmp.Or(p.msg.Value.ToInt(), common.Big0)) == 0
	if slices.Contains(p.sent, mined.Hash) || (sameTarget && sameValue && bytes.Equal(mined.Input, p.msg.Data)) {
		p.recordSent(mined.Hash)
	} else {
		p.outcome.Err = errNonceTaken
	}
}

// overdue says why the wait has been given up. used is the first free nonce, and failure that of the last poll.
func (p *pendingTx) overdue(used uint64, failure error) error {
	last := p.sent[len(p.sent)-1]
	switch {
	case failure != nil:
		return fmt.Errorf("it is not known whether transaction %s is mined: %s", last, failure.Error())
	case p.nonce < used:
		return fmt.Errorf("the nonce of transaction %s is used, but EVM node %s gives no receipt", last, p.Client)
	}
	return fmt.Errorf("transaction %s is still not mined at %s; the next one will replace it", last, Gwei(p.offer.max))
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
		switch kind := rpc.Classify(err); {
		case kind == rpc.OK, kind == rpc.AlreadyKnown, kind == rpc.NonceTooLow:
			// If the nonce is used, the wait that follows finds out by which transaction.
			p.recordSent(tx.Hash())
			return nil
		case kind.Passing():
			// The node may have the transaction all the same. If not, it is sent again after the bump period.
			p.Logger().Warn("the EVM node did not confirm a transaction", "error", err)
			p.recordSent(tx.Hash())
			return nil
		case kind == rpc.Underpriced:
			if p.raiseFees(ctx) {
				continue
			}
			if len(p.sent) > 0 {
				return nil // An earlier version may still be mined.
			}
			return fmt.Errorf("%w of %s: %w", ErrFeeCap, Gwei(p.maxFee()), err)
		case kind == rpc.OutOfFunds:
			p.shortage.Store(&shortage{tx.Cost(), time.Now()})
			return p.cannotPay(err)
		default:
			return err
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

// findReceipt returns the receipt of whichever version is mined, or nil.
func (p *pendingTx) findReceipt(ctx context.Context) (*Receipt, error) {
	for _, hash := range slices.Backward(p.sent) {
		mined, err := p.Client.Receipt(ctx, hash)
		if err != nil {
			return nil, err
		}
		if mined != nil {
			return &Receipt{Receipt: *mined, Contract: crypto.CreateAddress(*p.msg.From, p.nonce), pending: p}, nil
		}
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

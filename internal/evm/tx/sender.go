// Package tx sends transactions: it prices them, raises the price of one that
// is stuck, and waits until they are final.
package tx

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math/big"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// The defaults of a [Sender].
const (
	DefaultMaxFeeGwei = 500
	// DefaultBumpAfter is three of Creditcoin's blocks.
	DefaultBumpAfter = 45 * time.Second
)

const (
	// miningBumps is how many bump periods a transaction gets before Send gives up.
	miningBumps = 12
	// receiptLag is how long a node may show a nonce as used before it shows the receipt.
	receiptLag = 3 * time.Second
	firstPoll  = 10 * time.Millisecond
	slowPoll   = time.Second
)

var errNonceTaken = errors.New("another transaction took the nonce")

// Sender sends one account's transactions, one at a time.
//
// It keeps no nonce. Each transaction takes the first that is not mined, and
// outbids whatever holds it in the pool, so neither an eviction nor a restart
// leaves a gap. The account must therefore send nothing else meanwhile.
type Sender struct {
	Client *rpc.Client
	Key    Signer
	Policy

	mu sync.Mutex
}

// Signer signs with an account's key, wherever that is kept.
type Signer interface {
	Address() common.Address
	Sign(ctx context.Context, digest common.Hash) (checkpoint.Signature, error)
}

// Policy says what a sender pays and waits for. Zero values mean the defaults.
type Policy struct {
	// MaxFee caps the price of gas, in wei.
	MaxFee *big.Int
	// Legacy avoids EIP-1559 even where the chain has it.
	Legacy bool
	// BumpAfter is how long a transaction waits before it is sent again, dearer.
	BumpAfter time.Duration
	// Confirmations makes a transaction final at that depth. With 0 it is final
	// when the node says so, or at once on a development chain.
	Confirmations uint32
	Log           *slog.Logger
}

func (p Policy) maxFee() *big.Int { return cmp.Or(p.MaxFee, big.NewInt(DefaultMaxFeeGwei*params.GWei)) }

func (p Policy) bumpAfter() time.Duration { return cmp.Or(p.BumpAfter, DefaultBumpAfter) }

// Logger returns Log, or one that discards.
func (p Policy) Logger() *slog.Logger { return cmp.Or(p.Log, slog.New(slog.DiscardHandler)) }

// Receipt describes a mined transaction.
type Receipt struct {
	TxHash      common.Hash    `json:"transactionHash"`
	BlockNumber hexutil.Uint64 `json:"blockNumber"`
	Status      hexutil.Uint64 `json:"status"`
	GasUsed     hexutil.Uint64 `json:"gasUsed"`
	// Contract is the address that a deployment created.
	Contract common.Address `json:"-"`

	flight *flight
}

// flight is one nonce's worth of attempts at a message. Any one of them may be mined.
type flight struct {
	*Sender
	msg        rpc.Message
	nonce, gas uint64
	offer      fees
	sent       []common.Hash
}

// Send simulates a message, sends it, and waits until it is final. A refusal
// by the contract is a [*rpc.Revert]. After any other error the transaction may
// still be mined.
func (s *Sender) Send(ctx context.Context, msg rpc.Message) (*Receipt, error) {
	receipt, err := s.Mine(ctx, msg)
	if err != nil {
		return nil, err
	}
	return receipt.Final(ctx)
}

// Mine is [Sender.Send] up to the transaction's first block.
func (s *Sender) Mine(ctx context.Context, msg rpc.Message) (*Receipt, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	msg.From = new(s.Key.Address())
	for attempt := 1; ; attempt++ {
		f, err := s.prepare(ctx, msg)
		if err != nil {
			return nil, err
		}
		if receipt, err := f.land(ctx); !errors.Is(err, errNonceTaken) || attempt == 3 {
			return receipt, err
		}
	}
}

func (s *Sender) prepare(ctx context.Context, msg rpc.Message) (_ *flight, err error) {
	f := &flight{Sender: s, msg: msg}
	if f.nonce, err = s.minedNonce(ctx); err != nil {
		return nil, err
	}
	// A call shows a revert's reason on every node; an estimate does not.
	if _, err := s.Client.Call(ctx, msg); err != nil {
		return nil, err
	}
	if f.gas, err = s.Client.Estimate(ctx, msg); err != nil {
		return nil, s.explainFunds(err)
	}
	f.gas += f.gas/5 + msg.Headroom
	f.offer, err = s.quote(ctx)
	return f, err
}

func (s *Sender) minedNonce(ctx context.Context) (uint64, error) {
	return s.Client.Number(ctx, "eth_getTransactionCount", s.Key.Address(), "latest")
}

func says(err error, phrases ...string) bool {
	return err != nil && slices.ContainsFunc(phrases, func(p string) bool { return strings.Contains(strings.ToLower(err.Error()), p) })
}

func (s *Sender) explainFunds(err error) error {
	if says(err, "insufficient funds", "exceeds allowance") {
		return fmt.Errorf("account %s cannot pay for the gas, so send it some coins: %w", s.Key.Address(), err)
	}
	return err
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
		err = f.Client.Request(ctx, nil, "eth_sendRawTransaction", hexutil.Bytes(raw))
		// With no reply the node may have it all the same; and if the nonce is
		// too low, the wait that follows finds out by whom.
		status, _ := errors.AsType[gethrpc.HTTPError](err)
		unanswered := !errors.As(err, new(gethrpc.Error)) && (status.StatusCode/100 != 4 || status.StatusCode == http.StatusTooManyRequests)
		if unanswered && err != nil {
			f.Logger().Warn("the EVM node did not confirm a transaction", "error", err)
		}
		switch {
		case unanswered || says(err, "already known", "already imported", "nonce too low"):
			if !slices.Contains(f.sent, tx.Hash()) {
				f.sent = append(f.sent, tx.Hash())
			}
			return nil
		case !says(err, "underpriced", "base fee", "fee too low", "priority is too low"):
			return f.explainFunds(err)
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
		var receipt *Receipt
		if err := f.Client.Request(ctx, &receipt, "eth_getTransactionReceipt", hash); err != nil {
			return nil, err
		}
		if receipt != nil {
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
	if _, err := f.Client.Call(ctx, f.msg); errors.As(err, new(*rpc.Revert)) {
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
	if _, err := f.Client.Call(ctx, f.msg); errors.As(err, new(*rpc.Revert)) {
		return fmt.Errorf("transaction %s: %w", receipt.TxHash, err)
	}
	return fmt.Errorf("transaction %s failed after using %d of %d gas", receipt.TxHash, receipt.GasUsed, f.gas)
}

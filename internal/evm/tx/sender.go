// Package tx sends transactions: it prices them, raises the price of one that
// is stuck, and waits until they are final.
package tx

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"math/big"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// The defaults of a [Policy].
const (
	// DefaultMaxFeeGwei caps the price of gas.
	DefaultMaxFeeGwei = 500
	// DefaultBumpAfter is three of Creditcoin's blocks.
	DefaultBumpAfter = 45 * time.Second
)

// maxNonces is how many nonces a message is tried with, if other transactions keep taking them.
const maxNonces = 3

// Sender sends one account's transactions, exactly one for each message.
//
// It keeps no nonce. Each call starts from the first that is not mined, and
// outbids whatever holds that in the pool, so neither an eviction nor a restart
// leaves a gap. The account must therefore send nothing else meanwhile.
type Sender struct {
	Client *rpc.Client
	Key    Signer
	Policy

	// mu is held from the choice of a nonce until that nonce is mined.
	mu sync.Mutex
	// shortage is the last transaction that was refused for lack of funds, or nil.
	shortage atomic.Pointer[shortage]
}

// Signer signs with an account's key, wherever that is kept.
type Signer interface {
	// Address returns the account.
	Address() common.Address
	// Sign returns r, s and v, with a v of 27 or 28.
	Sign(ctx context.Context, digest common.Hash) (checkpoint.Signature, error)
}

// Policy says what a sender pays and waits for. Zero values mean the defaults.
type Policy struct {
	// MaxFee caps the price of gas, in wei.
	MaxFee *big.Int
	// Legacy avoids EIP-1559 even where the chain has it.
	Legacy bool
	// BumpAfter is how long a transaction waits before it is sent again with higher fees.
	BumpAfter time.Duration
	// Confirmations makes a transaction final at that depth. With 0 it is final
	// when the node says so, or at once on a development chain.
	Confirmations uint32
	// Log hears of transactions that are stuck, unconfirmed or undone. It may be nil.
	Log *slog.Logger
}

func (p Policy) maxFee() *big.Int { return cmp.Or(p.MaxFee, big.NewInt(DefaultMaxFeeGwei*params.GWei)) }

func (p Policy) bumpAfter() time.Duration { return cmp.Or(p.BumpAfter, DefaultBumpAfter) }

// Logger returns Log, or one that discards.
func (p Policy) Logger() *slog.Logger { return cmp.Or(p.Log, slog.New(slog.DiscardHandler)) }

// Receipt describes a mined transaction.
type Receipt struct {
	rpc.Receipt
	// Contract is the address that a deployment created. It means nothing for a call.
	Contract common.Address

	// pending lets [Receipt.Final] send the transaction again after a reorg.
	pending *pendingTx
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

// Mine is [Sender.Send] up to the transaction's first block. A transaction
// that is mined and fails gives both a receipt and an error.
func (s *Sender) Mine(ctx context.Context, msg rpc.Message) (*Receipt, error) {
	outcome := s.MineAll(ctx, []rpc.Message{msg})[0]
	return outcome.Receipt, outcome.Err
}

// MaxInFlight is the most transactions that [Sender.MineAll] has waiting. Every pool holds that many for one account.
const MaxInFlight = 16

// Outcome is what [Sender.Mine] would return for one message.
type Outcome struct {
	Receipt *Receipt
	Err     error
	// Sent says that a node may have the transaction, so that it can be mined despite an error.
	Sent bool
}

// MineAll is [Sender.Mine] for messages that do not depend on each other, and sends them with consecutive
// nonces, so that one block can hold them all. It returns an outcome for each, in order.
func (s *Sender) MineAll(ctx context.Context, messages []rpc.Message) []Outcome {
	s.mu.Lock()
	defer s.mu.Unlock()
	all := make([]*pendingTx, len(messages))
	for i, msg := range messages {
		msg.From = new(s.Key.Address())
		all[i] = &pendingTx{Sender: s, msg: msg}
	}
	for group := range slices.Chunk(all, MaxInFlight) {
		for attempt := 0; attempt < maxNonces && len(group) > 0; attempt++ {
			s.launch(ctx, group).await(ctx)
			hasOutcome := func(p *pendingTx) bool { return !errors.Is(p.outcome.Err, errNonceTaken) }
			group = slices.DeleteFunc(slices.Clone(group), hasOutcome)
		}
	}
	outcomes := make([]Outcome, len(all))
	for i, p := range all {
		outcomes[i] = p.outcome
		outcomes[i].Sent = len(p.sent) > 0
	}
	return outcomes
}

// launch sends some messages with fresh nonces. One that is not sent gets its outcome, and uses no nonce.
func (s *Sender) launch(ctx context.Context, group []*pendingTx) *flight {
	f := &flight{Sender: s}
	head, err := s.Client.Head(ctx)
	if err == nil {
		f.used, err = s.Client.Nonce(ctx, s.Key.Address())
	}
	suggestFees := sync.OnceValues(func() (fees, error) { return s.suggestFees(ctx) })
	// All are simulated before any is sent, so that they reach the pool together.
	for _, p := range group {
		*p = pendingTx{Sender: s, msg: p.msg, chosenAt: head, outcome: Outcome{Err: err}}
		if !p.ended() {
			p.gas, p.outcome.Err = s.simulate(ctx, p.msg)
		}
		if !p.ended() {
			p.offer, p.outcome.Err = suggestFees()
		}
	}
	for _, p := range group {
		if p.ended() {
			continue
		}
		p.nonce = f.used + uint64(len(f.open))
		if p.outcome.Err = p.broadcast(ctx); !p.ended() {
			f.open = append(f.open, p)
		}
	}
	return f
}

// simulate returns the gas to offer for a message. It fails if the message would revert.
func (s *Sender) simulate(ctx context.Context, msg rpc.Message) (uint64, error) {
	// Not every node's estimate fails for a message that reverts.
	if _, err := s.Client.Call(ctx, msg); err != nil {
		return 0, err
	}
	estimate, err := s.Client.Estimate(ctx, msg)
	// The state may change before the transaction is mined, so it gets a fifth more gas.
	return estimate + estimate/5 + msg.Headroom, s.explainFunds(err)
}

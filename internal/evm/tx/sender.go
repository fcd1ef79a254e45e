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
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"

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
	return s.Client.Nonce(ctx, s.Key.Address())
}

func (s *Sender) explainFunds(err error) error {
	if rpc.Classify(err) == rpc.OutOfFunds {
		return fmt.Errorf("account %s cannot pay for the gas, so send it some coins: %w", s.Key.Address(), err)
	}
	return err
}

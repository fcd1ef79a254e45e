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

// The defaults of a [Policy].
const (
	// DefaultMaxFeeGwei caps the price of gas.
	DefaultMaxFeeGwei = 500
	// DefaultBumpAfter is three of Creditcoin's blocks.
	DefaultBumpAfter = 45 * time.Second
)

// maxNonces is how many nonces a message is tried with, if other transactions keep taking them.
const maxNonces = 3

// Sender sends one account's transactions, one at a time.
//
// It keeps no nonce. Each transaction takes the first that is not mined, and
// outbids whatever holds it in the pool, so neither an eviction nor a restart
// leaves a gap. The account must therefore send nothing else meanwhile.
type Sender struct {
	Client *rpc.Client
	Key    Signer
	Policy

	// mu is held from the choice of a nonce until that nonce is mined.
	mu sync.Mutex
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
	TxHash      common.Hash    `json:"transactionHash"`
	BlockNumber hexutil.Uint64 `json:"blockNumber"`
	// Status is 1 for success and 0 for failure.
	Status  hexutil.Uint64 `json:"status"`
	GasUsed hexutil.Uint64 `json:"gasUsed"`
	Logs    rpc.Events     `json:"-"`
	// Contract is the address that a deployment created. It means nothing for a call.
	Contract common.Address `json:"-"`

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
	s.mu.Lock()
	defer s.mu.Unlock()
	msg.From = new(s.Key.Address())
	for range maxNonces {
		pending, err := s.prepare(ctx, msg)
		if err != nil {
			return nil, err
		}
		receipt, err := pending.sendAndWait(ctx)
		if !errors.Is(err, errNonceTaken) {
			return receipt, err
		}
	}
	return nil, errNonceTaken
}

// MaxInFlight is the most messages that [Sender.MineAll] takes. Every pool holds that many for one account.
const MaxInFlight = 16

// Outcome is what [Sender.Mine] would return for one message.
type Outcome struct {
	Receipt *Receipt
	Err     error
}

// MineAll is [Sender.Mine] for messages that do not depend on each other. It returns an outcome for each, in order.
func (s *Sender) MineAll(ctx context.Context, messages []rpc.Message) []Outcome {
	outcomes := make([]Outcome, len(messages))
	for i, msg := range messages {
		outcomes[i].Receipt, outcomes[i].Err = s.Mine(ctx, msg)
	}
	return outcomes
}

// Ready says why the sender could not send a transaction now, or returns nil.
func (s *Sender) Ready(ctx context.Context) error {
	if key, expires := s.Key.(interface{ Ready(context.Context) error }); expires {
		if err := key.Ready(ctx); err != nil {
			return err
		}
	}
	balance, err := s.Client.Balance(ctx, s.Key.Address())
	if err == nil && balance.Sign() == 0 {
		return fmt.Errorf("account %s cannot pay for gas, so send it some coins", s.Key.Address())
	}
	return err
}

// prepare chooses a message's nonce, gas and fees. It fails if the message would revert.
func (s *Sender) prepare(ctx context.Context, msg rpc.Message) (*pendingTx, error) {
	nonce, err := s.Client.Nonce(ctx, s.Key.Address())
	if err != nil {
		return nil, err
	}
	// A call shows a revert's reason on every node; an estimate does not.
	if _, err := s.Client.Call(ctx, msg); err != nil {
		return nil, err
	}
	estimate, err := s.Client.Estimate(ctx, msg)
	if err != nil {
		return nil, s.explainFunds(err)
	}
	offer, err := s.suggestFees(ctx)
	if err != nil {
		return nil, err
	}
	// The state may change before the transaction is mined, so it gets a fifth more gas.
	gas := estimate + estimate/5 + msg.Headroom
	return &pendingTx{Sender: s, msg: msg, nonce: nonce, gas: gas, offer: offer}, nil
}

// explainFunds says what to do about an account that is out of funds. It returns other errors as they are.
func (s *Sender) explainFunds(err error) error {
	if rpc.Classify(err) == rpc.OutOfFunds {
		return fmt.Errorf("account %s cannot pay for the gas, so send it some coins: %w", s.Key.Address(), err)
	}
	return err
}

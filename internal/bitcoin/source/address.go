package source

import (
	"context"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
)

// AddressIndex is a source that can list an address's transactions. Nothing proves such a list.
type AddressIndex interface {
	Source
	AddressHistory(ctx context.Context, query AddressQuery) (AddressHistory, error)
}

// AddressQuery asks for an address's latest transactions.
type AddressQuery struct {
	// Script is that of an output which pays the address.
	Script []byte
	Limit  int
	// RewardsOnly leaves out all but the block rewards that pay the address.
	RewardsOnly bool
}

// AddressHistory is what a source says about an address.
type AddressHistory struct {
	TipHeight      uint32
	Chain, Mempool AddressTotals
	// Txs has the latest first.
	Txs []AddressTx
	// Truncated says that the search ended at its limit of requests, with fewer transactions than were asked for.
	Truncated bool
}

// AddressTotals sums an address's transactions. A balance in the mempool is a change, and may be negative.
type AddressTotals struct {
	Balance int64
	TxCount uint32
}

// AddressTx is a transaction as it concerns one address. Amounts are in satoshis.
type AddressTx struct {
	TxID chainhash.Hash
	// Block is nil in the mempool.
	Block     *headers.Ref
	BlockTime uint32
	Coinbase  bool
	// Fee is nil if the source does not say.
	Fee            *int64
	Sent, Received int64
}

// IsReward reports whether the transaction pays the address a block's reward.
func (t AddressTx) IsReward() bool { return t.Coinbase && t.Received > 0 }

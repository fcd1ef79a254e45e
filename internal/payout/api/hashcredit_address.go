package api

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/input"
)

const maxHistoryItems = 100

// AddressRequest asks for an address's latest transactions.
type AddressRequest struct {
	Address    string `query:"address" maxLength:"200"`
	Limit      int    `query:"limit" default:"25" doc:"Brought within 1 to 100"`
	MiningOnly bool   `query:"mining_only" doc:"Lists only block rewards"`
}

// AddressHistory is what an Esplora source says about an address. None of it is proved.
type AddressHistory struct {
	Outcome
	Address        string      `json:"address"`
	TipHeight      *uint32     `json:"tip_height"`
	Balance        *int64      `json:"balance_chain_sats"`
	MempoolDelta   *int64      `json:"balance_mempool_delta_sats"`
	TxCountChain   *uint32     `json:"tx_count_chain"`
	TxCountMempool *uint32     `json:"tx_count_mempool"`
	Items          []AddressTx `json:"items" doc:"The latest first"`
	Truncated      bool        `json:"truncated" doc:"The search ended at its limit of requests, and older items may exist"`
}

// AddressTx is a transaction as it concerns one address.
type AddressTx struct {
	TxID          string  `json:"txid"`
	Confirmed     bool    `json:"confirmed"`
	BlockHeight   *uint32 `json:"block_height"`
	BlockTime     *uint32 `json:"block_time"`
	BlockHash     *string `json:"block_hash"`
	Confirmations *int64  `json:"confirmations"`
	Fee           *int64  `json:"fee_sats"`
	Sent          int64   `json:"sent_sats"`
	Received      int64   `json:"received_sats"`
	Net           int64   `json:"net_sats"`
	Direction     string  `json:"direction" enum:"in,out,self,mining"`
	Coinbase      bool    `json:"has_coinbase_input"`
	MiningReward  bool    `json:"is_mining_reward"`
}

func (s *Server) addAddressHistoryRoute(api huma.API) {
	route(api, http.MethodGet, "/btc/address-history", "hashCreditAddressHistory",
		"List an address's transactions on a source's word, for HashCredit's clients",
		func(ctx context.Context, in *AddressRequest) (AddressHistory, error) {
			out, err := s.addressHistory(ctx, in)
			out.Outcome = outcomeOf(err)
			return out, nil
		})
}

func (s *Server) addressHistory(ctx context.Context, in *AddressRequest) (AddressHistory, error) {
	out := AddressHistory{Address: input.UnlessSecret(in.Address), Items: []AddressTx{}}
	script, err := input.BitcoinAddress(in.Address, s.network())
	if err != nil {
		return out, fmt.Errorf("address: %w", err)
	}
	release := s.Guard.Acquire(&s.searches, requestOf(ctx))
	if release == nil {
		return out, errors.New("too many histories are being read: try again shortly")
	}
	defer release()
	history, err := s.Payouts.Bitcoin.Blocks.AddressHistory(ctx, source.AddressQuery{
		Script:      script,
		Limit:       min(max(in.Limit, 1), maxHistoryItems),
		RewardsOnly: in.MiningOnly,
	})
	if err != nil {
		return out, err
	}
	out.TipHeight, out.Truncated = &history.TipHeight, history.Truncated
	out.Balance, out.TxCountChain = &history.Chain.Balance, &history.Chain.TxCount
	out.MempoolDelta, out.TxCountMempool = &history.Mempool.Balance, &history.Mempool.TxCount
	for _, tx := range history.Txs {
		out.Items = append(out.Items, newAddressTx(tx, history.TipHeight))
	}
	return out, nil
}

func newAddressTx(tx source.AddressTx, tip uint32) AddressTx {
	out := AddressTx{
		TxID:         tx.TxID.String(),
		Fee:          tx.Fee,
		Sent:         tx.Sent,
		Received:     tx.Received,
		Net:          tx.Received - tx.Sent,
		Direction:    directionOf(tx),
		Coinbase:     tx.Coinbase,
		MiningReward: tx.IsReward(),
	}
	if tx.Block != nil {
		out.Confirmed = true
		out.BlockHeight, out.BlockTime, out.BlockHash = &tx.Block.Height, &tx.BlockTime, new(tx.Block.Hash.String())
		// The block may have come after the tip was read.
		out.Confirmations = new(max(int64(tip)-int64(tx.Block.Height), 0) + 1)
	}
	return out
}

// directionOf follows HashCredit in calling any payment with change to the same address "self".
func directionOf(tx source.AddressTx) string {
	switch {
	case tx.IsReward():
		return "mining"
	case tx.Received > 0 && tx.Sent == 0:
		return "in"
	case tx.Sent > 0 && tx.Received == 0:
		return "out"
	}
	return "self"
}

package esplora

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/input"
)

const (
	// maxPageTxs leaves room above the 50 unconfirmed and 25 confirmed transactions of a first page.
	maxPageTxs = 200
	allCoins   = 21_000_000 * 100_000_000
)

var errAmount = errors.New("an amount is negative, or more than there is")

type listedTx struct {
	TxID      *source.JSONHash
	Vin, Vout json.RawMessage
	Fee       *int64
	Status    struct {
		Confirmed bool
		Height    uint32           `json:"block_height"`
		Block     *source.JSONHash `json:"block_hash"`
		Time      uint32           `json:"block_time"`
	}
}

type listedInput struct {
	Coinbase bool `json:"is_coinbase"`
	Prevout  listedOutput
}

type listedOutput struct {
	Script string `json:"scriptpubkey"`
	Value  int64
}

// parseAddressPage keeps only hashes and numbers, so that none of a server's text is passed on.
func parseAddressPage(body, script []byte) ([]source.AddressTx, error) {
	var page []source.AddressTx
	err := input.ForEach(body, func(listed listedTx) error {
		if len(page) == maxPageTxs {
			return fmt.Errorf("the page has more than %d transactions", maxPageTxs)
		}
		tx, err := listed.concerning(hex.EncodeToString(script))
		page = append(page, tx)
		return err
	})
	return page, err
}

// concerning sums what a transaction takes from a script, given in hex, and pays to it.
func (l listedTx) concerning(script string) (tx source.AddressTx, _ error) {
	if l.TxID == nil || l.Status.Confirmed && l.Status.Block == nil {
		return tx, errors.New("a transaction lacks its txid, or the hash of its block")
	}
	if l.Fee != nil && (*l.Fee < 0 || *l.Fee > allCoins) {
		return tx, errAmount
	}
	tx = source.AddressTx{TxID: l.TxID.Hash, Fee: l.Fee}
	if l.Status.Confirmed {
		tx.Block = &headers.Ref{Height: l.Status.Height, Hash: l.Status.Block.Hash}
		tx.BlockTime = l.Status.Time
	}
	add := func(sum *int64, output listedOutput) error {
		if output.Script != script {
			return nil
		}
		if output.Value < 0 || output.Value > allCoins-*sum {
			return errAmount
		}
		*sum += output.Value
		return nil
	}
	err := input.ForEach(l.Vin, func(in listedInput) error {
		tx.Coinbase = tx.Coinbase || in.Coinbase
		return add(&tx.Sent, in.Prevout)
	})
	if err == nil {
		err = input.ForEach(l.Vout, func(out listedOutput) error { return add(&tx.Received, out) })
	}
	return tx, err
}

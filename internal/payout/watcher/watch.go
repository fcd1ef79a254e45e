package watcher

import (
	"fmt"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/txparse"
)

// NewWatch checks a watch as a person writes it.
func NewWatch(network *headers.Network, address, borrower string, start uint32) (db.Watch, error) {
	canonical, err := CanonicalAddress(network, address)
	if err != nil {
		return db.Watch{}, err
	}
	evmAddress, err := input.Address(borrower)
	if err != nil {
		return db.Watch{}, fmt.Errorf("borrower: %w", err)
	}
	if start > headers.MaxHeight {
		return db.Watch{}, fmt.Errorf("there is no block %d", start)
	}
	return db.Watch{Address: canonical, Borrower: evmAddress.Hex(), StartHeight: start, NextHeight: start}, nil
}

// CanonicalAddress returns the one spelling under which an address is stored.
func CanonicalAddress(network *headers.Network, address string) (string, error) {
	script, err := input.BitcoinAddress(address, network)
	return txparse.Output{Script: script}.Address(network.Params()), err
}

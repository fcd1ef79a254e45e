package client

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"math/big"
	"path/filepath"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/input"
)

// Config says where a [Client] reads both chains. Each field means what the
// command line's flag of that name does, and errors name it by that flag. Only
// Bitcoin is needed to prove, and only EVM and Deployment to submit.
type Config struct {
	// Bitcoin lists the sources, none of which is trusted:
	//
	//	file:DIR                                                 an archive
	//	http(s)://[USER:PASS@]HOST:PORT[?cookie=FILE&cert=FILE]  Bitcoin Core or btcd
	//	esplora+http(s)://HOST/api                               an explorer
	//	electrum(+tls)://HOST[:PORT][?cert=FILE]                 an Electrum server
	//	p2p://HOST[:PORT]                                        a peer
	//	p2p                                                      peers from DNS seeds
	Bitcoin []string
	// Network is mainnet, which is the default, testnet3, testnet4, signet or regtest.
	Network string
	// Data is a folder that keeps the headers for the next time, and may be
	// the command line's. If it is empty, nothing is written.
	Data string
	// From is a trusted first block, as HEIGHT:HASH[:CHAINWORK]. By default the
	// headers start where an archive or the last sync does, or else at genesis.
	From string
	// Sync tunes how the sources are read.
	Sync headers.SyncOptions
	// Progress, if set, is called now and then while [Open] reads many headers,
	// and a last time with the tip as the goal.
	Progress func(start, tip, goal uint32)

	// EVM is a JSON-RPC URL, and Deployment the file that "cairn deploy" wrote.
	// They go together. With them, a proof starts only from a published
	// checkpoint, and its registration and earlier credits are checked.
	EVM, Deployment string
	// EVMFallbacks lists more URLs for the same chain, in order, for when EVM fails. They are a repeated --evm.
	EVMFallbacks []string
	// Schedule says where checkpoints lie, if no council does. The zero value means the default.
	Schedule checkpoint.Schedule
	// HistoryFrom is the first block of the history, if no deployment says.
	HistoryFrom *uint32

	// MaxFee is the most to pay for a unit of gas, in wei. Nil means 500 gwei.
	MaxFee *big.Int
	// LegacyFees avoids EIP-1559 even where the chain has it.
	LegacyFees bool
	// BumpAfter is how long a transaction waits before it is sent again, dearer. 0 means 45 seconds.
	BumpAfter time.Duration
	// EVMConfirmations is the depth at which a credit is final. 0 leaves that to the node.
	EVMConfirmations uint32

	// Log gets warnings, such as that the headers may be old. Nil discards them.
	Log *slog.Logger
}

// withDefaults fills in what has been left out, and refuses what cannot work.
func (c Config) withDefaults() (Config, error) {
	c.Network = strings.ToLower(cmp.Or(c.Network, headers.Mainnet.String()))
	c.Schedule = cmp.Or(c.Schedule, checkpoint.DefaultSchedule())
	c.Log = cmp.Or(c.Log, slog.New(slog.DiscardHandler))
	c.Sync.Log = cmp.Or(c.Sync.Log, c.Log)
	c.Sync.Poll = cmp.Or(c.Sync.Poll, headers.DefaultPoll)
	switch {
	case (c.EVM == "") != (c.Deployment == ""):
		return c, errors.New("Config.EVM and Config.Deployment go together: give both")
	case c.EVM == "" && len(c.EVMFallbacks) > 0:
		return c, errors.New("Config.EVMFallbacks needs Config.EVM")
	case min(c.Sync.Poll, c.Sync.Timeout, c.Sync.MaxTipAge, c.BumpAfter) < 0:
		return c, errors.New("a duration in the Config is negative")
	case c.MaxFee != nil && c.MaxFee.Sign() < 0:
		return c, errors.New("Config.MaxFee is negative")
	}
	return c, c.Schedule.Validate()
}

func (c Config) bitcoinOptions(network *headers.Network) (bitcoin.Options, error) {
	opts := bitcoin.Options{Network: network, Access: bitcoin.Shared, SyncOptions: c.Sync}
	if c.Data != "" {
		opts.Dir = filepath.Join(c.Data, network.String())
	}
	if c.From != "" {
		from, err := input.TrustedStart(c.From)
		if err != nil {
			return opts, fmt.Errorf("Config.From: %w", err)
		}
		opts.From = &from
	}
	var err error
	opts.Sources, err = bitcoin.OpenSources(c.Bitcoin, network)
	return opts, err
}

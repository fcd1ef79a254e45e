package main

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/input"
)

func (a *app) bitcoinNetwork() (*headers.Network, error) {
	network, err := headers.NetworkNamed(strings.ToLower(a.network))
	if err != nil {
		return nil, usagef("--network: %w", err)
	}
	return network, nil
}

// dataFolder returns --data, or its default.
func (a *app) dataFolder() (string, error) {
	if a.dataDir != "" {
		return a.dataDir, nil
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return "", usagef("there is no home folder to keep data in: give --data")
	}
	return filepath.Join(home, ".cairn"), nil
}

// networkDir returns the network's own folder within the data folder.
func (a *app) networkDir(network *headers.Network) (string, error) {
	dir, err := a.dataFolder()
	return filepath.Join(dir, network.String()), err
}

// headerOptions checks the flags about Bitcoin, other than the sources.
func (a *app) headerOptions() (opts bitcoin.Options, err error) {
	opts.SyncOptions = a.syncOptions
	opts.CacheBytes = int(a.cacheMB) << 20
	opts.Log = a.log
	if opts.Poll <= 0 || opts.Timeout <= 0 || opts.MaxTipAge <= 0 {
		return opts, usagef("--poll, --source-timeout and --max-tip-age must be above 0")
	}
	if opts.Network, err = a.bitcoinNetwork(); err != nil {
		return opts, err
	}
	if a.from != "" {
		from, err := input.TrustedStart(a.from)
		if err != nil {
			return opts, usagef("--from: %w", err)
		}
		opts.From = &from
	}
	opts.Dir, err = a.networkDir(opts.Network)
	return opts, err
}

func (a *app) needBitcoin() error {
	if len(a.bitcoin) == 0 {
		return usagef("give --bitcoin: a node's RPC URL, electrum://HOST, esplora+https://HOST/api, " +
			"file:DIR, or just p2p if you have none")
	}
	return nil
}

// sourceError makes a source that is written wrongly a mistake of usage.
func sourceError(err error) error {
	if errors.Is(err, bitcoin.ErrSpec) {
		return usageError{err}
	}
	return err
}

// openHeaders opens the header service, without syncing.
func (a *app) openHeaders(ctx context.Context, access bitcoin.Access) (*bitcoin.Service, error) {
	opts, err := a.headerOptions()
	if err != nil {
		return nil, err
	}
	if err := a.needBitcoin(); err != nil {
		return nil, err
	}
	opts.Access = access
	if opts.Sources, err = bitcoin.OpenSources(a.bitcoin, opts.Network); err != nil {
		return nil, sourceError(err)
	}
	service, err := bitcoin.Open(ctx, opts)
	if err != nil {
		return nil, err
	}
	a.onExit(service.Close)
	return service, nil
}

// syncedHeaders opens the header service for one job, and catches up.
func (a *app) syncedHeaders(ctx context.Context) (*bitcoin.Service, error) {
	service, err := a.openHeaders(ctx, bitcoin.Shared)
	if err != nil {
		return nil, err
	}
	return service, service.SyncAndRelease(ctx, a.progress(syncing))
}

// storedHeaders reads the data folder, and asks no source.
func (a *app) storedHeaders() (*headers.Chain, bitcoin.Status, error) {
	opts, err := a.headerOptions()
	if err != nil {
		return nil, bitcoin.Status{}, err
	}
	return bitcoin.Stored(opts)
}

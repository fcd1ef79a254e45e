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

// networkDir returns the network's own folder within the data folder.
func (a *app) networkDir(network *headers.Network) (string, error) {
	if a.dataDir != "" {
		return filepath.Join(a.dataDir, network.String()), nil
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return "", usagef("there is no home folder to keep data in: give --data")
	}
	return filepath.Join(home, ".cairn", network.String()), nil
}

func (a *app) headerOptions() (opts bitcoin.Options, err error) {
	opts.SyncOptions, opts.CacheBytes = a.syncOptions, int(a.cacheMB)<<20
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

// The ways to open the header store.
func exclusive(*bitcoin.Options) {}
func shared(o *bitcoin.Options)  { o.Share = true }

// openHeaders opens the header service.
func (a *app) openHeaders(ctx context.Context, access func(*bitcoin.Options)) (*bitcoin.Service, error) {
	opts, err := a.headerOptions()
	if err != nil {
		return nil, err
	}
	if len(a.bitcoin) == 0 {
		return nil, usagef("give --bitcoin: a node's RPC URL, esplora+https://HOST/api, file:DIR, or just p2p if you have none")
	}
	access(&opts)
	if opts.Sources, err = bitcoin.OpenSources(a.bitcoin, opts.Network); errors.Is(err, bitcoin.ErrSpec) {
		return nil, usageError{err}
	} else if err != nil {
		return nil, err
	}
	service, err := bitcoin.Open(ctx, opts)
	if err != nil {
		return nil, err
	}
	a.onExit(service.Close)
	return service, nil
}

// syncedHeaders opens the header service for one job and catches up. A chain
// that is not synced is still valid, so that is only a warning.
func (a *app) syncedHeaders(ctx context.Context) (*bitcoin.Service, error) {
	service, err := a.openHeaders(ctx, shared)
	if err != nil {
		return nil, err
	}
	stop := a.showProgress(service)
	err = service.Once(ctx)
	if stop(); err != nil {
		return nil, err
	}
	// The chain stays in memory, and a daemon may now start on this folder.
	if err := service.Store.Close(); err != nil {
		return nil, err
	}
	if err := service.Syncer.Synced(); err != nil {
		a.log.Warn("working on headers that may not be the network's latest; --replay says that this is meant", "reason", err)
	}
	return service, nil
}

// storedHeaders reads the data folder, and asks no source.
func (a *app) storedHeaders() (*headers.Chain, bitcoin.Status, error) {
	opts, err := a.headerOptions()
	if err != nil {
		return nil, bitcoin.Status{}, err
	}
	return bitcoin.Stored(opts)
}

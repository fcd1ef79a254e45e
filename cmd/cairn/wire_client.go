package main

import (
	"context"
	"path/filepath"

	"github.com/cairn-spv/cairn/client"
)

// openClient opens the library's client on whichever chains the flags name. The
// flags are checked first, so that a mistake in one is reported as such.
func (a *app) openClient(ctx context.Context) (*client.Client, error) {
	if _, err := a.hasEVM(); err != nil {
		return nil, err
	}
	config := client.Config{
		Network:          a.network,
		Deployment:       a.deploymentFile,
		Schedule:         a.schedule,
		HistoryFrom:      a.historyFrom.value,
		MaxFee:           a.policy.MaxFee,
		LegacyFees:       a.policy.Legacy,
		BumpAfter:        a.policy.BumpAfter,
		EVMConfirmations: a.policy.Confirmations,
		Log:              a.log,
	}
	if endpoints := a.evmEndpoints(); len(endpoints) > 0 {
		config.EVM, config.EVMFallbacks = endpoints[0], endpoints[1:]
	}
	if len(a.bitcoin) > 0 {
		opts, err := a.headerOptions()
		if err != nil {
			return nil, err
		}
		config.Bitcoin = a.bitcoin
		config.Data = filepath.Dir(opts.Dir)
		config.From = a.from
		config.Sync = opts.SyncOptions
		config.Progress = a.progress(syncing)
	}
	c, err := client.Open(ctx, config)
	if err != nil {
		return nil, sourceError(err)
	}
	a.onExit(c.Close)
	return c, nil
}

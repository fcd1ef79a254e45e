package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/headerservice"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/source"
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

// openHeaders opens the header service. With share, a store that another
// process holds is read instead of refused.
func (a *app) openHeaders(ctx context.Context, share bool) (_ *headerservice.Service, err error) {
	opts := headerservice.Options{Share: share, Log: a.log}
	if opts.Network, err = a.bitcoinNetwork(); err != nil {
		return nil, err
	}
	if opts.Dir, err = a.networkDir(opts.Network); err != nil {
		return nil, err
	}
	if a.from != "" {
		from, err := input.TrustedStart(a.from)
		if err != nil {
			return nil, usagef("--from: %w", err)
		}
		opts.From = &from
	}
	if len(a.bitcoin) != 1 || !strings.HasPrefix(a.bitcoin[0], "file:") {
		return nil, usagef("give one --bitcoin file:DIR")
	}
	if opts.Archive, err = source.OpenArchive(os.DirFS(strings.TrimPrefix(a.bitcoin[0], "file:"))); err != nil {
		return nil, fmt.Errorf("%s: %w", a.bitcoin[0], err)
	}
	service, err := headerservice.Open(ctx, opts)
	if err != nil {
		return nil, err
	}
	a.onExit(service.Close)
	return service, nil
}

// syncedHeaders opens the header service for one job and catches up.
func (a *app) syncedHeaders(ctx context.Context) (*headerservice.Service, error) {
	service, err := a.openHeaders(ctx, true)
	if err != nil {
		return nil, err
	}
	return service, service.Sync(ctx)
}

package main

import (
	"context"
	"slices"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
)

// evmEndpoints returns the URLs of --evm. An empty one is none, which overrides a variable or the settings file.
func (a *app) evmEndpoints() []string {
	return slices.DeleteFunc(slices.Clone(a.evmURLs), func(url string) bool { return url == "" })
}

// hasEVM reports whether the flags name a deployment. Naming half of one is a mistake.
func (a *app) hasEVM() (bool, error) {
	given := len(a.evmEndpoints()) > 0
	if given != (a.deploymentFile != "") {
		return false, usagef("--evm and --deployment go together: give both")
	}
	return given, nil
}

func (a *app) needEVM() error {
	if len(a.evmEndpoints()) == 0 {
		return usagef("give --evm and --deployment")
	}
	_, err := a.hasEVM()
	return err
}

// openContracts connects to the deployment, for a command that cannot do without.
func (a *app) openContracts(ctx context.Context) (*headers.Network, *evm.Contracts, error) {
	network, err := a.bitcoinNetwork()
	if err != nil {
		return nil, nil, err
	}
	if err := a.needEVM(); err != nil {
		return nil, nil, err
	}
	contracts, err := evm.Open(ctx, a.evmEndpoints(), a.deploymentFile, network, a.schedule)
	if err != nil {
		return nil, nil, err
	}
	a.closeOnExit(contracts.Client)
	return network, contracts, nil
}

func (a *app) closeOnExit(node *rpc.Client) {
	a.onExit(func() error {
		node.Close()
		return nil
	})
}

// sendIfOwner sends a message that only its contract's owner may. It returns nil if the sender is someone else.
func sendIfOwner(
	ctx context.Context, contracts *evm.Contracts, sender *tx.Sender, msg rpc.Message,
) (*tx.Receipt, error) {
	owner, err := contracts.OwnerOf(ctx, *msg.To)
	if err != nil || owner != sender.Key.Address() {
		return nil, err
	}
	return sender.Send(ctx, msg)
}

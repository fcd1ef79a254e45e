package main

import (
	"context"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// openContracts connects to the deployment. It returns nil without --evm.
func (a *app) openContracts(ctx context.Context, network *headers.Network) (*evm.Contracts, error) {
	switch {
	case a.evmURL == "" && a.deploymentFile == "":
		return nil, nil
	case a.evmURL == "" || a.deploymentFile == "":
		return nil, usagef("--evm and --deployment go together: give both")
	}
	deployment, err := evm.ReadDeployment(a.deploymentFile)
	if err != nil {
		return nil, err
	}
	client, err := a.dialEVM(ctx)
	if err != nil {
		return nil, err
	}
	return evm.Connect(ctx, client, deployment, network, a.schedule)
}

// needContracts is openContracts for a command that cannot do without.
func (a *app) needContracts(ctx context.Context) (*headers.Network, *evm.Contracts, error) {
	network, err := a.bitcoinNetwork()
	if err != nil {
		return nil, nil, err
	}
	if a.evmURL == "" {
		return nil, nil, usagef("give --evm and --deployment")
	}
	contracts, err := a.openContracts(ctx, network)
	return network, contracts, err
}

func (a *app) dialEVM(ctx context.Context) (*rpc.Client, error) {
	client, err := rpc.Dial(ctx, a.evmURL)
	if err != nil {
		return nil, err
	}
	a.onExit(func() error { client.Close(); return nil })
	return client, nil
}

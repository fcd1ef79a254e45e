package evm

import (
	"context"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Open reads a deployment file and connects to it through some endpoints.
// The caller closes the result's Client.
func Open(
	ctx context.Context, endpoints []string, file string, network *headers.Network, schedule checkpoint.Schedule,
) (*Contracts, error) {
	deployment, err := ReadDeployment(file)
	if err != nil {
		return nil, err
	}
	client, err := rpc.Dial(ctx, endpoints...)
	if err != nil {
		return nil, err
	}
	contracts, err := Connect(ctx, client, deployment, network, schedule)
	if err != nil {
		client.Close()
		return nil, err
	}
	return contracts, nil
}

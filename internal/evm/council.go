package evm

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/merkle"
)

// Council is an AttestorCouncil contract. It implements [attestor.Council].
type Council struct {
	*multisig
	tree *merkle.History
}

// State implements [attestor.Council].
func (c *Council) State(ctx context.Context) (attestor.State, error) {
	state := attestor.State{History: c.tree, Committee: checkpoint.Committee{ChainID: c.Client.chainID, Council: c.address}}
	var (
		threshold uint8
		network   [32]byte
	)
	err := c.Client.readAll(ctx, c.address,
		field(councilABI.PackAttestors(), councilABI.UnpackAttestors, &state.Committee.Attestors),
		field(councilABI.PackThreshold(), councilABI.UnpackThreshold, &threshold),
		field(councilABI.PackNetwork(), councilABI.UnpackNetwork, &network),
		field(councilABI.PackStartHeight(), councilABI.UnpackStartHeight, &state.Start),
		field(councilABI.PackInterval(), councilABI.UnpackInterval, &state.Interval),
		field(councilABI.PackNextHeight(), councilABI.UnpackNextHeight, &state.Next),
	)
	state.Committee.Threshold, state.Committee.Network = int(threshold), network
	if err != nil {
		return state, err
	}
	latest, published, err := c.Latest(ctx)
	if published {
		state.Latest = &latest
		latest.HistoryRoot, err = c.HistoryRoot(ctx, latest.Height)
	}
	return state, err
}

// InFlight implements [attestor.Council].
func (c *Council) InFlight(ctx context.Context, height uint32) bool {
	return c.pendingNumber(ctx, c.address, councilABI.PackNextHeight()) > uint64(height)
}

// Publish implements [attestor.Council].
func (c *Council) Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error) {
	attestations := make([]contracts.AttestorCouncilAttestation, len(batch))
	for i, signed := range batch {
		attestations[i] = contracts.AttestorCouncilAttestation{Checkpoint: toBinding(signed.Checkpoint), HistoryRoot: signed.HistoryRoot, Signatures: packSignatures(signed.Signatures)}
	}
	return c.send(ctx, To(c.address, councilABI.PackPublish(attestations)))
}

package evm

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
)

// Council is an AttestorCouncil contract. It implements [attestor.Council].
type Council struct {
	Client  *Client
	Address common.Address
	// Sender pays for publishing. Reading needs none.
	Sender *Sender
}

// State implements [attestor.Council].
func (c Council) State(ctx context.Context) (attestor.State, error) {
	state := attestor.State{Committee: checkpoint.Committee{ChainID: c.Client.chainID, Council: c.Address}}
	var (
		threshold uint8
		network   [32]byte
	)
	err := c.Client.readAll(ctx, c.Address,
		field(councilABI.PackAttestors(), councilABI.UnpackAttestors, &state.Committee.Attestors),
		field(councilABI.PackThreshold(), councilABI.UnpackThreshold, &threshold),
		field(councilABI.PackNetwork(), councilABI.UnpackNetwork, &network),
		field(councilABI.PackStartHeight(), councilABI.UnpackStartHeight, &state.Start),
		field(councilABI.PackInterval(), councilABI.UnpackInterval, &state.Interval),
		field(councilABI.PackNextHeight(), councilABI.UnpackNextHeight, &state.Next),
	)
	state.Committee.Threshold, state.Committee.Network = int(threshold), network
	return state, err
}

// Publish implements [attestor.Council].
func (c Council) Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error) {
	attestations := make([]contracts.AttestorCouncilAttestation, len(batch))
	for i, signed := range batch {
		attestations[i] = contracts.AttestorCouncilAttestation{Checkpoint: toBinding(signed.Checkpoint), Signatures: packSignatures(signed.Signatures)}
	}
	receipt, err := c.Sender.Send(ctx, To(c.Address, councilABI.PackPublish(attestations)))
	if err != nil {
		return common.Hash{}, err
	}
	return receipt.TxHash, nil
}

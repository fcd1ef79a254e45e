package council

import (
	"context"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Signing is who a council's events say signed a checkpoint.
type Signing struct {
	BlockHash chainhash.Hash
	Signers   []common.Address
	// Threshold is that of the term. It is 0, and Signers is empty, if no event announced the term.
	Threshold int
}

// Signings returns the last publication of each height, from an EVM block on.
func (c *Council) Signings(ctx context.Context, from uint64) (map[uint32]Signing, error) {
	head, err := c.Client.Head(ctx)
	if err != nil {
		return nil, err
	}
	// A publication names its signers by seat, and only its term says who held the seats.
	terms, err := c.terms(ctx, from, head)
	if err != nil {
		return nil, err
	}
	signings := map[uint32]Signing{}
	topic := councilABI.GetABI().Events[contracts.AttestorCouncilCheckpointPublishedEventName].ID
	_, err = c.Client.Logs(ctx, []common.Address{c.address}, []any{topic}, from, head, func(log *types.Log) error {
		event, err := councilABI.UnpackCheckpointPublishedEvent(log)
		if err != nil {
			return err
		}
		term := terms[event.Term]
		signing := Signing{BlockHash: event.BlockHash, Threshold: int(term.Threshold)}
		for seat, member := range term.Attestors {
			if hasSeat(event.Signers, seat) {
				signing.Signers = append(signing.Signers, member)
			}
		}
		signings[event.Height] = signing
		return nil
	})
	return signings, err
}

// terms returns the terms that began within a range of EVM blocks, by number.
func (c *Council) terms(ctx context.Context, from, to uint64) (map[uint32]contracts.AttestorSetTermBegan, error) {
	terms := map[uint32]contracts.AttestorSetTermBegan{}
	topic := setABI.GetABI().Events[contracts.AttestorSetTermBeganEventName].ID
	_, err := c.Client.Logs(ctx, []common.Address{c.Set}, []any{topic}, from, to, func(log *types.Log) error {
		event, err := setABI.UnpackTermBeganEvent(log)
		if err != nil {
			return err
		}
		terms[event.Term] = *event
		return nil
	})
	return terms, err
}

// CosignKey returns the hash of the ML-DSA key that an attestor, present or past, has registered, or zero.
func (c *Council) CosignKey(ctx context.Context, member common.Address) (common.Hash, error) {
	return rpc.Read(ctx, c.Client, c.Set, setABI.PackCosignKey(member), setABI.UnpackCosignKey)
}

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
	// Threshold is that of the term; 0 if no event announced the term.
	Threshold int
}

// Signings returns the last publication of each height, from an EVM block on.
func (c *Council) Signings(ctx context.Context, from uint64) (map[uint32]Signing, error) {
	head, err := c.Client.Head(ctx)
	if err != nil {
		return nil, err
	}
	terms, signings := map[uint32]contracts.AttestorSetTermBegan{}, map[uint32]Signing{}
	began := setABI.GetABI().Events[contracts.AttestorSetTermBeganEventName].ID
	if _, err = c.Client.Logs(ctx, c.Set, []any{began}, from, head, func(log *types.Log) error {
		term, err := setABI.UnpackTermBeganEvent(log)
		if err == nil {
			terms[term.Term] = *term
		}
		return err
	}); err != nil {
		return nil, err
	}
	published := councilABI.GetABI().Events[contracts.AttestorCouncilCheckpointPublishedEventName].ID
	_, err = c.Client.Logs(ctx, c.address, []any{published}, from, head, func(log *types.Log) error {
		event, err := councilABI.UnpackCheckpointPublishedEvent(log)
		if err != nil {
			return err
		}
		signing := Signing{BlockHash: event.BlockHash, Threshold: int(terms[event.Term].Threshold)}
		for seat, member := range terms[event.Term].Attestors {
			if event.Signers>>seat&1 == 1 {
				signing.Signers = append(signing.Signers, member)
			}
		}
		signings[event.Height] = signing
		return nil
	})
	return signings, err
}

// CosignKey returns the hash that an attestor, present or past, has registered.
func (c *Council) CosignKey(ctx context.Context, member common.Address) (common.Hash, error) {
	return rpc.Read(ctx, c.Client, c.Set, setABI.PackCosignKey(member), setABI.UnpackCosignKey)
}

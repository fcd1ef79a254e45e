package council

import (
	"bytes"
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// CheckSuccessor refuses a contract that could not go on publishing. Call it
// before a [HandOver], which cannot be taken back.
func (c *Council) CheckSuccessor(ctx context.Context, successor common.Address) error {
	kind, err := KindOf(ctx, c.Client, successor)
	if err != nil {
		return err
	}
	if kind != CouncilKind {
		// Any contract can answer as a Safe does, and whoever gets a manager can publish anything.
		return fmt.Errorf("%s is not an AttestorCouncil: see cairn deploy --successor", successor)
	}
	next, err := ReadCharter(ctx, c.Client, successor)
	if err != nil {
		return err
	}
	var registry, itsSuccessor common.Address
	err = c.Client.ReadAll(ctx, successor,
		rpc.Field(councilABI.PackHistory(), councilABI.UnpackHistory, &registry),
		rpc.Field(councilABI.PackSuccessor(), councilABI.UnpackSuccessor, &itsSuccessor),
	)
	if err != nil {
		return err
	}
	fits, err := c.fitsChain(ctx, successor, next)
	if err != nil {
		return err
	}
	retired := itsSuccessor != common.Address{}
	if retired || !fits || registry != c.History || next.Network != c.Network || next.LimitBits != c.LimitBits {
		return fmt.Errorf("council %s has retired, or is for other contracts or another network: "+
			"see cairn deploy --successor", successor)
	}
	if c.Chain == (common.Address{}) {
		if err := c.checkCode(ctx, successor, next.Chain); err != nil {
			return err
		}
	}
	if c.Open {
		return nil // the successor goes on from the chain's last checkpoint
	}

	// The manager takes only higher checkpoints, and too long a gap would leave blocks that none anchors.
	latest, published, err := c.Latest(ctx)
	if published && (next.Start <= latest.Height || next.Start > checkpoint.Reach(latest.Height)) {
		return fmt.Errorf("council %s starts at %d, but the manager has reached %d: "+
			"pause, and deploy one that starts at the next checkpoint", successor, next.Start, latest.Height)
	}
	return err
}

// fitsChain reports whether a successor shares this council's chain or, if this one has none, leads its own.
func (c *Council) fitsChain(ctx context.Context, successor common.Address, next Charter) (bool, error) {
	if c.Chain != (common.Address{}) || next.Chain == (common.Address{}) {
		return next.Chain == c.Chain, nil
	}
	signer, err := SignerOf(ctx, c.Client, next.Chain)
	return signer == successor, err
}

// checkCode refuses a successor that is to get the manager itself, unless it and its chain were made from this
// program's code. Any contract can answer as a council does. Its creation shows all, planted storage included.
func (c *Council) checkCode(ctx context.Context, successor, chain common.Address) error {
	refusal := fmt.Errorf("council %s was not made by this version of cairn deploy --successor, "+
		"so nothing shows that it would keep the manager from whoever made it", successor)
	for _, made := range []struct {
		address common.Address
		from    *bind.MetaData
	}{{successor, &contracts.AttestorCouncilMetaData}, {chain, &bindings.CheckpointChainMetaData}} {
		block, err := rpc.Read(ctx, c.Client, made.address, chainABI.PackCreatedIn(), chainABI.UnpackCreatedIn)
		if rpc.IsRevert(err) {
			return refusal
		} else if err != nil {
			return err
		}
		code, err := c.Client.CreationCode(ctx, made.address, block.Uint64())
		if err != nil {
			return err
		}
		if !bytes.HasPrefix(code, common.FromHex(made.from.Bin)) {
			return refusal
		}
	}
	return nil
}

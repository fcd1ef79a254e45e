package deploy

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
)

// deployer runs steps until one fails.
type deployer struct {
	sender *tx.Sender
	out    evm.Deployment
	last   *tx.Receipt
	err    error
}

func newDeployer(ctx context.Context, sender *tx.Sender, existing evm.Deployment) *deployer {
	d := &deployer{sender: sender, out: existing, err: existing.Check(sender.Client)}
	if d.out.ChainID = sender.Client.ChainID(); d.err == nil && existing.CheckpointManager == (common.Address{}) {
		d.out.Block, d.err = sender.Client.Head(ctx)
	}
	return d
}

func (d *deployer) send(ctx context.Context, step string, msg rpc.Message) {
	if d.err != nil {
		return
	}
	d.sender.Logger().Info(step)
	if d.last, d.err = d.sender.Mine(ctx, msg); d.err != nil {
		d.err = fmt.Errorf("%s: %w", step, d.err)
	}
}

// create deploys a contract, unless its address is known.
func (d *deployer) create(ctx context.Context, address *common.Address, name string, contract *bind.MetaData, args []byte) {
	if *address != (common.Address{}) {
		return
	}
	if d.send(ctx, "deploying the "+name, rpc.Message{Data: append(common.FromHex(contract.Bin), args...)}); d.err == nil {
		*address = d.last.Contract
	}
}

// address reads a getter. It gives zero for a contract that lacks it.
func (d *deployer) address(ctx context.Context, contract common.Address, getter []byte) (value common.Address) {
	if d.err == nil {
		if value, d.err = rpc.Read(ctx, d.sender.Client, contract, getter, managerABI.UnpackOwner); rpc.IsRevert(d.err) {
			d.err = nil
		}
	}
	return value
}

// finish waits for the last step to be final, which makes those before it final too.
func (d *deployer) finish(ctx context.Context) (evm.Deployment, error) {
	if d.err == nil && d.last != nil {
		_, d.err = d.last.Final(ctx)
	}
	return d.out, d.err
}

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

// deployer sends the transactions of a deployment. It keeps the first error,
// after which each of its methods does nothing, so a list of steps needs one check at its end.
type deployer struct {
	sender *tx.Sender
	// out holds the contracts that exist so far.
	out evm.Deployment
	// last is the receipt of the latest step, or nil.
	last *tx.Receipt
	err  error
}

func newDeployer(ctx context.Context, sender *tx.Sender, existing evm.Deployment) *deployer {
	d := &deployer{sender: sender, out: existing}
	d.out.ChainID = sender.Client.ChainID()
	// A new manager has no events before the present block.
	if existing.CheckpointManager == (common.Address{}) {
		d.out.Block, d.err = sender.Client.Head(ctx)
	}
	return d
}

// send waits until a message is mined. step describes it in the log and in an error.
func (d *deployer) send(ctx context.Context, step string, msg rpc.Message) {
	if d.err != nil {
		return
	}
	d.sender.Logger().Info(step)
	receipt, err := d.sender.Mine(ctx, msg)
	if err != nil {
		d.err = fmt.Errorf("%s: %w", step, err)
		return
	}
	d.last = receipt
}

// create deploys a contract and stores its address, unless that is set already.
func (d *deployer) create(ctx context.Context, address *common.Address, name string, code *bind.MetaData, args []byte) {
	if *address != (common.Address{}) {
		return
	}
	creation := append(common.FromHex(code.Bin), args...)
	d.send(ctx, "deploying the "+name, rpc.Message{Data: creation})
	if d.err == nil {
		*address = d.last.Contract
	}
}

// readAddress calls a getter that returns an address. It returns zero and false
// if the contract lacks the getter, or if this or an earlier step has failed.
func (d *deployer) readAddress(ctx context.Context, contract common.Address, getter []byte) (common.Address, bool) {
	if d.err != nil {
		return common.Address{}, false
	}
	// All such getters encode their result alike, so that of owner decodes any of them.
	address, err := rpc.Read(ctx, d.sender.Client, contract, getter, managerABI.UnpackOwner)
	if !rpc.IsRevert(err) {
		d.err = err
	}
	return address, err == nil
}

// owns reports whether the sender is a contract's owner.
func (d *deployer) owns(ctx context.Context, contract common.Address) bool {
	owner, ok := d.readAddress(ctx, contract, managerABI.PackOwner())
	return ok && owner == d.sender.Key.Address()
}

// finish waits for the last step to be final, which makes those before it final too.
func (d *deployer) finish(ctx context.Context) (evm.Deployment, error) {
	if d.err == nil && d.last != nil {
		_, d.err = d.last.Final(ctx)
	}
	return d.out, d.err
}

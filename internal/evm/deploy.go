package evm

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
)

// Plan describes a council to deploy.
type Plan struct {
	Attestors []common.Address
	Threshold int
	Network   chainhash.Hash
	Schedule  checkpoint.Schedule
}

// Validate finds what the contracts would refuse, before any gas is spent.
func (p Plan) Validate() error {
	return errors.Join(checkpoint.Committee{Attestors: p.Attestors, Threshold: p.Threshold}.Validate(), p.Schedule.Validate())
}

// deployer runs steps until one fails.
type deployer struct {
	sender *Sender
	err    error
}

func (d *deployer) send(ctx context.Context, step string, msg Message) common.Address {
	if d.err != nil {
		return common.Address{}
	}
	receipt, err := d.sender.Send(ctx, msg)
	if err != nil {
		d.err = fmt.Errorf("%s: %w", step, err)
		return common.Address{}
	}
	return receipt.Contract
}

func (d *deployer) create(ctx context.Context, name string, contract *bind.MetaData, args []byte) common.Address {
	return d.send(ctx, "deploy the "+name, Message{Data: append(common.FromHex(contract.Bin), args...)})
}

// DeployVerifiers deploys a checkpoint manager, a verifier and a ledger, all
// owned by the sender. After a failure it returns those that it did deploy.
func DeployVerifiers(ctx context.Context, sender *Sender) (Deployment, error) {
	d, owner := deployer{sender: sender}, sender.Key.Address()
	out := Deployment{ChainID: sender.Client.chainID}
	out.CheckpointManager = d.create(ctx, "manager", &contracts.CheckpointManagerMetaData, managerABI.PackConstructor(owner))
	out.Verifier = d.create(ctx, "verifier", &contracts.BtcSpvVerifierMetaData, verifierABI.PackConstructor(owner, out.CheckpointManager))
	out.Ledger = d.create(ctx, "ledger", &contracts.PayoutLedgerMetaData, ledgerABI.PackConstructor(out.Verifier))
	d.send(ctx, "give the verifier its ledger", To(out.Verifier, verifierABI.PackSetLedger(out.Ledger)))
	return out, d.err
}

// Deploy deploys and wires all the contracts. The sender owns the verifier,
// and the council the manager. After a failure it returns those that it did deploy.
func Deploy(ctx context.Context, sender *Sender, plan Plan) (Deployment, error) {
	if err := plan.Validate(); err != nil {
		return Deployment{}, err
	}
	out, err := DeployVerifiers(ctx, sender)
	d := deployer{sender: sender, err: err}
	out.Council = d.create(ctx, "council", &contracts.AttestorCouncilMetaData, councilABI.PackConstructor(
		out.CheckpointManager, plan.Attestors, uint8(plan.Threshold), plan.Network, plan.Schedule.Start, plan.Schedule.Interval))
	d.send(ctx, "hand the manager to the council", To(out.CheckpointManager, managerABI.PackTransferOwnership(out.Council)))
	return out, d.err
}

package main

import (
	"cmp"
	"context"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/attestd"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

func (a *app) evmStatus(
	ctx context.Context, chain *headers.Chain, gasAccount string,
) (*attestd.Status, *report.Policy, error) {
	network, contracts, err := a.openContracts(ctx)
	if err != nil {
		return nil, nil, err
	}
	policy, err := payout.DescribePolicy(ctx, contracts, network)
	if err != nil {
		return nil, nil, err
	}
	status, err := a.committeeStatus(ctx, contracts, network, chain, gasAccount)
	return status, &policy, err
}

func (a *app) committeeStatus(
	ctx context.Context, contracts *evm.Contracts, network *headers.Network, chain *headers.Chain, gasAccount string,
) (*attestd.Status, error) {
	peers, err := a.openPeers(contracts, network)
	if err != nil {
		return nil, err
	}
	status, err := attestd.ReadStatus(ctx, contracts, chain, peers)
	if err != nil || gasAccount == "" {
		return &status, err
	}
	address, err := input.Address(gasAccount)
	if err != nil {
		return nil, usagef("--gas-account: %w", err)
	}
	account, err := attestd.AccountOf(ctx, contracts.Client, address)
	status.GasAccount = &account
	return &status, err
}

func (t *table) committee(s attestd.Status) {
	if s.Latest == nil {
		t.row("Checkpoint", "none yet, on chain %d", s.ChainID)
	} else {
		t.row("Checkpoint", "%d  %s, on chain %d", s.Latest.Height, s.Latest.BlockHash, s.ChainID)
		t.row("Coverage", "payouts up to block %d", s.CoveredTo)
	}
	if s.OnChain != nil && !*s.OnChain {
		t.warn("that checkpoint is not on the validated chain")
	}
	t.warn(s.Warning)
	if s.Pending > 0 {
		t.row("Pending", "%d checkpoints: see cairn council status", s.Pending)
	}
	t.row("Next", "%d, due at height %d", s.NextHeight, s.NextDueAt)
	if s.Lag != nil {
		t.row("Lag", "%d checkpoints", *s.Lag)
	}
	if s.Threshold > 0 {
		t.row("Council", "%d of %d, config hash %s", s.Threshold, len(s.Attestors), s.ConfigHash)
	}
	for _, account := range s.Attestors {
		t.row("Attestor", "%s, with %s coins", account.Address, account.Balance)
	}
	if s.GasAccount != nil {
		t.row("Gas account", "%s, with %s coins", s.GasAccount.Address, s.GasAccount.Balance)
	}
	for _, peer := range s.Peers {
		t.row("Peer", "%s: %s", peer.Name, cmp.Or(peer.Error, "answers as "+peer.Attestor))
	}
	if q := s.Quorum; q != nil && (len(s.Peers) > 0 || q.Lost()) {
		t.row("Quorum", "%s: %s", q.State, q.Reason)
	}
}

package evmkit

import (
	"context"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/payout"
)

// Scene is a regtest chain behind a node, verifiers on an EVM, and a payouts service over both.
type Scene struct {
	Verifiers
	Miner   *testkit.Miner
	Node    *fakes.Core
	Service *payout.Service
}

// NewScene starts with 199 blocks, no checkpoint, and the test borrower registered with key hash 1.
func NewScene(t testing.TB, chain Chain) *Scene {
	t.Helper()
	s := &Scene{Verifiers: chain.DeployVerifiers(t), Miner: testkit.NewMiner().Grow(199)}
	s.Send(t, 0, s.SetPubkeyHash(testkit.Borrower(), testkit.KeyHash(1)))
	s.Node = fakes.NewCore(t, s.Miner)
	sources, err := bitcoin.OpenSources([]string{s.Node.Spec()}, headers.Regtest)
	require.NoError(t, err)
	service, err := bitcoin.Open(context.Background(), bitcoin.Options{Network: headers.Regtest, Sources: sources})
	require.NoError(t, err)
	s.Service = &payout.Service{Bitcoin: service, EVM: payout.Online(chain.Connect(t, s.Deployment), 0)}
	s.Grow(t, 0)
	return s
}

// Grow mines blocks and syncs.
func (s *Scene) Grow(t testing.TB, blocks int) {
	t.Helper()
	s.Miner.Grow(blocks)
	require.NoError(t, s.Service.Bitcoin.Once(t.Context()))
}

// Pay mines a transaction with some outputs, and returns its txid.
func (s *Scene) Pay(t testing.TB, outputs ...*wire.TxOut) string {
	t.Helper()
	tx := s.Miner.Pay(outputs...)
	s.Miner.Mine(tx)
	s.Grow(t, 0)
	return tx.TxHash().String()
}

// Anchor publishes the block at a height as a checkpoint.
func (s *Scene) Anchor(t testing.TB, height uint32) {
	t.Helper()
	cp, _ := s.Miner.Chain(t).Checkpoint(height)
	s.Publish(t, cp)
}

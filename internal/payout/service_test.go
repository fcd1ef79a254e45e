package payout_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/prover"
)

func TestNothingIsProvedFromAChainThatNoWorkingSourceIsOn(t *testing.T) {
	miner := testkit.NewMiner().Grow(110)
	output := testkit.P2WPKH(testkit.KeyHash(1), 1000)
	early := prover.Request{TxID: miner.Reward(output), Borrower: testkit.Borrower()}
	fork := miner.Grow(88).Fork(199).Grow(10)
	dead := prover.Request{TxID: miner.Reward(output), Borrower: testkit.Borrower()}
	byHeight, byHash := dead, dead
	byHeight.Height = new(miner.Tip().Height)
	byHash.BlockHash = new(miner.Tip().Hash)

	core := fakes.NewCore(t, miner.Grow(100))
	sources, err := bitcoin.OpenSources([]string{core.Spec()}, headers.Regtest)
	require.NoError(t, err)
	opts := bitcoin.Options{Network: headers.Regtest, Sources: sources}
	opts.Timeout = testkit.Patience
	chain, err := bitcoin.Open(t.Context(), opts)
	require.NoError(t, err)
	defer chain.Close()
	service := payout.Service{Bitcoin: chain, EVM: payout.Offline(checkpoint.DefaultSchedule(), nil, 0)}

	// ask returns the errors of every way to a proof or a state.
	ask := func(req prover.Request) []error {
		view, query := service.View(), payout.Query{Request: req, HasVout: true}
		_, proveErr := view.Prove(t.Context(), query)
		_, findErr := view.FindOutput(t.Context(), req, output.PkScript)
		_, factsErr := view.Facts(t.Context(), req)
		_, listErr := view.Transaction(t.Context(), query, 1)
		return []error{proveErr, findErr, factsErr, listErr}
	}
	require.NoError(t, chain.Once(t.Context()))
	require.NoError(t, errors.Join(ask(dead)...))

	core.Follow(t, fork)
	require.NoError(t, chain.Once(t.Context()))
	for _, req := range []prover.Request{dead, byHeight, byHash} {
		for _, err := range ask(req) {
			refusal, refused := errors.AsType[*prover.Refusal](err)
			require.True(t, refused, "%v", err)
			require.True(t, refusal.WaitingHelps())
			require.Contains(t, refusal.Reason, "no working source")
		}
	}
	require.NoError(t, errors.Join(ask(early)...), "what both chains share is still proved")

	// The block is in the cache and its height is given, so only the missing source stands in the way.
	core.Close()
	require.Error(t, chain.Once(t.Context()))
	require.ErrorContains(t, service.View().Backed(), core.URL)
	for _, err := range ask(byHeight) {
		require.ErrorIs(t, err, headers.ErrNotSynced)
		require.ErrorContains(t, err, "try again")
	}
}

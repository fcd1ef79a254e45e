package formats

import (
	"io/fs"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/prover"
)

func TestReleasedContractsTakeTodaysCheckpointsAndProofs(t *testing.T) {
	chain := evmkit.Start(t)
	deployment := chain.DeployRelease(t, 2, 3)
	contracts := chain.Connect(t, deployment)

	// Each payout needs another kind of proof. The first lies below a checkpoint, and so in the history.
	payouts := []struct {
		height  uint32
		profile prover.Profile
		sats    int64
	}{
		{height: 60, profile: prover.Full, sats: 1000},
		{height: 150, profile: prover.Standard, sats: 2000},
		{height: 160, profile: prover.Full, sats: 4000},
	}
	miner := testkit.NewMiner()
	var requests []prover.Request
	for _, p := range payouts {
		miner.Grow(int(p.height - 1 - miner.Tip().Height))
		payment := miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), p.sats))
		miner.Mine(payment)
		request := prover.Request{TxID: payment.TxHash(), Borrower: testkit.Borrower(), Profile: p.profile}
		requests = append(requests, request)
	}
	miner.Grow(40)

	// The council takes checkpoint 42 on its signatures, and 84 only with the headers that lead to it.
	peer := chain.NewMember(t, deployment, 2, miner)
	_, err := chain.NewMember(t, deployment, 1, miner, evmkit.WithPeers(peer)).Run(t.Context())
	require.NoError(t, err)
	bitcoin := miner.Chain(t)
	latest, _, err := contracts.Checkpoints.Latest(t.Context())
	require.NoError(t, err)
	require.Equal(t, bitcoin.Hash(84), latest.BlockHash)

	chain.Send(t, 0, contracts.SetPubkeyHash(testkit.Borrower(), testkit.KeyHash(1)))
	p := prover.Prover{Source: miner, Schedule: contracts.Schedule, History: contracts.Tree}
	for _, request := range requests {
		result, err := p.Prove(t.Context(), bitcoin, request)
		require.NoError(t, err)
		chain.Send(t, 9, contracts.Submit(result.Encoded))
		_, err = chain.Sender(9).Send(t.Context(), contracts.Submit(result.Encoded))
		require.Equal(t, "PayoutAlreadyProcessed", evmkit.RevertName(t, err))
	}
	credited, err := contracts.CreditedSats(t.Context(), testkit.Borrower())
	require.NoError(t, err)
	require.EqualValues(t, 7000, credited)
}

func TestFrozenArtifactsAreThoseOfTheReleasesCommit(t *testing.T) {
	const pattern = "contracts/artifacts/*"
	released, frozen := testkit.ReleaseSource(t), os.DirFS(testkit.ReleaseData())
	names, err := fs.Glob(released, pattern)
	require.NoError(t, err)
	require.NotEmpty(t, names)
	frozenNames, err := fs.Glob(frozen, pattern)
	require.NoError(t, err)
	require.Equal(t, names, frozenNames)

	for _, name := range names {
		want, err := fs.ReadFile(released, name)
		require.NoError(t, err)
		got, err := fs.ReadFile(frozen, name)
		require.NoError(t, err)
		// Equal would print a difference of many kilobytes.
		require.True(t, string(want) == string(got), "the frozen %s differs from the release's", name)
	}
}

package attestor_test

import (
	"log/slog"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/attestd"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/tx"
)

const week = 7 * 24 * time.Hour

func withBurial(p *deploy.Plan) {
	p.ChallengePeriod = time.Hour
	p.Burial = 84
}

// everySecondBlock makes a short chain fill several transactions.
func everySecondBlock(p *deploy.Plan) { p.Schedule.Interval = 2 }

func watching(m *evmkit.Member) { m.Signer = nil }

func relaying(m *evmkit.Member) { m.Signer, m.Relay = nil, true }

// relayAll has an outsider prove all of a miner's headers.
func relayAll(t *testing.T, chain evmkit.Chain, d evm.Deployment, miner *testkit.Miner) {
	t.Helper()
	sent, err := chain.Council(t, d, 8).(attestor.Relay).Relay(t.Context(), miner.Chain(t), miner.Tip().Height)
	require.NoError(t, err)
	require.True(t, sent)
}

func TestAFalseChainThatNobodySignedIsReportedUntilItIsReplaced(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(60)
	d := chain.DeployCouncil(t, 1, 1, withBurial)
	run(t, newMember(t, chain, d, 1, miner))
	relayAll(t, chain, d, miner.Fork(50).Grow(90))

	requireReported := func(reason string) {
		t.Helper()
		for _, role := range []func(*evmkit.Member){watching, relaying} {
			report, err := newMember(t, chain, d, 9, miner, role).Run(t.Context())
			require.ErrorIs(t, err, attestor.ErrOffChain)
			require.ErrorContains(t, report.OffChain, reason)
		}
		findings, err := attestd.Audit(t.Context(), chain.Connect(t, d), miner.Chain(t), nil)
		require.NoError(t, err)
		require.Len(t, findings.Problems, 1)
		require.Contains(t, findings.Problems[0], "checkpoint 126: it is pending without signatures")
	}
	requireReported("which ends at 60")
	miner.Grow(80)
	requireReported("only a chain with more work")

	miner.Grow(1)
	run(t, newMember(t, chain, d, 9, miner, relaying))
	run(t, newMember(t, chain, d, 9, miner, watching))
}

func TestARelayerThatIsALittleBehindStillFinalises(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(60)
	d := chain.DeployCouncil(t, 1, 1, withBurial)
	run(t, newMember(t, chain, d, 1, miner))
	relayAll(t, chain, d, miner.Grow(150))
	chain.Wait(t, week)

	report, err := newMember(t, chain, d, 9, miner.Fork(209), relaying).Run(t.Context())
	require.NoError(t, err)
	require.EqualValues(t, 84, report.State.Latest.Height)
	require.EqualValues(t, 126, report.State.Next)
}

func TestOneRunFinalisesAllThatIsReady(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(181)
	d := chain.DeployCouncil(t, 1, 1, withPeriod, everySecondBlock)
	require.Greater(t, len(run(t, newMember(t, chain, d, 1, miner)).Pending), attestor.MaxBatch)
	chain.Wait(t, time.Hour)
	require.Empty(t, run(t, newMember(t, chain, d, 9, miner, relaying)).Pending)
}

// overtaken is a key before whose first transaction something else happens.
type overtaken struct {
	tx.Signer
	event func()
}

func (k overtaken) Address() common.Address {
	k.event()
	return k.Signer.Address()
}

func TestAReplacementGoesOnWhereAnotherRelayerStopped(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(57)
	d := chain.DeployCouncil(t, 1, 1, withBurial, everySecondBlock)
	run(t, newMember(t, chain, d, 1, miner))
	relayAll(t, chain, d, miner.Fork(42).Grow(40))
	miner.Grow(30)

	rival := chain.Council(t, d, 8).(*council.Council)
	sender := chain.Sender(9)
	sender.Key = overtaken{sender.Key, sync.OnceFunc(func() {
		chain.Send(t, 8, rival.Relaying(miner.Chain(t), 42, 42+2*attestor.MaxBatch))
	})}
	own, err := chain.Connect(t, d).OpenCouncil(sender)
	require.NoError(t, err)
	run(t, newMember(t, chain, d, 9, miner, relaying, func(m *evmkit.Member) { m.Council = own }))
	proven, err := own.Proven(t.Context())
	require.NoError(t, err)
	require.Equal(t, miner.Chain(t).Hash(86), proven.Top.Hash)
}

func TestSigningGoesOnAfterAReorgOfAWholeBatch(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(95)
	d := chain.DeployCouncil(t, 1, 1, withBurial, everySecondBlock)
	audit := new(testkit.Output)
	log := slog.New(slog.NewJSONHandler(audit, nil))
	m := newMember(t, chain, d, 1, miner, func(m *evmkit.Member) { m.Audit = log })
	require.EqualValues(t, 82, run(t, m).Next)

	// The nineteen checkpoints from 44 to 80 go, and none of those heights may be signed again.
	miner.Adopt(miner.Fork(43).Grow(53))
	require.NoError(t, m.Syncer.Once(t.Context()))
	require.EqualValues(t, 44, run(t, m).Next)

	miner.Grow(1)
	require.NoError(t, m.Syncer.Once(t.Context()))
	require.EqualValues(t, 84, run(t, m).Next)
	require.Equal(t, 1, strings.Count(audit.String(), "has signed another block at height 44"))
}

func TestAnAttestorShowsWhenTheFirstEpochBegan(t *testing.T) {
	t.Parallel()
	_, btc := testkit.Replay(t, headers.Mainnet, os.DirFS(testkit.Shared(t, "mainnet-586656")))
	chain := evmkit.Start(t)
	d := chain.DeployCouncil(t, 1, 1, withBurial, func(p *deploy.Plan) {
		p.Network = headers.Mainnet
		p.Schedule.Start = 588630
	})
	contracts, err := evm.Connect(t.Context(), chain.Client, d, headers.Mainnet, checkpoint.DefaultSchedule())
	require.NoError(t, err)
	own, err := contracts.OpenCouncil(chain.Sender(1))
	require.NoError(t, err)

	// runOn runs an attestor whose headers begin at a height, and returns the audit's warning.
	runOn := func(first uint32) string {
		header, _ := btc.Header(first)
		known, err := headers.NewChain(headers.Mainnet, first, header, nil)
		require.NoError(t, err)
		known, err = known.Extend(btc.Range(first+1, 588660), time.Now())
		require.NoError(t, err)
		_, err = newAttestor(t, own, &fixedHeaders{known}, 1).Run(t.Context())
		require.NoError(t, err)
		findings, err := attestd.Audit(t.Context(), contracts, btc, nil)
		require.NoError(t, err)
		return findings.Warning
	}
	require.Contains(t, runOn(588600), "sync from block 586656")
	require.Empty(t, runOn(586656))
}

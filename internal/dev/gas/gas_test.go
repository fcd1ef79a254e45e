package gas_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/gas"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/prover"
)

func meter(t *testing.T) *gas.Meter {
	t.Helper()
	m, err := gas.NewMeter(t.Context())
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, m.Close()) })
	return m
}

// Gas is a count, the same in every run, so a budget can be a test.
func TestStandardProfileStaysWithinItsBudget(t *testing.T) {
	m := meter(t)
	for headers, budget := range map[uint32]uint64{6: 32_000, 144: 150_000} {
		cost, err := m.Chain(t.Context(), prover.Standard, headers)
		require.NoError(t, err)
		require.LessOrEqual(t, cost.Execution, budget)
		require.Greater(t, cost.Execution, uint64(headers)*368, "less than the hashing alone")
	}
}

func TestLargeBatchStaysWithinItsBudget(t *testing.T) {
	cost, err := meter(t).LargeBatch(t.Context(), os.DirFS(testkit.Shared(t, "mainnet-832001")))
	require.NoError(t, err)
	require.LessOrEqual(t, cost.Execution, uint64(400_000))
	require.Greater(t, cost.Execution, uint64(48_871/32*12), "less than the hashing alone")
}

func TestWhatAPayoutAndTheCouncilCostStaysWithinItsBudget(t *testing.T) {
	t.Parallel()
	mined, err := gas.Mined(t.Context(), 42)
	require.NoError(t, err)
	f, err := meter(t).Play(t.Context(), mined, gas.NoPolicy, gas.WithPolicy, gas.WithPayer, gas.OnCreditcoin)
	require.NoError(t, err)
	plain := f.Credits[gas.NoPolicy]
	require.Len(t, plain.Fresh, 42)
	require.LessOrEqual(t, plain.Fresh[38].Gas, uint64(175_000))
	require.LessOrEqual(t, gas.Mean(plain.Fresh).Gas, uint64(165_000))
	require.LessOrEqual(t, gas.Mean(plain.Settled).Gas, uint64(100_000))
	require.LessOrEqual(t, plain.InBatch.Gas, uint64(70_000))
	require.LessOrEqual(t, gas.Mean(f.Council).Gas, uint64(42*9_000))

	settled := func(kind gas.Ledger) uint64 { return gas.Mean(f.Credits[kind].Settled).Gas }
	const floor = 21_000 + 22_100
	require.IsIncreasing(t,
		[]uint64{floor, settled(gas.NoPolicy), settled(gas.WithPolicy), settled(gas.WithPayer), 120_000})
	require.Less(t, gas.Mean(f.Credits[gas.OnCreditcoin].Fresh).Creditcoin, gas.Mean(plain.Fresh).Creditcoin,
		"on Creditcoin a pending checkpoint does not pay")
}

func TestMainnetsHeadersStayWithinTheSameBudget(t *testing.T) {
	t.Parallel()
	mainnet, err := gas.Mainnet(t.Context(), 830000)
	require.NoError(t, err)
	f, err := meter(t).Play(t.Context(), mainnet, gas.NoPolicy)
	require.NoError(t, err)
	require.LessOrEqual(t, f.Credits[gas.NoPolicy].Fresh[0].Gas, uint64(175_000))
	require.LessOrEqual(t, f.Credits[gas.NoPolicy].Settled[0].Gas, uint64(100_000))
	require.LessOrEqual(t, gas.Mean(f.Council).Gas, uint64(42*9_000))
}

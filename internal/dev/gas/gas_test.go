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

func TestHistoryProofStaysWithinItsBudgetAtAnyAge(t *testing.T) {
	m := meter(t)
	for _, age := range []uint32{5, 999_999} {
		cost, err := m.History(t.Context(), age)
		require.NoError(t, err)
		require.LessOrEqual(t, cost.Total, uint64(90_000))
		require.Positive(t, cost.Execution)
	}
}

func TestLargeBatchStaysWithinItsBudget(t *testing.T) {
	cost, err := meter(t).LargeBatch(t.Context(), os.DirFS(testkit.Shared(t, "mainnet-832001")))
	require.NoError(t, err)
	require.LessOrEqual(t, cost.Execution, uint64(400_000))
	require.Greater(t, cost.Execution, uint64(48_871/32*12), "less than the hashing alone")
}

func TestAPublicationCostsAtMost13500ForEachBlock(t *testing.T) {
	t.Parallel()
	total, err := meter(t).Publication(t.Context())
	require.NoError(t, err)
	require.LessOrEqual(t, total, uint64(42*13_500))
	require.Greater(t, total, uint64(2*21_000+42*368), "less than two transactions and the hashing alone")
}

func TestACreditStaysWithinItsBudgetAndABatchSavesGas(t *testing.T) {
	t.Parallel()
	m := meter(t)
	var totals []uint64
	for _, way := range []gas.Submission{gas.NoPolicy, gas.WithPolicy, gas.WithPayer, gas.InBatch} {
		cost, err := m.Credit(t.Context(), way)
		require.NoError(t, err)
		totals = append(totals, cost.Total)
	}
	require.IsIncreasing(t, totals[:gas.InBatch])
	require.LessOrEqual(t, totals[gas.WithPayer], uint64(180_000))
	require.Less(t, totals[gas.InBatch], totals[gas.WithPayer]-20_000)
}

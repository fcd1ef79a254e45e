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

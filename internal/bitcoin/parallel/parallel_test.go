package parallel_test

import (
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/bitcoin/parallel"
)

func TestRangesVisitEveryIndexOnce(t *testing.T) {
	const size = 8
	for _, n := range []int{0, 1, size, size + 1, 1000} {
		visits := make([]atomic.Int32, n)
		parallel.Ranges(n, size, func(from, to int) {
			assert.Less(t, from, to)
			assert.LessOrEqual(t, to-from, size)
			for i := from; i < to; i++ {
				visits[i].Add(1)
			}
		})
		for i := range visits {
			require.EqualValues(t, 1, visits[i].Load(), "index %d of %d", i, n)
		}
	}
}

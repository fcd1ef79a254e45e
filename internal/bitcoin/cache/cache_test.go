package cache_test

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/bitcoin/cache"
)

func TestFetchOutlivesItsCallerAndIsKeptForItsLifetime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := cache.Cache[int]{Limit: 1 << 20, Size: func(int) int { return 8 }, Lifetime: time.Hour}
		fetches := 0
		fetch := func(ctx context.Context) (int, error) {
			fetches++
			time.Sleep(time.Minute)
			return fetches, ctx.Err()
		}
		hasty, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, err := c.Get(hasty, chainhash.Hash{}, fetch)
		require.ErrorIs(t, err, context.DeadlineExceeded)

		for _, want := range []int{1, 1, 2} {
			got, err := c.Get(t.Context(), chainhash.Hash{}, fetch)
			require.NoError(t, err)
			require.Equal(t, want, got)
			time.Sleep(40 * time.Minute)
		}
	})
}

package web_test

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/web"
)

func TestASharedAnswerIsFreshWithinItsBurstAndOutlastsAnImpatientCaller(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		calls := 0
		shared := web.NewShared(time.Hour, 2, func() int {
			time.Sleep(time.Minute)
			calls++
			return calls
		})
		impatient, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, err := shared.Get(impatient)
		require.ErrorIs(t, err, context.DeadlineExceeded)

		expect := func(want int) {
			got, err := shared.Get(t.Context())
			require.NoError(t, err)
			require.Equal(t, want, got)
		}
		expect(1)
		expect(2)
		expect(2)
		time.Sleep(time.Hour)
		expect(3)
	})
}

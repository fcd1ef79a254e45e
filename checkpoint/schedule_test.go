package checkpoint_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// Every valid interval is tried in a random epoch. The expected anchors come
// from a search over the verifier's own conditions.
func TestScheduleCovers2010Of2016Heights(t *testing.T) {
	random := testkit.Rand(1)
	for interval := uint32(1); interval <= 2016; interval++ {
		s := checkpoint.Schedule{Interval: interval, Depth: 1 + random.Uint32N(200)}
		valid := 2016%interval == 0 && interval <= 139
		require.Equal(t, valid, s.Validate() == nil, "interval %d", interval)
		if !valid {
			continue
		}
		first := random.Uint32N(1000) * 2016
		var never []uint32
		for h := first; h < first+2016; h++ {
			var anchors []uint32
			for c := h - min(h, 200); c < h; c++ {
				if c%interval == 0 && h+5-c <= 144 && c/2016 == (h+5)/2016 {
					anchors = append(anchors, c)
				}
			}
			coverage, ok := s.Cover(h)
			require.Equal(t, len(anchors) > 0, ok)
			if !ok {
				never = append(never, h%2016)
				continue
			}
			want := checkpoint.Coverage{Anchor: anchors[len(anchors)-1], From: max(h+5, anchors[0]+s.Depth-1)}
			require.Equal(t, want, coverage)
		}
		require.Equal(t, []uint32{0, 2011, 2012, 2013, 2014, 2015}, never, "interval %d", interval)
	}
}

func TestOnlyAnEpochsFirst93BlocksWaitForACheckpoint(t *testing.T) {
	for h := uint32(2017); h < 2016+2011; h++ {
		coverage, ok := checkpoint.DefaultSchedule().Cover(h)
		require.True(t, ok, "height %d", h)
		require.Equal(t, h%2016 <= 93, coverage.From > h+5, "height %d", h)
	}
}

func TestScheduleRespectsItsStart(t *testing.T) {
	s := checkpoint.Schedule{Start: 420, Interval: 42, Depth: 100}
	_, ok := s.Cover(420)
	require.False(t, ok)
	_, ok = s.LatestDue(518)
	require.False(t, ok)
	due, ok := s.LatestDue(519)
	require.True(t, ok)
	require.Equal(t, uint32(420), due)
	s.Start++
	require.ErrorContains(t, s.Validate(), "use 420 or 462")
	require.ErrorContains(t, checkpoint.Schedule{Interval: 42}.Validate(), "depth")
}

func ExampleSchedule_Cover() {
	schedule := checkpoint.DefaultSchedule()
	for _, height := range []uint32{574200, 481829, 481824} {
		coverage, ok := schedule.Cover(height)
		fmt.Printf("%d: %v %+v\n", height, ok, coverage)
	}
	// Output:
	// 574200: true {Anchor:574182 From:574205}
	// 481829: true {Anchor:481824 From:481923}
	// 481824: false {Anchor:0 From:0}
}

package probe

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTheSwitchboardNotesOnlyRefusals(t *testing.T) {
	board := newSwitchboard(4)
	signal := func(length int) error {
		_, err := board.Run(make([]byte, length))
		return err
	}
	// Check 1 fires. Check 2 is a call that passes. Check 3 is a call that refuses, and later passes.
	for _, length := range []int{2, 4, 5, 6, 6, 7} {
		require.NoError(t, signal(length))
	}
	require.ErrorIs(t, signal(8), errSwitchedOff)
	require.Equal(t, []int{1, 3}, slices.Sorted(maps.Keys(board.firings())))
}

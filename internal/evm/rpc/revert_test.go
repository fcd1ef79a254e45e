package rpc

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"
)

func FuzzDecodeRevert(f *testing.F) {
	// This is Error("a\nb"), whose reason must not reach a log as two lines.
	f.Add(slices.Concat(
		[]byte{0x08, 0xc3, 0x79, 0xa0},
		common.LeftPadBytes([]byte{32}, 32),
		common.LeftPadBytes([]byte{3}, 32),
		common.RightPadBytes([]byte("a\nb"), 32),
	))
	f.Add([]byte{0x08, 0xc3, 0x79, 0xa0})
	f.Fuzz(func(t *testing.T, data []byte) {
		require.NotContains(t, DecodeRevert(data).Error(), "\n")
	})
}

func TestIsRevertMatchesByName(t *testing.T) {
	err := fmt.Errorf("vote: %w", &Revert{Name: "AlreadyVoted"})
	require.True(t, IsRevert(err))
	require.True(t, IsRevert(err, "NotPending", "AlreadyVoted"))
	require.False(t, IsRevert(err, "NotPending"))
	require.False(t, IsRevert(errors.New("execution reverted")))
	require.False(t, IsRevert(nil))
}

package contracts_test

import (
	"encoding/binary"
	"math/big"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
)

// publishChanged has all 11 attestors sign a changed checkpoint, and tries to publish it.
func (c testCouncil) publishChanged(chain *headers.Chain, height uint32, change func(*checkpoint.Signed)) string {
	s := c.draft(chain, height)
	change(&s)
	return c.try(0, c.Publication(c.sign(s, span(1, 11)...)))
}

func TestAllKeysTogetherCannotInventABlock(t *testing.T) {
	t.Parallel()
	const first, next = 574056, 574098
	_, chain := testkit.Replay(t, headers.Mainnet, fixtures.Payouts())
	c := newTestCouncil(t, evmkit.Start(t), headers.Mainnet, first, 0)
	require.Empty(t, c.publish(chain, first, span(1, 7)...))

	for want, changes := range map[string][]func(*checkpoint.Signed){
		"InvalidPoW": {
			// The last header gets another Merkle root, and the checkpoint the hash that results.
			func(s *checkpoint.Signed) {
				s.Headers[len(s.Headers)-20]++
				packed := [headers.PackedSize]byte(s.Headers[41*headers.PackedSize:])
				unmined := headers.Unpack(packed, chain.Hash(s.Height-1), s.Bits)
				s.BlockHash = unmined.Hash()
			},
			func(s *checkpoint.Signed) { s.Headers = headers.AppendPacked(nil, chain.Range(first+2, next+1)) },
		},
		"DifficultyMismatch": {
			func(s *checkpoint.Signed) { s.Bits = 0x207fffff },
			func(s *checkpoint.Signed) { s.Bits++ },
		},
		"InvalidHeaderChain": {
			func(s *checkpoint.Signed) { s.Headers = nil },
			func(s *checkpoint.Signed) { s.Headers = s.Headers[headers.PackedSize:] },
		},
		"WrongPeaks": {
			func(s *checkpoint.Signed) { s.Peaks[0][0]++ },
			func(s *checkpoint.Signed) { s.Peaks = nil },
		},
		"UnexpectedHeight": {func(s *checkpoint.Signed) { *s = c.draft(chain, next+42) }},
		"NotDerived": {
			func(s *checkpoint.Signed) { s.BlockHash[0]++ },
			func(s *checkpoint.Signed) { s.Timestamp++ },
			func(s *checkpoint.Signed) { s.HistoryRoot[0]++ },
			func(s *checkpoint.Signed) { s.ChainWork = nil },
			func(s *checkpoint.Signed) { s.ChainWork.Add(s.ChainWork, big.NewInt(1)) },
		},
	} {
		for i, change := range changes {
			require.Equal(t, want, c.publishChanged(chain, next, change), "case %d", i)
		}
	}
	require.Empty(t, c.publish(chain, next, span(1, 7)...), "the unchanged checkpoint")
}

func TestTheCouncilFollowsMainnetThroughARetarget(t *testing.T) {
	t.Parallel()
	_, chain := testkit.Replay(t, headers.Mainnet, os.DirFS(testkit.Shared(t, "mainnet-586656")))
	c := newTestCouncil(t, evmkit.Start(t), headers.Mainnet, 586656, 0)
	require.Empty(t, c.publish(chain, 586656, span(1, 7)...))
	for height := uint32(586698); height <= 588756; height += 42 {
		if height == 588672 {
			// This block begins an epoch, so neither the old bits nor nearly the right ones will do.
			oldBits := checkpointAt(t, chain, height-1).Bits
			newBits := checkpointAt(t, chain, height).Bits
			for _, bits := range []uint32{oldBits, newBits + 1} {
				refused := c.publishChanged(chain, height, func(s *checkpoint.Signed) { s.Bits = bits })
				require.Equal(t, "DifficultyMismatch", refused)
			}
		}
		require.Empty(t, c.publish(chain, height, span(3, 9)...), height)
	}
	require.Empty(t, c.state().Latest.Differs(c.draft(chain, 588756).Checkpoint))
	signings, err := c.Signings(t.Context(), 0)
	require.NoError(t, err)
	require.Equal(t, evmkit.Addresses(3, 7), signings[588672].Signers)
}

func TestAFirstRetargetWithoutItsEpochsStartIsBounded(t *testing.T) {
	t.Parallel()
	_, chain := testkit.Replay(t, headers.Mainnet, fixtures.Retarget())
	c := newTestCouncil(t, evmkit.Start(t), headers.Mainnet, 481782, 0)
	require.Empty(t, c.publish(chain, 481782, span(1, 7)...))
	old := checkpointAt(t, chain, 481823)
	for bits, want := range map[uint32]string{
		old.Bits + 0x01000000: "DifficultyMismatch",
		old.Bits - 0x01000000: "DifficultyMismatch",
		old.Bits:              "InvalidPoW",
	} {
		require.Equal(t, want, c.publishChanged(chain, 481824, func(s *checkpoint.Signed) { s.Bits = bits }))
	}
	require.Empty(t, c.publish(chain, 481824, span(1, 7)...))
}

// On regtest work is free, so here the block with other bits is really mined.
func TestAMinedBlockWithOtherBitsIsRefused(t *testing.T) {
	t.Parallel()
	chain := testkit.NewMiner().Grow(84).Chain(t)
	c := newTestCouncil(t, evmkit.Start(t), headers.Regtest, 42, 0)
	tooMuchWork := func(s *checkpoint.Signed) { s.ChainWork.Lsh(s.ChainWork, 170) }
	require.Equal(t, "InvalidCheckpoint", c.publishChanged(chain, 42, tooMuchWork))
	require.Empty(t, c.publish(chain, 42, span(1, 7)...))
	require.Equal(t, "DifficultyMismatch", c.publishChanged(chain, 84, func(s *checkpoint.Signed) {
		list := slices.Clone(chain.Range(43, 84))
		binary.LittleEndian.PutUint32(list[41][72:], 0x207ffffe)
		list[41] = testkit.Solve(list[41])
		s.Headers = headers.AppendPacked(nil, list)
		s.BlockHash = list[41].Hash()
		s.Bits = 0x207ffffe
	}))
}

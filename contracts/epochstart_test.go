package contracts_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

func (c buriedCouncil) firstEpochStart() uint32 {
	abi := bindings.NewCheckpointChain()
	start, err := rpc.Read(c.t.Context(), c.Client, c.Chain, abi.PackFirstEpochStart(), abi.UnpackFirstEpochStart)
	require.NoError(c.t, err)
	return start
}

func TestOnlyTheHeadersOfTheFirstEpochShowItsStart(t *testing.T) {
	t.Parallel()
	miner := testkit.NewMiner().Grow(90)
	chain, fork := miner.Chain(t), miner.Fork(50).Grow(40).Chain(t)
	c := buriedCurrent(t, headers.Regtest, 84)
	require.Equal(t, "NothingNew", c.try(buriedOutsider, c.EpochStartProof(chain, 84)))
	c.signAll(chain, 84, 84)

	require.Equal(t, "InvalidHeaderChain", c.try(buriedOutsider, c.EpochStartProof(fork, 84)))
	// These headers do lead to the first checkpoint, but from a later block, with a later time.
	packed := headers.AppendPacked(nil, chain.Range(1, 84))
	late := bindings.NewCheckpointChain().PackProveEpochStart(chain.Hash(0), packed)
	require.Equal(t, "InvalidHeaderChain", c.try(buriedOutsider, rpc.To(c.Chain, late)))
	require.Zero(t, c.firstEpochStart())

	require.Empty(t, c.try(buriedOutsider, c.EpochStartProof(chain, 84)))
	require.Equal(t, checkpointAt(t, chain, 0).Timestamp, c.firstEpochStart())
	require.Equal(t, "NothingNew", c.try(buriedOutsider, c.EpochStartProof(chain, 84)))
}

// The first checkpoint is the last of its epoch, so the proof is as long as one can be.
func TestTheFirstRetargetIsExactOnceItsEpochsStartIsShown(t *testing.T) {
	t.Parallel()
	const first, retarget = 588630, 588672
	_, chain := testkit.Replay(t, headers.Mainnet, os.DirFS(testkit.Shared(t, "mainnet-586656")))
	c := buriedCurrent(t, headers.Mainnet, first)
	c.signAll(chain, first, first)
	easier := func(s *checkpoint.Signed) { s.Bits += 0x100000 }
	require.Equal(t, "InvalidPoW", c.publishChanged(chain, retarget, easier), "these bits lack only a mined block")

	_, unknown, err := c.UnknownEpochStart(t.Context(), headers.Mainnet)
	require.NoError(t, err)
	require.True(t, unknown)
	require.NoError(t, c.ProveEpochStart(t.Context(), chain))
	_, unknown, err = c.UnknownEpochStart(t.Context(), headers.Mainnet)
	require.NoError(t, err)
	require.False(t, unknown)

	require.Equal(t, "DifficultyMismatch", c.publishChanged(chain, retarget, easier))
	c.signAll(chain, retarget, retarget)
}

func TestAFirstCheckpointThatNoQuorumSignedGoesWithItsDeployer(t *testing.T) {
	t.Parallel()
	chain := testkit.NewMiner().Grow(42).Chain(t)
	c := buriedCurrent(t, headers.Regtest, 42)
	// A puppet stands for the deployer, who is the chain's council until the first hand-over.
	abi := bindings.NewCheckpointChain()
	deployer := c.puppet(c.Chain)
	c.seize(deployer)
	cp := checkpointAt(t, chain, 42)
	unsigned := bindings.Checkpoint{
		BlockHash: cp.BlockHash, Height: 42, ChainWork: cp.Work(), Timestamp: cp.Timestamp, Bits: cp.Bits,
	}
	require.Empty(t, c.try(0, rpc.To(deployer, abi.PackBegin(unsigned, [32]byte{1}))))
	require.Equal(t, cp.BlockHash, c.bestHash(42))

	require.Empty(t, c.try(0, rpc.To(deployer, abi.PackHandOver(c.deployment.Council))))
	require.Zero(t, c.bestHash(42))
}

package contracts_test

import (
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/merkle"
)

// A few pending checkpoints share their storage with those before them, and the rest move in as room is made.
func TestNoCheckpointIsLostHoweverManyArePending(t *testing.T) {
	t.Parallel()
	const top = 30 * 42
	miner := testkit.NewMiner().Grow(top + 2)
	chain := miner.Chain(t)
	c := buriedCurrent(t, headers.Regtest, 42)
	random := testkit.Rand(7)
	requireWhole := func(upTo uint32) {
		for height := uint32(42); height <= upTo; height += 42 {
			require.Equal(t, chain.Hash(height), c.bestHash(height), "checkpoint %d", height)
			require.Zero(t, c.bestHash(height+1))
		}
		require.Zero(t, c.bestHash(upTo+42))
	}

	signed, final := uint32(0), uint32(0)
	for _, step := range []struct{ sign, finalise uint32 }{{14, 1}, {1, 3}, {2, 9}, {9, 1}, {1, 7}, {3, 7}} {
		c.signAll(chain, signed+42, signed+42*step.sign)
		signed += 42 * step.sign
		if final > 0 {
			// A fork from a random pending height takes over, and loses again.
			from := final + 42*random.Uint32N((signed-final)/42)
			fork := miner.Fork(from).Grow(int(signed-from) + 1).Chain(t)
			require.Empty(t, c.relay(fork, from, signed+1))
			require.Equal(t, from+42, c.state().Next)
			require.Equal(t, fork.Hash(signed), c.bestHash(signed))
			require.Empty(t, c.relay(chain, signed, signed+2))
			require.Equal(t, signed+42, c.state().Next, "the signatures are back with their blocks")
		}
		requireWhole(signed)

		c.wait(period)
		final += 42 * step.finalise
		require.Empty(t, c.finalise(final))
		require.Equal(t, chain.Hash(final), c.finalHash(final))
		requireWhole(signed)
		require.Equal(t, signed+42, c.state().Next)
	}
}

func TestAChallengeKeepsItsHoldAndItsBondAsItsCheckpointMovesUp(t *testing.T) {
	t.Parallel()
	const disputed = 9 * 42
	chain := testkit.NewMiner().Grow(12 * 42).Chain(t)
	c := buriedCurrent(t, headers.Regtest, 42)
	c.signAll(chain, 42, 12*42)
	require.Empty(t, c.try(buriedOutsider, c.BondedChallenge(checkpointAt(t, chain, disputed))))
	c.wait(period)
	for height := uint32(42); height < disputed; height += 42 {
		require.Empty(t, c.finalise(height))
	}
	require.Equal(t, "NotReady", c.finalise(disputed))
	require.Zero(t, c.owed(buriedOutsider))
	require.Empty(t, c.vote(council.VerdictMotion(attestor.Cancel, checkpointAt(t, chain, disputed)), span(1, 9)...))
	require.EqualValues(t, bond, c.owed(buriedOutsider))
}

// A forger who has led once can ease the target, and pad a branch with checkpoints that cost next to nothing.
func TestTheGasToReplaceABranchDoesNotGrowWithItsLength(t *testing.T) {
	t.Parallel()
	const first, limit, bits, began = 2*headers.EpochLength - 42, 0x201fffff, 0x1f0fffff, 1e9
	// segments mines some intervals. The epoch's last block is late by some days.
	segments := func(count, days uint32) (list []bindings.Segment) {
		hashes, history, current := []chainhash.Hash{{1}}, merkle.NewHistory(first), uint32(bits)
		hashAt := func(height uint32) chainhash.Hash { return hashes[height-first] }
		for parent := uint32(first); parent < first+count*42; parent += 42 {
			s := bindings.Segment{ParentHeight: parent, ParentHash: hashAt(parent)}
			for height := parent + 1; height <= parent+42; height++ {
				stamp := uint32(began)
				switch height % headers.EpochLength {
				case headers.EpochLength - 1:
					stamp += days * 86400
				case 0:
					current, _ = headers.Retarget(limit, current, began, began+days*86400)
				}
				header := testkit.Solve(testkit.MakeHeader(hashAt(height-1), chainhash.Hash{}, stamp, current))
				s.Bits, s.Headers = current, headers.AppendPacked(s.Headers, []headers.Header{header})
				hashes = append(hashes, header.Hash())
			}
			for _, peak := range history.Peaks(hashAt, parent) {
				s.Peaks = append(s.Peaks, peak)
			}
			list = append(list, s)
		}
		return list
	}

	v, abi := evmkit.Start(t).DeployVerifiersFor(t, limit, first), bindings.NewCheckpointChain()
	rules := bindings.CheckpointChainRules{
		History: v.History, Network: headers.Mainnet.GenesisHash(), LimitBits: limit, Interval: 42, Burial: 84,
	}
	chain := createAlone(t, v.Chain, &bindings.CheckpointChainMetaData, abi.PackConstructor(rules))
	relay := func(list ...bindings.Segment) (gas uint64, next uint32) {
		receipt := v.Send(t, 0, rpc.To(chain, abi.PackRelay(list)))
		next, err := rpc.Read(t.Context(), v.Client, chain, abi.PackNextHeight(), abi.UnpackNextHeight)
		require.NoError(t, err)
		return uint64(receipt.GasUsed), next
	}
	v.Send(t, 0, rpc.To(v.CheckpointManager, contracts.NewCheckpointManager().PackTransferOwnership(chain)))
	start := bindings.Checkpoint{
		BlockHash: [32]byte{1}, Height: first, ChainWork: common.Big1, Bits: bits, Timestamp: began,
	}
	root := merkle.NewHistory(first).Root(func(uint32) chainhash.Hash { return start.BlockHash }, first)
	v.Send(t, 0, rpc.To(chain, abi.PackBegin(start, root)))

	light := segments(47, 60)
	_, padded := relay(light[:40]...)
	for _, s := range segments(12, 14) {
		gas, _ := relay(s)
		require.Less(t, gas, uint64(1_500_000))
	}
	_, next := relay(light[40])
	require.Less(t, next, padded, "the heavier branch has taken over")
	_, next = relay(light[41:]...)
	require.EqualValues(t, first+48*42, next, "and none of the other's work was lost")
}

func TestASigningThatIsWithdrawnCountsForNothingThoughItIsStillStored(t *testing.T) {
	t.Parallel()
	c, _, chain := buriedRunning(t, buriedCurrent)
	c.signAll(chain, 168, 168)
	withdrawn := checkpointAt(t, chain, 84)
	require.Empty(t, c.vote(council.VerdictMotion(attestor.Cancel, withdrawn), span(1, 9)...))
	require.Equal(t, "NotPending", c.try(buriedOutsider, c.BondedChallenge(withdrawn)))
	c.wait(period)
	require.Equal(t, "NotReady", c.finalise(84))
	require.Equal(t, "UnknownParent", c.relay(chain, 0, 42), "what lies below the first checkpoint was never known")
}

func TestACouncilHasSignedNothingBelowItsOwnStart(t *testing.T) {
	t.Parallel()
	chain, devchain := testkit.NewMiner().Grow(126).Chain(t), evmkit.Start(t)
	d := devchain.DeployCouncil(t, 7, 11, func(p *deploy.Plan) {
		p.Schedule.Start, p.HistoryFrom, p.ChallengePeriod, p.Burial = 420, new(uint32(42)), period, 84
	})
	c := buriedOpen(t, devchain, d, headers.Regtest)
	successor := c.puppet(c.Chain)
	c.seize(successor)
	first := council.Attestation(c.draft(chain, 42))
	begin := bindings.NewCheckpointChain().PackBegin(bindings.Checkpoint(first.Checkpoint), first.HistoryRoot)
	require.Empty(t, c.try(0, rpc.To(successor, begin)))
	require.Empty(t, c.relay(chain, 42, 126))
	c.wait(buriedWeek)
	require.Empty(t, c.finalise(42))
	require.EqualValues(t, 84, c.state().Next)
}

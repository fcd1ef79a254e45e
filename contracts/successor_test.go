package contracts_test

import (
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// rivalChain deploys a chain for the council's history from some code, with key 0 as its council.
func (c buriedCouncil) rivalChain(code []byte, limitBits uint32) common.Address {
	args := bindings.NewCheckpointChain().PackConstructor(bindings.CheckpointChainRules{
		History: c.History, Network: c.Network, LimitBits: limitBits,
		Interval: 42, Burial: 84, ChallengePeriod: uint32(period / time.Second),
	})
	return c.evm.Send(c.t, 0, rpc.Message{Data: slices.Concat(code, args)}).Contract
}

// councilFor returns the message that creates a true council for a chain.
func (c buriedCouncil) councilFor(chain common.Address, challengePeriod time.Duration) rpc.Message {
	args := contracts.NewAttestorCouncil().PackConstructor(contracts.AttestorCouncilCharter{
		History: c.History, Attestors: evmkit.Addresses(1, 1), Threshold: 1, Pausers: 1, Network: c.Network,
		StartHeight: 84, Interval: 42, ChallengePeriod: uint32(challengePeriod / time.Second),
		Bond: big.NewInt(bond), Chain: chain,
	})
	return rpc.Message{Data: append(common.FromHex(contracts.AttestorCouncilMetaData.Bin), args...)}
}

// seat puts a true council at the head of a chain that key 0 leads.
func (c buriedCouncil) seat(chain common.Address) common.Address {
	seated := c.evm.Send(c.t, 0, c.councilFor(chain, period)).Contract
	c.evm.Send(c.t, 0, rpc.To(chain, bindings.NewCheckpointChain().PackHandOver(seated)))
	return seated
}

func TestAMoveGivesTheManagerOnlyToCairnsOwnCode(t *testing.T) {
	t.Parallel()
	c, _, _ := buriedRunning(t, buriedReleased)
	code := common.FromHex(bindings.CheckpointChainMetaData.Bin)
	genuine := c.seat(c.rivalChain(code, c.LimitBits))
	require.NoError(t, c.CheckSuccessor(t.Context(), genuine))

	mimic := c.evm.Send(t, 0, rpc.Message{Data: slices.Concat(
		common.FromHex("604e8060095f395ff3"), // Deploy the 78 bytes that follow.
		common.FromHex("73"), c.Manager[:],   // Calls go to the manager,
		common.FromHex("36600414156033575073"), genuine[:], // but those of four bytes to a council.
		common.FromHex("5b365f5f375f5f365f5f855af1"),   // Pass the call on.
		common.FromHex("3d5f5f3e604a573d5ffd5b3d5ff3"), // Return the answer, or revert with it.
	)}).Contract
	require.Error(t, c.CheckSuccessor(t.Context(), mimic))

	// The code ends in the compiler's version, so this chain differs and still works.
	altered := slices.Clone(code)
	altered[len(altered)-3]++
	for name, successor := range map[string]common.Address{
		"a true council of an altered chain": c.seat(c.rivalChain(altered, c.LimitBits)),
		"a council of the first release":     c.successor().deployment.Council,
	} {
		require.ErrorContains(t, c.CheckSuccessor(t.Context(), successor), "was not made by this version", name)
	}
}

func TestAChainWithAnotherNetworksLimitIsRefused(t *testing.T) {
	t.Parallel()
	c, _, _ := buriedRunning(t, buriedReleased)
	d := c.deployment
	code := common.FromHex(bindings.CheckpointChainMetaData.Bin)
	d.Council = c.seat(c.rivalChain(code, headers.Mainnet.Params().PowLimitBits))
	require.ErrorContains(t, c.CheckSuccessor(t.Context(), d.Council), "another network")
	_, err := evm.Connect(t.Context(), c.Client, d, headers.Regtest, checkpoint.DefaultSchedule())
	require.ErrorContains(t, err, "would refuse true retargets")
}

func TestASuccessorShowsTheTimeThatThereIsToRelay(t *testing.T) {
	t.Parallel()
	c, _, _ := buriedRunning(t, buriedCurrent)
	for _, other := range []time.Duration{0, 12 * time.Hour} {
		require.Equal(t, "InvalidChallengeTerms", c.try(0, c.councilFor(c.Chain, other)))
	}
	d := c.evm.DeployCouncil(t, 7, 11, func(p *deploy.Plan) {
		p.Existing = c.deployment
		p.Existing.Council = common.Address{}
		p.ChallengePeriod = 12 * time.Hour
	})
	require.Equal(t, period, buriedOpen(t, c.evm, d, headers.Regtest).ChallengePeriod)
}

func TestTwoBlocksWithoutAKeyRestartAWait(t *testing.T) {
	t.Parallel()
	c, miner, chain := buriedRunning(t, buriedCurrent)
	c.signAll(chain, 168, 168)
	due := c.unsignedAt()
	c.wait(10 * time.Minute)
	require.Empty(t, c.relay(miner.Fork(167).Grow(2).Chain(t), 126, 169))
	require.Empty(t, c.relay(chain, 126, 184))
	require.WithinDuration(t, due.Add(10*time.Minute), c.unsignedAt(), time.Minute)
}

func TestAHostileSuccessorWinsNoDeepTie(t *testing.T) {
	t.Parallel()
	c, miner, chain := buriedRunning(t, buriedCurrent)
	fork := miner.Fork(60).Grow(66).Chain(t)
	puppet := c.puppet(c.Chain)
	c.seize(puppet)
	require.Empty(t, c.relay(fork, 42, 84))
	a := council.Attestation(c.draft(fork, 126))
	last := bindings.Segment{
		ParentHeight: 84, ParentHash: fork.Hash(84), Bits: a.Checkpoint.Bits, Headers: a.Headers, Peaks: a.Peaks,
	}
	require.Empty(t, c.try(1, rpc.To(puppet, bindings.NewCheckpointChain().PackProve(last))))
	require.Equal(t, chain.Hash(84).String(), c.bestHash(84).String())
}

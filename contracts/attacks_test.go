package contracts_test

import (
	"math/big"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

const (
	buriedWeek = 7 * day
	// buriedOutsider is a key that is no attestor.
	buriedOutsider = 20
)

// buriedCouncil is a test council with a challenge period and, unless it is a released one, a burial of 84 blocks.
type buriedCouncil struct{ testCouncil }

// buriedDeployer is [buriedCurrent] or [buriedReleased].
type buriedDeployer func(t *testing.T, network *headers.Network, start uint32) buriedCouncil

func buriedOpen(t *testing.T, chain evmkit.Chain, d evm.Deployment, network *headers.Network) buriedCouncil {
	return buriedCouncil{testCouncil{Council: openCouncil(t, chain, d, network), t: t, evm: chain, deployment: d}}
}

func buriedCurrent(t *testing.T, network *headers.Network, start uint32) buriedCouncil {
	return buriedEvery(t, network, start, checkpoint.DefaultInterval)
}

func buriedEvery(t *testing.T, network *headers.Network, start, interval uint32) buriedCouncil {
	chain := evmkit.Start(t)
	d := chain.DeployCouncil(t, 7, 11, func(p *deploy.Plan) {
		p.Network = network
		p.Schedule.Start = start
		p.Schedule.Interval = interval
		p.ChallengePeriod = period
		p.Burial = 84
		p.Bond = big.NewInt(bond)
	})
	return buriedOpen(t, chain, d, network)
}

func buriedReleased(t *testing.T, network *headers.Network, start uint32) buriedCouncil {
	chain := evmkit.Start(t)
	d := chain.DeployRelease(t, 7, 11, func(r *evmkit.Release) {
		r.Network = network
		r.Start = start
		r.ChallengePeriod = period
		r.Bond = big.NewInt(bond)
		r.Pausers = 3
	})
	return buriedOpen(t, chain, d, network)
}

// buriedRunning returns a regtest council for which 42 is final and 84 and 126 are signed, with the real chain.
func buriedRunning(t *testing.T, deployer buriedDeployer) (buriedCouncil, *testkit.Miner, *headers.Chain) {
	miner := testkit.NewMiner().Grow(260)
	chain := miner.Chain(t)
	c := deployer(t, headers.Regtest, 42)
	c.signAll(chain, 42, 126)
	c.wait(period)
	require.Empty(t, c.finalise(42))
	return c, miner, chain
}

// buriedRun runs a parallel subtest.
func buriedRun(t *testing.T, name string, test func(t *testing.T)) {
	t.Run(name, func(t *testing.T) {
		t.Parallel()
		test(t)
	})
}

// signAll has a quorum publish each checkpoint from first to last.
func (c buriedCouncil) signAll(chain *headers.Chain, first, last uint32) {
	c.t.Helper()
	for height := first; height <= last; height += c.Interval {
		require.Empty(c.t, c.publish(chain, height, span(1, 7)...), "checkpoint %d", height)
	}
}

// relay has an outsider prove the headers after the checkpoint at from, up to last.
func (c buriedCouncil) relay(chain *headers.Chain, from, last uint32) string {
	c.t.Helper()
	return c.try(buriedOutsider, c.Relaying(chain, from, last))
}

func (c buriedCouncil) finalise(upTo uint32) string {
	c.t.Helper()
	return c.try(buriedOutsider, c.Finalisation(upTo))
}

// finalHash returns the manager's block at a height, or zero.
func (c buriedCouncil) finalHash(height uint32) chainhash.Hash {
	cp, _, err := c.At(c.t.Context(), height)
	require.NoError(c.t, err)
	return cp.BlockHash
}

// successor deploys a council of key 1 alone, with no challenge period. A released one starts at 84.
func (c buriedCouncil) successor() buriedCouncil {
	var d evm.Deployment
	if c.Chain == (common.Address{}) {
		d = c.evm.DeployRelease(c.t, 1, 1, func(r *evmkit.Release) {
			r.Succeeds = &c.deployment
			r.Start = 84
		})
	} else {
		d = c.evm.DeployCouncil(c.t, 1, 1, func(p *deploy.Plan) {
			p.Existing = c.deployment
			p.Existing.Council = common.Address{}
		})
	}
	return buriedOpen(c.t, c.evm, d, headers.Regtest)
}

// puppet deploys a contract that passes anyone's calls on to a target.
// It answers a call without arguments, such as chain(), with the target's address.
func (c buriedCouncil) puppet(target common.Address) common.Address {
	code := slices.Concat(
		common.FromHex("603b8060095f395ff3"), // Deploy the 59 bytes that follow.
		common.FromHex("73"), target[:],      // Push the target.
		common.FromHex("36600414603457"),   // If the call has four bytes, go to the last line.
		common.FromHex("365f5f37"),         // Copy the call.
		common.FromHex("5f5f365f5f855af1"), // Pass it on.
		common.FromHex("3d5f5f3e"),         // Copy the answer.
		common.FromHex("6032573d5ffd5b00"), // Revert with it, or stop.
		common.FromHex("5b5f5260205ff3"),   // Return the target.
	)
	return c.evm.Send(c.t, 0, rpc.Message{Data: code}).Contract
}

// seize has keys 1 to 7 take two more seats during a pause, and use the nine to hand over.
func (c buriedCouncil) seize(successor common.Address) {
	c.t.Helper()
	require.Empty(c.t, c.vote(council.Pause(), 9, 10, 11))
	thieves := append(span(1, 7), 12, 13)
	require.Empty(c.t, c.vote(council.Rotate(evmkit.Addresses(10, 2), evmkit.Addresses(12, 2), 7), thieves...))
	require.Empty(c.t, c.vote(council.HandOver(successor), thieves...))
	require.Equal(c.t, successor, c.state().Successor)
	require.True(c.t, c.state().Paused())
}

// forgery returns a checkpoint at 84 for a block that nobody has mined.
func (c buriedCouncil) forgery(chain *headers.Chain) checkpoint.Signed {
	forged := c.draft(chain, 84)
	forged.BlockHash = chainhash.Hash{0xba, 0xd}
	return forged
}

func TestSevenKeysForgeThroughAContractOfTheirOwn(t *testing.T) {
	t.Parallel()
	buriedRun(t, "released", func(t *testing.T) {
		c, _, chain := buriedRunning(t, buriedReleased)
		puppet := c.puppet(c.Manager)
		c.seize(puppet)
		forged := c.forgery(chain)
		require.Empty(t, c.try(1, rpc.To(puppet, c.Checkpoints.Set(forged.Checkpoint).Data)))
		require.Equal(t, forged.BlockHash, c.finalHash(84))
	})
	buriedRun(t, "current", func(t *testing.T) {
		c, _, chain := buriedRunning(t, buriedCurrent)
		puppet := c.puppet(c.Chain)
		c.seize(puppet)
		forged := c.forgery(chain)
		onTrust := bindings.Checkpoint(council.Attestation(forged).Checkpoint)
		abi := bindings.NewCheckpointChain()
		asCouncil := func(call []byte) string { return c.try(1, rpc.To(puppet, call)) }
		require.Equal(t, "WorkCannotBeRemoved", asCouncil(abi.PackBegin(onTrust, forged.HistoryRoot)))
		require.Equal(t, "WorkCannotBeRemoved", asCouncil(abi.PackAssume(onTrust, forged.HistoryRoot)))
		require.Equal(t, "WorkCannotBeRemoved", asCouncil(abi.PackDiscard(84)))
		require.Equal(t, "NotPending", asCouncil(abi.PackDiscard(42)))
		require.Equal(t, "NotBuried", asCouncil(abi.PackFinaliseSigned(84)))

		unmined := bindings.Segment{
			ParentHeight: 42,
			ParentHash:   chain.Hash(42),
			Bits:         forged.Bits,
			Headers:      make([]byte, len(forged.Headers)),
			Peaks:        council.Attestation(forged).Peaks,
		}
		require.Equal(t, "InvalidPoW", asCouncil(abi.PackProve(unmined)))

		// The right to sign can go on to a bare key. The manager does not go with it.
		require.Empty(t, asCouncil(abi.PackHandOver(account(1))))
		require.Equal(t, "WorkCannotBeRemoved", c.try(1, rpc.To(c.Chain, abi.PackBegin(onTrust, forged.HistoryRoot))))
		require.Equal(t, "OwnableUnauthorizedAccount", c.try(1, c.Checkpoints.Set(forged.Checkpoint)))

		require.Empty(t, c.relay(chain, 126, 168))
		require.Equal(t, "NotReady", c.try(1, rpc.To(c.Chain, abi.PackFinaliseSigned(84))))
		c.wait(buriedWeek)
		require.Empty(t, c.try(buriedOutsider, rpc.To(c.Chain, abi.PackFinalise(84))))
		require.Equal(t, chain.Hash(84), c.finalHash(84))
	})
}

func TestSevenKeysForgeThroughACouncilOfTheirOwn(t *testing.T) {
	t.Parallel()
	buriedRun(t, "released", func(t *testing.T) {
		c, _, chain := buriedRunning(t, buriedReleased)
		next := c.successor()
		c.seize(next.deployment.Council)
		forged := next.forgery(chain)
		require.Empty(t, next.try(1, next.Publication(next.sign(forged, 1))))
		require.Equal(t, forged.BlockHash, c.finalHash(84))
	})
	buriedRun(t, "current", func(t *testing.T) {
		c, _, chain := buriedRunning(t, buriedCurrent)
		next := c.successor()
		c.seize(next.deployment.Council)
		forged := next.sign(next.forgery(chain), 1)
		require.Equal(t, "NotDerived", next.try(1, next.Publication(forged)))
		forged.Headers = nil
		require.Equal(t, "InvalidHeaderChain", next.try(1, next.Publication(forged)))

		// A council with no challenge period is held to the chain's.
		require.Empty(t, next.publish(chain, 168, 1))
		require.Equal(t, "NotReady", next.finalise(84))
	})
}

func TestASuccessorBeginsWithAFalseHistory(t *testing.T) {
	t.Parallel()
	falseRoot := common.Hash{0xba, 0xd}
	attack := func(t *testing.T, deployer buriedDeployer) (refused string, root common.Hash) {
		c, _, chain := buriedRunning(t, deployer)
		next := c.successor()
		require.Empty(t, c.vote(council.HandOver(next.deployment.Council), span(1, 9)...))
		first := next.draft(chain, 84)
		first.HistoryRoot = falseRoot
		refused = next.try(1, next.Publication(next.sign(first, 1)))
		root, err := c.HistoryRoot(t.Context(), 84)
		require.NoError(t, err)
		return refused, root
	}
	buriedRun(t, "released", func(t *testing.T) {
		refused, root := attack(t, buriedReleased)
		require.Empty(t, refused)
		require.Equal(t, falseRoot, root)
	})
	buriedRun(t, "current", func(t *testing.T) {
		refused, root := attack(t, buriedCurrent)
		require.Equal(t, "NotDerived", refused)
		require.Zero(t, root)
	})
}

// buriedRegtestStale returns a chain, and a branch of it that ends in a stale block at a checkpoint's height.
func buriedRegtestStale(t *testing.T) (chain, stale *headers.Chain) {
	miner := testkit.NewMiner().Grow(168)
	return miner.Chain(t), miner.Fork(83).Grow(1).Chain(t)
}

// buriedMainnetStale is [buriedRegtestStale] for the block that really lost at 873558.
func buriedMainnetStale(t *testing.T) (chain, stale *headers.Chain) {
	_, chain = testkit.Replay(t, headers.Mainnet, os.DirFS(testkit.Shared(t, "mainnet-872918")))
	rows := testkit.HeaderTable(t, "stale/headers.csv")
	at := slices.IndexFunc(rows, func(row testkit.Row) bool { return row.Height == 873558 })
	require.GreaterOrEqual(t, at, 0)
	stale, err := chain.Extend([]headers.Header{rows[at].Header}, time.Now())
	require.NoError(t, err)
	require.NotEqual(t, chain.Hash(873558), stale.Hash(873558))
	return chain, stale
}

func TestAQuorumPublishesAStaleBlock(t *testing.T) {
	t.Parallel()
	// attack publishes the stale block, and lets a challenge of it lapse.
	attack := func(t *testing.T, deployer buriedDeployer, stale *headers.Chain) (buriedCouncil, uint32) {
		height := stale.Tip().Height
		c := deployer(t, stale.Network(), height-42)
		c.signAll(stale, height-42, height)
		require.Empty(t, c.try(buriedOutsider, c.BondedChallenge(checkpointAt(t, stale, height))))
		c.wait(buriedWeek)
		return c, height
	}
	for name, chains := range map[string]func(*testing.T) (chain, stale *headers.Chain){
		"regtest": buriedRegtestStale,
		"mainnet": buriedMainnetStale,
	} {
		buriedRun(t, "released on "+name, func(t *testing.T) {
			chain, stale := chains(t)
			c, height := attack(t, buriedReleased, stale)
			require.Empty(t, c.finalise(height))
			require.Equal(t, stale.Hash(height), c.finalHash(height))
			require.Equal(t, "UnexpectedHeight", c.publish(chain, height, span(1, 11)...))
			require.Equal(t, "WrongPeaks", c.publish(chain, height+42, span(1, 11)...))
		})
		buriedRun(t, "current on "+name, func(t *testing.T) {
			chain, stale := chains(t)
			c, height := attack(t, buriedCurrent, stale)
			require.Equal(t, "NotBuried", c.finalise(height))

			require.Empty(t, c.relay(chain, height-42, height+42))
			c.signAll(chain, height+42, height+84)
			require.EqualValues(t, bond, c.owed(buriedOutsider))
			c.wait(period)
			require.Empty(t, c.finalise(height))
			require.Equal(t, chain.Hash(height), c.finalHash(height))
		})
	}
}

func TestFiveKeysAreLostOrSuspended(t *testing.T) {
	t.Parallel()
	// attack leaves keys 1 to 6, which can neither publish nor fill a seat.
	attack := func(t *testing.T, deployer buriedDeployer, suspend bool) (buriedCouncil, *headers.Chain) {
		c, _, chain := buriedRunning(t, deployer)
		signers := span(1, 6)
		if suspend {
			for _, n := range span(7, 11) {
				require.Empty(t, c.conflict(c.sign(c.draft(chain, 84), n), c.sign(c.forgery(chain), n)))
			}
			signers = span(1, 11)
		}
		require.Equal(t, "InsufficientQuorum", c.publish(chain, 168, signers...))
		require.Empty(t, c.vote(swap(11, 12), append(span(1, 6), 12)...))
		require.NotContains(t, c.state().Committee.Attestors, account(12))
		return c, chain
	}
	for name, suspend := range map[string]bool{"lost": false, "suspended": true} {
		buriedRun(t, "released with keys "+name, func(t *testing.T) {
			c, _ := attack(t, buriedReleased, suspend)
			c.wait(52 * buriedWeek)
			require.Equal(t, "NotPending", c.finalise(168))
		})
		buriedRun(t, "current with keys "+name, func(t *testing.T) {
			c, chain := attack(t, buriedCurrent, suspend)
			require.Empty(t, c.relay(chain, 126, 252))
			c.wait(buriedWeek - time.Hour)
			require.Equal(t, "NotReady", c.finalise(168))
			c.wait(time.Hour)
			require.Empty(t, c.finalise(168))
			require.Equal(t, chain.Hash(168), c.finalHash(168))
		})
	}
}

func TestACheckpointRestsOnAHeaderFromTheFuture(t *testing.T) {
	t.Parallel()
	// early returns a chain to 168 whose block 150 is three hours ahead of the EVM's clock.
	early := func(c buriedCouncil, chain *headers.Chain) *headers.Chain {
		now := c.state().Time
		bits := checkpointAt(c.t, chain, 149).Bits
		parent := chain.Hash(149)
		var list []headers.Header
		for i := range 19 {
			stamp := now.Add(time.Duration(i) * time.Second)
			if i == 0 {
				stamp = now.Add(3 * time.Hour)
			}
			header := testkit.Solve(testkit.MakeHeader(parent, chainhash.Hash{}, uint32(stamp.Unix()), bits))
			list = append(list, header)
			parent = header.Hash()
		}
		fork, err := chain.Extend(list, now.Add(day))
		require.NoError(c.t, err)
		return fork
	}
	buriedRun(t, "released", func(t *testing.T) {
		c, _, chain := buriedRunning(t, buriedReleased)
		fork := early(c, chain)
		c.signAll(fork, 168, 168)
		c.wait(period)
		require.Empty(t, c.finalise(168))
		require.Equal(t, fork.Hash(168), c.finalHash(168))
	})
	buriedRun(t, "current", func(t *testing.T) {
		c, _, chain := buriedRunning(t, buriedCurrent)
		fork := early(c, chain)
		require.Equal(t, "TimeTooNew", c.publish(fork, 168, span(1, 11)...))
		c.wait(50 * time.Minute)
		require.Equal(t, "TimeTooNew", c.relay(fork, 126, 168))
		c.wait(10 * time.Minute)
		require.Empty(t, c.relay(fork, 126, 168), "two hours ahead is allowed")
	})
}

func TestAProofEasesARetargetWithATimeFromTheFuture(t *testing.T) {
	t.Parallel()
	const limit, bits = 0x207fffff, 0x1f7fffff
	now := time.Now()
	anchor := prover.Anchor{
		Checkpoint: checkpoint.Checkpoint{Height: 4026, BlockHash: chainhash.Hash{2}, Bits: bits},
		EpochStart: checkpoint.Checkpoint{
			Height:    2016,
			BlockHash: chainhash.Hash{1},
			Timestamp: uint32(now.Add(-2 * buriedWeek).Unix()),
			Bits:      bits,
		},
		LimitBits: limit,
	}
	// The epoch seems to have taken eight weeks, so the sixth block takes a quarter of the work.
	late := uint32(now.Add(6 * buriedWeek).Unix())
	eased, ok := headers.Retarget(limit, bits, anchor.EpochStart.Timestamp, late)
	require.True(t, ok)
	proof := &prover.Proof{
		Profile:          prover.Full,
		AnchorBits:       bits,
		CheckpointHeight: anchor.Height,
		RawTx:            payment(1),
		Borrower:         testkit.Borrower(),
	}
	parent := anchor.BlockHash
	for _, blockBits := range []uint32{bits, bits, bits, bits, bits, eased} {
		header := testkit.Solve(testkit.MakeHeader(parent, chainhash.DoubleHashH(proof.RawTx), late, blockBits))
		proof.Headers = append(proof.Headers, header)
		parent = header.Hash()
	}
	verify := func(t *testing.T, v evmkit.Verifiers) error {
		v.Publish(t, anchor.EpochStart)
		v.Publish(t, anchor.Checkpoint)
		v.Send(t, 0, v.SetPubkeyHash(testkit.Borrower(), testkit.KeyHash(1)))
		_, err := (&verifierPair{Verifiers: v, profile: prover.Full}).inVerifier(t, proof.Encode())
		return err
	}

	buriedRun(t, "released", func(t *testing.T) {
		require.NoError(t, verify(t, evmkit.Start(t).DeployReleasedVerifiers(t, limit, 0)))
		_, err := prover.Verify(proof, anchor)
		require.NoError(t, err, "Go without a clock")
	})
	buriedRun(t, "current", func(t *testing.T) {
		err := verify(t, evmkit.Start(t).DeployVerifiersFor(t, limit, 0))
		require.Equal(t, "TimeTooNew", evmkit.RevertName(t, err))
		withClock := anchor
		withClock.Now = now.Unix()
		_, err = prover.Verify(proof, withClock)
		require.ErrorIs(t, err, prover.TimeTooNew)
	})
}

func TestAHandOverGoesToTheWrongContract(t *testing.T) {
	t.Parallel()
	buriedRun(t, "released", func(t *testing.T) {
		c, _, _ := buriedRunning(t, buriedReleased)
		require.Empty(t, c.vote(council.HandOver(c.deployment.Ledger), span(1, 9)...))
		owner, err := c.Owner(t.Context())
		require.NoError(t, err)
		require.Equal(t, c.deployment.Ledger, owner)
	})
	buriedRun(t, "current", func(t *testing.T) {
		c, _, _ := buriedRunning(t, buriedCurrent)
		for name, wrong := range map[string]common.Address{
			"the ledger":                 c.deployment.Ledger,
			"a released council":         c.evm.DeployRelease(t, 1, 1).Council,
			"a council of another chain": c.evm.DeployCouncil(t, 1, 1).Council,
		} {
			require.Equal(t, "NotASuccessor", c.vote(council.HandOver(wrong), 1), name)
			require.Error(t, c.CheckSuccessor(t.Context(), wrong), name)
		}
		require.Error(t, c.CheckSuccessor(t.Context(), c.puppet(c.Chain)))
		require.NoError(t, c.CheckSuccessor(t.Context(), c.successor().deployment.Council))
	})
}

func TestALapsedChallengeIsDismissedForItsBond(t *testing.T) {
	t.Parallel()
	attack := func(t *testing.T, deployer buriedDeployer) (refused string, owed int64) {
		c, _, chain := buriedRunning(t, deployer)
		c.signAll(chain, 168, 252)
		challenged := checkpointAt(t, chain, 168)
		require.Empty(t, c.try(buriedOutsider, c.BondedChallenge(challenged)))
		c.wait(buriedWeek)
		refused = c.vote(council.VerdictMotion(attestor.Dismiss, challenged), span(1, 9)...)
		require.Empty(t, c.finalise(168))
		return refused, c.owed(buriedOutsider)
	}
	buriedRun(t, "released", func(t *testing.T) {
		refused, owed := attack(t, buriedReleased)
		require.Empty(t, refused)
		require.Zero(t, owed)
	})
	buriedRun(t, "current", func(t *testing.T) {
		refused, owed := attack(t, buriedCurrent)
		require.Equal(t, "ChallengeLapsed", refused)
		require.EqualValues(t, bond, owed)
	})
}

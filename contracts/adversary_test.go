package contracts_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

const (
	adversaryBurial = 84
	adversarySteps  = 200
	// adversaryPatience is the most time between two runs of the relayer. Transactions use up the rest of the period.
	adversaryPatience = period - 5*time.Minute
)

var adversaryABI = bindings.NewCheckpointChain()

// adversary has every key and the clock, but mines less than Bitcoin does.
type adversary struct {
	testCouncil
	rng *rand.Rand
	// keys casts the committee's votes.
	keys  *randomWalk
	miner *testkit.Miner
	// bitcoin is the heaviest chain, and fork the adversary's latest.
	bitcoin, fork *headers.Chain
	// budget is the most blocks that it mines for one fork.
	budget     int
	hasRelayer bool
	sinceRelay time.Duration
	// puppet is the successor that passes any call on to the chain; zero before the hand-over.
	puppet common.Address
	final  []checkpoint.Checkpoint
	// seen counts the situations that a run has reached.
	seen map[string]int
}

// adversaryStart returns an adversary whose council has just made its first checkpoint final.
func adversaryStart(t *testing.T, seed uint64, budget int) *adversary {
	chain := evmkit.Start(t)
	d := chain.DeployCouncil(t, 7, 11, func(p *deploy.Plan) {
		p.ChallengePeriod = period
		p.Burial = adversaryBurial
		p.Bond = big.NewInt(bond)
	})
	c := testCouncil{Council: openCouncil(t, chain, d, headers.Regtest), t: t, evm: chain, deployment: d}
	a := &adversary{testCouncil: c, rng: testkit.Rand(seed), budget: budget, seen: map[string]int{}}
	a.keys = &randomWalk{testCouncil: c, rng: a.rng, members: span(1, 11), newcomer: 100}
	a.miner = testkit.NewMiner().Grow(200)
	a.bitcoin = a.miner.Chain(t)
	a.fork = a.bitcoin

	require.Empty(t, a.publish(a.bitcoin, 42, span(1, 7)...))
	require.Empty(t, a.try(0, a.Relaying(a.bitcoin, 42, 42+adversaryBurial)))
	a.wait(period)
	require.Empty(t, a.try(0, a.Finalisation(42)))
	a.check()
	return a
}

func (a *adversary) proven() attestor.Proven {
	proven, err := a.Proven(a.t.Context())
	require.NoError(a.t, err)
	return proven
}

func (a *adversary) someChain() *headers.Chain {
	if a.rng.IntN(4) == 0 {
		return a.bitcoin
	}
	return a.fork
}

// mineFrom makes a fork of some blocks. Meanwhile Bitcoin grows by one more.
func (a *adversary) mineFrom(base uint32, blocks int) {
	a.fork = a.miner.Fork(base).Grow(blocks).Chain(a.t)
	a.bitcoin = a.miner.Grow(blocks + 1).Chain(a.t)
}

// mine forks just below a checkpoint, where a block goes furthest, or at random.
func (a *adversary) mine() {
	base := a.proven().Top.Height + 41
	switch a.rng.IntN(4) {
	case 0:
		base -= a.rng.Uint32N(84)
	case 1:
		base = a.finalHeight() + 41
	}
	blocks := a.budget
	if a.rng.IntN(4) == 0 {
		blocks = 1 + a.rng.IntN(a.budget)
	}
	a.mineFrom(min(base, a.bitcoin.Tip().Height), blocks)
}

// relay proves all of a chain, if that makes it the best.
func (a *adversary) relay(chain *headers.Chain) {
	_, err := a.Relay(a.t.Context(), chain, chain.Tip().Height)
	require.NoError(a.t, err)
}

// relayPart proves some headers after the last final checkpoint, whatever they weigh.
func (a *adversary) relayPart() {
	chain := a.someChain()
	from := a.finalHeight()
	last := min(chain.Tip().Height, from+1+a.rng.Uint32N(250))
	a.try(0, a.Relaying(chain, from, last))
}

// runRelayer is the honest party's only move.
func (a *adversary) runRelayer() {
	wasFalse := !a.bitcoin.Contains(a.proven().Top)
	a.relay(a.bitcoin)
	a.sinceRelay = 0
	require.True(a.t, a.bitcoin.Contains(a.proven().Top), "the heaviest chain did not take over")
	if wasFalse {
		a.seen["replaced"]++
	}
}

// passTime moves the clock. A relayer that is due runs first, and would find nothing new during the wait.
func (a *adversary) passTime() {
	waits := []time.Duration{time.Minute, adversaryPatience, adversaryPatience, period, 8 * day}
	d := waits[a.rng.IntN(len(waits))]
	a.sinceRelay += d
	if a.hasRelayer && a.sinceRelay > adversaryPatience {
		a.runRelayer()
	}
	a.wait(d)
}

// someHeight returns that of a pending checkpoint, or of the one before or after those.
func (a *adversary) someHeight() uint32 {
	final := a.finalHeight()
	pending := (a.proven().Top.Height - final) / 42
	return final + 42*a.rng.Uint32N(pending+2)
}

// attack makes in order the moves that a forgery takes, since chance would seldom line them up.
func (a *adversary) attack() {
	a.mine()
	a.relay(a.fork)
	if !a.hasPuppet() {
		a.signUpTo(a.fork, a.proven().Top.Height)
	}
	a.finaliseAll()
	a.check()
	a.passTime()
	a.finaliseAll()
}

func (a *adversary) signSome() { a.signUpTo(a.someChain(), a.someHeight()) }

func (a *adversary) signUpTo(chain *headers.Chain, height uint32) {
	height = min(height, chain.Tip().Height/42*42)
	if a.publish(chain, height, a.keys.members[:7]...) == "" && chain.Hash(height) != a.bitcoin.Hash(height) {
		a.seen["false and signed"]++
	}
}

// finaliseAll makes checkpoints final by every route, until none will take another.
func (a *adversary) finaliseAll() {
	next := a.finalHeight() + 42
	for a.finaliseOne(next) {
		next += 42
	}
}

func (a *adversary) finaliseOne(height uint32) bool {
	if a.hasPuppet() && a.try(0, rpc.To(a.puppet, adversaryABI.PackFinaliseSigned(height))) == "" {
		a.seen["final through the successor"]++
		return true
	}
	if a.try(0, a.Finalisation(height)) == "" {
		a.seen["final through the council"]++
		return true
	}
	return a.try(0, rpc.To(a.Chain, adversaryABI.PackFinalise(height))) == ""
}

func (a *adversary) govern() {
	motions := []council.Motion{council.Pause(), council.Resume()}
	if pending := a.state().Pending; len(pending) > 0 {
		cp := pending[a.rng.IntN(len(pending))].Checkpoint
		for _, verdict := range []attestor.Verdict{attestor.Challenge, attestor.Dismiss, attestor.Cancel} {
			motions = append(motions, council.VerdictMotion(verdict, cp))
		}
	}
	before := a.proven()
	if a.rng.IntN(4) == 0 {
		a.keys.rotate()
	} else {
		a.keys.tryToPass(motions[a.rng.IntN(len(motions))], a.keys.members)
	}
	require.Equal(a.t, before, a.proven(), "a vote removed work or restarted the week")
}

func (a *adversary) hasPuppet() bool { return a.puppet != common.Address{} }

// handOver gives the right to sign to a contract that lets anyone use it.
func (a *adversary) handOver() {
	code := fmt.Sprintf(
		"604f8060095f395ff3"+ // deploy the 79 bytes that follow
			"36600414603357"+ // a call with no arguments is taken for chain()
			"365f5f375f5f365f5f73%[1]x5af1"+ // pass any other on to the chain
			"3d5f5f3e6031573d5ffd5b00"+ // and fail as that does
			"5b73%[1]x5f5260205ff3", // answer chain()
		a.Chain.Bytes())
	a.puppet = a.evm.Send(a.t, 0, rpc.Message{Data: common.FromHex(code)}).Contract
	before := a.proven()
	require.True(a.t, a.keys.tryToPass(council.HandOver(a.puppet), a.keys.members))
	require.Equal(a.t, before, a.proven(), "the hand-over removed work or restarted the week")
}

// proveAsCouncil proves up to an interval of headers, with the right to win a tie.
func (a *adversary) proveAsCouncil() {
	chain := a.someChain()
	tip := chain.Tip().Height
	parent := min(a.someHeight(), (tip-1)/42*42)
	list := chain.Range(parent+1, min(parent+42, tip))
	segment := bindings.Segment{
		ParentHeight: parent,
		ParentHash:   chain.Hash(parent),
		Bits:         list[0].Bits(),
		Headers:      headers.AppendPacked(nil, list),
	}
	for _, peak := range a.state().History.Peaks(chain.Hash, parent) {
		segment.Peaks = append(segment.Peaks, peak)
	}
	if a.try(0, rpc.To(a.puppet, adversaryABI.PackProve(segment))) == "" {
		a.seen["proven by the successor"]++
	}
}

// forgeAsCouncil tries each way to add or drop a checkpoint without work.
func (a *adversary) forgeAsCouncil() {
	forged := bindings.Checkpoint{
		BlockHash: [32]byte{1},
		Height:    a.proven().Top.Height + 42,
		ChainWork: big.NewInt(1 << 40),
		Bits:      0x207fffff,
	}
	for _, call := range [][]byte{
		adversaryABI.PackBegin(forged, [32]byte{2}),
		adversaryABI.PackAssume(forged, [32]byte{2}),
		adversaryABI.PackDiscard(42),
		adversaryABI.PackDiscard(a.someHeight()),
	} {
		_, err := a.evm.Sender(0).Mine(a.t.Context(), rpc.To(a.puppet, call))
		require.True(a.t, rpc.IsRevert(err), "call %x: %v", call[:4], err)
	}
}

// step takes one random action. Most of them may be refused: only what becomes final counts.
func (a *adversary) step() {
	sign, govern := a.signSome, a.govern
	if a.hasPuppet() {
		sign, govern = a.proveAsCouncil, a.forgeAsCouncil
	}
	relay := func() { a.relay(a.someChain()) }
	actions := []func(){a.mine, a.attack, a.attack, relay, a.relayPart, sign, sign, govern, govern, a.passTime}
	actions[a.rng.IntN(len(actions))]()
	if a.rng.IntN(3) != 0 {
		a.finaliseAll()
	}
}

// check requires that final checkpoints only grow in number, with no gap, and that all are Bitcoin's.
func (a *adversary) check() {
	known := 42 * uint32(len(a.final))
	latest := a.finalHeight()
	require.GreaterOrEqual(a.t, latest, known)
	for height := known + 42; height <= latest; height += 42 {
		cp := a.finalAt(height)
		require.Equal(a.t, a.bitcoin.Hash(height), cp.BlockHash, "a false checkpoint is final at %d", height)
		a.final = append(a.final, cp)
	}
	old := a.final[a.rng.IntN(len(a.final))]
	require.Equal(a.t, old, a.finalAt(old.Height))

	proven := a.proven()
	if !a.bitcoin.Contains(proven.Top) {
		a.seen["false and pending"]++
	}
	if !proven.UnsignedAt.IsZero() && !a.bitcoin.Contains(proven.Oldest) {
		a.seen["false and buried"]++
	}
}

func (a *adversary) finalAt(height uint32) checkpoint.Checkpoint {
	cp, found, err := a.At(a.t.Context(), height)
	require.NoError(a.t, err)
	require.True(a.t, found, "a gap at %d", height)
	return cp
}

// run plays the first half of its steps through the council, and the second through a successor.
func (a *adversary) run() {
	for i := range adversarySteps {
		if i == adversarySteps/2 {
			a.handOver()
		}
		a.step()
		a.check()
	}
	a.checkLiveness()
	for _, cp := range a.final {
		require.Equal(a.t, cp, a.finalAt(cp.Height))
	}
}

// checkLiveness requires that a relay and a week make all that is buried final, with no key.
func (a *adversary) checkLiveness() {
	a.bitcoin = a.miner.Grow(42).Chain(a.t)
	a.relay(a.bitcoin)
	a.wait(7 * day)
	buried := (a.bitcoin.Tip().Height - adversaryBurial) / 42 * 42
	for height := a.finalHeight() + 42; height <= buried; height += 42 {
		require.Empty(a.t, a.try(0, rpc.To(a.Chain, adversaryABI.PackFinalise(height))))
	}
	require.Equal(a.t, buried, a.finalHeight())
	a.check()
}

// requireSeen fails a run that was too tame to show anything.
func (a *adversary) requireSeen(more ...string) {
	always := []string{
		"false and pending", "false and signed", "proven by the successor",
		"final through the council", "final through the successor",
	}
	for _, situation := range append(always, more...) {
		require.Positive(a.t, a.seen[situation], "never %s: %v", situation, a.seen)
	}
}

func TestEveryKeyCannotBeatOneHonestRelayer(t *testing.T) {
	t.Parallel()
	for seed := range uint64(3) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			a := adversaryStart(t, seed, 130)
			a.hasRelayer = true
			a.run()
			a.requireSeen("false and buried", "replaced")
		})
	}
}

// The false checkpoint is itself a block, so a budget of the burial is one short.
func TestEveryKeyCannotMakeUpForOneMissingBlock(t *testing.T) {
	t.Parallel()
	for seed := range uint64(3) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			a := adversaryStart(t, seed, adversaryBurial)
			a.run()
			a.requireSeen()
			require.Zero(t, a.seen["false and buried"])
		})
	}
}

// This is the control for the two above: it shows that the adversary's moves can succeed.
func TestEveryKeyAnd85BlocksForgeACheckpointIfNobodyRelays(t *testing.T) {
	t.Parallel()
	const target = 168
	for blocks, want := range map[int]uint32{adversaryBurial: target - 42, adversaryBurial + 1: target} {
		t.Run(fmt.Sprint(blocks, " blocks"), func(t *testing.T) {
			a := adversaryStart(t, 0, blocks)
			a.mineFrom(target-1, blocks)
			a.relay(a.fork)
			require.Empty(t, a.publish(a.fork, target, span(1, 7)...))
			a.finaliseAll()
			require.EqualValues(t, 42, a.finalHeight())

			a.wait(period)
			a.finaliseAll()
			require.Equal(t, want, a.finalHeight())
			isFalse := a.finalAt(want).BlockHash != a.bitcoin.Hash(want)
			require.Equal(t, blocks > adversaryBurial, isFalse)
		})
	}
}

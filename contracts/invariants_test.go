package contracts_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// The keys that challenge with a bond. None of them is an attestor.
const firstChallenger, challengers = 30, 3

// randomWalk takes random steps against a council, and checks the contracts
// against its own record of who signed what and who is owed what.
type randomWalk struct {
	testCouncil
	rng         *rand.Rand
	chain, fork *headers.Chain
	// members are key numbers, and newcomer the next one to join.
	members  []int
	newcomer int
	// signers are the members who have signed each block in this term.
	signers map[chainhash.Hash]map[int]bool
	// bonded has the challenger of each height for which the council holds a bond.
	bonded map[uint32]int
	// due is what each challenger should be able to withdraw, and forfeited what the council should have kept.
	due       map[int]int64
	forfeited int64
	// before is the council's state before the present step.
	before attestor.State
}

// someMembers returns three or more members at random. About half of the time they are enough for a motion.
func (w *randomWalk) someMembers() []int {
	list := slices.Clone(w.members)
	w.rng.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list[:min(len(list), 3+w.rng.IntN(13))]
}

func (w *randomWalk) someChallenger() int { return firstChallenger + w.rng.IntN(challengers) }

// recordSigners notes those of some members whose signatures over a block count.
func (w *randomWalk) recordSigners(block chainhash.Hash, members ...int) {
	if w.signers[block] == nil {
		w.signers[block] = map[int]bool{}
	}
	for _, n := range members {
		if w.before.Committee.Active(account(n)) {
			w.signers[block][n] = true
		}
	}
}

// tryToPass has each voter try to vote until the motion has passed, and reports whether it has.
func (w *randomWalk) tryToPass(motion council.Motion, voters []int) bool {
	for _, n := range voters {
		standing, err := w.Preview(w.t.Context(), account(n), motion)
		if w.errorName(err) != "" {
			continue
		}
		if w.vote(motion, n) == "" && standing.Passes {
			return true
		}
	}
	return false
}

// step tries one random action, and reports whether the council took it.
func (w *randomWalk) step() (action string, done bool) {
	s := w.before
	chain := w.chain
	if w.rng.IntN(6) == 5 {
		chain = w.fork
	}
	var pending attestor.Pending
	if len(s.Pending) > 0 {
		pending = s.Pending[w.rng.IntN(len(s.Pending))]
	}
	switch w.rng.IntN(17) {
	case 0, 1, 2:
		signers := w.someMembers()
		w.recordSigners(chain.Hash(s.Next), signers...)
		return "publish", w.publish(chain, s.Next, signers...) == ""
	case 3:
		return "vote", w.voteForNext(chain)
	case 4, 5:
		return "finalise", w.try(0, w.Finalisation(pending.Height)) == ""
	case 6, 7:
		return "bond", w.challengeWithBond(pending)
	case 8:
		challenge := council.VerdictMotion(attestor.Challenge, pending.Checkpoint)
		return "challenge", w.tryToPass(challenge, w.someMembers()[:1])
	case 9:
		return "dismiss", w.dismiss(pending)
	case 10:
		return "cancel", w.tryToPass(council.VerdictMotion(attestor.Cancel, pending.Checkpoint), w.someMembers())
	case 11:
		if s.Paused() {
			return "resume", w.tryToPass(council.Resume(), w.someMembers())
		}
		return "pause", w.tryToPass(council.Pause(), w.someMembers()[:3])
	case 12:
		return "rotate", w.rotate()
	case 13:
		return "withdraw", w.withdraw()
	case 14:
		return "suspend", w.suspend()
	default:
		waits := []time.Duration{time.Minute, period, period, day, 8 * day}
		w.wait(waits[w.rng.IntN(len(waits))])
		return "wait", true
	}
}

func (w *randomWalk) voteForNext(chain *headers.Chain) bool {
	next := w.before.Next
	for _, n := range w.someMembers() {
		w.recordSigners(chain.Hash(next), n)
		signed := w.sign(w.draft(chain, next), n)
		w.try(0, w.CheckpointVote(signed)) // A vote may be refused; only the outcome counts.
	}
	return w.state().Next > next
}

func (w *randomWalk) challengeWithBond(pending attestor.Pending) bool {
	challenger := w.someChallenger()
	if w.try(challenger, w.BondedChallenge(pending.Checkpoint)) != "" {
		return false
	}
	w.bonded[pending.Height] = challenger
	return true
}

func (w *randomWalk) dismiss(pending attestor.Pending) bool {
	if !w.tryToPass(council.VerdictMotion(attestor.Dismiss, pending.Checkpoint), w.someMembers()) {
		return false
	}
	if _, held := w.bonded[pending.Height]; held {
		delete(w.bonded, pending.Height)
		w.forfeited += bond
	}
	return true
}

func (w *randomWalk) rotate() bool {
	seat := w.rng.IntN(len(w.members))
	voters := append(w.someMembers(), w.newcomer)
	if !w.tryToPass(swap(w.members[seat], w.newcomer), voters) {
		return false
	}
	w.members = append(slices.Delete(w.members, seat, seat+1), w.newcomer)
	w.newcomer++
	return true
}

func (w *randomWalk) withdraw() bool {
	challenger := w.someChallenger()
	done := w.try(0, w.Withdrawal(account(challenger))) == ""
	require.Equal(w.t, w.due[challenger] > 0, done)
	delete(w.due, challenger)
	return done
}

func (w *randomWalk) suspend() bool {
	n := w.someMembers()[0]
	// A third suspension would leave fewer than the nine members that a cancellation takes.
	if len(w.before.Committee.Suspended) >= 2 {
		return false
	}
	onChain := w.sign(w.draft(w.chain, 42), n)
	onFork := w.sign(w.draft(w.fork, 42), n)
	return w.conflict(onChain, onFork) == ""
}

// check requires the invariants to hold after a step.
func (w *randomWalk) check() {
	now := w.state()
	w.checkFinalised(now)
	w.checkTerm(now)
	w.checkBonds(now)
	w.before = now
}

// firstPending returns the lowest height that the manager does not have yet.
func firstPending(s attestor.State) uint32 { return s.Next - 42*uint32(len(s.Pending)) }

// checkFinalised requires that the manager gets checkpoints in order, each with
// a quorum of this term, after its challenge period and outside a pause.
func (w *randomWalk) checkFinalised(now attestor.State) {
	t := w.t
	from, to := firstPending(w.before), firstPending(now)
	require.GreaterOrEqual(t, to, from)
	require.Equal(t, to-42, w.finalHeight())
	for height := from; height < to; height += 42 {
		cp, found, err := w.At(t.Context(), height)
		require.NoError(t, err)
		require.True(t, found, "a gap at %d", height)
		require.GreaterOrEqual(t, len(w.signers[cp.BlockHash]), 7, "checkpoint %d lacks a quorum of this term", height)
		require.False(t, w.before.Paused())
		pending := w.before.Pending[(height-from)/42]
		require.False(t, now.Time.Before(pending.ReadyAt))
	}
}

// checkTerm forgets the signatures of a term that has ended. Only a cancellation
// ends a term and leaves checkpoints pending, and it changes no member.
func (w *randomWalk) checkTerm(now attestor.State) {
	if now.Committee.Term == w.before.Committee.Term {
		return
	}
	stillValid := map[chainhash.Hash]map[int]bool{}
	for _, p := range now.Pending {
		require.Equal(w.t, w.before.Committee.Attestors, now.Committee.Attestors)
		stillValid[p.BlockHash] = w.signers[p.BlockHash]
	}
	w.signers = stillValid
}

// checkBonds requires that each bond is held, owed or forfeited, and that the council's balance is their sum.
func (w *randomWalk) checkBonds(now attestor.State) {
	t := w.t
	// A bond goes back when its checkpoint is finalised or cancelled.
	for height, challenger := range w.bonded {
		if height < firstPending(now) || height >= now.Next {
			w.due[challenger] += bond
			delete(w.bonded, height)
		}
	}
	total := w.forfeited + bond*int64(len(w.bonded))
	for challenger := firstChallenger; challenger < firstChallenger+challengers; challenger++ {
		require.Equal(t, w.due[challenger], w.owed(challenger))
		total += w.due[challenger]
	}
	abi := contracts.NewAttestorCouncil()
	kept, err := rpc.Read(t.Context(), w.Client, w.deployment.Council, abi.PackKept(), abi.UnpackKept)
	require.NoError(t, err)
	require.Equal(t, w.forfeited, kept.Int64())
	balance, err := w.Client.Balance(t.Context(), w.deployment.Council)
	require.NoError(t, err)
	require.Equal(t, total, balance.Int64())
}

// checkLiveness requires that nine members can get one more checkpoint to the
// manager within a challenge period. It then undoes what they did.
func (w *randomWalk) checkLiveness() {
	t := w.t
	s := w.before
	var snapshot string
	w.evm.RPC(t, &snapshot, "evm_snapshot")
	defer w.evm.RPC(t, nil, "evm_revert", snapshot)

	suspended := func(n int) bool { return !s.Committee.Active(account(n)) }
	honest := slices.DeleteFunc(slices.Clone(w.members), suspended)[:9]
	if s.Paused() {
		require.True(t, w.tryToPass(council.Resume(), honest))
	}
	if len(s.Pending) > 0 {
		require.True(t, w.tryToPass(council.VerdictMotion(attestor.Cancel, s.Pending[0].Checkpoint), honest))
	}
	chain := w.chain
	if s.Latest != nil && s.Latest.BlockHash != chain.Hash(s.Latest.Height) {
		chain = w.fork
	}
	next := w.finalHeight() + 42
	require.Empty(t, w.publish(chain, next, honest...))
	w.wait(period)
	require.Empty(t, w.try(0, w.Finalisation(next)))
}

func TestTheCouncilKeepsItsInvariants(t *testing.T) {
	t.Parallel()
	for seed := range uint64(2) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			c, chain, fork := councilWithFork(t)
			w := &randomWalk{
				testCouncil: c,
				rng:         testkit.Rand(seed),
				chain:       chain,
				fork:        fork,
				members:     span(1, 11),
				newcomer:    100,
				signers:     map[chainhash.Hash]map[int]bool{},
				bonded:      map[uint32]int{},
				due:         map[int]int64{},
				before:      c.state(),
			}
			succeeded := map[string]int{}
			for i := 1; i <= 300; i++ {
				if action, done := w.step(); done {
					succeeded[action]++
				}
				w.check()
				if i%30 == 0 {
					w.checkLiveness()
				}
			}
			require.Len(t, succeeded, 13, "every kind of step must have succeeded: %v", succeeded)
		})
	}
}

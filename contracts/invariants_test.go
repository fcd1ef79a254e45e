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

// machine takes random steps against a council, and keeps its own books.
type machine struct {
	chamber
	rng    *rand.Rand
	chains []*headers.Chain
	// members are key numbers, and newcomer the next one to join.
	members  []int
	newcomer int
	// backers are the members who have signed a block in this term.
	backers map[chainhash.Hash]map[int]bool
	// held has the challenger of each height with a bond; due and kept are what the council should owe.
	held    map[uint32]int
	due     map[int]int64
	kept    int64
	before  attestor.State
	reached map[string]int
}

// some returns a random part of the members: as often enough for a motion as not.
func (m *machine) some() []int {
	list := slices.Clone(m.members)
	m.rng.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list[:min(len(list), 3+m.rng.IntN(13))]
}

func (m *machine) back(block chainhash.Hash, signers ...int) {
	if m.backers[block] == nil {
		m.backers[block] = map[int]bool{}
	}
	for _, n := range signers {
		if m.before.Committee.Active(account(n)) {
			m.backers[block][n] = true
		}
	}
}

// campaign has each try to vote, and stops when the motion has passed.
func (m *machine) campaign(motion council.Motion, voters []int) (passed bool) {
	for _, n := range voters {
		if standing, err := m.Preview(m.t.Context(), account(n), motion); m.name(err) == "" && m.vote(motion, n) == "" && standing.Passes {
			return true
		}
	}
	return false
}

func (m *machine) step() (action string, done bool) {
	s, chain := m.before, m.chains[m.rng.IntN(6)/5]
	var pending attestor.Pending
	if len(s.Pending) > 0 {
		pending = s.Pending[m.rng.IntN(len(s.Pending))]
	}
	switch m.rng.IntN(17) {
	case 0, 1, 2:
		signers := m.some()
		m.back(chain.Hash(s.Next), signers...)
		return "publish", m.publish(chain, s.Next, signers...) == ""
	case 3:
		for _, n := range m.some() {
			m.back(chain.Hash(s.Next), n)
			m.try(0, m.CheckpointVote(m.sign(m.draft(chain, s.Next), n)))
		}
		return "vote", m.state().Next > s.Next
	case 4, 5:
		return "finalise", m.try(0, m.Finalisation(pending.Height)) == ""
	case 6, 7:
		challenger := 30 + m.rng.IntN(3)
		if done = m.try(challenger, m.BondedChallenge(pending.Checkpoint)) == ""; done {
			m.held[pending.Height] = challenger
		}
		return "bond", done
	case 8:
		return "challenge", m.campaign(council.Rule(attestor.Challenge, pending.Checkpoint), m.some()[:1])
	case 9:
		if done = m.campaign(council.Rule(attestor.Dismiss, pending.Checkpoint), m.some()); done && m.held[pending.Height] != 0 {
			delete(m.held, pending.Height)
			m.kept += bond
		}
		return "dismiss", done
	case 10:
		return "cancel", m.campaign(council.Rule(attestor.Cancel, pending.Checkpoint), m.some())
	case 11:
		if s.Paused() {
			return "resume", m.campaign(council.Resume(), m.some())
		}
		return "pause", m.campaign(council.Pause(), m.some()[:3])
	case 12:
		out := m.rng.IntN(len(m.members))
		if done = m.campaign(swap(m.members[out], m.newcomer), append(m.some(), m.newcomer)); done {
			m.members, m.newcomer = append(slices.Delete(m.members, out, out+1), m.newcomer), m.newcomer+1
		}
		return "rotate", done
	case 13:
		challenger := 30 + m.rng.IntN(3)
		done = m.try(0, m.Withdrawal(account(challenger))) == ""
		require.Equal(m.t, m.due[challenger] > 0, done)
		delete(m.due, challenger)
		return "withdraw", done
	case 14:
		n := m.some()[0] // a third would leave no elevated quorum
		return "suspend", len(s.Committee.Suspended) < 2 && m.conflict(m.sign(m.draft(m.chains[0], 42), n), m.sign(m.draft(m.chains[1], 42), n)) == ""
	}
	m.wait([]time.Duration{time.Minute, period, period, day, 8 * day}[m.rng.IntN(5)])
	return "wait", true
}

func (m *machine) check() {
	t, now, was := m.t, m.state(), m.before
	firstPending := func(s attestor.State) uint32 { return s.Next - 42*uint32(len(s.Pending)) }
	require.GreaterOrEqual(t, firstPending(now), firstPending(was))
	require.Equal(t, firstPending(now)-42, m.final())
	for height := firstPending(was); height < firstPending(now); height += 42 {
		cp, found, err := m.At(t.Context(), height)
		require.NoError(t, err)
		require.True(t, found, "a gap at %d", height)
		require.GreaterOrEqual(t, len(m.backers[cp.BlockHash]), 7, "checkpoint %d lacks a quorum of this term", height)
		require.False(t, was.Paused() || now.Time.Before(was.Pending[(height-firstPending(was))/42].ReadyAt))
	}
	if now.Committee.Term != was.Committee.Term {
		kept := map[chainhash.Hash]map[int]bool{}
		for _, p := range now.Pending { // a cancellation spares those before it, and changes no member
			require.Equal(t, was.Committee.Attestors, now.Committee.Attestors)
			kept[p.BlockHash] = m.backers[p.BlockHash]
		}
		m.backers = kept
	}

	total := m.kept
	for height, challenger := range m.held {
		if height < firstPending(now) || height >= now.Next {
			m.due[challenger] += bond
			delete(m.held, height)
		}
	}
	for challenger := 30; challenger < 33; challenger++ {
		require.Equal(t, m.due[challenger], m.owed(challenger))
		total += m.due[challenger]
	}
	abi := contracts.NewAttestorCouncil()
	kept, err := rpc.Read(t.Context(), m.Client, m.deployment.Council, abi.PackKept(), abi.UnpackKept)
	require.NoError(t, err)
	balance, err := m.Client.Balance(t.Context(), m.deployment.Council)
	require.NoError(t, err)
	require.Equal(t, []int64{m.kept, total + bond*int64(len(m.held))}, []int64{kept.Int64(), balance.Int64()})
	m.before = now
}

// recovers requires that nine members get one more checkpoint to the manager within a challenge period, and undoes that.
func (m *machine) recovers() {
	t, s := m.t, m.before
	var snapshot string
	m.evm.RPC(t, &snapshot, "evm_snapshot")
	defer m.evm.RPC(t, nil, "evm_revert", snapshot)
	honest := slices.DeleteFunc(slices.Clone(m.members), func(n int) bool { return !s.Committee.Active(account(n)) })[:9]
	require.True(t, !s.Paused() || m.campaign(council.Resume(), honest))
	require.True(t, len(s.Pending) == 0 || m.campaign(council.Rule(attestor.Cancel, s.Pending[0].Checkpoint), honest))
	chain, next := m.chains[0], m.final()+42
	if s.Latest != nil && s.Latest.BlockHash != chain.Hash(s.Latest.Height) {
		chain = m.chains[1]
	}
	require.Empty(t, m.publish(chain, next, honest...))
	m.wait(period)
	require.Empty(t, m.try(0, m.Finalisation(next)))
}

func TestTheCouncilKeepsItsInvariants(t *testing.T) {
	t.Parallel()
	for seed := range uint64(2) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			c, chain, fork := sitting(t)
			m := &machine{
				chamber: c, rng: testkit.Rand(seed), chains: []*headers.Chain{chain, fork}, members: span(1, 11), newcomer: 100, before: c.state(),
				backers: map[chainhash.Hash]map[int]bool{}, held: map[uint32]int{}, due: map[int]int64{}, reached: map[string]int{},
			}
			for i := 1; i <= 300; i++ {
				if action, done := m.step(); done {
					m.reached[action]++
				}
				if m.check(); i%30 == 0 {
					m.recovers()
				}
			}
			require.Len(t, m.reached, 13, "every kind of step must have succeeded: %v", m.reached)
		})
	}
}

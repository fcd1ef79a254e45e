package e2e

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// buriedNetwork has the default burial and period. Checkpoint 42 is final, and 84 and 126 are signed.
func buriedNetwork(t *testing.T) (*network, []*daemon) {
	n := newNetwork(t, 42, "--challenge-period=30m")
	n.grow(141)
	attestors := []*daemon{n.attestor(1), n.attestor(2)}
	n.awaitSigned(n.miner, 126)
	n.awaitFinal()
	return n, attestors
}

// awaitSigned waits until the last signed checkpoint is a miner's block at a height.
func (n *network) awaitSigned(miner *testkit.Miner, height uint32) {
	n.t.Helper()
	n.awaitPending(fmt.Sprint("signed checkpoint ", height), func(pending []attestor.Pending) bool {
		return len(pending) > 0 && pending[len(pending)-1].BlockHash == miner.At(height).BlockHash()
	})
}

// awaitFinal lets challenge periods pass until the due checkpoints are final.
func (n *network) awaitFinal() {
	n.t.Helper()
	due, _ := n.Schedule.LatestDue(n.miner.Tip().Height)
	testkit.Await(n.t, fmt.Sprint("final checkpoint ", due), func() bool {
		n.Wait(n.t, time.Minute)
		latest, _, err := n.Checkpoints.Latest(n.t.Context())
		return err == nil && latest.Height >= due
	})
	n.awaitCheckpoints()
}

func TestTheCommitteeOutlivesAReorgOfASignedBlock(t *testing.T) {
	t.Parallel()
	n, _ := buriedNetwork(t)

	// Twenty blocks go, and with them 126. No attestor may sign that height again.
	n.miner.Adopt(n.miner.Fork(121).Grow(21))
	n.grow(41)
	n.awaitSigned(n.miner, 168)
	n.grow(42)
	n.awaitFinal()

	require.EqualValues(t, 126, n.councilState().Latest.Height)
	status := n.user(9).run("council", "status")
	for i := range 3 {
		require.Equal(t, false, field(status, "attestors", i, "suspended"))
	}
	n.user(9).run("council", "audit")
}

func TestAnOutsiderReplacesAFalseChainAndCarriesOn(t *testing.T) {
	t.Parallel()
	n, attestors := buriedNetwork(t)
	for _, a := range attestors {
		require.Zero(t, a.Stop())
	}

	// A thief with a quorum signs and buries a false block 168. Bitcoin's chain is longer.
	fork := n.miner.Fork(141).Grow(126)
	stolen := "--bitcoin=file:" + fork.WriteArchive(t)
	thieves := []*daemon{n.attestor(1, stolen, "--replay"), n.attestor(2, stolen, "--replay")}
	n.awaitSigned(fork, 252)
	for _, thief := range thieves {
		thief.Kill()
	}
	n.grow(140)

	outsider := n.user(9)
	relayer := outsider.start("attest", "--watch-only", "--relay", "--once")
	require.Zero(t, relayer.Wait())
	require.Contains(t, relayer.Stderr.String(), "the pending chain is not Bitcoin's")
	n.Wait(t, time.Hour)
	require.Contains(t, outsider.fails("council", "finalise", "168"), "NotReady")

	// Nobody signs again, so the real checkpoints wait for a week.
	n.Wait(t, 7*24*time.Hour)
	require.EqualValues(t, 210, outsider.run("attest", "--watch-only", "--relay", "--once")["nextHeight"])
	require.EqualValues(t, 168, n.councilState().Latest.Height)
	n.awaitCheckpoints()
}

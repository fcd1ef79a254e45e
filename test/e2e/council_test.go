package e2e

import (
	"path/filepath"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/attestd/peer"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
)

// voter has an attestor's key, and pays with another, as the running attestor's account must send nothing else.
func (n *network) voter(key int) user {
	return n.user(key).with("CAIRN_GAS_KEY=env:GAS", "GAS="+hexutil.Encode(evmkit.Secret(20)))
}

// requireMotion checks where a motion stands after a vote.
func requireMotion(t *testing.T, result map[string]any, votes int, passed bool) {
	t.Helper()
	require.EqualValues(t, votes, field(result, "motion", "votes"))
	require.Equal(t, passed, field(result, "motion", "passed"))
}

func TestARotationInTheMiddleOfPublishingLosesNoCheckpoint(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42, "--challenge-period=30m")

	// Attestor 1 also signs with a post-quantum key, which must be a key of its own and registered.
	const pqKey = "--pq-key=env:PQ"
	n.env = append(n.env, "PQ="+hexutil.Encode(evmkit.Secret(99)))
	require.Contains(t, n.user(1).fails("attest", "--pq-key=env:SECRET"), "own key")
	require.Contains(t, n.user(1).fails("attest", pqKey), "register-key")
	n.user(1).run("council", "register-key", pqKey)

	// awaitFinal waits for the due checkpoints to be signed, and lets the challenge period of the buried ones pass.
	awaitFinal := func() {
		due, _ := n.Publishing().LatestDue(n.miner.Tip().Height)
		n.awaitSigned(n.miner, due)
		n.Wait(t, time.Hour)
		n.awaitCheckpoints()
	}

	// A quorum votes to replace attestor 3. The motion then waits for the newcomer to agree.
	n.grow(200)
	attestors := []*daemon{n.attestor(1, pqKey), n.attestor(2), n.attestor(3), n.attestor(4)}
	rotate := []string{"council", "rotate", "--remove", account(3), "--add", account(4)}
	requireMotion(t, n.voter(1).run(append(rotate, "--dry-run")...), 1, false)
	requireMotion(t, n.voter(1).run(rotate...), 1, false)
	require.Contains(t, n.voter(1).fails(rotate...), "AlreadyVoted")
	n.voter(2).run(rotate...)
	awaitFinal()

	// The clock all but stands still, so checkpoints are sure to be pending when the newcomer agrees.
	n.grow(420)
	n.awaitPending("new checkpoints", func(pending []attestor.Pending) bool { return len(pending) > 2 })
	requireMotion(t, n.voter(4).run(rotate...), 2, true)

	// Without attestor 2, a quorum needs the newcomer.
	attestors[1].Kill()
	n.grow(84)
	awaitFinal()
	audit := n.user(9).run("council", "audit", "--record", attestors[0].attestorFile("cosignatures"))
	require.Subset(t, audit, map[string]any{"checkpoints": 16.0, "pending": 2.0, "lag": 0.0, "notCosigned": 0.0})
	require.Positive(t, audit["cosigned"])
	require.Positive(t, field(audit, "signatures", account(4)))

	// The newcomer can pause the council, and clearing the motion's record does not lift the pause.
	pause := n.voter(4).run("council", "pause")
	n.voter(9).run("council", "clear", field(pause, "motion", "id").(string))
	require.Contains(t, n.user(9).run("council", "status"), "pausedUntil")
	n.voter(1).run("council", "resume")
	n.voter(4).run("council", "resume")
	require.NotContains(t, n.user(9).run("council", "status"), "pausedUntil")
}

// Without a burial nobody can relay, so a challenge and a vote are all that stand in the way of a stale fork.
// This test also runs on anvil, so that publishing, disputes and bonds are seen to work on a second EVM.
func TestAWatcherChallengesAStaleForkBeforeItTakesEffect(t *testing.T) {
	evmkit.OnEachChain(t, func(t *testing.T, chain evmkit.Chain) {
		n := startNodes(t, chain)
		n.deploy(n.user(0), 42, "--challenge-period=30m", "--burial=0", "--bond=2")
		n.grow(160)

		// A thief with two keys publishes a block of a stale fork.
		stale := "--bitcoin=file:" + n.miner.Fork(30).Grow(120).WriteArchive(t)
		watcher := n.user(9)
		watcher.start("attest", "--watch-only", "--post-bond", "--schedule=@every 1s")
		thieves := []*daemon{n.attestor(1, stale, "--replay"), n.attestor(2, stale, "--replay")}
		n.awaitPending("the challenge", func(pending []attestor.Pending) bool {
			return len(pending) == 1 && pending[0].Challenged
		})
		outsider := n.user(8)
		require.Contains(t, outsider.fails("council", "audit"), "checkpoint 42: its blockHash")
		n.Wait(t, time.Hour)
		require.Contains(t, outsider.fails("council", "finalise", "42"), "NotReady")
		require.Contains(t, outsider.fails("council", "challenge", "42", "--dry-run"), "AlreadyChallenged")

		// The honest attestors cancel it and publish the true block, and the watcher gets its bond back.
		for _, thief := range thieves {
			thief.Kill()
		}
		for key := 1; key <= 3; key++ {
			n.attestor(key)
		}
		trueHash := n.miner.Chain(t).Hash(42)
		n.awaitPending("the true checkpoint", func(pending []attestor.Pending) bool {
			return len(pending) == 1 && pending[0].BlockHash == trueHash
		})
		n.Wait(t, time.Hour)
		n.awaitCheckpoints()
		watcher.run("council", "withdraw")
		require.Contains(t, watcher.fails("council", "withdraw"), "NothingOwed")

		// Two signatures for one height get their signer suspended.
		one := n.signedFile(2, checkpoint.Checkpoint{Height: 84, Bits: 0})
		another := n.signedFile(2, checkpoint.Checkpoint{Height: 84, Bits: 1})
		outsider.run("council", "report-conflict", one, another)
		require.Equal(t, true, field(outsider.run("council", "status"), "attestors", 1, "suspended"))
	})
}

// signedFile signs a checkpoint with a test key, and returns the path of a file that holds the result.
func (n *network) signedFile(key int, cp checkpoint.Checkpoint) string {
	signature, err := evmkit.Key(key).Sign(n.t.Context(), n.councilState().Committee.Digest(cp))
	require.NoError(n.t, err)
	text, err := peer.Encode(checkpoint.Signed{Checkpoint: cp, Signatures: []checkpoint.Signature{signature}})
	require.NoError(n.t, err)
	path := filepath.Join(n.t.TempDir(), "signed.json")
	writeFile(n.t, path, string(text))
	return path
}

func TestAttestorsWithoutPeersVoteOnChainAndHandOver(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42)
	n.grow(200)
	var attestors []*testkit.Process
	for key := 1; key <= 2; key++ {
		attestors = append(attestors, n.user(key).start("attest", "--vote-on-chain", "--schedule=@every 1s"))
	}
	n.awaitCheckpoints()
	for _, a := range attestors {
		require.Zero(t, a.Stop())
	}

	// A successor with one attestor keeps the ledger, and publishes the next checkpoint.
	file := filepath.Join(t.TempDir(), "next.json")
	successor := n.user(0).run("deploy", "--successor", "--attestors", account(4), "--threshold=1",
		"--start=126", "--challenge-period=0", "--out", file)
	require.Equal(t, hexutil.Encode(n.Ledger[:]), successor["ledger"])
	for key := 1; key <= 3; key++ {
		n.user(key).run("council", "hand-over", successor["council"].(string))
	}
	n.grow(42)
	n.user(4).run("attest", "--once", "--deployment", file)
	n.awaitCheckpoints()
}

func TestOperatorsSettleChallengesByHand(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42, "--challenge-period=30m", "--bond=2")
	n.grow(200)
	attestors := []*daemon{n.attestor(1), n.attestor(2)}
	n.awaitSigned(n.miner, 168)
	// Running attestors would settle the challenges by themselves.
	for _, a := range attestors {
		require.Zero(t, a.Stop())
	}
	allVote := func(motion, subject string) {
		for key := 1; key <= 3; key++ {
			requireMotion(t, n.user(key).run("council", motion, subject), key, key == 3)
		}
	}

	loser, winner := n.user(8), n.user(9)
	require.Contains(t, n.user(1).fails("council", "dismiss", "42"), "NotChallenged")
	loser.run("council", "challenge", "42")
	winner.run("council", "challenge", "84")
	allVote("dismiss", "42")
	allVote("cancel", "84")

	// The winner takes its bond back, and the council gives the loser's to key 10.
	require.Contains(t, loser.fails("council", "withdraw"), "NothingOwed")
	winner.run("council", "withdraw")
	allVote("sweep", account(10))
	n.user(10).run("council", "withdraw")
	held, err := n.Chain.Client.Balance(t.Context(), n.Contracts.Council)
	require.NoError(t, err)
	require.Zero(t, held.Sign(), "both bonds have left")

	n.Wait(t, time.Hour)
	require.Contains(t, loser.fails("council", "finalise", "84"), "NotReady", "unsigned, it must wait for a week")
	loser.run("council", "finalise", "42")
	state := n.councilState()
	require.EqualValues(t, 42, state.Latest.Height)
	require.EqualValues(t, 84, state.Next)
}

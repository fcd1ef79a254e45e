package e2e

import (
	"os"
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

func (n *network) awaitCouncil(what string, holds func(attestor.State) bool) (state attestor.State) {
	n.t.Helper()
	council, err := n.OpenCouncil(nil)
	require.NoError(n.t, err)
	testkit.Await(n.t, what, func() bool {
		state, err = council.State(n.t.Context())
		return err == nil && holds(state)
	})
	return state
}

// voter has an attestor's key, and pays with another, as the running attestor's account must send nothing else.
func (n *network) voter(key int) user {
	u := n.user(key)
	u.env = append(u.env, "CAIRN_GAS_KEY=env:GAS", "GAS="+hexutil.Encode(evmkit.Secret(20)))
	return u
}

func motion(result map[string]any) []any {
	m := result["motion"].(map[string]any)
	return []any{m["votes"], m["passed"]}
}

func TestARotationInTheMiddleOfPublishingLosesNoCheckpoint(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42, "--challenge-period=3s")
	n.RPC(t, nil, "evm_setIntervalMining", 1)
	pq := []string{"--pq-key=env:PQ"}
	n.env = append(n.env, "PQ="+hexutil.Encode(evmkit.Secret(99)))
	require.Contains(t, n.user(1).fails("attest", "--pq-key=env:SECRET"), "own key")
	require.Contains(t, n.user(1).fails("attest", pq[0]), "register-key")
	n.user(1).run("council", "register-key", pq[0])

	n.grow(200)
	members := []*member{n.attestor(1, pq...), n.attestor(2), n.attestor(3), n.attestor(4)}
	rotate := []string{"council", "rotate", "--remove", evmkit.Key(3).Address().Hex(), "--add", evmkit.Key(4).Address().Hex()}
	require.Equal(t, []any{1.0, false}, motion(n.voter(1).run(append(rotate, "--dry-run")...)))
	require.Equal(t, []any{1.0, false}, motion(n.voter(1).run(rotate...)))
	require.Contains(t, n.voter(1).fails(rotate...), "AlreadyVoted")
	n.voter(2).run(rotate...)
	n.awaitCheckpoints()
	n.grow(420)
	n.awaitCouncil("pending checkpoints", func(s attestor.State) bool { return len(s.Pending) > 0 })
	require.Equal(t, []any{2.0, true}, motion(n.voter(4).run(rotate...)))

	members[1].Kill() // so the newcomer is needed
	n.grow(84)
	n.awaitCheckpoints()
	records, _ := filepath.Glob(filepath.Join(members[0].dir, "regtest", "attestor-*", "cosignatures"))
	audit := n.user(9).run("council", "audit", "--record", records[0])
	require.Equal(t, []any{14.0, 0.0, 0.0}, []any{audit["checkpoints"], audit["lag"], audit["notCosigned"]})
	require.Positive(t, audit["cosigned"])
	require.Positive(t, audit["signatures"].(map[string]any)[evmkit.Key(4).Address().Hex()])

	pause := n.voter(4).run("council", "pause")["motion"].(map[string]any)
	n.voter(9).run("council", "clear", pause["id"].(string))
	require.Contains(t, n.user(9).run("council", "status"), "pausedUntil")
	n.voter(1).run("council", "resume")
	n.voter(4).run("council", "resume")
	require.NotContains(t, n.user(9).run("council", "status"), "pausedUntil")
}

func TestAWatcherChallengesAStaleForkBeforeItTakesEffect(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42, "--challenge-period=30m", "--bond=2")
	n.grow(160)
	stale := "--bitcoin=file:" + n.miner.Fork(30).Grow(120).WriteArchive(t)
	watcher := n.user(9)
	watcher.start("attest", "--watch-only", "--post-bond", "--schedule=@every 1s")
	thieves := []*member{n.attestor(1, stale, "--replay"), n.attestor(2, stale, "--replay")}
	n.awaitCouncil("the challenge", func(s attestor.State) bool { return len(s.Pending) == 1 && s.Pending[0].Challenged })
	require.Contains(t, n.user(8).fails("council", "audit"), "checkpoint 42: its blockHash")
	n.Wait(t, time.Hour)
	require.Contains(t, n.user(8).fails("council", "finalise", "42"), "NotReady")
	require.Contains(t, n.user(8).fails("council", "challenge", "42", "--dry-run"), "AlreadyChallenged")

	for _, thief := range thieves {
		thief.Kill()
	}
	for key := 1; key <= 3; key++ {
		n.attestor(key)
	}
	n.awaitCouncil("the true checkpoint", func(s attestor.State) bool {
		return len(s.Pending) == 1 && s.Pending[0].BlockHash == n.miner.Chain(t).Hash(42)
	})
	n.Wait(t, time.Hour)
	n.awaitCheckpoints()
	watcher.run("council", "withdraw")
	require.Contains(t, watcher.fails("council", "withdraw"), "NothingOwed")

	state := n.awaitCouncil("the council", func(attestor.State) bool { return true })
	report := []string{"council", "report-conflict"}
	for bits := range uint32(2) {
		cp := checkpoint.Checkpoint{Height: 84, Bits: bits}
		signature, err := evmkit.Key(2).Sign(t.Context(), state.Committee.Digest(cp))
		require.NoError(t, err)
		text, err := peer.Encode(checkpoint.Signed{Checkpoint: cp, Signatures: []checkpoint.Signature{signature}})
		require.NoError(t, err)
		report = append(report, filepath.Join(t.TempDir(), "signed.json"))
		require.NoError(t, os.WriteFile(report[len(report)-1], text, 0o600))
	}
	n.user(8).run(report...)
	require.Equal(t, true, n.user(8).run("council", "status")["attestors"].([]any)[1].(map[string]any)["suspended"])
}

func TestAttestorsWithoutPeersVoteOnChainAndHandOver(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42)
	n.grow(200)
	var members []*testkit.Process
	for key := 1; key <= 2; key++ {
		members = append(members, n.user(key).start("attest", "--vote-on-chain", "--schedule=@every 1s"))
	}
	n.awaitCheckpoints()
	for _, m := range members {
		require.Zero(t, m.Stop())
	}

	file := filepath.Join(t.TempDir(), "next.json")
	next := n.user(0).run("deploy", "--successor", "--attestors", evmkit.Key(4).Address().Hex(), "--threshold=1", "--start=126", "--challenge-period=0", "--out", file)
	require.Equal(t, hexutil.Encode(n.Ledger[:]), next["ledger"])
	for key := 1; key <= 3; key++ {
		n.user(key).run("council", "hand-over", next["council"].(string))
	}
	n.grow(42)
	n.user(4).run("attest", "--once", "--deployment", file)
	n.awaitCheckpoints()
}

func TestOperatorsSettleChallengesByHand(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42, "--challenge-period=30m", "--bond=2")
	n.grow(200)
	signers := []*member{n.attestor(1), n.attestor(2)}
	n.awaitCouncil("two checkpoints", func(s attestor.State) bool { return len(s.Pending) == 2 })
	for _, m := range signers {
		require.Zero(t, m.Stop())
	}
	allVote := func(args ...string) {
		for key := 1; key <= 3; key++ {
			require.Equal(t, []any{float64(key), key == 3}, motion(n.user(key).run(append([]string{"council"}, args...)...)))
		}
	}
	wrong, right := n.user(8), n.user(9)
	require.Contains(t, n.user(1).fails("council", "dismiss", "42"), "NotChallenged")
	wrong.run("council", "challenge", "42")
	right.run("council", "challenge", "84")

	allVote("dismiss", "42")
	allVote("cancel", "84")
	require.Contains(t, wrong.fails("council", "withdraw"), "NothingOwed")
	right.run("council", "withdraw")
	allVote("sweep", evmkit.Key(10).Address().Hex())
	n.user(10).run("council", "withdraw")
	held, err := n.Chain.Client.Balance(t.Context(), n.Contracts.Council)
	require.NoError(t, err)
	require.Zero(t, held.Sign(), "both bonds have left")

	n.Wait(t, time.Hour)
	require.Contains(t, wrong.fails("council", "finalise", "84"), "not pending")
	wrong.run("council", "finalise", "42")
	state := n.awaitCouncil("the council", func(attestor.State) bool { return true })
	require.Equal(t, []uint32{42, 84}, []uint32{state.Latest.Height, state.Next})
}

package e2e

import (
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
)

var (
	soakRounds = flag.Int("soak.rounds", 8, "rounds of the soak; 16 make an epoch")
	soakSeed   = flag.Uint64("soak.seed", 1, "seed of the soak's faults")
)

// blocksPerRound makes three checkpoints fall due in each round.
const blocksPerRound = 126

// soak is the whole system, with a proxy before each service.
type soak struct {
	*payees
	random  *rand.Rand
	proxies []*testkit.Proxy
	// hosted gives the EVM another mix of quirks in each round.
	hosted *fakes.EVMProxy
	// The first attestor and the first server are never killed, so that a leak would show in them.
	attestors, servers []*daemon
	// stale holds the blocks that were due, and so rightly signed, before a reorg removed them.
	stale []string
}

// round is one payment to everyone, in the block after parent, and the blocks that follow it.
type round struct {
	parent  uint32
	payment *wire.MsgTx
}

// fault mines the rest of a round while something goes wrong.
type fault struct {
	name   string
	inject func(round)
}

// behindProxy makes the users created from now on reach a service through a proxy.
func (s *soak) behindProxy(variable, location string) {
	u, err := url.Parse(location)
	require.NoError(s.t, err)
	proxy := testkit.NewProxy(s.t, u.Host)
	u.Host = proxy.Address
	s.proxies = append(s.proxies, proxy)
	s.env = append(s.env, variable+"="+u.String())
}

func (s *soak) pick(list []*daemon) *daemon { return list[s.random.IntN(len(list))] }

// sleepRandomly lets the processes run on for a while. It takes real time on purpose: a fault
// must be able to strike between any two of their steps, and not only at those that a test can observe.
func (s *soak) sleepRandomly() {
	time.Sleep(time.Duration(200+s.random.IntN(1500)) * time.Millisecond)
}

func (s *soak) finishRound(r round) { s.grow(int(r.parent + blocksPerRound - s.miner.Tip().Height)) }

func (s *soak) kill(r round) {
	s.finishRound(r)
	for _, victim := range []*daemon{s.pick(s.attestors[1:]), s.servers[1]} {
		s.sleepRandomly()
		victim.restart()
	}
}

// reorg moves the payment to a later block, before it has the confirmations to be credited.
func (s *soak) reorg(r round) {
	depth := 1 + s.random.IntN(5)
	s.grow(depth - 1)
	// A branch that nobody has seen would be replaced without a reorg.
	for _, d := range []*daemon{s.attestors[0], s.servers[0]} {
		testkit.Await(s.t, "the branch to be seen", func() bool {
			return metric(s.t, d.address, "cairn_bitcoin_height") == float64(s.miner.Tip().Height)
		})
	}
	s.miner.Adopt(s.miner.Fork(r.parent).Grow(depth))
	s.miner.Mine(r.payment)
	s.finishRound(r)
}

// reorgSigned removes twenty blocks, and with them one that the committee has signed.
func (s *soak) reorgSigned(r round) {
	signed := (r.parent/42 + 2) * 42
	s.grow(int(signed + 15 - s.miner.Tip().Height))
	s.awaitSigned(s.miner, signed)
	s.stale = append(s.stale, s.miner.At(signed).BlockHash().String())
	s.miner.Adopt(s.miner.Fork(signed - 5).Grow(21))
	s.finishRound(r)
}

// stealQuorum has a thief with two keys publish a block of a private fork, which is ahead of Bitcoin for a while.
func (s *soak) stealQuorum(r round) {
	next := (r.parent/42 + 1) * 42
	s.awaitSigned(s.miner, next-42)
	fork := s.miner.Fork(r.parent).Grow(int(next + 15 - r.parent))
	archive := "--bitcoin=file:" + fork.WriteArchive(s.t)
	for key := 1; key <= 2; key++ {
		// The first vote leaves its run without a quorum.
		s.voter(key).try("attest", "--once", "--vote-on-chain", "--quorum-wait=1ms", "--replay", archive)
	}
	s.awaitSigned(fork, next)
	s.finishRound(r)
}

// fillDisk makes every write to a file fail, in one attestor and one server.
func (s *soak) fillDisk(r round) {
	victims := []*daemon{s.pick(s.attestors), s.pick(s.servers)}
	// A victim's log may show failures from an earlier round.
	failedWrites := func(d *daemon) int { return strings.Count(d.Stderr.String(), "file too large") }
	var failedBefore []int
	for _, victim := range victims {
		failedBefore = append(failedBefore, failedWrites(victim))
		s.limitFileSize(victim, "0")
	}
	s.finishRound(r)
	s.awaitCheckpoints()
	for i, victim := range victims {
		testkit.Await(s.t, "a failed write", func() bool { return failedWrites(victim) > failedBefore[i] })
		s.limitFileSize(victim, "unlimited")
	}
}

func (s *soak) limitFileSize(d *daemon, size string) {
	testkit.Command(s.t, "prlimit", fmt.Sprint("--pid=", d.Cmd.Process.Pid), "--fsize="+size+":")
}

// cutConnections makes each service in turn drop its connections and answer nothing for a while.
func (s *soak) cutConnections(r round) {
	s.finishRound(r)
	for _, i := range s.random.Perm(len(s.proxies)) {
		s.proxies[i].Stall(true)
		s.sleepRandomly()
		s.proxies[i].Stall(false)
	}
}

// runRound pays everyone and mines on under a fault, then waits until the system has caught up.
func (s *soak) runRound(f fault, sats uint64) {
	s.hosted.Set(fakes.SeededQuirks(s.random.Uint64()))
	r := round{parent: s.miner.Tip().Height, payment: s.payAll(sats)}
	s.miner.Mine(r.payment)
	f.inject(r)
	s.awaitCheckpoints()
	testkit.Await(s.t, "the credits after a "+f.name, s.allCredited)
}

// footprint is what a process holds on to.
type footprint struct{ goroutines, heapMB float64 }

func (s *soak) footprint(d *daemon) footprint {
	return footprint{
		goroutines: metric(s.t, d.address, "go_goroutines"),
		// The next collection is due at twice the heap that survived the last one.
		heapMB: metric(s.t, d.address, "go_memstats_next_gc_bytes") / 2e6,
	}
}

// checkSignatures requires every block that an attestor has logged as signed to be on the chain, and counts them.
func (s *soak) checkSignatures() (count int) {
	chain := s.miner.Chain(s.t)
	for _, a := range s.attestors {
		for line := range strings.Lines(readFile(s.t, a.attestorFile("audit.jsonl"))) {
			var entry struct {
				Msg, BlockHash string
				Height         uint32
			}
			require.NoError(s.t, json.Unmarshal([]byte(line), &entry))
			if entry.Msg == "signed" && !slices.Contains(s.stale, entry.BlockHash) {
				require.Equal(s.t, chain.Hash(entry.Height).String(), entry.BlockHash)
				count++
			}
		}
	}
	require.Positive(s.t, count, "the logs show no signature")
	return count
}

func TestSoak(t *testing.T) {
	t.Parallel()
	needProgram(t, "prlimit")
	database := testkit.Postgres(t)
	n := newNetwork(t, 42, "--challenge-period=1s")
	n.env = append(n.env, "CAIRN_DATABASE="+database)
	n.grow(150)

	// The observer is created before the proxies, so that no fault reaches it.
	observer := n.user(9)
	s := &soak{payees: n.watchPayees(observer, 3, 150), random: testkit.Rand(*soakSeed)}
	s.behindProxy("CAIRN_BITCOIN", n.node.RPC)
	s.hosted = fakes.NewEVMProxy(t, n.URL, fakes.SeededQuirks(s.random.Uint64()))
	s.behindProxy("CAIRN_EVM", s.hosted.URL)
	s.behindProxy("CAIRN_DATABASE", database)
	// Transactions now wait in the pool, as on a real chain, and challenge periods pass by themselves.
	n.RPC(t, nil, "evm_setIntervalMining", 1)
	s.attestors = []*daemon{n.attestor(1), n.attestor(2), n.attestor(3)}
	s.servers = []*daemon{n.server(), n.server()}
	survivors := []*daemon{s.attestors[0], s.servers[0]}
	for _, d := range survivors {
		awaitReady(t, d.address)
	}
	n.awaitCheckpoints()

	// Every six rounds have each fault once, in a random order. After the first six, the caches are warm.
	faults := []fault{
		{"kill", s.kill}, {"reorg", s.reorg}, {"full disk", s.fillDisk}, {"cut", s.cutConnections},
		{"deep reorg", s.reorgSigned}, {"hostile quorum", s.stealQuorum},
	}
	require.GreaterOrEqual(t, *soakRounds, len(faults), "-soak.rounds must leave a round for each fault")
	var warm []footprint
	for i := range *soakRounds {
		if i%len(faults) == 0 {
			s.random.Shuffle(len(faults), func(a, b int) { faults[a], faults[b] = faults[b], faults[a] })
		}
		s.runRound(faults[i%len(faults)], uint64(1000+i))
		if i == len(faults)-1 {
			warm = []footprint{s.footprint(survivors[0]), s.footprint(survivors[1])}
		}
	}

	for i := range s.count {
		observer.awaitStates(i, map[string]int{"credited": *soakRounds})
	}
	require.True(t, s.allCredited())
	signatures := s.checkSignatures()
	checkpoints := observer.run("council", "audit")["checkpoints"]
	t.Logf("%d blocks, %v checkpoints, %d signatures, %d payouts in %d transactions; %d quirks in %d EVM calls",
		n.miner.Tip().Height, checkpoints, signatures, *soakRounds*s.count, n.submissions(),
		s.hosted.Struck(), s.hosted.Calls())
	require.Positive(t, s.hosted.Struck())

	for i, d := range survivors {
		end := s.footprint(d)
		t.Logf("%s: %.0f goroutines and %.1f MB after six rounds; %.0f and %.1f MB at the end",
			d.args[0], warm[i].goroutines, warm[i].heapMB, end.goroutines, end.heapMB)
		require.Less(t, end.goroutines, warm[i].goroutines+25)
		require.Less(t, end.heapMB, warm[i].heapMB+20)
	}
}

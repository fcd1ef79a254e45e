package e2e

import (
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

var (
	soakRounds = flag.Int("soak.rounds", 8, "rounds of the soak; 16 make an epoch")
	soakSeed   = flag.Uint64("soak.seed", 1, "seed of the soak's faults")
)

const blocksPerRound = 126

// soak is the whole system, with a proxy before each service.
type soak struct {
	*payees
	random  *rand.Rand
	proxies []*testkit.Proxy
	// The first attestor and the first server are never killed, so that a leak would show in them.
	attestors, servers []*member
}

func (s *soak) behindProxy(variable, location string) {
	u, err := url.Parse(location)
	require.NoError(s.t, err)
	proxy := testkit.NewProxy(s.t, u.Host)
	u.Host = proxy.Address
	s.proxies, s.env = append(s.proxies, proxy), append(s.env, variable+"="+u.String())
}

func pick[T any](s *soak, list []T) T { return list[s.random.IntN(len(list))] }

func (s *soak) moment() { time.Sleep(time.Duration(200+s.random.IntN(1500)) * time.Millisecond) }

// limitFiles makes each write to a file fail, as on a full disk, or lifts that.
func (s *soak) limitFiles(m *member, size string) {
	require.Zero(s.t, testkit.Start(s.t, nil, "prlimit", fmt.Sprint("--pid=", m.Cmd.Process.Pid), "--fsize="+size+":").Wait())
}

// round pays everyone and mines on, under one kind of fault.
func (s *soak) round(fault string, sats uint64) {
	payment, before := s.payAll(sats), s.miner.Tip().Height
	s.miner.Mine(payment)
	rest := func() { s.grow(int(before + blocksPerRound - s.miner.Tip().Height)) }
	switch fault {
	case "kill":
		rest()
		for _, m := range []*member{pick(s, s.attestors[1:]), s.servers[1]} {
			s.moment()
			m.restart()
		}
	case "reorg":
		depth := 1 + s.random.IntN(5)
		s.grow(depth - 1)
		s.moment()
		s.miner.Adopt(s.miner.Fork(before).Grow(depth))
		s.miner.Mine(payment)
		rest()
	case "full disk":
		victims := []*member{pick(s, s.attestors), pick(s, s.servers)}
		for _, m := range victims {
			s.limitFiles(m, "0")
		}
		rest()
		s.awaitCheckpoints()
		for _, m := range victims {
			testkit.Await(s.t, "a failed write", func() bool { return strings.Contains(m.Stderr.String(), "file too large") })
			s.limitFiles(m, "unlimited")
		}
	case "cut":
		rest()
		for _, i := range s.random.Perm(len(s.proxies)) {
			s.proxies[i].Stall(true)
			s.moment()
			s.proxies[i].Stall(false)
		}
	}
	s.awaitCheckpoints()
	testkit.Await(s.t, "the credits after a "+fault, s.allCredited)
}

// footprint returns the goroutines of a process, and the megabytes that survived its last collection.
func (s *soak) footprint(m *member) (goroutines, heap float64) {
	address := m.args[slices.Index(m.args, "--listen")+1]
	return metric(s.t, address, "go_goroutines"), metric(s.t, address, "go_memstats_next_gc_bytes") / 2e6
}

// signatures requires all that was ever signed to be on the chain, and counts it.
func (s *soak) signatures() (count int) {
	chain := s.miner.Chain(s.t)
	for _, m := range s.attestors {
		logs, _ := filepath.Glob(filepath.Join(m.dir, "regtest", "attestor-*", "audit.jsonl"))
		text, err := os.ReadFile(logs[0])
		require.NoError(s.t, err)
		for line := range strings.Lines(string(text)) {
			var entry struct {
				Msg, BlockHash string
				Height         uint32
			}
			if require.NoError(s.t, json.Unmarshal([]byte(line), &entry)); entry.Msg == "signed" {
				require.Equal(s.t, chain.Hash(entry.Height).String(), entry.BlockHash)
				count++
			}
		}
	}
	return count
}

func TestSoak(t *testing.T) {
	t.Parallel()
	_, err := exec.LookPath("prlimit")
	testkit.Need(t, err == nil, "prlimit")
	database, n := testkit.Postgres(t), newNetwork(t, 42, "--challenge-period=1s")
	n.env = append(n.env, "CAIRN_DATABASE="+database)
	n.grow(150)
	direct := n.user(9)
	s := &soak{payees: n.watchPayees(direct, 3, 150), random: testkit.Rand(*soakSeed)}
	s.behindProxy("CAIRN_BITCOIN", n.node.RPC)
	s.behindProxy("CAIRN_EVM", n.URL)
	s.behindProxy("CAIRN_DATABASE", database)
	n.RPC(t, nil, "evm_setIntervalMining", 1)
	s.attestors, s.servers = []*member{n.attestor(1), n.attestor(2), n.attestor(3)}, []*member{n.server(), n.server()}
	n.awaitCheckpoints()

	var (
		faults     = []string{"kill", "reorg", "full disk", "cut"}
		survivors  = []*member{s.attestors[0], s.servers[0]}
		goroutines [2]float64
		heap       [2]float64
	)
	for i := range *soakRounds {
		if i%len(faults) == 0 {
			s.random.Shuffle(len(faults), func(i, j int) { faults[i], faults[j] = faults[j], faults[i] })
		}
		s.round(faults[i%len(faults)], uint64(1000+i))
		for j := 0; i == len(faults)-1 && j < len(survivors); j++ {
			goroutines[j], heap[j] = s.footprint(survivors[j])
		}
	}

	for i := range s.paid {
		testkit.Await(t, "the records", func() bool {
			return strings.Count(fmt.Sprint(direct.run("watch", "payouts", testkit.Address(headers.Regtest, testkit.KeyHash(i)))), "state:credited") == *soakRounds
		})
	}
	require.True(t, s.allCredited())
	t.Logf("%d blocks, %v checkpoints, %d signatures, %d payouts in %d transactions",
		n.miner.Tip().Height, direct.run("council", "audit")["checkpoints"], s.signatures(), *soakRounds*len(s.paid), n.submissions())
	for j, m := range survivors {
		nowGoroutines, nowHeap := s.footprint(m)
		t.Logf("%s: %.0f goroutines and %.1f MB after four rounds; %.0f and %.1f MB at the end", m.args[0], goroutines[j], heap[j], nowGoroutines, nowHeap)
		require.Less(t, nowGoroutines, goroutines[j]+25)
		require.Less(t, nowHeap, heap[j]+20)
	}
}

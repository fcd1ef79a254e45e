package attestd

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math/big"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/robfig/cron/v3"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/attestd/peer"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// These tests are about what is known by when. They run on a fake clock, so everything lives in memory.

// fault is an error that a test sets while others read it.
type fault struct {
	mu  sync.Mutex
	err error
}

func (f *fault) set(err error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.err = err
}

func (f *fault) get() error {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.err
}

// errStalled makes a member take requests and never answer.
var errStalled = errors.New("stalled")

// idleCouncil is 2 of 3, with nothing due. It notes verdicts, and any other transaction panics.
type idleCouncil struct {
	attestor.Council
	attestor.Court
	mu       sync.Mutex
	state    attestor.State
	verdicts []attestor.Verdict
}

func (c *idleCouncil) change(f func(*attestor.State)) {
	c.mu.Lock()
	defer c.mu.Unlock()
	f(&c.state)
}

func (c *idleCouncil) State(context.Context) (state attestor.State, _ error) {
	c.change(func(s *attestor.State) { state = *s })
	return state, nil
}

func (*idleCouncil) Recent(context.Context) ([]checkpoint.Checkpoint, error) { return nil, nil }

func (c *idleCouncil) Judge(
	_ context.Context, _ attestor.Signer, verdict attestor.Verdict, _ checkpoint.Checkpoint,
) (bool, error) {
	c.change(func(*attestor.State) { c.verdicts = append(c.verdicts, verdict) })
	return true, nil
}

// member is an attestor, as a peer too, with the things that can fail it.
type member struct {
	attestor.Signer
	attestor              *attestor.Attestor
	council               *idleCouncil
	chain                 *headers.Chain
	name, journalDir      string
	network, sources, key fault
	ahead                 time.Duration
}

func (m *member) String() string { return m.name }

func (m *member) Ready(context.Context) error { return m.key.get() }

func (m *member) Agreed(int) (*headers.Chain, error) {
	if err := m.sources.get(); err != nil {
		return nil, err
	}
	return m.chain, nil
}

func (m *member) Introduce(ctx context.Context) (answer peer.Introduction, _ error) {
	if err := m.network.get(); errors.Is(err, errStalled) {
		<-ctx.Done()
		return answer, ctx.Err()
	} else if err != nil {
		return answer, err
	}
	state, err := m.council.State(ctx)
	answer.Self, answer.ConfigHash, answer.Ahead = m.Address().Hex(), new(state.Committee.ConfigHash()), &m.ahead
	return answer, err
}

func (m *member) Signatures(ctx context.Context, heights checkpoint.Window) ([]checkpoint.Signed, error) {
	return m.attestor.Signatures(ctx, heights)
}

// scene is a committee of three. The job is that of a, whose peers are b and c.
type scene struct {
	t       *testing.T
	council *idleCouncil
	chain   *headers.Chain
	a, b, c *member
	job     *Job
	log     testkit.Output
}

func newWallet() *Wallet {
	works := func(context.Context) error { return nil }
	return &Wallet{
		KeysReady:  works,
		KeyWarning: func() string { return "" },
		CanPay:     works,
		Balance:    func(context.Context) (*big.Int, error) { return common.Big1, nil },
		MinBalance: common.Big1,
	}
}

func inScene(t *testing.T, test func(*testing.T, *scene)) {
	chain := testkit.NewMiner().Grow(100).Chain(t)
	synctest.Test(t, func(t *testing.T) {
		committee := checkpoint.Committee{Attestors: evmkit.Addresses(1, 3), Threshold: 2, Term: 1}
		state := attestor.State{Committee: committee, Start: 42, Interval: 42, Next: 42, Time: time.Now()}
		s := &scene{t: t, chain: chain, council: &idleCouncil{state: state}}
		s.a, s.b, s.c = s.newMember(1), s.newMember(2), s.newMember(3)
		s.job = newJob(s.a.attestor, s.a.sources.get)
		s.job.LagAlert, s.job.Alerts.Log = DefaultLagAlert, slog.New(slog.NewTextHandler(&s.log, nil))
		s.job.Circle = &Circle{Self: s.a.Address(), Peers: []Peer{s.b, s.c}}
		s.job.Wallet = newWallet()
		s.job.Wallet.KeysReady = s.a.Ready
		test(t, s)
	})
}

func (s *scene) newMember(key int) *member {
	m := &member{Signer: evmkit.Key(key), council: s.council, chain: s.chain}
	m.name, m.journalDir = fmt.Sprint("key", key), s.t.TempDir()
	journal, err := attestor.OpenJournal(m.journalDir)
	require.NoError(s.t, err)
	s.t.Cleanup(func() { require.NoError(s.t, journal.Close()) })
	m.attestor, err = attestor.New(attestor.Config{Headers: m, Council: s.council, Signer: m, Journal: journal})
	require.NoError(s.t, err)
	return m
}

// start runs the job on a daily schedule, so that nothing after the first moment is found by a run.
func (s *scene) start() {
	var running sync.WaitGroup
	running.Go(func() { s.job.Run(s.t.Context(), cron.Every(24*time.Hour)) })
	s.t.Cleanup(running.Wait)
	time.Sleep(time.Second)
	require.NoError(s.t, s.job.Ready())
}

// metricsAMinuteLater lets just under a minute pass, and scrapes.
func (s *scene) metricsAMinuteLater() string {
	time.Sleep(time.Minute - time.Second)
	w := httptest.NewRecorder()
	scrape := httptest.NewRequestWithContext(s.t.Context(), http.MethodGet, "/metrics", nil)
	monitor.Routes(s.job.Ready, s.job.Measure).ServeHTTP(w, scrape)
	return w.Body.String()
}

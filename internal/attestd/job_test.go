package attestd

import (
	"context"
	"encoding/json"
	"io"
	"log/slog"
	"math/big"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/web/alert"
)

func TestSchedules(t *testing.T) {
	for _, spec := range []string{DefaultSchedule, "*/5 * * * * *", "@every 30s", " CRON_TZ=UTC 0 * * * * "} {
		_, err := ParseSchedule(spec)
		require.NoError(t, err, spec)
	}
	for spec, cause := range map[string]string{
		"CRON_TZ=UTC": "five fields", "0 0 30 2 *": "never comes", "@every 0s": "above 0", "@every -1m": "above 0", "* * * * 7": "above maximum", "": "empty",
	} {
		_, err := ParseSchedule(spec)
		require.ErrorContains(t, err, cause)
	}
}

func FuzzParseSchedule(f *testing.F) {
	f.Add("TZ=UTC */2 1-3 * * MON")
	f.Fuzz(func(t *testing.T, spec string) {
		if schedule, err := ParseSchedule(spec); err == nil {
			require.True(t, schedule.Next(time.Now()).After(time.Now().Add(-time.Second)))
		}
	})
}

type always struct{}

func (always) Next(now time.Time) time.Time { return now }

type panicking struct{ attestor.Council }

func (panicking) State(context.Context) (attestor.State, error) { panic("boom") }

func newJob(m *evmkit.Member, hooks ...*alert.Webhook) *Job {
	log := slog.New(slog.DiscardHandler)
	return &Job{Attestor: m.Attestor, Synced: m.Syncer.Synced, Log: log, Alerts: &alert.Notifier{Source: "<test>", Log: log, Webhooks: hooks}}
}

func TestAPanicIsAnErrorAndTheScheduleGoesOn(t *testing.T) {
	chain := evmkit.Start(t)
	job := newJob(chain.NewMember(t, chain.DeployCouncil(t, 2, 3), 1, testkit.NewMiner().Grow(1), func(m *evmkit.Member) { m.Council = panicking{m.Council} }))
	go job.Run(t.Context(), always{})
	testkit.Await(t, "three runs", func() bool { job.mu.Lock(); defer job.mu.Unlock(); return job.tally.failures >= 3 })
	require.ErrorContains(t, job.Ready(), "panicked, which is a bug in Cairn: boom")
}

func TestAlertsFireOnceResolveAndSurviveADeadWebhook(t *testing.T) {
	var (
		down        atomic.Bool
		plain, chat testkit.Output
	)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var event alert.Event
		switch {
		case down.Load():
			w.WriteHeader(http.StatusBadGateway)
		case r.URL.Path == "/slack":
			_, _ = io.Copy(&chat, r.Body)
		case json.NewDecoder(r.Body).Decode(&event) == nil:
			_, _ = io.WriteString(&plain, event.Alert+" "+event.State+"\n")
		}
	}))
	defer server.Close()
	hook, _ := alert.NewWebhook(server.URL, false)
	slack, _ := alert.NewWebhook(server.URL+"/slack", true)

	chain, miner := evmkit.Start(t), testkit.NewMiner().Grow(150)
	d, stray := chain.DeployCouncil(t, 2, 3), miner.Fork(5).Grow(140)
	m := chain.NewMember(t, d, 1, miner, evmkit.WithPeers(chain.NewMember(t, d, 2, stray)))
	job, balance := newJob(m, hook, slack), big.NewInt(1)
	job.MinBalance, job.Balance = big.NewInt(2), func(context.Context) (*big.Int, error) { return balance, nil }
	seen := 0
	expect := func(want ...string) {
		t.Helper()
		_, _ = job.Once(t.Context())
		got := strings.FieldsFunc(plain.String()[seen:], func(r rune) bool { return r == '\n' })
		require.ElementsMatch(t, want, got)
		seen = len(plain.String())
	}
	down.Store(true)
	expect()
	down.Store(false)
	expect("disagreement firing", "failing firing", "lag firing", "low-balance firing")
	expect()

	m.Peers, balance = []attestor.Peer{chain.NewMember(t, d, 3, miner)}, big.NewInt(2)
	m.Restart(t)
	job.Attestor = m.Attestor
	expect("disagreement resolved", "failing resolved", "lag resolved", "low-balance resolved")
	require.NoError(t, job.Ready())

	miner.Adopt(stray.Grow(20))
	require.NoError(t, m.Syncer.Once(t.Context()))
	expect("halt firing", "off-chain-checkpoint firing")
	require.ErrorIs(t, job.Ready(), attestor.ErrHalted)
	require.Contains(t, chat.String(), `Cairn \u0026lt;test\u0026gt;: halt is firing`)
}

func TestAuditLogRotates(t *testing.T) {
	path := filepath.Join(t.TempDir(), "audit.jsonl")
	audit := OpenAudit(path, slog.New(slog.DiscardHandler))
	for i := range 2 * auditFiles {
		audit.Info("signed", "height", i)
		require.NoError(t, os.Truncate(path, auditFileSize+1))
	}
	audit.Info("published")
	files, _ := filepath.Glob(path + "*")
	require.Len(t, files, auditFiles)
	last, _ := os.ReadFile(path)
	require.Regexp(t, `^\{"time":.*"msg":"published","version":1\}\n$`, string(last))
}

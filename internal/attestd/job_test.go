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
	"testing/synctest"
	"time"

	"github.com/robfig/cron/v3"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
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
		"CRON_TZ=UTC": "five fields",
		"0 0 30 2 *":  "never comes",
		"@every 0s":   "above 0",
		"@every -1m":  "above 0",
		"* * * * 7":   "above maximum",
		"":            "empty",
	} {
		_, err := ParseSchedule(spec)
		require.ErrorContains(t, err, cause)
	}
}

func FuzzParseSchedule(f *testing.F) {
	f.Add("TZ=UTC */2 1-3 * * MON")
	f.Fuzz(func(t *testing.T, spec string) {
		synctest.Test(t, func(t *testing.T) {
			schedule, err := ParseSchedule(spec)
			if err != nil {
				require.ErrorContains(t, err, "is not valid")
				return
			}
			now := time.Now()
			require.True(t, schedule.Next(now).After(now))
		})
	})
}

type panickingCouncil struct{ attestor.Council }

func (panickingCouncil) State(context.Context) (attestor.State, error) { panic("boom") }

func (panickingCouncil) Recent(context.Context) ([]checkpoint.Checkpoint, error) { panic("boom") }

func newJob(a *attestor.Attestor, synced func() error, hooks ...*alert.Webhook) *Job {
	log := slog.New(slog.DiscardHandler)
	alerts := &alert.Notifier{Source: "<test>", Log: log, Webhooks: hooks}
	return &Job{Attestor: a, Synced: synced, Log: log, Alerts: alerts}
}

func TestAPanicIsAnErrorAndTheScheduleGoesOn(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		a, err := attestor.New(attestor.Config{Council: panickingCouncil{}})
		require.NoError(t, err)
		job := newJob(a, func() error { return nil })
		ctx, cancel := context.WithTimeout(t.Context(), 150*time.Second)
		defer cancel()
		job.Run(ctx, cron.Every(time.Minute))
		require.Equal(t, 3, job.stats.failures, "one run at the start, and one each minute")
		require.ErrorContains(t, job.Ready(), "panicked, which is a bug in Cairn: boom")
	})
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
	hook, err := alert.NewWebhook(server.URL, false)
	require.NoError(t, err)
	slack, err := alert.NewWebhook(server.URL+"/slack", true)
	require.NoError(t, err)

	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(150)
	d := chain.DeployCouncil(t, 2, 3)
	stray := miner.Fork(5).Grow(140)
	// A negative delay is always over, where zero would mean the default.
	noWaiting := func(m *evmkit.Member) { m.FallbackDelay, m.QuorumWait = -1, -1 }
	m := chain.NewMember(t, d, 1, miner, evmkit.WithPeers(chain.NewMember(t, d, 2, stray)), noWaiting)
	job := newJob(m.Attestor, m.Syncer.Synced, hook, slack)
	balance := big.NewInt(1)
	job.Wallet = newWallet()
	job.Wallet.MinBalance = big.NewInt(2)
	job.Wallet.Balance = func(context.Context) (*big.Int, error) { return balance, nil }
	seen := 0
	// expect runs the job once, and checks its error and the alerts that it sent.
	expect := func(wantErr error, want ...string) {
		t.Helper()
		_, err := job.Once(t.Context())
		require.ErrorIs(t, err, wantErr)
		got := strings.FieldsFunc(plain.String()[seen:], func(r rune) bool { return r == '\n' })
		require.ElementsMatch(t, want, got)
		seen = len(plain.String())
	}
	down.Store(true)
	expect(checkpoint.ErrInsufficientQuorum)
	down.Store(false)
	expect(checkpoint.ErrInsufficientQuorum,
		"disagreement firing", "failing firing", "lag firing", "low-balance firing")
	expect(checkpoint.ErrInsufficientQuorum)

	m.Peers = []attestor.Peer{chain.NewMember(t, d, 3, miner)}
	balance = big.NewInt(2)
	m.Restart(t)
	job.Attestor = m.Attestor
	expect(nil, "disagreement resolved", "failing resolved", "lag resolved", "low-balance resolved")
	require.NoError(t, job.Ready())

	miner.Adopt(stray.Grow(20))
	require.NoError(t, m.Syncer.Once(t.Context()))
	expect(attestor.ErrHalted, "halt firing", "off-chain-checkpoint firing")
	require.ErrorIs(t, job.Ready(), attestor.ErrHalted)
	require.Contains(t, chat.String(), `Cairn \u0026lt;test\u0026gt;: halt is firing`)
}

func TestAuditLogRotates(t *testing.T) {
	path := filepath.Join(t.TempDir(), "audit.jsonl")
	audit := OpenAuditLog(path, slog.New(slog.DiscardHandler))
	for i := range 2 * auditFiles {
		audit.Info("signed", "height", i)
		require.NoError(t, os.Truncate(path, auditFileSize+1))
	}
	audit.Info("published")
	files, err := filepath.Glob(path + "*")
	require.NoError(t, err)
	require.Len(t, files, auditFiles)
	last, err := os.ReadFile(path)
	require.NoError(t, err)
	require.Regexp(t, `^\{"time":.*"msg":"published","version":1\}\n$`, string(last))
}

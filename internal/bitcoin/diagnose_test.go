package bitcoin_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/input"
)

// diagnose returns a report for proofs, one finding a line. The network is regtest unless opts has one.
func diagnose(t *testing.T, opts bitcoin.Options, specs ...string) string {
	if opts.Network == nil {
		opts.Network = headers.Regtest
	}
	opts.Timeout = testkit.Patience
	var lines strings.Builder
	for _, f := range bitcoin.Diagnose(t.Context(), specs, opts, true) {
		fmt.Fprintf(&lines, "%s | %s | %s\n", f.Verdict, f.Subject, f.Message)
	}
	return lines.String()
}

func TestDiagnosisOfAGoodNodeIsAllOKAndWritesNothing(t *testing.T) {
	onCore(t, indexing(), func(t *testing.T, core coreNode) {
		core.Follow(t, newFamily().miner)
		dir := t.TempDir()
		report := diagnose(t, bitcoin.Options{Dir: filepath.Join(dir, "new", "regtest")}, core.Spec())
		require.Regexp(t, `^(ok \|.*\n){8}$`, report)
		require.Regexp(t, `(?s)its tip, 113, is 11h.*all blocks.*any txid.*: yes\n`, report)
		left, err := os.ReadDir(dir)
		require.NoError(t, err)
		require.Empty(t, left)
	})
}

func TestDiagnosisNamesTheCause(t *testing.T) {
	t.Parallel()
	f := newFamily()
	good, down := f.core(t, withTxIndex), "http://me:hunter2@"+testkit.FreeAddress(t)+"/hunter2"
	building := f.core(t, withTxIndex, func(c *fakes.Core) { c.Indexing = true })
	nodeAt := func(miner *testkit.Miner) string { return fakes.NewCore(t, miner).Spec() }
	shifted := func(d time.Duration) (opts bitcoin.Options) {
		opts.Now = func() time.Time { return time.Now().Add(d) }
		return opts
	}
	synced := bitcoin.Options{Dir: t.TempDir()}
	require.NoError(t, openService(t, synced, good.Spec()).Once(t.Context()))
	file := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(file, nil, 0o600))
	offByOne := &input.Start{Ref: headers.Ref{Height: 11, Hash: refAt(f.miner, 10).Hash}}

	for want, test := range map[string]struct {
		specs []string
		opts  bitcoin.Options
	}{
		"fault .* give --bitcoin":                   {},
		`fault .* no option "cokie"`:                {specs: []string{good.URL + "?cokie=hunter2"}},
		"fault .* connection refused":               {specs: []string{down}},
		"warning .* connection refused":             {specs: []string{down, good.Spec()}},
		"fault .* refused the credentials":          {specs: []string{good.URL}},
		"fault .* no Esplora API":                   {specs: []string{fakes.NewEsplora(t, f.miner).Spec() + "/v9"}},
		"warning .* 13 blocks behind":               {specs: []string{nodeAt(f.miner.Fork(100)), good.Spec()}},
		"warning .* turn txindex on":                {specs: []string{f.core(t).Spec()}},
		"warning .* still being built":              {specs: []string{building.Spec()}},
		"warning .* no source gives parents":        {specs: []string{f.core(t, withoutPrevouts).Spec()}},
		"warning .* no source keeps blocks 1 to 49": {specs: []string{f.core(t, prunedBelow(50)).Spec()}},
		"fault .* no source serves blocks":          {specs: []string{"file:" + f.miner.Fork(9).WriteArchive(t)}},

		"fault .* regtest, not mainnet":      {[]string{good.Spec()}, bitcoin.Options{Network: headers.Mainnet}},
		"fault .* at that height it has":     {[]string{good.Spec()}, bitcoin.Options{From: offByOne}},
		"fault .* folder cannot be written":  {[]string{good.Spec()}, bitcoin.Options{Dir: file}},
		"fault .* clock: set it":             {[]string{good.Spec()}, shifted(-24 * time.Hour)},
		"fault .* clock is ahead":            {[]string{good.Spec()}, shifted(48 * time.Hour)},
		"fault .* best chain above block 90": {[]string{nodeAt(f.miner.Fork(90).Grow(5))}, synced},
	} {
		t.Run(want, func(t *testing.T) {
			report := diagnose(t, test.opts, test.specs...)
			require.Regexp(t, "(?m)^"+want, report)
			require.Equal(t, strings.HasPrefix(want, "fault"), strings.Contains(report, "fault |"), report)
			require.NotContains(t, report, "hunter2")
		})
	}
}

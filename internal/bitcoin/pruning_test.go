package bitcoin_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/bitcoind"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/input"
)

func requireFirstKept(t *testing.T, pool *bitcoin.Pool, from headers.Ref, want uint32) {
	t.Helper()
	got, err := pool.FirstKept(t.Context(), from)
	require.NoError(t, err)
	require.Equal(t, want, got)
}

// likePrunedBtcd answers as btcd does: it gives no prune height, and does not know a block that it has pruned.
func likePrunedBtcd(miner *testkit.Miner, first int) func(http.ResponseWriter, *http.Request, []byte) bool {
	return func(w http.ResponseWriter, _ *http.Request, body []byte) bool {
		var call struct {
			Method string
			Params []any
		}
		_ = json.Unmarshal(body, &call) // a batch is left to the node
		switch call.Method {
		case "getblockchaininfo":
			fmt.Fprintf(w, `{"result":{"blocks":%d,"headers":%[1]d,"pruned":true}}`, miner.Tip().Height)
			return true
		case "getblock":
			if hash, _ := input.Hash(fmt.Sprint(call.Params[0])); miner.HeightOf(hash) < first {
				fmt.Fprint(w, `{"error":{"code":-5,"message":"Block not found"}}`)
				return true
			}
		}
		return false
	}
}

func TestFirstKeptIsTheLowestOfAllSources(t *testing.T) {
	t.Parallel()
	miner, _ := paidChain()
	f := family{miner: miner}
	pruned := f.core(t, prunedBelow(280)).Spec()
	prunedBtcd := f.core(t, func(c *fakes.Core) { c.Gateway = likePrunedBtcd(miner, 123) }).Spec()
	archive := "file:" + miner.Fork(250).WriteArchive(t) // it holds block 200 alone
	down := testkit.FreeAddress(t)

	for name, test := range map[string]struct {
		specs      []string
		from, want uint32
	}{
		"btcd":                          {[]string{prunedBtcd}, 5, 123},
		"btcd that has the block":       {[]string{prunedBtcd}, 124, 124},
		"two pruned nodes":              {[]string{pruned, prunedBtcd}, 5, 123},
		"an explorer":                   {[]string{pruned, fakes.NewEsplora(t, miner).Spec()}, 5, 5},
		"a full node, and one down":     {[]string{"http://" + down, f.core(t).Spec()}, 5, 5},
		"an archive's next block":       {[]string{pruned, archive}, 5, 200},
		"an archive's own block":        {[]string{archive}, 200, 200},
		"an archive with no later one":  {[]string{archive}, 201, 251},
		"beyond an archive":             {[]string{archive}, 260, 260},
		"a node beyond an archive":      {[]string{pruned, archive}, 251, 280},
		"a node that has yet to get it": {[]string{pruned, family{miner: miner.Fork(3)}.core(t).Spec()}, 5, 5},
	} {
		t.Run(name, func(t *testing.T) {
			requireFirstKept(t, poolOf(t, test.specs...), refAt(miner, test.from), test.want)
		})
	}
	for _, scheme := range []string{"http", "p2p"} {
		_, err := poolOf(t, pruned, scheme+"://"+down).FirstKept(t.Context(), refAt(miner, 5))
		require.ErrorContains(t, err, down)
	}
}

// onPrunedPeer runs a test on the P2P port of each real node that prunes.
func onPrunedPeer(t *testing.T, test func(t *testing.T, spec string, follow func(testing.TB, *testkit.Miner))) {
	t.Parallel()
	t.Run("btcd", func(t *testing.T) {
		node := btcd.RegtestPruned(t)
		test(t, node.P2P, node.Follow)
	})
	t.Run("bitcoind", func(t *testing.T) {
		node := bitcoind.Regtest(t, pruning()...)
		test(t, node.P2P, node.Follow)
	})
}

func TestPrunedPeerIsJudgedByItsPresentTip(t *testing.T) {
	onPrunedPeer(t, func(t *testing.T, spec string, follow func(testing.TB, *testkit.Miner)) {
		miner := testkit.NewMiner().Grow(20)
		follow(t, miner)
		pool := syncPool(t, 1, spec)
		_, err := pool.Block(t.Context(), refAt(miner, 10))
		require.NoError(t, err)

		follow(t, miner.Grow(300))
		_, err = pool.Block(t.Context(), refAt(miner, 10))
		require.ErrorContains(t, err, "has pruned it")
		require.ErrorIs(t, err, headers.ErrNotFound)
		requireFirstKept(t, pool.Pool, refAt(miner, 10), 32)
		_, err = pool.Block(t.Context(), refAt(miner, 32))
		require.NoError(t, err)

		_, err = pool.Block(t.Context(), miner.Grow(1).Tip())
		requirePassing(t, err, "block 321")
		requireFirstKept(t, pool.Pool, miner.Tip(), 321)
	})
}

// unsure is a source that never finds out whether the start's height is right.
type unsure struct{ *memorySource }

func (unsure) HasChecked(headers.Ref) bool { return false }

func TestHeightOfTheStartThatNoSourceCanCheckIsSaid(t *testing.T) {
	t.Parallel()
	miner := testkit.NewMiner().Grow(20)
	var log bytes.Buffer
	opts := bitcoin.Options{Network: headers.Regtest, Dir: t.TempDir(), From: &input.Start{Ref: refAt(miner, 10)}}
	opts.Sources = []source.Source{unsure{&memorySource{Miner: miner}}}
	opts.Log = slog.New(slog.NewTextHandler(&log, nil))
	service, err := bitcoin.Open(t.Context(), opts)
	require.NoError(t, err)
	defer service.Close()
	for range 2 {
		require.NoError(t, service.Once(t.Context()))
	}

	const note = "no source could check the start's height"
	require.Equal(t, 1, strings.Count(log.String(), note))
	require.Contains(t, fmt.Sprint(service.Status().Relaxed), note)
	_, stored, err := bitcoin.Stored(opts)
	require.NoError(t, err)
	require.Contains(t, fmt.Sprint(stored.Relaxed), note)
}

func TestWrongHeightOfTheStartShowsInALaterCoinbase(t *testing.T) {
	onPrunedPeer(t, func(t *testing.T, spec string, follow func(testing.TB, *testkit.Miner)) {
		miner := testkit.NewMiner().Grow(320)
		follow(t, miner)
		start := refAt(miner, 10)
		right := openService(t, bitcoin.Options{From: &input.Start{Ref: start}}, spec)
		require.NoError(t, right.Once(t.Context()))
		require.NotContains(t, fmt.Sprint(right.Status().Relaxed), "start's height")

		start.Height++
		wrong := openService(t, bitcoin.Options{From: &input.Start{Ref: start}}, spec)
		require.ErrorContains(t, wrong.Once(t.Context()), "is at height 10, not 11")
		_, err := wrong.Backed()
		require.ErrorContains(t, err, "--from")
	})
}

package bitcoin_test

import (
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/bitcoin/p2p"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/prover"
)

// paidChain has a payment at height 200, and 100 blocks after it.
func paidChain() (*testkit.Miner, prover.Request) {
	miner := testkit.NewMiner().Grow(199)
	tx := miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 1000))
	miner.Mine(tx)
	return miner.Grow(100), prover.Request{TxID: tx.TxHash()}
}

type synced struct {
	*bitcoin.Pool
	store  *headers.Store
	syncer *headers.Syncer
}

func newPool(t *testing.T, cacheBytes int, blockTimeout, headerTimeout time.Duration, specs ...string) synced {
	t.Helper()
	s := synced{Pool: bitcoin.NewPool(open(t, headers.Regtest, specs...), blockTimeout, cacheBytes), store: headers.NewStore(headers.Regtest.Genesis())}
	s.syncer = s.Follow(s.store, headers.SyncOptions{Timeout: headerTimeout})
	return s
}

// syncPool is for sources that all answer.
func syncPool(t *testing.T, cacheBytes int, specs ...string) synced {
	t.Helper()
	s := newPool(t, cacheBytes, testkit.Patience, testkit.Patience, specs...)
	require.NoError(t, s.syncer.Once(t.Context()))
	return s
}

func (s synced) prove(t *testing.T, request prover.Request) error {
	_, err := (&prover.Prover{Source: s.Pool}).Prove(t.Context(), s.store.Chain(), request)
	return err
}

func TestOneSourceDownOneStalledOneLying(t *testing.T) {
	t.Parallel()
	miner, request := paidChain()
	honest, liar, forked := fakes.NewEsplora(t, miner), fakes.NewCore(t, miner.Fork(100).Grow(900)), fakes.NewCore(t, miner.Fork(250).Grow(20))
	liar.Set(func() {
		liar.Tamper = func(height uint32, raw []byte) {
			if height == 150 {
				raw[72]-- // its bits
			}
		}
	})
	stalled := testkit.NewProxy(t, "")
	stalled.Stall(true)
	s := newPool(t, 1<<20, testkit.Patience, 2*time.Second,
		"http://"+testkit.FreeAddress(t), "http://"+stalled.Address, "p2p://"+stalled.Address, liar.Spec(), forked.Spec(), honest.Spec())

	// On a busy machine a sound source can time out too, until the next round.
	testkit.Await(t, "each source to be judged", func() bool {
		return s.syncer.Once(t.Context()) == nil && slices.EqualFunc(s.syncer.Sources(),
			[]headers.SourceState{"failing", "failing", "failing", "set aside", "forked", "agrees"},
			func(status headers.SourceStatus, want headers.SourceState) bool { return status.State == want })
	})
	require.Equal(t, miner.Tip(), s.store.Chain().Tip())
	require.NoError(t, s.prove(t, request))

	agreed, err := s.syncer.Agreed(2)
	require.NoError(t, err)
	require.Equal(t, uint32(250), agreed.Tip().Height)
	_, err = s.syncer.Agreed(3)
	require.ErrorContains(t, err, "only 2 are working")
}

func TestBlocksFailOverPastStallsAndForgeries(t *testing.T) {
	t.Parallel()
	miner, request := paidChain()
	forger, honest := fakes.NewCore(t, miner), fakes.NewCore(t, miner)
	proxy := testkit.NewProxy(t, fakes.NewEsplora(t, miner).Listener.Addr().String())
	s := newPool(t, 1<<20, 30*time.Second, testkit.Patience, "esplora+http://"+proxy.Address+"/api", forger.Spec(), honest.Spec())
	require.NoError(t, s.syncer.Once(t.Context()))
	proxy.Stall(true)
	forger.Set(func() { forger.Tamper = func(_ uint32, raw []byte) { raw[len(raw)-10]++ } })

	var clients sync.WaitGroup
	for range 20 {
		clients.Go(func() {
			if err := s.prove(t, request); err != nil {
				t.Error(err)
			}
		})
	}
	clients.Wait()
	require.Equal(t, []int{1, 1}, []int{forger.Requests("getblock"), honest.Requests("getblock")}, "one download serves all")
}

func TestCacheKeepsWithinItsBound(t *testing.T) {
	t.Parallel()
	miner, _ := paidChain()
	core := fakes.NewCore(t, miner)
	s := syncPool(t, 2500, core.Spec()) // room for three empty blocks
	for _, height := range []uint32{1, 2, 3, 1, 4, 1, 2} {
		ref, _ := s.store.Chain().Ref(height)
		_, err := s.Block(t.Context(), ref)
		require.NoError(t, err)
	}
	require.Equal(t, 5, core.Requests("getblock"), "only block 2 is fetched twice")
}

func TestUnconfirmedPrunedAndUnindexedEachNameTheWayOut(t *testing.T) {
	t.Parallel()
	miner, request := paidChain()
	core, esplora, pending := fakes.NewCore(t, miner), fakes.NewEsplora(t, miner), chainhash.Hash{7}
	core.Set(func() { core.TxIndex, core.Mempool, core.PruneHeight = false, pending, 201 })
	esplora.Set(func() { esplora.Mempool = pending })
	alone := syncPool(t, 1, core.Spec())

	for _, s := range []synced{alone, syncPool(t, 1, esplora.Spec())} {
		require.Regexp(t, "^InsufficientConfirmations: .*not in a block yet.*height 306", s.prove(t, prover.Request{TxID: pending}))
	}
	require.Regexp(t, "^TxNotFound: .*txindex is off.*give the height or hash", alone.prove(t, request))
	require.NoError(t, syncPool(t, 1, core.Spec(), esplora.Spec()).prove(t, request), "Esplora finds what the node cannot")
	request.BlockHash = new(miner.At(200).BlockHash())
	require.Regexp(t, "^TxNotFound: .*pruned it: add a source", alone.prove(t, request))
	core.Set(func() { core.PruneHeight = 200 })
	require.NoError(t, alone.prove(t, request))
}

func headersError(ctx context.Context, s source.Source) error {
	_, err := s.Headers(ctx, []headers.Ref{headers.Regtest.Genesis().Tip()})
	return err
}

func TestCoreErrorsAndCookie(t *testing.T) {
	t.Parallel()
	core, cookie := fakes.NewCore(t, testkit.NewMiner().Grow(3)), filepath.Join(t.TempDir(), ".cookie")
	s := open(t, headers.Regtest, core.URL+"?cookie="+cookie)[0]
	require.ErrorContains(t, headersError(t.Context(), s), "is the node running")
	for _, secret := range []string{"__cookie__:aaaa", "__cookie__:bbbb"} { // a restart changes it
		require.NoError(t, os.WriteFile(cookie, []byte(secret), 0o600))
		err := headersError(t.Context(), s)
		require.ErrorContains(t, err, "HTTP 401")
		require.NotContains(t, err.Error(), secret)
		core.Set(func() { core.Credentials = secret })
		require.NoError(t, headersError(t.Context(), s))
	}
	core.Set(func() { core.WarmingUp = true })
	require.ErrorContains(t, headersError(t.Context(), s), "still starting")
	core.Set(func() { core.Busy = true })
	require.ErrorContains(t, headersError(t.Context(), s), "the node is busy")
}

func TestEsploraBacksOffAndIdlesCheaply(t *testing.T) {
	t.Parallel()
	esplora := fakes.NewEsplora(t, testkit.NewMiner().Grow(25))
	esplora.Set(func() { esplora.Refuse = 2 })
	s := syncPool(t, 1, esplora.Spec())
	require.NoError(t, s.syncer.Once(t.Context()))
	before := esplora.Requests("all")
	require.NoError(t, s.syncer.Once(t.Context()))
	require.Equal(t, before+1, esplora.Requests("all"))
}

func TestARateLimitIsNamedWhereverTheTimeRunsOut(t *testing.T) {
	t.Parallel()
	ctx, expire := context.WithCancel(t.Context())
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch requests.Add(1) {
		case 1:
		case 2:
			expire()
			<-r.Context().Done()
		default:
			w.Header().Set("Retry-After", "600")
		}
		w.WriteHeader(http.StatusTooManyRequests)
	}))
	t.Cleanup(server.Close)
	require.ErrorContains(t, headersError(ctx, open(t, headers.Regtest, "esplora+"+server.URL)[0]), "HTTP 429", "in a retry")

	var refused atomic.Bool
	failing := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		if refused.Swap(true) {
			panic(http.ErrAbortHandler)
		}
		w.WriteHeader(http.StatusTooManyRequests)
	}))
	t.Cleanup(failing.Close)
	require.NotContains(t, headersError(t.Context(), open(t, headers.Regtest, "esplora+"+failing.URL)[0]).Error(), "HTTP 429", "another fault follows")

	pool := newPool(t, 1, 100*time.Millisecond, 100*time.Millisecond, "esplora+"+server.URL)
	testkit.Await(t, "the pause", func() bool { return strings.Contains(pool.syncer.Once(t.Context()).Error(), "HTTP 429") })
	before := requests.Load()
	_, err := pool.Block(t.Context(), headers.Regtest.Genesis().Tip())
	require.ErrorContains(t, err, "HTTP 429", "in a pause")
	require.LessOrEqual(t, requests.Load()-before, int32(1), "only one that was under way may still arrive")
}

func TestHostileRepliesAreBounded(t *testing.T) {
	t.Parallel()
	for cause, handler := range map[string]http.HandlerFunc{
		"over the limit": func(w http.ResponseWriter, _ *http.Request) {
			for range 40 {
				_, _ = w.Write(make([]byte, 1<<20))
			}
		},
		"HTTP 302": func(w http.ResponseWriter, r *http.Request) { http.Redirect(w, r, "/elsewhere", http.StatusFound) },
		"HTTP 500": func(w http.ResponseWriter, _ *http.Request) {
			http.Error(w, strings.Repeat("\x1b[2J\n", 1000), http.StatusInternalServerError)
		},
	} {
		server := httptest.NewServer(handler)
		t.Cleanup(server.Close)
		for _, s := range open(t, headers.Regtest, server.URL, "esplora+"+server.URL) {
			err := headersError(t.Context(), s)
			require.ErrorContains(t, err, cause)
			require.Regexp(t, `^[[:print:]]{0,300}$`, err.Error())
		}
	}
}

func TestMalformedSpecsKeepTheirSecrets(t *testing.T) {
	t.Parallel()
	for cause, specs := range map[string][]string{
		"it must be file:": {"me:hunter2@127.0.0.1:8332"}, "not a valid URL": {"http://me:hunter2%@127.0.0.1"}, "%XX": {"http://127.0.0.1:1/hunter2@127.0.0.1:2"}, "no DNS seeds": {"p2p"},
		"given twice": {"http://127.0.0.1:1", "http://me:hunter2@127.0.0.1:1"}, "rate must": {"esplora+http://127.0.0.1:1?rate=0"},
		"cert: ": {"https://me:hunter2@127.0.0.1:1?cert=/missing"},
	} {
		_, err := bitcoin.OpenSources(specs, headers.Regtest)
		require.ErrorIs(t, err, bitcoin.ErrSpec)
		require.ErrorContains(t, err, cause)
		require.NotContains(t, err.Error(), "hunter2")
	}
}

func TestPeersComeFromTheSeedsAndAnnounceBlocks(t *testing.T) {
	t.Parallel()
	// Regtest has no seeds, so the book is given mainnet's names while the peers speak regtest.
	node, miner := btcd.Regtest(t), testkit.NewMiner().Grow(10)
	node.Follow(t, miner)
	dead := testkit.FreeAddress(t)
	sources, err := p2p.OpenSeeded(headers.Regtest, headers.Mainnet, func(_ context.Context, seed, port string) ([]string, error) {
		if !strings.HasPrefix(seed, "x9.") || port != "8333" {
			return nil, os.ErrNotExist
		}
		return []string{dead, node.P2PAddress}, nil
	})
	require.NoError(t, err)
	pool, store := bitcoin.NewPool(sources, time.Minute, 1), headers.NewStore(headers.Regtest.Genesis())
	defer pool.Close()
	syncer := pool.Follow(store, headers.SyncOptions{Poll: time.Hour})
	require.NoError(t, syncer.Once(t.Context()))
	require.Equal(t, miner.Tip(), store.Chain().Tip())
	_, err = syncer.Agreed(2)
	require.ErrorIs(t, err, headers.ErrNotSynced, "one peer must not count twice")

	go syncer.Run(t.Context())
	for range 2 { // with an hour between polls, only an announcement can bring these
		node.Follow(t, miner.Grow(1))
		testkit.Await(t, "the announced block", func() bool { return store.Chain().Tip() == miner.Tip() })
	}
}

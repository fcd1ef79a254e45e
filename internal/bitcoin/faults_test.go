package bitcoin_test

import (
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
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

// testPool is a pool with the store and the syncer that it follows.
type testPool struct {
	*bitcoin.Pool
	store  *headers.Store
	syncer *headers.Syncer
}

func newPool(cacheBytes int, timeout time.Duration, sources ...source.Source) testPool {
	pool := bitcoin.NewPool(sources, timeout, cacheBytes)
	store := headers.NewStore(headers.Regtest.Genesis())
	syncer := pool.Follow(store, headers.SyncOptions{Timeout: timeout})
	return testPool{Pool: pool, store: store, syncer: syncer}
}

// syncPool returns a pool that has synced once from the sources that specs name.
func syncPool(t *testing.T, cacheBytes int, specs ...string) testPool {
	t.Helper()
	pool := newPool(cacheBytes, testkit.Patience, open(t, headers.Regtest, specs...)...)
	require.NoError(t, pool.syncer.Once(t.Context()))
	return pool
}

func (p testPool) prove(t *testing.T, request prover.Request) error {
	_, err := (&prover.Prover{Source: p.Pool}).Prove(t.Context(), p.store.Chain(), request)
	return err
}

func (p testPool) states() []headers.SourceState {
	var states []headers.SourceState
	for _, status := range p.syncer.Sources() {
		states = append(states, status.State)
	}
	return states
}

func TestOneSourceDownOneLyingOneForked(t *testing.T) {
	t.Parallel()
	miner, request := paidChain()
	honest := fakes.NewEsplora(t, miner)
	forked := fakes.NewCore(t, miner.Fork(250).Grow(20))
	liar := fakes.NewCore(t, miner.Fork(100).Grow(900))
	liar.Set(func() {
		liar.Tamper = func(height uint32, raw []byte) {
			if height == 150 {
				raw[72]-- // the header's bits
			}
		}
	})
	down := testkit.FreeAddress(t)
	s := syncPool(t, 1<<20, "http://"+down, "p2p://"+down, liar.Spec(), forked.Spec(), honest.Spec())

	// A round may end before the slowest source has shown all that it has.
	want := []headers.SourceState{"failing", "failing", "set aside", "forked", "agrees"}
	testkit.Await(t, "each source to be judged", func() bool {
		return s.syncer.Once(t.Context()) == nil && slices.Equal(want, s.states())
	})
	require.Equal(t, miner.Tip(), s.store.Chain().Tip())
	require.NoError(t, s.prove(t, request))

	agreed, err := s.syncer.Agreed(2)
	require.NoError(t, err)
	require.Equal(t, uint32(250), agreed.Tip().Height)
	_, err = s.syncer.Agreed(3)
	require.ErrorContains(t, err, "only 2 are working")
}

// The time-outs of the pool and the syncer rest on this.
func TestEachKindGivesUpOnASilentServerWhenItsContextEnds(t *testing.T) {
	t.Parallel()
	for _, scheme := range []string{"http", "esplora+http", "p2p"} {
		t.Run(scheme, func(t *testing.T) {
			listener := testkit.Listen(t)
			s := open(t, headers.Regtest, scheme+"://"+listener.Addr().String())[0]
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			result := make(chan error, 1)
			go func() { result <- headersError(ctx, s) }()

			// The first byte shows that the source is waiting for an answer.
			conn, err := listener.Accept()
			require.NoError(t, err)
			defer conn.Close()
			_, err = conn.Read(make([]byte, 1))
			require.NoError(t, err)
			cancel()
			require.ErrorIs(t, <-result, context.Canceled)
		})
	}
}

func TestBlocksFailOverPastAForgery(t *testing.T) {
	t.Parallel()
	miner, request := paidChain()
	forger, honest := fakes.NewCore(t, miner), fakes.NewCore(t, miner)
	s := syncPool(t, 1<<20, forger.Spec(), honest.Spec())
	forger.Set(func() { forger.Tamper = func(_ uint32, raw []byte) { raw[len(raw)-10]++ } })

	require.NoError(t, s.prove(t, request))
	require.Equal(t, 1, forger.Requests("getblock"))
	require.Equal(t, 1, honest.Requests("getblock"))
}

func TestCacheKeepsWithinItsBound(t *testing.T) {
	t.Parallel()
	miner, _ := paidChain()
	core := fakes.NewCore(t, miner)
	s := syncPool(t, 2500, core.Spec()) // room for three empty blocks
	for _, height := range []uint32{1, 2, 3, 1, 4, 1, 2} {
		ref, ok := s.store.Chain().Ref(height)
		require.True(t, ok)
		_, err := s.Block(t.Context(), ref)
		require.NoError(t, err)
	}
	require.Equal(t, 5, core.Requests("getblock"), "only block 2 is fetched twice")
}

func TestUnconfirmedPrunedAndUnindexedEachSayWhatToDo(t *testing.T) {
	t.Parallel()
	miner, request := paidChain()
	pending := prover.Request{TxID: chainhash.Hash{7}}
	core := fakes.NewCore(t, miner)
	core.Set(func() {
		core.TxIndex = false
		core.Mempool = pending.TxID
		core.PruneHeight = 201
	})
	esplora := fakes.NewEsplora(t, miner)
	esplora.Set(func() { esplora.Mempool = pending.TxID })
	coreOnly := syncPool(t, 1, core.Spec())
	esploraOnly := syncPool(t, 1, esplora.Spec())
	both := syncPool(t, 1, core.Spec(), esplora.Spec())

	const unconfirmed = "^InsufficientConfirmations: .*not in a block yet.*height 306"
	require.Regexp(t, unconfirmed, coreOnly.prove(t, pending))
	require.Regexp(t, unconfirmed, esploraOnly.prove(t, pending))

	require.Regexp(t, "^TxNotFound: .*txindex is off.*give the height or hash", coreOnly.prove(t, request))
	require.NoError(t, both.prove(t, request), "Esplora finds what the node cannot")

	request.BlockHash = new(miner.At(200).BlockHash())
	require.Regexp(t, "^TxNotFound: .*pruned it: add a source", coreOnly.prove(t, request))
	core.Set(func() { core.PruneHeight = 200 })
	require.NoError(t, coreOnly.prove(t, request))
}

func headersError(ctx context.Context, s source.Source) error {
	_, err := s.Headers(ctx, []headers.Ref{headers.Regtest.Genesis().Tip()})
	return err
}

func TestCoreErrorsAndCookie(t *testing.T) {
	t.Parallel()
	core := fakes.NewCore(t, testkit.NewMiner().Grow(3))
	cookie := filepath.Join(t.TempDir(), ".cookie")
	s := open(t, headers.Regtest, core.URL+"?cookie="+cookie)[0]
	require.ErrorContains(t, headersError(t.Context(), s), "is the node running")
	// Core writes a new cookie at each start.
	for _, secret := range []string{"__cookie__:aaaa", "__cookie__:bbbb"} {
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

func TestIdlePollOfEsploraIsOneRequest(t *testing.T) {
	t.Parallel()
	esplora := fakes.NewEsplora(t, testkit.NewMiner().Grow(25))
	s := syncPool(t, 1, esplora.Spec())
	require.NoError(t, s.syncer.Once(t.Context()))
	before := esplora.Requests("all")
	require.NoError(t, s.syncer.Once(t.Context()))
	require.Equal(t, before+1, esplora.Requests("all"))
}

func TestHostileRepliesAreBounded(t *testing.T) {
	t.Parallel()
	for cause, handler := range map[string]http.HandlerFunc{
		"over the limit": func(w http.ResponseWriter, _ *http.Request) {
			for range 40 {
				_, _ = w.Write(make([]byte, 1<<20))
			}
		},
		"HTTP 302": func(w http.ResponseWriter, r *http.Request) {
			http.Redirect(w, r, "/elsewhere", http.StatusFound)
		},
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
		"it must be file:": {"me:hunter2@127.0.0.1:8332"},
		"not a valid URL":  {"http://me:hunter2%@127.0.0.1"},
		"%XX":              {"http://127.0.0.1:1/hunter2@127.0.0.1:2"},
		"no DNS seeds":     {"p2p"},
		"given twice":      {"http://127.0.0.1:1", "http://me:hunter2@127.0.0.1:1"},
		"rate must":        {"esplora+http://127.0.0.1:1?rate=0"},
		"cert: ":           {"https://me:hunter2@127.0.0.1:1?cert=/missing"},
	} {
		_, err := bitcoin.OpenSources(specs, headers.Regtest)
		require.ErrorIs(t, err, bitcoin.ErrSpec)
		require.ErrorContains(t, err, cause)
		require.NotContains(t, err.Error(), "hunter2")
	}
}

func TestPeersComeFromTheSeedsAndAnnounceBlocks(t *testing.T) {
	t.Parallel()
	node := btcd.Regtest(t)
	miner := testkit.NewMiner().Grow(10)
	node.Follow(t, miner)
	dead := testkit.FreeAddress(t)

	// Regtest has no seeds, so the resolver is asked for mainnet's while the peers speak regtest.
	resolve := func(_ context.Context, seed, port string) ([]string, error) {
		if !strings.HasPrefix(seed, "x9.") || port != "8333" {
			return nil, os.ErrNotExist
		}
		return []string{dead, node.P2PAddress}, nil
	}
	sources, err := p2p.OpenSeeded(headers.Regtest, headers.Mainnet, resolve)
	require.NoError(t, err)
	store := headers.NewStore(headers.Regtest.Genesis())
	pool := bitcoin.NewPool(sources, time.Minute, 1)
	defer pool.Close()
	syncer := pool.Follow(store, headers.SyncOptions{Poll: time.Hour})
	require.NoError(t, syncer.Once(t.Context()))
	require.Equal(t, miner.Tip(), store.Chain().Tip())
	_, err = syncer.Agreed(2)
	require.ErrorIs(t, err, headers.ErrNotSynced, "one peer must not count twice")

	go syncer.Run(t.Context())

	// The first poll may find the first block. The next is an hour away, so only
	// an announcement can bring the second.
	for range 2 {
		node.Follow(t, miner.Grow(1))
		testkit.Await(t, "the announced block", func() bool { return store.Chain().Tip() == miner.Tip() })
	}
}

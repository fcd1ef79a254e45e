package bitcoin_test

import (
	"errors"
	"slices"
	"sync"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/bitcoind"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/prover"
)

// coreNode is what a test can do to Bitcoin Core, real or fake.
type coreNode interface {
	Spec() string
	Follow(t testing.TB, miner *testkit.Miner)
	Announce(t testing.TB, miner *testkit.Miner)
	Prune(t testing.TB, height uint32) uint32
}

// onCore runs a test on the fake and on a real node with the same options, which holds the two together.
func onCore(t *testing.T, options []string, test func(t *testing.T, core coreNode)) {
	t.Parallel()
	t.Run("fake", func(t *testing.T) {
		core := fakes.NewCore(t, testkit.NewMiner())
		core.Set(func() { core.TxIndex = slices.Contains(options, "-txindex") })
		test(t, core)
	})
	t.Run("bitcoind", func(t *testing.T) { test(t, bitcoind.Regtest(t, options...)) })
}

func indexing() []string { return []string{"-txindex"} }

func pruning() []string { return []string{"-prune=1", "-fastprune"} }

// openService opens a service on regtest. Its options need only what is special to a test.
func openService(t *testing.T, opts bitcoin.Options, specs ...string) *bitcoin.Service {
	t.Helper()
	opts.Network, opts.Timeout = headers.Regtest, testkit.Patience
	opts.Sources = open(t, headers.Regtest, specs...)
	service, err := bitcoin.Open(t.Context(), opts)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, service.Close()) })
	return service
}

func refAt(miner *testkit.Miner, height uint32) headers.Ref {
	return headers.Ref{Height: height, Hash: miner.At(height).BlockHash()}
}

// requirePassing requires a failure that is worth another try.
func requirePassing(t *testing.T, err error, cause string) {
	t.Helper()
	require.ErrorContains(t, err, cause)
	require.ErrorContains(t, err, "try again")
	require.NotErrorIs(t, err, headers.ErrNotFound)
	require.NotContains(t, err.Error(), "waiting will not help")
}

// replacedPayment has a payment at height 111 with 20 blocks on top, and a fork that ends in its replacement there.
func replacedPayment() (dead, fork *testkit.Miner, request prover.Request) {
	dead = testkit.NewMiner().Grow(110)
	fork = dead.Fork(110)
	payment := dead.Pay(testkit.P2WPKH(testkit.KeyHash(1), 1000))
	dead.Mine(payment)
	fork.Mine(fork.Pay(testkit.P2WPKH(testkit.KeyHash(1), 999)))
	return dead.Grow(20), fork, prover.Request{TxID: payment.TxHash()}
}

func TestChainThatTheOnlyNodeHasLeftIsNotBacked(t *testing.T) {
	onCore(t, indexing(), func(t *testing.T, core coreNode) {
		dead, fork, _ := replacedPayment()
		core.Follow(t, dead)
		opts := bitcoin.Options{Dir: t.TempDir()}
		service := openService(t, opts, core.Spec())
		requireBacked := func(height uint32) {
			t.Helper()
			require.NoError(t, service.Once(t.Context()))
			chain, err := service.Backed()
			require.NoError(t, err)
			require.Equal(t, height, chain.Tip().Height)
		}
		requireLeft := func(height uint32) {
			t.Helper()
			require.NoError(t, service.Once(t.Context()))
			require.Contains(t, service.Status().Reason, "no working source")
			requireBacked(height)
			_, err := service.Syncer.Agreed(1)
			require.ErrorIs(t, err, headers.ErrNotSynced, "an attestor signs nothing")
			_, stored, err := bitcoin.Stored(bitcoin.Options{Dir: opts.Dir, Network: headers.Regtest})
			require.NoError(t, err)
			require.Contains(t, stored.Reason, "no working source")
		}
		requireBacked(131)

		for _, earlierTip := range []uint32{130, 129, 120} {
			core.Follow(t, dead.Fork(earlierTip))
			requireLeft(earlierTip)
		}
		core.Follow(t, fork.Grow(10))
		requireLeft(110)

		require.NoError(t, service.Close())
		service = openService(t, opts, core.Spec())
		_, err := service.Backed()
		require.ErrorIs(t, err, headers.ErrNotSynced, "after a restart the store alone backs nothing")
		requireLeft(110)

		core.Follow(t, fork.Grow(11))
		requireBacked(132)
		require.True(t, service.Status().Synced)
	})
}

func TestReplacedTransactionIsNotFoundOnceItsForkIsBuried(t *testing.T) {
	onCore(t, indexing(), func(t *testing.T, core coreNode) {
		dead, fork, request := replacedPayment()
		core.Follow(t, dead.Fork(111))
		core.Follow(t, fork.Grow(4))
		require.Regexp(t, "^TxNotFound: .*reorged out.*try again", syncPool(t, 1, core.Spec()).prove(t, request))

		core.Follow(t, fork.Grow(1))
		err := syncPool(t, 1, core.Spec()).prove(t, request)
		require.Regexp(t, "^TxNotFound: .*replaced.*waiting will not help", err)

		down := "esplora+http://" + testkit.FreeAddress(t)
		err = syncPool(t, 1, core.Spec(), down).prove(t, request)
		require.NotErrorIs(t, err, prover.TxNotFound, "the source that is down may know a later block")
	})
}

func TestBlocksThatTrailHeadersAreWaitedFor(t *testing.T) {
	onCore(t, indexing(), func(t *testing.T, core coreNode) {
		miner, request := paidChain()
		core.Follow(t, miner.Fork(150))
		core.Announce(t, miner)
		byHeight, byHash := request, request
		byHeight.Height = new(uint32(200))
		byHash.BlockHash = new(miner.At(200).BlockHash())

		pool := syncPool(t, 1, core.Spec())
		requirePassing(t, pool.prove(t, request), "150 of 300")
		requirePassing(t, pool.prove(t, byHash), "150 of 300")

		// Another source has brought the headers.
		_, err := pool.store.Offer(miner.Chain(t))
		require.NoError(t, err)
		requirePassing(t, pool.prove(t, byHeight), "block 200")
		requireFirstKept(t, pool.Pool, refAt(miner, 200), 200)

		core.Follow(t, miner)
		require.NoError(t, pool.prove(t, request))
	})
}

func TestPrunedNodeSaysWhereItsBlocksBegin(t *testing.T) {
	onCore(t, pruning(), func(t *testing.T, core coreNode) {
		miner := testkit.NewMiner().Grow(900)
		core.Follow(t, miner)
		pool := poolOf(t, core.Spec())
		requireFirstKept(t, pool, refAt(miner, 5), 5)

		first := core.Prune(t, 600)
		requireFirstKept(t, pool, refAt(miner, 5), first)
		requireFirstKept(t, pool, refAt(miner, first+1), first+1)
		_, err := pool.Block(t.Context(), refAt(miner, first-1))
		require.ErrorIs(t, err, headers.ErrNotFound)
		_, err = pool.Block(t.Context(), refAt(miner, first))
		require.NoError(t, err)
	})
}

func TestNodeWithoutAnIndexGivesParents(t *testing.T) {
	onCore(t, nil, func(t *testing.T, core coreNode) {
		f := newFamily()
		core.Follow(t, f.miner)
		pool := syncPool(t, 1<<20, core.Spec())
		f.requireParents(t, pool, f.earlier...)
		err := pool.prove(t, prover.Request{TxID: f.beside.TxHash()})
		require.Regexp(t, "^TxNotFound: .*txindex is off.*give the height or hash", err)
	})
}

func TestProofsOutlastAFullWorkQueue(t *testing.T) {
	onCore(t, []string{"-txindex", "-rpcworkqueue=1", "-rpcthreads=1"}, func(t *testing.T, core coreNode) {
		miner, request := paidChain()
		core.Follow(t, miner)
		pool := syncPool(t, 1<<20, core.Spec())
		if fake, ok := core.(*fakes.Core); ok {
			// No one request can use up its tries on so few refusals.
			fake.Set(func() { fake.BusyFor = 6 })
		}
		errs := make([]error, 50)
		var clients sync.WaitGroup
		for i := range errs {
			clients.Go(func() { errs[i] = pool.prove(t, request) })
		}
		clients.Wait()
		require.NoError(t, errors.Join(errs...))
	})
}

func TestIndexThatIsBeingBuiltIsWaitedFor(t *testing.T) {
	t.Parallel()
	f := newFamily()
	building := func(c *fakes.Core) { c.TxIndex, c.Indexing = true, true }
	pool := syncPool(t, 1<<20, f.core(t, building).Spec())
	requirePassing(t, pool.prove(t, prover.Request{TxID: f.beside.TxHash()}), "still being built")
	f.requireParents(t, pool, f.earlier...)
	requirePassing(t, f.failure(t, poolOf(t, f.core(t, building, withoutPrevouts).Spec())), "still being built")
}

func TestSourceThatIsBehindDeniesNothing(t *testing.T) {
	t.Parallel()
	miner, request := paidChain()
	unindexed := fakes.NewCore(t, miner)
	unindexed.Set(func() { unindexed.TxIndex, unindexed.PruneHeight = false, 250 })
	behind := fakes.NewEsplora(t, miner.Fork(150)).Spec()
	pool := syncPool(t, 1, unindexed.Spec(), behind)
	requirePassing(t, pool.prove(t, request), "not at the tip")
	request.Height = new(uint32(200))
	requirePassing(t, pool.prove(t, request), "block 200")

	// One source that is at the tip and has an index settles it.
	pool = syncPool(t, 1, behind, fakes.NewCore(t, miner).Spec())
	require.ErrorIs(t, pool.prove(t, prover.Request{TxID: chainhash.Hash{9}}), prover.TxNotFound)
}

package bitcoin_test

import (
	"context"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// family is a chain whose last block holds a payout with three parents: two in
// earlier blocks, and one beside it.
type family struct {
	miner   *testkit.Miner
	earlier []*wire.MsgTx
	beside  *wire.MsgTx
	spentIn headers.Ref
}

func newFamily() family {
	f := family{miner: testkit.NewMiner().Grow(110)}
	payout := &wire.MsgTx{Version: 2, TxOut: []*wire.TxOut{testkit.P2WPKH(testkit.KeyHash(1), 1000)}}
	newParent := func() *wire.MsgTx {
		parent := f.miner.Pay(wire.NewTxOut(1000, []byte{txscript.OP_TRUE}), testkit.P2WPKH(testkit.KeyHash(2), 1000))
		payout.AddTxIn(wire.NewTxIn(&wire.OutPoint{Hash: parent.TxHash()}, nil, nil))
		return parent
	}
	f.earlier = []*wire.MsgTx{newParent(), newParent()}
	f.beside = newParent()
	for _, parent := range f.earlier {
		f.miner.Mine(parent)
	}
	f.spentIn = f.miner.Mine(f.beside, payout)
	return f
}

// core starts a node without txindex, and applies further settings to it.
func (f family) core(t *testing.T, settings ...func(*fakes.Core)) *fakes.Core {
	core := fakes.NewCore(t, f.miner)
	core.Set(func() {
		core.TxIndex = false
		for _, set := range settings {
			set(core)
		}
	})
	return core
}

func withTxIndex(c *fakes.Core) { c.TxIndex = true }

func withoutPrevouts(c *fakes.Core) { c.NoPrevouts = true }

func prunedBelow(height uint32) func(*fakes.Core) {
	return func(c *fakes.Core) { c.PruneHeight = height }
}

func (f family) requireParents(t *testing.T, from prover.ParentSource, parents ...*wire.MsgTx) {
	t.Helper()
	for _, want := range parents {
		got, err := from.Parent(t.Context(), want.TxHash(), f.spentIn)
		require.NoError(t, err)
		require.Equal(t, testkit.Bytes(want), got.Stripped())
	}
}

// failure returns the error for one of the earlier parents.
func (f family) failure(t *testing.T, from prover.ParentSource) error {
	t.Helper()
	_, err := from.Parent(t.Context(), f.earlier[0].TxHash(), f.spentIn)
	require.Error(t, err)
	return err
}

// poolOf returns a pool that knows no header, and asks its sources in the order given.
func poolOf(t *testing.T, specs ...string) *bitcoin.Pool {
	return bitcoin.NewPool(open(t, headers.Regtest, specs...), testkit.Patience, 1<<20)
}

func TestEachSetOfSourcesGivesParentsOrSaysWhatWouldHelp(t *testing.T) {
	t.Parallel()
	f := newFamily()
	indexed, plain := btcd.Regtest(t), btcd.RegtestWithoutIndex(t)
	indexed.Follow(t, f.miner)
	plain.Follow(t, f.miner)
	pruned := f.core(t, prunedBelow(f.spentIn.Height)).Spec()
	prunedFurther := f.core(t, prunedBelow(f.spentIn.Height+1)).Spec()
	huge := f.core(t, func(c *fakes.Core) { c.Padding = 64_000_000 }).Spec()

	for name, test := range map[string]struct {
		specs  []string
		advice string
	}{
		"btcd with txindex":   {specs: []string{indexed.RPC}},
		"core with txindex":   {specs: []string{f.core(t, withTxIndex).Spec()}},
		"core":                {specs: []string{f.core(t).Spec()}},
		"esplora":             {specs: []string{fakes.NewEsplora(t, f.miner).Spec()}},
		"archive":             {specs: []string{"file:" + f.miner.WriteArchive(t)}},
		"pruned core and p2p": {specs: []string{pruned, plain.P2P}},

		"btcd":        {[]string{plain.RPC}, "start it with --txindex"},
		"p2p":         {[]string{plain.P2P}, "add the RPC of Core 23 or later"},
		"old core":    {[]string{f.core(t, withoutPrevouts).Spec()}, "use Core 23 or later"},
		"pruned core": {[]string{pruned}, "is in block 111, .*pruned it: add a source that keeps old blocks"},
		"huge reply":  {[]string{huge}, "over 64000000 bytes: turn its txindex on"},
		"core without the spending block, and p2p": {
			[]string{prunedFurther, plain.P2P}, "pruned block 113, which spends from it: .*peers cannot",
		},
	} {
		t.Run(name, func(t *testing.T) {
			pool := poolOf(t, test.specs...)
			f.requireParents(t, pool, f.beside)
			if test.advice == "" {
				f.requireParents(t, pool, f.earlier...)
				return
			}
			err := f.failure(t, pool)
			require.ErrorIs(t, err, headers.ErrNotFound)
			require.Regexp(t, test.advice, err)
		})
	}
}

func TestMinerGivesParents(t *testing.T) {
	t.Parallel()
	f := newFamily()
	f.requireParents(t, f.miner, f.beside, f.earlier[0])
	require.ErrorIs(t, f.failure(t, testkit.NewMiner()), headers.ErrNotFound)
}

func TestParentsCostOneVerboseBlockAndAreCached(t *testing.T) {
	t.Parallel()
	f := newFamily()
	core := f.core(t)
	pool := poolOf(t, core.Spec())

	f.requireParents(t, pool, f.beside)
	require.Equal(t, 1, core.Requests("getblock"))
	require.Zero(t, core.Requests("getrawtransaction"))

	f.requireParents(t, pool, f.earlier...)
	require.Equal(t, 2, core.Requests("getblock"))
	require.Equal(t, 1, core.Requests("getblock 3"))

	core.Close()
	f.requireParents(t, pool, f.earlier...)
}

func TestOldCoreIsAskedForAVerboseBlockOnceAndCanGainAnIndex(t *testing.T) {
	t.Parallel()
	f := newFamily()
	core := f.core(t, withoutPrevouts)
	pool := poolOf(t, core.Spec())
	for range 2 {
		require.ErrorIs(t, f.failure(t, pool), headers.ErrNotFound)
	}
	require.Equal(t, 1, core.Requests("getblock 3"))

	core.Set(func() { withTxIndex(core) })
	f.requireParents(t, pool, f.earlier...)
}

func TestForgedParentHidesNothing(t *testing.T) {
	t.Parallel()
	f := newFamily()
	forger := f.core(t, func(c *fakes.Core) {
		c.Tamper = func(height uint32, raw []byte) {
			if height < f.spentIn.Height {
				raw[len(raw)-1]++ // the lock time
			}
		}
	})
	err := f.failure(t, poolOf(t, forger.Spec()))
	require.ErrorContains(t, err, "when asked for")
	require.NotErrorIs(t, err, headers.ErrNotFound)
	f.requireParents(t, poolOf(t, forger.Spec(), f.core(t).Spec()), f.earlier...)
}

func TestWrongBlockForAParentHidesNothing(t *testing.T) {
	t.Parallel()
	f := newFamily()
	honest := &memorySource{Miner: f.miner}
	err := f.failure(t, newPool(1<<20, testkit.Patience, misdirecting{honest}))
	require.ErrorContains(t, err, "names block 0, which does not hold")
	require.NotErrorIs(t, err, headers.ErrNotFound)
	f.requireParents(t, newPool(1<<20, testkit.Patience, misdirecting{honest}, honest), f.earlier...)
}

// misdirecting says that every parent is in the genesis block.
type misdirecting struct{ *memorySource }

func (misdirecting) Parent(context.Context, chainhash.Hash, headers.Ref) (txparse.Tx, error) {
	return txparse.Tx{}, source.ParentElsewhere{Block: headers.Regtest.Genesis().Tip()}
}

func TestPassingFailureIsNotAMissingParent(t *testing.T) {
	t.Parallel()
	f := newFamily()
	behind := family{miner: f.miner.Fork(100)}
	down := testkit.FreeAddress(t)
	// On its own, each of these nodes makes the parent one that is not found.
	old, pruned := f.core(t, withoutPrevouts).Spec(), f.core(t, prunedBelow(f.spentIn.Height)).Spec()
	for name, test := range map[string]struct{ beside, spec, cause string }{
		"busy":              {old, f.core(t, func(c *fakes.Core) { c.Busy = true }).Spec(), "busy"},
		"starting":          {old, f.core(t, func(c *fakes.Core) { c.WarmingUp = true }).Spec(), "still starting"},
		"esplora is down":   {old, "esplora+http://" + down, "refused"},
		"core is behind":    {old, behind.core(t).Spec(), "catch up"},
		"txindex is behind": {old, behind.core(t, withTxIndex).Spec(), "catch up"},
		"esplora is behind": {old, fakes.NewEsplora(t, behind.miner).Spec(), "catch up"},
		"peer is down":      {pruned, "p2p://" + down, "refused"},
	} {
		t.Run(name, func(t *testing.T) {
			err := f.failure(t, poolOf(t, test.beside, test.spec))
			require.ErrorContains(t, err, test.cause)
			require.NotErrorIs(t, err, headers.ErrNotFound)
		})
	}
}

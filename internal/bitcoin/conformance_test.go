package bitcoin_test

import (
	"context"
	"net/http"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/bitcoind"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
)

func open(t *testing.T, network *headers.Network, specs ...string) []source.Source {
	t.Helper()
	sources, err := bitcoin.OpenSources(specs, network)
	require.NoError(t, err)
	for _, s := range sources {
		t.Cleanup(s.Close)
	}
	return sources
}

// Every kind of source, real and fake, serves one chain and then a reorg of it.
func TestConformance(t *testing.T) {
	miner := testkit.NewMiner().Grow(150)
	payment := miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 1000))
	paid := miner.Mine(payment)
	miner.Grow(2100)

	node := btcd.Regtest(t)
	rest := fakes.NewCore(t, miner)
	rest.Set(func() { rest.REST = true })
	mempool := fakes.NewEsplora(t, miner)
	mempool.Set(func() { mempool.PageSize = 15 })
	shortPages := fakes.NewEsplora(t, miner)
	shortPages.Set(func() {
		shortPages.PageSize = 7
		shortPages.MissingStatus = http.StatusInternalServerError
		shortPages.Website = true
	})
	specs := map[string]string{
		"esplora with short pages, 500 for what it lacks, and no /api": "esplora+" + shortPages.URL,

		"btcd rpc":  node.RPC,
		"btcd p2p":  node.P2P,
		"core":      fakes.NewCore(t, miner).Spec(),
		"core rest": rest.Spec(),
		"esplora":   fakes.NewEsplora(t, miner).Spec(),
		"mempool":   mempool.Spec(),
		"electrum":  fakes.NewElectrum(t, miner).Spec(),
	}
	var realCores []*bitcoind.Node
	if bitcoind.Available() {
		realCores = append(realCores, bitcoind.Regtest(t, "-txindex"), bitcoind.Regtest(t, bitcoind.ForElectrum()...))
		specs["bitcoind rpc"] = realCores[0].Spec()
		specs["bitcoind p2p"] = realCores[0].P2P
		specs["bitcoind rest"] = realCores[1].Spec()
	}
	chains := map[string]*headers.Chain{}
	for _, round := range []string{"first sync", "reorg"} {
		node.Follow(t, miner)
		for _, core := range realCores {
			core.Follow(t, miner)
		}
		specs["archive"] = "file:" + miner.WriteArchive(t)
		if len(realCores) > 0 {
			// It is started anew, and so has caught up.
			if spec := realCores[1].Electrum(t); spec != "" {
				specs["a real Electrum server"] = spec
			}
		}
		for name, spec := range specs {
			t.Run(round+"/"+name, func(t *testing.T) {
				s := open(t, headers.Regtest, spec)[0]
				if chains[name] == nil {
					chains[name] = headers.Regtest.Genesis()
				}
				chain, err := headers.Sync(t.Context(), chains[name], s)
				require.NoError(t, err)
				require.Equal(t, miner.Tip(), chain.Tip())
				chains[name] = chain

				require.NotContains(t, s.String(), btcd.Password)
				require.NotContains(t, s.String(), "hunter2")
				checkBatches(t, s, miner, paid)
				checkHeaderAndBlock(t, s, miner, paid)
				isPeer := strings.HasSuffix(name, "p2p")
				checkLocate(t, s, paid, payment.TxHash(), !isPeer)
				// The payment spends a coinbase, whose block the archive does not hold.
				checkParent(t, s, miner, paid, !isPeer && name != "archive")

				// An archive waits for nothing, so it may answer even after the context has ended.
				if name != "archive" {
					ended, cancel := context.WithCancel(t.Context())
					cancel()
					require.ErrorIs(t, headersError(ended, open(t, headers.Regtest, spec)[0]), context.Canceled)
				}

				_, err = headers.Sync(t.Context(), headers.Mainnet.Genesis(), open(t, headers.Mainnet, spec)[0])
				require.Regexp(t, "another network|P2P port of a mainnet node|another chain", err)
			})
		}
		miner.Adopt(miner.Fork(miner.Tip().Height - 30).Grow(31))
	}
	require.Less(t, rest.Requests("getblockheader"), 100, "with REST, headers do not come one by one")
}

func checkBatches(t *testing.T, s source.Source, miner *testkit.Miner, known headers.Ref) {
	batch, err := s.Headers(t.Context(), []headers.Ref{miner.Tip()})
	require.NoError(t, err)
	require.Empty(t, batch.Headers)
	require.False(t, batch.More)

	// The source must pass over a block above its tip and one of another fork.
	locator := []headers.Ref{{Height: 9999, Hash: chainhash.Hash{2}}, {Height: 200, Hash: chainhash.Hash{3}}, known}
	batch, err = s.Headers(t.Context(), locator)
	require.NoError(t, err)
	require.NotEmpty(t, batch.Headers)
	last := known.Height + uint32(len(batch.Headers))
	require.Equal(t, miner.Range(known.Height+1, last), batch.Headers)
	require.Equal(t, last < miner.Tip().Height, batch.More)
	require.Equal(t, miner.Tip().Height, batch.Height)
}

func checkHeaderAndBlock(t *testing.T, s source.Source, miner *testkit.Miner, known headers.Ref) {
	ctx := t.Context()
	wrongHash := headers.Ref{Height: known.Height, Hash: chainhash.Hash{1}}
	wrongHeight := headers.Ref{Height: known.Height + 1, Hash: known.Hash}

	header, err := s.Header(ctx, known)
	require.NoError(t, err)
	require.Equal(t, known.Hash, header.Hash())
	_, err = s.Header(ctx, wrongHash)
	require.ErrorIs(t, err, headers.ErrNotFound)
	_, err = s.Header(ctx, wrongHeight)
	require.ErrorIs(t, err, headers.ErrNotFound)

	block, err := s.Block(ctx, known)
	if strings.HasPrefix(s.String(), "electrum") {
		require.ErrorIs(t, err, source.ErrNoBlocks)
		return
	}
	require.NoError(t, err)
	require.Equal(t, testkit.Bytes(miner.At(known.Height)), block.Raw())
	_, err = s.Block(ctx, wrongHash)
	require.ErrorIs(t, err, headers.ErrNotFound)
}

func checkParent(t *testing.T, s source.Source, miner *testkit.Miner, paid headers.Ref, hasParent bool) {
	txid := miner.At(paid.Height).Transactions[1].TxIn[0].PreviousOutPoint.Hash
	parent, err := s.Parent(t.Context(), txid, paid)
	if hasParent {
		require.NoError(t, err)
		require.Equal(t, txid, parent.ID())
	} else {
		require.ErrorIs(t, err, headers.ErrNotFound)
	}
	_, err = s.Parent(t.Context(), chainhash.Hash{1}, paid)
	require.ErrorIs(t, err, headers.ErrNotFound)
}

func checkLocate(t *testing.T, s source.Source, paid headers.Ref, txid chainhash.Hash, hasTxIndex bool) {
	ref, err := s.Locate(t.Context(), txid)
	if hasTxIndex {
		require.NoError(t, err)
		require.Equal(t, paid, ref)
	} else {
		require.ErrorContains(t, err, "give the height")
	}
	_, err = s.Locate(t.Context(), chainhash.Hash{1})
	require.ErrorIs(t, err, headers.ErrNotFound)
}

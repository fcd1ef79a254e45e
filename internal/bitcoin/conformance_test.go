package bitcoin_test

import (
	"context"
	"errors"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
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

	node, rest, mempool := btcd.Regtest(t), fakes.NewCore(t, miner), fakes.NewEsplora(t, miner)
	rest.Set(func() { rest.REST = true })
	mempool.Set(func() { mempool.PageSize = 15 })
	specs := map[string]string{
		"btcd rpc": node.RPC, "btcd p2p": node.P2P, "core": fakes.NewCore(t, miner).Spec(), "core rest": rest.Spec(),
		"esplora": fakes.NewEsplora(t, miner).Spec(), "mempool": mempool.Spec(),
	}
	chains := map[string]*headers.Chain{}
	for _, round := range []string{"first sync", "reorg"} {
		node.Follow(t, miner)
		specs["archive"] = "file:" + miner.WriteArchive(t)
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
				conforms(t, s, miner, paid, payment.TxHash(), name != "btcd p2p")

				_, err = headers.Sync(t.Context(), headers.Mainnet.Genesis(), open(t, headers.Mainnet, spec)[0])
				require.Regexp(t, "another network|P2P port of a mainnet node|another chain", err)
			})
		}
		miner.Adopt(miner.Fork(miner.Tip().Height - 30).Grow(31))
	}
	require.Zero(t, rest.Requests("getblockheader")/100, "with REST, headers do not come one by one")
}

func conforms(t *testing.T, s source.Source, miner *testkit.Miner, paid headers.Ref, txid chainhash.Hash, locates bool) {
	ctx, unknown := t.Context(), headers.Ref{Height: paid.Height, Hash: chainhash.Hash{1}}
	require.NotContains(t, s.String(), btcd.Password)

	batch, err := s.Headers(ctx, []headers.Ref{miner.Tip()})
	require.NoError(t, err)
	require.Empty(t, batch.Headers)
	require.False(t, batch.More)
	batch, err = s.Headers(ctx, []headers.Ref{{Height: 9999, Hash: chainhash.Hash{2}}, {Height: 200, Hash: chainhash.Hash{3}}, paid})
	require.NoError(t, err)
	require.NotEmpty(t, batch.Headers)
	require.Equal(t, miner.Range(paid.Height+1, paid.Height+uint32(len(batch.Headers))), batch.Headers)
	require.Equal(t, paid.Height+uint32(len(batch.Headers)) < miner.Tip().Height, batch.More)
	require.Equal(t, miner.Tip().Height, batch.Height)

	header, err := s.Header(ctx, paid)
	require.NoError(t, err)
	require.Equal(t, paid.Hash, header.Hash())
	_, err = s.Header(ctx, unknown)
	require.ErrorIs(t, err, headers.ErrNotFound)

	_, err = s.Header(ctx, headers.Ref{Height: paid.Height + 1, Hash: paid.Hash})
	require.ErrorIs(t, err, headers.ErrNotFound)

	block, err := s.Block(ctx, paid)
	require.NoError(t, err)
	require.Equal(t, testkit.Bytes(miner.At(paid.Height)), block.Raw())
	_, err = s.Block(ctx, unknown)
	require.ErrorIs(t, err, headers.ErrNotFound)

	if ref, err := s.Locate(ctx, txid); locates {
		require.NoError(t, err)
		require.Equal(t, paid, ref)
	} else {
		require.ErrorContains(t, err, "give the height")
	}
	_, err = s.Locate(ctx, unknown.Hash)
	require.ErrorIs(t, err, headers.ErrNotFound)

	ended, cancel := context.WithCancel(ctx)
	cancel()
	if _, err := s.Headers(ended, []headers.Ref{paid}); err != nil && !errors.Is(err, context.Canceled) {
		t.Errorf("after its context ended: %v", err)
	}
}

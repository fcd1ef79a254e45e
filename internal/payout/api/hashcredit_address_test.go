package api_test

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/payout"
)

func TestAddressHistory(t *testing.T) {
	t.Parallel()
	miner := testkit.NewMiner().Grow(1)
	// The fake reads blocks as they are, so this makes the reward of block 1 ours, and the first payment spends it.
	miner.At(1).Transactions[0].TxOut[0] = ours(50)
	miner.Mine(miner.Pay(ours(30)))
	var last *wire.MsgTx
	for range 110 {
		last = miner.Pay(ours(7))
		miner.Mine(last)
	}
	spend := miner.Pay(testkit.P2WPKH(testkit.KeyHash(2), 7))
	spend.TxIn[0].PreviousOutPoint = wire.OutPoint{Hash: last.TxHash()}
	miner.Mine(spend)

	specs := []string{fakes.NewCore(t, miner).Spec(), fakes.NewEsplora(t, miner).Spec()}
	sources, err := bitcoin.OpenSources(specs, headers.Regtest)
	require.NoError(t, err)
	service, err := bitcoin.Open(t.Context(), bitcoin.Options{Network: headers.Regtest, Sources: sources})
	require.NoError(t, err)
	c := newCaller(t, &payout.Service{Bitcoin: service, EVM: payout.Offline(checkpoint.DefaultSchedule(), nil, 0)})

	path := "/btc/address-history?address=" + testkit.Address(headers.Regtest, testkit.KeyHash(1))
	totals := object{"success": true, "tip_height": 113, "tx_count_chain": 113, "balance_chain_sats": 30 + 109*7}
	items := func(query string) []any { return c.get(path+query, totals)["items"].([]any) }
	for query, count := range map[string]int{"": 25, "&limit=0": 1, "&limit=60": 60, "&limit=5000": 100} {
		require.Len(t, items(query), count, query)
	}
	latest := items("")
	require.Subset(t, latest[0], object{"txid": spend.TxHash().String(), "direction": "out", "net_sats": -7.0})
	require.Subset(t, latest[1], object{"direction": "in", "received_sats": 7.0, "confirmations": 2.0})
	rewards := items("&mining_only=true")
	require.Len(t, rewards, 1)
	require.Subset(t, rewards[0], object{"direction": "mining", "is_mining_reward": true, "block_height": 1.0})

	refused := c.get("/btc/address-history?address=../blocks", object{"success": false, "items": []any{}})
	require.Contains(t, refused["error"], "not a Bitcoin address")
}

func TestAddressHistoryWithoutAnIndexSaysWhatWouldHelp(t *testing.T) {
	t.Parallel()
	c, _ := newOffline(t)
	path := "/btc/address-history?address=" + testkit.Address(headers.Mainnet, testkit.KeyHash(1))
	require.Contains(t, c.get(path, object{"success": false, "tip_height": nil})["error"], "--bitcoin esplora+")
}

func TestHashCreditsRoutesRepeatNoSecret(t *testing.T) {
	t.Parallel()
	c, _ := newOffline(t)
	key, err := btcutil.NewWIF(testkit.NewWallet(1).PrivateKey, headers.Mainnet.Params(), true)
	require.NoError(t, err)
	secret, refused := key.String(), object{"success": false}
	for _, reply := range []object{
		c.get("/btc/address-history?address="+secret, refused),
		c.want(http.StatusOK, refused, "POST /claim/start", object{"borrower": "x", "btc_address": secret}),
		c.want(http.StatusOK, refused, "POST /claim/start", object{"borrower": secret, "btc_address": "x"}),
	} {
		require.NotContains(t, fmt.Sprint(reply), secret[:12])
	}
}

package client_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/btcsuite/btcd/btcutil/v2/hdkeychain"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/client"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/prover"
)

func openRegtest(t *testing.T, source string, v *evmkit.Verifiers) *client.Client {
	config := client.Config{Network: "regtest", Bitcoin: []string{source}, EVMConfirmations: 1}
	if v != nil {
		text, err := json.Marshal(v.Deployment)
		require.NoError(t, err)
		config.EVM, config.Deployment = v.URL, filepath.Join(t.TempDir(), "deployment.json")
		require.NoError(t, os.WriteFile(config.Deployment, text, 0o600))
	}
	c, err := client.Open(t.Context(), config)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, c.Close()) })
	return c
}

func amounts(t *testing.T, c *client.Client, q client.PayoutQuery) (sats []uint64) {
	t.Helper()
	list, err := c.Payouts(t.Context(), q)
	require.NoError(t, err)
	for _, p := range list.Payouts {
		sats = append(sats, p.AmountSats)
	}
	return sats
}

func TestAWalletEndsAtItsGapAndAListBeginsAtItsDate(t *testing.T) {
	t.Parallel()
	master, err := hdkeychain.NewMaster(make([]byte, 32), headers.Regtest.Params())
	require.NoError(t, err)
	public, err := master.Neuter()
	require.NoError(t, err)
	wallet := fmt.Sprintf("tr(%s/0/*)", public)
	series, err := input.Wallet(wallet, headers.Regtest)
	require.NoError(t, err)

	// A block is mined each day. The first payout lies more than a year back, and bridges the gap to the second.
	miner := testkit.NewMinerEvery(24*time.Hour, 401).Grow(10)
	for _, index := range []uint32{19, 39, 60} {
		script, err := series[0].Script(index)
		require.NoError(t, err)
		miner.Mine(miner.Pay(wire.NewTxOut(int64(index), script)))
		miner.Grow(129)
	}
	indexed := openRegtest(t, fakes.NewElectrum(t, miner).Spec(), nil)
	q := client.PayoutQuery{Addresses: []string{wallet}}
	require.Equal(t, []uint64{39}, amounts(t, indexed, q))
	require.Equal(t, []uint64{39, 60}, amounts(t, openRegtest(t, fakes.NewCore(t, miner).Spec(), nil), q),
		"a scan knows no gap")
	q.Gap = 21
	require.Equal(t, []uint64{39, 60}, amounts(t, indexed, q))

	second := miner.At(141).Header.Timestamp.UTC()
	for since, want := range map[string][]uint64{
		"11": {19, 39, 60}, "12": {39, 60}, "2009-01-01": {19, 39, 60},
		second.Format(time.DateOnly): {39, 60}, second.AddDate(0, 0, 1).Format(time.DateOnly): {60},
	} {
		q.Since = since
		require.Equal(t, want, amounts(t, indexed, q), since)
	}
	q.Since = "20250331"
	_, err = indexed.Payouts(t.Context(), q)
	require.ErrorContains(t, err, "a date is written 2025-03-31")
	q.Since = "2999-01-01"
	_, err = indexed.Payouts(t.Context(), q)
	require.ErrorContains(t, err, "yet to come")

	// An index that is behind cannot say where the wallet ends, and the limit on addresses is said.
	behind := fakes.NewElectrum(t, miner.Fork(5)).Spec()
	last, err := series[0].Script(999)
	require.NoError(t, err)
	miner.Mine(miner.Pay(wire.NewTxOut(999, last)))
	both, err := client.Open(t.Context(),
		client.Config{Network: "regtest", Bitcoin: []string{behind, fakes.NewCore(t, miner).Spec()}})
	require.NoError(t, err)
	defer both.Close()
	list, err := both.Payouts(t.Context(), client.PayoutQuery{Addresses: []string{wallet}})
	require.NoError(t, err)
	require.EqualValues(t, 39+60+999, list.TotalSats)
	require.Contains(t, list.Warnings[0], "first 1000 addresses")
}

// withGasCap returns an endpoint that gives no estimate for a long call, as a host with a low cap on gas would not.
func withGasCap(t *testing.T, node string) string {
	target, err := url.Parse(node)
	require.NoError(t, err)
	proxy := httputil.NewSingleHostReverseProxy(target)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		var call struct{ ID json.RawMessage }
		if len(body) > 40_000 && bytes.Contains(body, []byte("eth_estimateGas")) && json.Unmarshal(body, &call) == nil {
			_, _ = fmt.Fprintf(w, `{"id":%s,"error":{"code":-32000,"message":"gas required exceeds allowance"}}`,
				call.ID)
			return
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
		proxy.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func TestAClaimOnTheReleasedContractsAndOfMoreThanFitsOneTransaction(t *testing.T) {
	t.Parallel()
	chain, limit := evmkit.Start(t), headers.Regtest.Params().PowLimitBits
	capped := chain.DeployVerifiers(t)
	capped.URL = withGasCap(t, chain.URL)
	for name, c := range map[string]struct {
		v                     evmkit.Verifiers
		payments, outputs, in int
	}{
		"released, one proof a transaction": {chain.DeployReleasedVerifiers(t, limit, 0), 2, 2, 2},
		"too many proofs":                   {chain.DeployVerifiers(t), 41, 1, 2},
		"more gas than the node simulates":  {capped, 4, 100, 2},
	} {
		miner := testkit.NewMiner().Grow(10)
		for range c.payments {
			miner.Mine(miner.Pay(slices.Repeat([]*wire.TxOut{testkit.P2WPKH(testkit.KeyHash(1), 10)}, c.outputs)...))
		}
		anchor, _ := miner.Grow(5).Chain(t).Checkpoint(10)
		c.v.Publish(t, anchor)
		c.v.Send(t, 0, c.v.SetPubkeyHash(testkit.Borrower(), testkit.KeyHash(1)))
		cairn := openRegtest(t, fakes.NewEsplora(t, miner).Spec(), &c.v)
		q := client.PayoutQuery{Addresses: []string{testkit.Address(headers.Regtest, testkit.KeyHash(1))}}
		q.DefaultBorrower = testkit.Borrower()
		list, err := cairn.Payouts(t.Context(), q)
		require.NoError(t, err)
		claim, err := cairn.PlanClaim(t.Context(), list)
		require.NoError(t, err)
		require.Len(t, claim.Transactions, c.in, name)

		// The second call finds them all sent.
		for range 2 {
			require.NoError(t, cairn.Claim(t.Context(), claim, evmkit.Key(3)))
		}
		for _, p := range claim.Payouts {
			require.NoError(t, p.Err, name)
			require.EqualValues(t, "credited", p.State, name)
		}
		credited, err := c.v.CreditedSats(t.Context(), testkit.Borrower())
		require.NoError(t, err)
		require.EqualValues(t, 10*c.payments*c.outputs, credited, name)

		stale, err := cairn.PlanClaim(t.Context(), &client.PayoutList{Payouts: list.Payouts[:1]})
		require.NoError(t, err)
		require.Empty(t, stale.Transactions)
		require.ErrorIs(t, stale.Payouts[0].Err, prover.PayoutAlreadyProcessed)
	}
}

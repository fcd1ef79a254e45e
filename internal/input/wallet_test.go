package input_test

import (
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/btcutil/v2/hdkeychain"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/txparse"
)

// These are the first accounts of the test wallet in BIP-84 and BIP-86, and their first addresses.
const (
	zpub = "zpub6rFR7y4Q2AijBEqTUquhVz398htDFrtymD9xYYfG1m4wAcvPhXNfE3EfH1r1" +
		"ADqtfSdVCToUG868RvUUkgDKf31mGDtKsAYz2oz2AGutZYs"
	segwit = "bc1qcr8te4kr609gcawutmrza0j4xv80jy8z306fyu"
	xpub   = "xpub6BgBgsespWvERF3LHQu6CnqdvfEvtMcQjYrcRzx53QJjSxarj2afYWcLteoG" +
		"Vky7D3UKDP9QyrLprQ3VCECoY49yfdDEHGCtMMj92pReUsQ"
	taproot = "bc1p5cyxnuxmeuwuvkwfem96lqzszd02n6xdcjrs20cac6yqjjwudpxqkedrcr"
)

func firstAddresses(t *testing.T, text string) (addresses []string) {
	t.Helper()
	all, err := input.Wallet(text, headers.Mainnet)
	require.NoError(t, err, text)
	for _, series := range all {
		script, err := series.Script(0)
		require.NoError(t, err)
		addresses = append(addresses, txparse.Output{Script: script}.Address(headers.Mainnet.Params()))
	}
	return addresses
}

func TestWhatStandsForAnAddress(t *testing.T) {
	for text, want := range map[string]string{
		" " + strings.ToUpper(segwit) + "\n":              segwit,
		"bitcoin:" + segwit + "?amount=0.1&label=rig":     segwit,
		"https://mempool.space/address/" + segwit + "#tx": segwit,
		"addr(" + segwit + ")":                            segwit,
		zpub:                                              segwit,
		"tr([73c5da0a/86'/0'/0']" + xpub + "/0/*)":        taproot,
		"tr(" + xpub + "/<0;1>/*)":                        taproot,
		"tr(" + xpub + "/0/0)":                            taproot,
		"tr(cc8a4bc64d897bddc5fbc2f670f7a8ba0b386779106cf1223c6fc5d7cd6fc115)": taproot,
	} {
		require.Equal(t, []string{want}, firstAddresses(t, text))
	}
	ofEveryType := firstAddresses(t, xpub)
	require.Len(t, ofEveryType, 4)
	require.Contains(t, ofEveryType, taproot)

	for text, cause := range map[string]string{
		"raw(deadbeef)#89f8spxm":       "a descriptor must be", // the checksum is BIP-380's example
		"raw(deedbeef)#89f8spxm":       "does not match its checksum",
		"wsh(multi(1," + xpub + "))":   "a descriptor must be",
		"wpkh(" + xpub + "/0h/*)":      "no hardened step",
		xpub[:len(xpub)-1]:             "wrong or missing",
		segwit[:len(segwit)-1] + "x":   "wrong or missing",
		"Zpub" + zpub[4:]:              "multisig",
		"0x" + strings.Repeat("1", 40): "an EVM address",
		strings.Repeat("1", 64):        "a txid",
	} {
		_, err := input.Wallet(text, headers.Mainnet)
		require.ErrorContains(t, err, cause, text)
		require.NotContains(t, err.Error(), text[len(text)-12:])
	}
	_, err := input.Wallet(xpub, headers.Regtest)
	require.ErrorContains(t, err, "--network")
	_, _, err = input.Outpoint("bitcoin:" + segwit)
	require.ErrorContains(t, err, "cairn payouts "+segwit)
}

func TestASecretIsNamedAndNeverRepeated(t *testing.T) {
	master, err := hdkeychain.NewMaster(make([]byte, 32), headers.Mainnet.Params())
	require.NoError(t, err)
	key, err := master.ECPrivKey()
	require.NoError(t, err)
	wif, err := btcutil.NewWIF(key, headers.Mainnet.Params(), true)
	require.NoError(t, err)
	for secret, kind := range map[string]string{
		wif.String():                             "a private key",
		wif.String()[:51]:                        "a private key",
		"p2wpkh:" + wif.String():                 "a private key",
		"wpkh(" + wif.String() + ")":             "a private key",
		master.String():                          "an extended private key",
		"wpkh(" + master.String() + "/0/*)":      "an extended private key",
		strings.Repeat("abandon ", 11) + "about": "seed words",
		strings.Repeat("1. ábaco\n", 24):         "seed words",
		strings.Repeat("abandon\u00a0", 12):      "seed words",
		strings.Repeat("abandon\u200b ", 12):     "seed words",
		strings.Repeat("あいこくしん\u3000", 12):       "seed words",
		"key:\u00a0" + wif.String():              "a private key",
	} {
		_, asWallet := input.Wallet(secret, headers.Mainnet)
		_, _, asTxid := input.Outpoint(secret)
		_, asBorrower := input.Address(secret)
		for _, err := range []error{asWallet, asTxid, asBorrower} {
			require.ErrorContains(t, err, "looks like "+kind)
			require.NotContains(t, err.Error(), secret[8:20])
		}
	}
}

func TestSince(t *testing.T) {
	day := time.Date(2025, 3, 31, 0, 0, 0, 0, time.UTC)
	for text, want := range map[string]input.Since{
		"": {}, "0840000": {Height: new(uint32(840000))}, "840,000": {Height: new(uint32(840000))},
		"2025-03-31": {Time: day}, "2025/03/31": {Time: day}, "2025-03-31T00:00:00Z": {Time: day},
	} {
		got, err := input.ParseSince(text)
		require.NoError(t, err)
		require.Equal(t, want, got)
	}
	for _, text := range []string{"03/04/2025", "-1", "8,4", "yesterday"} {
		_, err := input.ParseSince(text)
		require.ErrorContains(t, err, "with the year first")
	}
}

func FuzzWalletAndSince(f *testing.F) {
	for _, seed := range []string{zpub, "bitcoin:" + segwit, "sh(wpkh([0/1h]" + xpub + "/<0;1>/*))", "2025-03"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if since, err := input.ParseSince(text); err == nil {
			require.False(t, since.Height != nil && !since.Time.IsZero())
		}
		all, err := input.Wallet(text, headers.Mainnet)
		for i := 0; err == nil && i < len(all); i++ {
			script, err := all[i].Script(1)
			require.NoError(t, err)
			require.NotEqual(t, txparse.NonStandard, txparse.Output{Script: script}.Type())
		}
	})
}

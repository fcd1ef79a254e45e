package input_test

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/input"
)

func TestEveryEncodingGivesTheSameText(t *testing.T) {
	const clean, windows = "a = \"é\"\nb\n", "a = \"é\"\r\nb\r\n"
	forms := [][]byte{
		[]byte(clean),
		[]byte(windows),
		[]byte("\ufeff" + windows),
		[]byte(strings.ReplaceAll(clean, "\n", "\r")),
	}
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		for _, mark := range []string{"", "\ufeff"} {
			raw, err := binary.Append(nil, order, utf16.Encode([]rune(mark+windows)))
			require.NoError(t, err)
			forms = append(forms, raw)
		}
	}
	for _, raw := range forms {
		text, err := input.Read(bytes.NewReader(raw))
		require.NoError(t, err)
		require.Equal(t, clean, string(text))
	}
	_, err := input.Decode([]byte("caf\xe9"))
	require.ErrorContains(t, err, "save it as UTF-8")
	_, err = input.Read(bytes.NewReader(make([]byte, input.MaxFileSize+1)))
	require.ErrorContains(t, err, "limit")
}

func TestEverySpellingOfAnOutpoint(t *testing.T) {
	const id = testkit.CoinbaseTx
	const none = -1
	for text, want := range map[string]int{
		id + ":3":                                                   3,
		" 0x" + strings.ToUpper(id) + " : 3\n":                      3,
		"\u200b" + id[:32] + " " + id[32:]:                          none,
		"https://mempool.space/tx/" + id:                            none,
		"https://mempool.space/testnet4/tx/" + id + "#vout=3":       3,
		"https://mempool.space/tx/" + id + "#flow=&vout=3":          3,
		"https://mempool.space/tx/" + id + "#vin=3":                 none,
		"https://blockstream.info/tx/" + id + "?output:3":           3,
		"https://blockstream.info/tx/" + id + "?input:3":            none,
		"blockchair.com/bitcoin/transaction/" + id + ":3":           3,
		"https://blockchain.com/explorer/transactions/btc/" + id:    none,
		"http://127.0.0.1:3002/tx/" + strings.ToUpper(id) + "/?x=1": none,
	} {
		txid, vout, err := input.Outpoint(text)
		require.NoError(t, err, text)
		require.Equal(t, id, txid.String())
		if want == none {
			require.Nil(t, vout, text)
		} else {
			require.Equal(t, new(uint32(want)), vout, text)
		}
	}
	for text, cause := range map[string]string{
		id[2:] + ":0":                       "62 hex digits",
		id[1:]:                              "odd number",
		"g" + id[1:]:                        "not a hex digit",
		id + ":-1":                          "output index",
		id + ":4294967296":                  "output index",
		"https://mempool.space/block/" + id: "no txid in it",
	} {
		_, _, err := input.Outpoint(text)
		require.ErrorContains(t, err, cause)
	}
}

func TestAddressChecksums(t *testing.T) {
	good := testkit.Borrower().Hex()
	for _, text := range []string{good, good[2:], strings.ToLower(good), " " + strings.ToUpper(good) + "\r\n"} {
		address, err := input.Address(text)
		require.NoError(t, err)
		require.Equal(t, testkit.Borrower(), address)
	}
	secret := strings.Repeat("ab", 32)
	for text, cause := range map[string]string{
		strings.Replace(good, "aA", "Aa", 1): "wrong checksum",
		secret:                               "64 hex digits",
		strings.Repeat("0", 40):              "zero address",
		"bc1qxyz":                            "not an EVM address",
	} {
		_, err := input.Address(text)
		require.ErrorContains(t, err, cause)
		require.NotContains(t, err.Error(), secret)
		require.NotContains(t, err.Error(), good[2:], "a mended checksum would vouch for a typing error")
	}
}

func TestTrustedStart(t *testing.T) {
	start, err := input.TrustedStart("0574200:" + testkit.CoinbaseTx + ":0x00ff")
	require.NoError(t, err)
	require.Equal(t, "574200:"+testkit.CoinbaseTx, start.String())
	require.Equal(t, int64(255), start.ChainWork.Int64())
	for text, cause := range map[string]string{
		"5":                               "must be HEIGHT:HASH",
		"x:" + testkit.CoinbaseTx:         "the height",
		"5:ab":                            "the block hash",
		"5:" + testkit.CoinbaseTx + ":-1": "the chain work",
	} {
		_, err := input.TrustedStart(text)
		require.ErrorContains(t, err, cause)
	}
}

func TestObjectRefusesAmbiguity(t *testing.T) {
	for text, cause := range map[string]string{
		`{"a":1,"A":2}`: "twice",
		"[]":            "one JSON object",
		"{}\n{}":        "line 2",
		"":              "not valid JSON",
	} {
		_, err := input.Object([]byte(text))
		require.ErrorContains(t, err, cause)
	}
}

func FuzzInput(f *testing.F) {
	for _, seed := range []string{
		testkit.CoinbaseTx + ":1",
		"a/tx/" + testkit.CoinbaseTx,
		testkit.Borrower().Hex(),
		"1:" + testkit.CoinbaseTx + ":f",
		`{"A":1}`,
		"\xff\xfea\x00\r\x00",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if decoded, err := input.Decode([]byte(text)); err == nil {
			require.True(t, utf8.Valid(decoded))
			require.False(t, bytes.ContainsAny(decoded, "\r\x00"))
		}
		if raw, err := input.Hex(text); err == nil {
			again, err := input.Hex(hex.EncodeToString(raw))
			require.NoError(t, err)
			require.Equal(t, raw, again)
		}
		if txid, _, err := input.Outpoint(text); err == nil {
			again, err := input.Hash(txid.String())
			require.NoError(t, err)
			require.Equal(t, txid, again)
		}
		if address, err := input.Address(text); err == nil {
			require.NotZero(t, address)
		}
		if start, err := input.TrustedStart(text); err == nil {
			require.True(t, start.ChainWork == nil || start.ChainWork.Sign() > 0)
		}
		if fields, err := input.Object([]byte(text)); err == nil {
			for name, value := range fields {
				require.Equal(t, strings.ToLower(name), name)
				require.True(t, json.Valid(value))
			}
		}
	})
}

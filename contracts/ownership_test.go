package contracts_test

import (
	"bytes"
	"encoding/json"
	"math/big"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout/register"
	"github.com/cairn-spv/cairn/txparse"
)

var singleKeyTypes = []txparse.ScriptType{txparse.P2PKH, txparse.P2WPKH, txparse.P2SH, txparse.P2TR}

// ownership is the contract that checks signatures, by itself.
type ownership struct {
	*bindings.Ownership
	t       *testing.T
	conn    *gethrpc.Client
	address common.Address
	// override replaces the code at some addresses during a call.
	override map[common.Address]any
}

func newOwnership(t *testing.T) ownership {
	chain := evmkit.Start(t)
	conn, err := gethrpc.DialContext(t.Context(), chain.URL)
	require.NoError(t, err)
	t.Cleanup(conn.Close)
	return ownership{bindings.NewOwnership(), t, conn, createAlone(t, chain, &bindings.OwnershipMetaData, nil), nil}
}

func (o ownership) says(data []byte) bool {
	var out hexutil.Bytes
	require.NoError(o.t, o.conn.CallContext(o.t.Context(), &out, "eth_call", rpc.To(o.address, data), "latest",
		o.override))
	return out[31] == 1
}

func (o ownership) signed(script []byte, message string, key ledger.SignedKey) bool {
	return o.says(o.PackSigned(script, []byte(message), bindings.AddressSignature(key.Argument())))
}

// recovering returns the contract with an ecrecover that always gives one point's hash, as after a collision.
func (o ownership) recovering(x, y []byte) ownership {
	// PUSH20 address, PUSH0, MSTORE, PUSH1 32, PUSH0, RETURN
	code := slices.Concat([]byte{0x73}, crypto.Keccak256(x, y)[12:], common.FromHex("5f5260205ff3"))
	o.override = map[common.Address]any{{19: 1}: map[string]any{"code": hexutil.Bytes(code)}}
	return o
}

func TestSignaturesAsWalletsGiveThem(t *testing.T) {
	t.Parallel()
	text, err := os.ReadFile("testdata/signatures.json")
	require.NoError(t, err)
	var file struct {
		Message string
		Cases   []struct{ Form, Address, Signature string }
	}
	require.NoError(t, json.Unmarshal(text, &file))
	require.Len(t, file.Cases, 6)
	o := newOwnership(t)
	for _, c := range file.Cases {
		script, err := txparse.AddressScript(c.Address, headers.Regtest.Params())
		require.NoError(t, err)
		key, err := register.New(script, file.Message, c.Signature)
		require.NoError(t, err, c.Form)
		require.True(t, o.signed(script, file.Message, key), c.Form)
		require.False(t, o.signed(script, file.Message+".", key), c.Form)
	}
}

// The signatures are btcd's, so the contract's own digests are held to those of a script engine.
func TestEachFormOfSignatureProvesItsOwnAddressAndMessageOnly(t *testing.T) {
	t.Parallel()
	o := newOwnership(t)
	// Six keys are enough for both parities of a key, of its tweak and of a nonce.
	for n := range byte(6) {
		wallet, other := testkit.NewWallet(n), testkit.NewWallet(n+1)
		for _, kind := range singleKeyTypes {
			script := wallet.Script(kind)
			forms := []string{wallet.Sign("mine", 27), wallet.Sign322(t, kind, "mine", txscript.SigHashAll)}
			if kind == txparse.P2TR {
				forms = append(forms, wallet.Sign322(t, kind, "mine", txscript.SigHashDefault))
			}
			for _, signature := range forms {
				key, err := register.New(script, "mine", signature)
				require.NoError(t, err, kind)
				require.True(t, o.signed(script, "mine", key), kind)
				require.False(t, o.signed(script, "yours", key), kind)
				require.False(t, o.signed(other.Script(kind), "mine", key), kind)

				longer, otherStandard := key, key
				longer.Signature = append(slices.Clone(key.Signature), 2)
				otherStandard.BIP322 = !key.BIP322
				require.False(t, o.signed(script, "mine", longer), kind)
				require.False(t, o.signed(script, "mine", otherStandard), kind)
			}
		}
	}
}

func TestAKeyProvesNoScriptThatOnlyResemblesItsOwn(t *testing.T) {
	t.Parallel()
	o, wallet := newOwnership(t), testkit.NewWallet(1)
	taproot := wallet.Script(txparse.P2TR)
	key, err := register.New(taproot, "mine", wallet.Sign("mine", 31))
	require.NoError(t, err)
	withScript, err := txscript.PayToTaprootScript(txscript.ComputeTaprootOutputKey(wallet.PubKey(), []byte{1}))
	require.NoError(t, err)
	for name, script := range map[string][]byte{
		"another witness version": slices.Concat([]byte{0}, taproot[1:]),
		"a byte more":             slices.Concat(taproot, []byte{0x51}),
		"a script behind the key": withScript,
		"nested, and a byte more": slices.Concat(wallet.Script(txparse.P2SH), []byte{0x51}),
	} {
		require.False(t, o.signed(script, "mine", key), name)
	}
	key.Signature[0] = 26
	require.False(t, o.signed(taproot, "mine", key), "no wallet's header")
}

// The vectors are read from btcec's tests, which have those of BIP-340 up to 14 but for two.
func TestBIP340Vectors(t *testing.T) {
	t.Parallel()
	module := testkit.Command(t, "go", "list", "-m", "-f", "{{.Dir}}", "github.com/btcsuite/btcd/btcec/v2")
	source, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(module)), "schnorr", "signature_test.go"))
	require.NoError(t, err)
	vector := regexp.MustCompile(
		`(?s)publicKey: +"(\w+)".*?message: +"(\w*)".*?signature: +"(\w+)".*?verifyResult: (\w+)`)
	o, failing := newOwnership(t), 0
	for i, v := range vector.FindAllStringSubmatch(string(source), -1) {
		key, message, signature := common.HexToHash(v[1]), common.FromHex(v[2]), common.FromHex(v[3])
		require.Equal(t, v[4] == "true", o.says(o.PackSchnorr(key, message, signature)), "vector %d", i)
		if v[4] == "false" {
			failing++
		}
		// These are the kinds of the missing two: r is the field's size, and s the group's order.
		require.False(t, o.says(o.PackSchnorr(key, message, slices.Concat(btcec.S256().P.Bytes(), signature[32:]))))
		require.False(t, o.says(o.PackSchnorr(key, message, slices.Concat(signature[:32], btcec.S256().N.Bytes()))))
	}
	require.Equal(t, 8, failing)
}

// To reach these checks takes a collision of two addresses, so the calls run with an ecrecover that grants one.
func TestAPointOffTheCurveIsRefused(t *testing.T) {
	t.Parallel()
	o, wallet := newOwnership(t), testkit.NewWallet(1)
	script := wallet.Script(txparse.P2WPKH)
	key, err := register.New(script, "mine", wallet.Sign("mine", 31))
	require.NoError(t, err)
	require.True(t, o.recovering(key.X[:], key.Y[:]).signed(script, "anything", key))
	key.Y[0] ^= 1 // its parity stays, and with it the key's hash
	require.False(t, o.recovering(key.X[:], key.Y[:]).signed(script, "anything", key))

	p := btcec.S256().P
	passesWithNonce := func(x *big.Int) bool {
		y := new(big.Int).Exp(x, big.NewInt(3), p)
		y.Exp(y.Add(y, big.NewInt(7)), new(big.Int).Rsh(new(big.Int).Add(p, common.Big1), 2), p)
		if y.Bit(0) == 1 {
			y.Sub(p, y)
		}
		r := common.BigToHash(x).Bytes()
		signature := slices.Concat(r, bytes.Repeat([]byte{1}, 32))
		return o.recovering(r, common.BigToHash(y).Bytes()).says(o.PackSchnorr(key.X, nil, signature))
	}
	require.True(t, passesWithNonce(common.Big1))
	require.False(t, passesWithNonce(big.NewInt(5)), "no point has this x")
	require.False(t, passesWithNonce(new(big.Int).Add(p, common.Big1)), "beyond the field")
}

package txparse_test

import (
	"encoding/hex"
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chaincfg/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/txparse"
)

func TestScriptTypesAndAddresses(t *testing.T) {
	for _, c := range []struct {
		kind            txparse.ScriptType
		address, script string
		keyHashAt       int
	}{
		{
			kind:      txparse.P2PKH,
			address:   "1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa",
			script:    "76a91462e907b15cbf27d5425399ebf6f0fb50ebb88f1888ac",
			keyHashAt: 3,
		},
		{
			kind:      txparse.P2WPKH,
			address:   "bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4",
			script:    "0014751e76e8199196d454941c45d1b3a323f1433bd6",
			keyHashAt: 2,
		},
		{
			kind:    txparse.P2SH,
			address: "3J98t1WpEZ73CNmQviecrnyiWrnqRhWNLy",
			script:  "a914b472a266d0bd89c13706a4132ccfb16f7c3b9fcb87",
		},
		{
			kind:    txparse.P2WSH,
			address: "bc1qrp33g0q5c5txsp9arysrx4k6zdkfs4nce4xj0gdcccefvpysxf3qccfmv3",
			script:  "00201863143c14c5166804bd19203356da136c985678cd4d27a1b8c6329604903262",
		},
		{
			kind:    txparse.P2TR,
			address: "bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0",
			script:  "512079be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798",
		},
	} {
		script, err := txparse.AddressScript(c.address, &chaincfg.MainNetParams)
		require.NoError(t, err)
		require.Equal(t, c.script, hex.EncodeToString(script))
		out := txparse.Output{Script: script}
		require.Equal(t, c.kind, out.Type())
		require.Equal(t, c.address, out.Address(&chaincfg.MainNetParams))
		hash, ok := out.PubkeyHash()
		require.Equal(t, c.keyHashAt != 0, ok)
		if ok {
			require.Equal(t, script[c.keyHashAt:c.keyHashAt+20], hash[:])
		}

		longer := txparse.Output{Script: append(script, 0)}
		require.Equal(t, txparse.NonStandard, longer.Type())
		require.Empty(t, longer.Address(&chaincfg.MainNetParams))

		_, err = txparse.AddressScript(c.address, &chaincfg.TestNet4Params)
		require.ErrorContains(t, err, "is an address of mainnet, not of testnet4")
	}
}

func TestAddressScriptTakesOnlyAddresses(t *testing.T) {
	capitals := strings.ToUpper("bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4")
	_, err := txparse.AddressScript(capitals, &chaincfg.MainNetParams)
	require.NoError(t, err, "QR codes use capitals")
	for _, text := range []string{
		"",
		"bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t5",                         // a wrong checksum
		"0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798", // a bare public key
		"bc1zw508d6qejxtdg4y5r3zarvaryvaxxpcs",                               // witness version 2
	} {
		_, err := txparse.AddressScript(text, &chaincfg.MainNetParams)
		require.ErrorContains(t, err, "not a Bitcoin address")
	}
}

func ExampleParseBlock() {
	raw, _ := fs.ReadFile(fixtures.Payouts(), "574200.blk")
	block, err := txparse.ParseBlock(raw)
	if err != nil {
		panic(err)
	}
	reward, _ := block.Txs[0].Output(0)
	fmt.Println(len(block.Txs), block.Txs[0].ID())
	fmt.Println(reward.Value, reward.Type(), reward.Address(&chaincfg.MainNetParams))
	// Output:
	// 3315 57233bf44b82ef3662479e5c80f71ba00c1ae82e8c9739213841f27a2f3d0d79
	// 1300076961 p2wpkh bc1qjl8uwezzlech723lpnyuza0h2cdkvxvh54v3dn
}

package txparse

import (
	"errors"
	"fmt"
	"strings"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/chaincfg/v2"
	"github.com/btcsuite/btcd/txscript/v2"
)

// ScriptType names the template of an output script.
type ScriptType string

// The templates that Cairn recognises.
const (
	P2PKH       ScriptType = "p2pkh"
	P2WPKH      ScriptType = "p2wpkh"
	P2SH        ScriptType = "p2sh"
	P2WSH       ScriptType = "p2wsh"
	P2TR        ScriptType = "p2tr"
	NonStandard ScriptType = "nonstandard" // any other script, bare public keys and OP_RETURN included
)

// Type returns the template of the output's script.
func (o Output) Type() ScriptType {
	switch {
	case txscript.IsPayToWitnessPubKeyHash(o.Script):
		return P2WPKH
	case txscript.IsPayToPubKeyHash(o.Script):
		return P2PKH
	case txscript.IsPayToScriptHash(o.Script):
		return P2SH
	case txscript.IsPayToWitnessScriptHash(o.Script):
		return P2WSH
	case txscript.IsPayToTaproot(o.Script):
		return P2TR
	}
	return NonStandard
}

// PubkeyHash returns the key hash that a P2WPKH or P2PKH output pays.
func (o Output) PubkeyHash() (hash [20]byte, ok bool) {
	switch o.Type() {
	case P2WPKH:
		return [20]byte(o.Script[2:]), true
	case P2PKH:
		return [20]byte(o.Script[3:]), true
	default:
		return hash, false
	}
}

// Address returns the output's address on a network, or "" for a
// [NonStandard] script.
func (o Output) Address(network *chaincfg.Params) string {
	if o.Type() == NonStandard {
		return ""
	}
	_, addresses, _, err := txscript.ExtractPkScriptAddrs(o.Script, network)
	if err != nil || len(addresses) != 1 {
		return ""
	}
	return addresses[0].EncodeAddress()
}

// AddressScript returns the output script that pays an address. Its error
// says so if the address belongs to another network, and repeats no other text: that may be a secret.
func AddressScript(text string, network *chaincfg.Params) ([]byte, error) {
	script, err := addressScript(text, network)
	if err == nil {
		return script, nil
	}
	for _, other := range []struct {
		name   string
		params *chaincfg.Params
	}{
		{"mainnet", &chaincfg.MainNetParams},
		{"a test network", &chaincfg.TestNet3Params},
		{"regtest", &chaincfg.RegressionNetParams},
	} {
		if _, err := addressScript(text, other.params); err == nil {
			return nil, fmt.Errorf("%q is an address of %s, not of %s", text, other.name, network.Name)
		}
	}
	return nil, fmt.Errorf("it is not a Bitcoin address: %w", err)
}

func addressScript(text string, network *chaincfg.Params) ([]byte, error) {
	decoded, err := address.DecodeAddress(text, network)
	if err != nil {
		// btcd's reason may give the checksum that the mistyped address would need.
		return nil, errors.New("look for a character that is wrong or missing")
	}
	script, err := txscript.PayToAddrScript(decoded)
	if err != nil {
		return nil, err
	}
	// btcd also decodes bare public keys, addresses of other networks and future
	// witness versions. None of those encodes back to the text that was given.
	if !strings.EqualFold(Output{Script: script}.Address(network), text) {
		return nil, errors.New("it is not a P2PKH, P2WPKH, P2SH, P2WSH or P2TR address")
	}
	return script, nil
}

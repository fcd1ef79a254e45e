package input

import (
	"encoding/hex"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcec/v2/schnorr"
	"github.com/btcsuite/btcd/btcutil/v2/hdkeychain"
	"github.com/btcsuite/btcd/txscript/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/txparse"
)

// maxWalletText leaves room for a descriptor with a long origin and path.
const maxWalletText = 1000

// Series is one address, or a wallet's receiving addresses of one type.
type Series struct {
	// script is set for one address.
	script []byte
	parent *hdkeychain.ExtendedKey
	kind   txparse.ScriptType
}

// Ranged reports whether it has an address at every index, and not just at 0.
func (s Series) Ranged() bool { return s.script == nil }

// Script returns the output script at an index.
func (s Series) Script(index uint32) ([]byte, error) {
	if !s.Ranged() {
		return s.script, nil
	}
	child, err := s.parent.Derive(index)
	if err != nil {
		return nil, err
	}
	key, err := child.ECPubKey()
	if err != nil {
		return nil, err
	}
	return KeyScript(s.kind, key), nil
}

// KeyScript returns a compressed key's script of a type. P2SH is nested SegWit, and Taproot has no script behind it.
func KeyScript(kind txparse.ScriptType, key *btcec.PublicKey) []byte {
	keyHash := address.Hash160(key.SerializeCompressed())
	segwit := append([]byte{txscript.OP_0, txscript.OP_DATA_20}, keyHash...)
	switch kind {
	case txparse.P2PKH:
		return slices.Concat([]byte{txscript.OP_DUP, txscript.OP_HASH160, txscript.OP_DATA_20}, keyHash,
			[]byte{txscript.OP_EQUALVERIFY, txscript.OP_CHECKSIG})
	case txparse.P2SH:
		return slices.Concat([]byte{txscript.OP_HASH160, txscript.OP_DATA_20}, address.Hash160(segwit),
			[]byte{txscript.OP_EQUAL})
	case txparse.P2TR:
		tweaked := schnorr.SerializePubKey(txscript.ComputeTaprootKeyNoScript(key))
		return append([]byte{txscript.OP_1, txscript.OP_DATA_32}, tweaked...)
	default:
		return segwit
	}
}

var extendedKey = regexp.MustCompile(`^[xyztuvYZUV]pub`)

// IsWallet reports whether a text is meant as an extended public key or a descriptor.
func IsWallet(text string) bool {
	text = Trim(text)
	return extendedKey.MatchString(text) || descriptorStart.MatchString(text)
}

// Wallet reads an address, an extended public key or a descriptor of one key. Errors repeat neither of the last two.
func Wallet(text string, network *headers.Network) ([]Series, error) {
	text = Trim(text)
	switch err := RefuseSecret(text); {
	case err != nil:
		return nil, err
	case len(text) > maxWalletText:
		return nil, fmt.Errorf("it is over the limit of %d characters", maxWalletText)
	case descriptorStart.MatchString(text):
		series, err := parseDescriptor(text, network)
		return []Series{series}, err
	case !extendedKey.MatchString(text):
		script, err := BitcoinAddress(text, network)
		return []Series{{script: script}}, err
	}

	// SLIP-132 names a type by the first letter. Wallets of every type give a plain xpub or tpub.
	kinds := []txparse.ScriptType{txparse.P2WPKH, txparse.P2TR, txparse.P2SH, txparse.P2PKH}
	switch text[0] {
	case 'y', 'u':
		kinds = []txparse.ScriptType{txparse.P2SH}
	case 'z', 'v':
		kinds = []txparse.ScriptType{txparse.P2WPKH}
	case 'Y', 'Z', 'U', 'V':
		return nil, errors.New("that key is part of a multisig wallet: give its addresses instead")
	}
	receiving, err := derive(text, []string{"0"}, network)
	var all []Series
	for _, kind := range kinds {
		all = append(all, Series{parent: receiving, kind: kind})
	}
	return all, err
}

// derive follows a path from an extended public key.
func derive(text string, path []string, network *headers.Network) (*hdkeychain.ExtendedKey, error) {
	key, err := hdkeychain.NewKeyFromString(text)
	if err != nil || key.IsPrivate() {
		return nil, errors.New("the extended key is not valid: look for a character that is wrong or missing")
	}
	if onMainnet := strings.ContainsRune("xyz", rune(text[0])); onMainnet != (network == headers.Mainnet) {
		return nil, fmt.Errorf("the extended key is not one of %s: see --network", network)
	}
	for _, step := range path {
		// Of receiving and change addresses, written <0;1>, only the first get payouts.
		receiving, _, _ := strings.Cut(strings.TrimPrefix(step, "<"), ";")
		index, err := strconv.ParseUint(receiving, 10, 31)
		if err != nil {
			return nil, errors.New("the path after the key must be plain numbers, with no hardened step, " +
				"and may end in *")
		}
		if key, err = key.Derive(uint32(index)); err != nil {
			return nil, err
		}
	}
	return key, nil
}

// seriesOf reads the key of a descriptor: an extended one with its path, or a plain one in hex.
func seriesOf(kind txparse.ScriptType, text string, network *headers.Network) (Series, error) {
	if raw, err := hex.DecodeString(text); err == nil {
		if kind == txparse.P2TR && len(raw) == schnorr.PubKeyBytesLen {
			raw = append([]byte{2}, raw...)
		}
		key, err := btcec.ParsePubKey(raw)
		if err != nil || !btcec.IsCompressedPubKey(raw) {
			return Series{}, errors.New("the descriptor's key is no compressed public key")
		}
		return Series{script: KeyScript(kind, key)}, nil
	}
	text, ranged := strings.CutSuffix(text, "/*")
	path := strings.Split(text, "/")
	extended, err := derive(path[0], path[1:], network)
	if err != nil || ranged {
		return Series{parent: extended, kind: kind}, err
	}
	key, err := extended.ECPubKey()
	if err != nil {
		return Series{}, err
	}
	return Series{script: KeyScript(kind, key)}, nil
}

// maxWallets bounds the texts of one list.
const maxWallets = 1000

// Wallets is [Wallet] for one text or more.
func Wallets(texts []string, network *headers.Network) (all []Series, _ error) {
	if len(texts) == 0 || len(texts) > maxWallets {
		return nil, fmt.Errorf("give a Bitcoin address, an extended public key or a descriptor, or up to %d",
			maxWallets)
	}
	for i, text := range texts {
		series, err := Wallet(text, network)
		if err != nil {
			return nil, fmt.Errorf("address %d: %w", i+1, err)
		}
		all = append(all, series...)
	}
	return all, nil
}

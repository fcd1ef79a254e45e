package input

import (
	"encoding/hex"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/headers"
)

// isBlank matches white space, and the invisible characters that come along with a paste.
func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

// Trim removes blanks from both ends.
func Trim(text string) string { return strings.TrimFunc(text, isBlank) }

// hexDigits removes all blanks and a leading 0x. It does not check what is left.
func hexDigits(text string) string {
	digits := strings.Join(strings.FieldsFunc(text, isBlank), "")
	if len(digits) >= 2 && strings.EqualFold(digits[:2], "0x") {
		return digits[2:]
	}
	return digits
}

// Hex reads hex in either case, with or without 0x, with blanks anywhere.
func Hex(text string) ([]byte, error) {
	digits := hexDigits(text)
	for i, r := range digits {
		if !unicode.Is(unicode.ASCII_Hex_Digit, r) {
			return nil, fmt.Errorf("%q, after %d digits, is not a hex digit", r, i)
		}
	}
	if len(digits)%2 != 0 {
		return nil, fmt.Errorf("it has an odd number of hex digits (%d), so part of it is missing", len(digits))
	}
	return hex.DecodeString(digits)
}

// Hash reads a txid or block hash in explorer order.
func Hash(text string) (chainhash.Hash, error) {
	raw, err := Hex(text)
	if err != nil {
		return chainhash.Hash{}, err
	}
	if len(raw) != chainhash.HashSize {
		return chainhash.Hash{}, fmt.Errorf("it has %d hex digits instead of 64", 2*len(raw))
	}

	// Explorer order is the reverse of the internal order that a chainhash.Hash holds.
	slices.Reverse(raw)
	return chainhash.Hash(raw), nil
}

var (
	// explorerLink captures the txid in the path of a block explorer's page, and all that follows it.
	explorerLink = regexp.MustCompile(`(?i)/(?:tx|transactions?)/(?:[a-z]+/)?([0-9a-f]{64})([^0-9a-f].*)?$`)
	// linkedOutput captures the output index in what follows the txid, as in
	// ":3", "?output:3" or "#flow=&vout=3".
	linkedOutput = regexp.MustCompile(`^(?:(?:/?[?#].*)?:|/?[?#](?:.*&)?vout=)(\d+)$`)
)

// Outpoint reads a txid or an explorer's link to one, and the ":VOUT" after
// it. vout is nil if there is none.
func Outpoint(text string) (txid chainhash.Hash, vout *uint32, err error) {
	if err := RefuseSecret(text); err != nil {
		return txid, nil, err
	}
	if isBitcoinAddress(text) {
		return txid, nil, fmt.Errorf("that is an address, not a txid: cairn payouts %[1]s lists its payouts, "+
			"as does GET /v1/addresses/%[1]s/payouts", bareAddress(text))
	}
	id, index, hasIndex, err := splitOutpoint(Trim(text))
	if err != nil {
		return txid, nil, err
	}
	if txid, err = Hash(id); err != nil {
		return txid, nil, fmt.Errorf("the txid is not valid: %w", err)
	}
	if !hasIndex {
		return txid, nil, nil
	}
	n, err := strconv.ParseUint(Trim(index), 10, 32)
	if err != nil {
		return txid, nil, fmt.Errorf("the output index %.20q is not a whole number from 0 to 4294967295", index)
	}
	return txid, new(uint32(n)), nil
}

// splitOutpoint finds the txid and the output index in a text, and checks neither.
func splitOutpoint(text string) (id, index string, hasIndex bool, _ error) {
	if link := explorerLink.FindStringSubmatch(text); link != nil {
		index, hasIndex = linkedIndex(link[2])
		return link[1], index, hasIndex, nil
	}
	if strings.Contains(text, "/") {
		return "", "", false, errors.New("the link has no txid in it: " +
			"use the page of the transaction, not of a block")
	}
	id, index, hasIndex = strings.Cut(text, ":")
	return id, index, hasIndex, nil
}

// linkedIndex returns the output index in the part of a link after its txid.
func linkedIndex(tail string) (index string, ok bool) {
	match := linkedOutput.FindStringSubmatch(tail)
	if match == nil {
		return "", false
	}
	// Esplora's "?input:3" has the same form, but points at an input.
	if strings.HasSuffix(tail, "input:"+match[1]) {
		return "", false
	}
	return match[1], true
}

// Address reads an EVM address. In mixed case it must carry its EIP-55
// checksum. Errors repeat the text only if it has the length of an address,
// because anything else may be a key pasted by mistake.
func Address(text string) (common.Address, error) {
	if err := RefuseSecret(text); err != nil {
		return common.Address{}, err
	}
	raw, err := Hex(text)
	switch {
	case err != nil:
		return common.Address{}, fmt.Errorf("it is not an EVM address (0x and 40 hex digits): %w", err)
	case len(raw) != common.AddressLength:
		return common.Address{}, fmt.Errorf("it is not an EVM address: it has %d hex digits instead of 40", 2*len(raw))
	}
	address := common.Address(raw)
	digits := hexDigits(text)
	mixedCase := digits != strings.ToLower(digits) && digits != strings.ToUpper(digits)
	if mixedCase && "0x"+digits != address.Hex() {
		return common.Address{}, fmt.Errorf(
			"0x%s has a wrong checksum (its capitals do not match its digits): look for a typing error", digits)
	}
	if address == (common.Address{}) {
		return address, errors.New("it is the zero address, which belongs to nobody")
	}
	return address, nil
}

// Start is a block that the user trusts.
type Start struct {
	headers.Ref
	ChainWork *big.Int // nil if not given
}

// TrustedStart reads HEIGHT:HASH[:CHAINWORK]. The chain work is hex, as nodes print it.
func TrustedStart(text string) (Start, error) {
	parts := strings.Split(Trim(text), ":")
	if len(parts) < 2 || len(parts) > 3 {
		return Start{}, errors.New("it must be HEIGHT:HASH or HEIGHT:HASH:CHAINWORK")
	}
	height, err := strconv.ParseUint(Trim(parts[0]), 10, 32)
	if err != nil || height > headers.MaxHeight {
		return Start{}, fmt.Errorf("the height %.20q is not a whole number from 0 to %d", parts[0], headers.MaxHeight)
	}
	start := Start{Ref: headers.Ref{Height: uint32(height)}}
	if start.Hash, err = Hash(parts[1]); err != nil {
		return Start{}, fmt.Errorf("the block hash is not valid: %w", err)
	}
	if len(parts) == 3 {
		work, ok := new(big.Int).SetString(hexDigits(parts[2]), 16)
		if !ok || work.Sign() < 0 || work.BitLen() > 192 {
			return Start{}, errors.New("the chain work must be a hex number below 2^192, as getblockheader prints it")
		}
		// No chain has zero work, so a zero counts as not given.
		if work.Sign() > 0 {
			start.ChainWork = work
		}
	}
	return start, nil
}

package report

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/prover"
)

// Saved is a proof as a user kept it: a [Proof] in JSON, bare hex, or the JSON
// that HashCredit's prover or API wrote.
type Saved struct {
	Encoded []byte
	claims  map[string]json.RawMessage
}

// ReadSaved reads a proof's encoded bytes, or a proof file in any text encoding.
func ReadSaved(raw []byte) (Saved, error) {
	// A packed proof begins with its kind and an ABI one with zeros. Text begins with nothing below a tab,
	// but for a single zero in UTF-16.
	isPacked := len(raw) > 0 && raw[0] != 0 && raw[0] < '\t'
	if (isPacked || bytes.HasPrefix(raw, []byte{0, 0})) && len(raw) <= input.MaxFileSize {
		return Saved{Encoded: raw}, nil
	}
	text, err := input.Read(bytes.NewReader(raw))
	if err != nil {
		return Saved{}, fmt.Errorf("the proof: %w", err)
	}
	return ParseSaved(text)
}

// markdownFence captures what a chat or a ticket has put between backticks.
var markdownFence = regexp.MustCompile("(?s)^\\s*(?:```\\w*\n|`+)(.*?)`+\\s*$")

// ParseSaved reads the text of a proof file.
func ParseSaved(text []byte) (saved Saved, err error) {
	if fenced := markdownFence.FindSubmatch(text); fenced != nil {
		text = fenced[1]
	}
	if !bytes.ContainsRune(text, '{') {
		saved.Encoded, err = proofFromHex("the proof", input.Trim(string(text)))
		return saved, err
	}
	if saved.claims, err = input.Object(text); err != nil {
		return saved, err
	}
	saved.Encoded, err = proofFromJSON(saved.claims)
	return saved, err
}

func proofFromHex(name, text string) ([]byte, error) {
	encoded, err := input.Hex(strings.Trim(text, `"`))
	if err != nil {
		return nil, fmt.Errorf("%s is not hex: %w", name, err)
	}
	if len(encoded) == 0 {
		return nil, errors.New("there is no proof in it")
	}
	return encoded, nil
}

func proofFromJSON(fields map[string]json.RawMessage) ([]byte, error) {
	if plain(string(fields["success"])) == "false" {
		// An error that is not text is shown as empty.
		var reason string
		_ = json.Unmarshal(fields["error"], &reason)
		return nil, fmt.Errorf("it holds no proof, but a service's refusal to build one: %.300q", reason)
	}
	for _, name := range []string{"proof", "proof_hex"} {
		var text string
		if json.Unmarshal(fields[name], &text) == nil && text != "" {
			return proofFromHex(strconv.Quote(name), text)
		}
	}
	if fields["headers"] != nil || fields["rawtx"] != nil {
		return proofFromParts(fields)
	}
	return nil, errors.New(`the JSON has no "proof" field with text in it, nor "proof_hex", nor "headers" and "rawTx"`)
}

// Subject returns the index of the payout that the file is about: the one that it names, or the first.
func (s Saved) Subject(payouts []prover.Payout) int {
	named := string(s.claims["vout"])
	i := slices.IndexFunc(payouts, func(p prover.Payout) bool { return fmt.Sprint(p.Vout) == named })
	return max(i, 0)
}

// CheckClaims compares what the file says about its proof with what the proof
// establishes, so that an edited description cannot borrow a good verdict.
func (s Saved) CheckClaims(p Payout) error {
	for _, truth := range []struct {
		name  string
		value any
	}{
		{"profile", p.Profile},
		{"txid", p.TxID},
		{"vout", p.Vout},
		{"amountSats", p.AmountSats},
		{"amount_sats", p.AmountSats},
		{"borrower", p.Borrower},
		{"address", p.Address},
		{"scriptType", p.ScriptType},
		{"payer", p.Payer},
		{"script_type", p.ScriptType},
		{"blockHeight", p.BlockHeight},
		{"blockHash", p.BlockHash},
		{"blockTimestamp", p.BlockTimestamp},
		{"checkpointHeight", p.CheckpointHeight},
	} {
		claim, claimed := s.claims[strings.ToLower(truth.name)]
		if !claimed || string(claim) == "null" {
			continue
		}
		if plain(string(bytes.Trim(claim, `"`))) != plain(fmt.Sprint(truth.value)) {
			return fmt.Errorf("the file gives %s as %.80s, but its proof shows %v", truth.name, claim, truth.value)
		}
	}
	var also []Claim
	text, claimed := s.claims["also"]
	if claimed && (json.Unmarshal(text, &also) != nil || !slices.Equal(also, p.Also)) {
		return errors.New(`the file's "also" is not what its proof shows`)
	}
	return nil
}

// plain undoes the ways in which an editor or a spreadsheet may respell a value.
func plain(value string) string {
	return strings.TrimSuffix(strings.TrimPrefix(strings.ToLower(input.Trim(value)), "0x"), ".0")
}

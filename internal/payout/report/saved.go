package report

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/prover"
)

// Saved is a proof as a user kept it: a [Proof] in JSON, or bare hex.
type Saved struct {
	Encoded []byte
	claims  map[string]json.RawMessage
}

// ReadSaved reads a proof's encoded bytes, or a proof file in any text encoding.
func ReadSaved(raw []byte) (Saved, error) {
	// A packed proof begins with its kind and an ABI one with zeros, as no text does.
	for _, start := range []string{"\x01", "\x02", "\x00\x00"} {
		if bytes.HasPrefix(raw, []byte(start)) && len(raw) <= input.MaxFileSize {
			return Saved{Encoded: raw}, nil
		}
	}
	text, err := input.Read(bytes.NewReader(raw))
	if err != nil {
		return Saved{}, fmt.Errorf("the proof: %w", err)
	}
	return ParseSaved(text)
}

// ParseSaved reads the text of a proof file.
func ParseSaved(text []byte) (saved Saved, err error) {
	hexText := input.Trim(string(text))
	if strings.HasPrefix(hexText, "{") {
		if saved.claims, err = input.Object(text); err != nil {
			return saved, err
		}
		field, ok := saved.claims["proof"]
		if !ok {
			field = saved.claims["proof_hex"]
		}
		if json.Unmarshal(field, &hexText) != nil {
			return saved, errors.New(`the JSON has no "proof" field with text in it`)
		}
	}
	if saved.Encoded, err = input.Hex(strings.Trim(hexText, `"`)); err != nil {
		return saved, fmt.Errorf("the proof is not hex: %w", err)
	}
	if len(saved.Encoded) == 0 {
		return saved, errors.New("there is no proof in it")
	}
	return saved, nil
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

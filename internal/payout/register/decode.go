package register

import (
	"encoding/base64"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/cairn-spv/cairn/internal/input"
)

// MaxSignature bounds the text of a signature, armour included.
const MaxSignature = 20_000

var (
	// armour captures the part of a signed block that follows its message.
	armour = regexp.MustCompile(`(?s)-BEGIN (?:BITCOIN )?SIGNATURE-+(.*?)(?:-+END|$)`)
	// armourHeader matches what comes before the signature there: lines of "Name: value", or the bare address.
	armourHeader = regexp.MustCompile(
		`^(?:\s*(?:\w+:[^\n]*\n|(?i:bc|tb|bcrt)1\w{30,}\s|[123mn]\w{25,34}\s))*`)
)

// decode reads a signature as wallets copy it: in base64 or hex, wrapped over lines or not, alone or in its armour.
func decode(text string) ([]byte, error) {
	if len(text) > MaxSignature {
		return nil, fmt.Errorf("the signature is over the limit of %d characters", MaxSignature)
	}
	if err := input.RefuseSecret(text); err != nil {
		return nil, fmt.Errorf("the signature: %w", err)
	}
	if block := armour.FindStringSubmatch(text); block != nil {
		text = armourHeader.ReplaceAllString(block[1], "")
	}
	text = strings.Trim(strings.Join(strings.Fields(input.Trim(text)), ""), `"'`)
	if raw, err := input.Hex(text); err == nil {
		return raw, nil
	}
	// These prefixes name the kind of a BIP-322 signature, but not every wallet writes them.
	text = strings.TrimPrefix(strings.TrimPrefix(text, "smp"), "ful")
	raw, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(text, "="))
	if err != nil {
		return nil, errors.New("the signature is not base64 or hex, as wallets give it")
	}
	return raw, nil
}

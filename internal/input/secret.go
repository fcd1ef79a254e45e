package input

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

// The page's pasted.js has the same patterns, so that a secret never leaves the browser.
var secretKinds = []struct {
	name    string
	pattern *regexp.Regexp
}{
	{"an extended private key", regexp.MustCompile(`[xyztuvYZUV]prv[1-9A-HJ-NP-Za-km-z]{20,}`)},
	// A character too few or too many leaves a key just as secret.
	{"a private key", regexp.MustCompile(`(?:^|[\s:("'=])[59KLc][1-9A-HJ-NP-Za-km-z]{48,53}(?:$|[^\w+/=])`)},
	// The words may be numbered.
	{"seed words", regexp.MustCompile(
		`^[\s\d.:)"']*(?:[\pL\pM]{1,12}[\s,][\s\d.,:)]*){10,}[\pL\pM]{1,12}[\s."']*$`)},
}

// RefuseSecret returns an error if a text looks like a wallet's secret. It says of what kind, and repeats none of it.
func RefuseSecret(text string) error {
	text = Trim(strings.Map(plainBlank, text))
	// A txid that has lost some digits may read as base 58 too.
	if strings.Trim(hexDigits(text), "0123456789abcdefABCDEF") == "" {
		return nil
	}
	for _, kind := range secretKinds {
		if kind.pattern.MatchString(text) {
			return fmt.Errorf("that looks like %s, which Cairn never needs. It was not kept or sent on; "+
				"if anyone else may have seen it, move your coins to a new wallet", kind.name)
		}
	}
	return nil
}

// plainBlank makes any white space a plain space, since \s matches only ASCII, and drops invisible characters.
func plainBlank(r rune) rune {
	switch {
	case unicode.IsSpace(r):
		return ' '
	case isBlank(r):
		return -1
	}
	return r
}

// UnlessSecret returns a text for repeating in a reply, or "" if it looks like a wallet's secret.
func UnlessSecret(text string) string {
	if RefuseSecret(text) != nil {
		return ""
	}
	return text
}

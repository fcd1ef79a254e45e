package web

import (
	"cmp"
	"encoding/base64"
	"net/url"
	"slices"
	"strings"
)

// shortestHiddenPart keeps parts of a path or query such as "v1" and "rpc" from being taken out of every text.
const shortestHiddenPart = 4

// SecretsIn returns what a URL may hide besides its scheme and host, in each form that a server could echo.
func SecretsIn(u *url.URL) []string {
	isSeparator := func(r rune) bool { return strings.ContainsRune("/&=", r) }
	parts := strings.FieldsFunc(u.EscapedPath()+"&"+u.RawQuery, isSeparator)
	parts = append(parts, strings.Split(u.Path, "/")...)
	for name, values := range u.Query() {
		parts = append(append(parts, name), values...)
	}
	parts = append(parts, u.User.Username())
	parts = slices.DeleteFunc(parts, func(part string) bool { return len(part) < shortestHiddenPart })
	if u.User != nil {
		password, _ := u.User.Password()
		parts = append(parts, password, base64.StdEncoding.EncodeToString([]byte(u.User.Username()+":"+password)))
	}
	return parts
}

// Hide takes secrets out of a text from a server, which may echo what it was sent.
func Hide(text string, secrets []string) string {
	// If one secret lies within another, removing it first would leave the rest of the other.
	longestFirst := func(a, b string) int { return cmp.Compare(len(b), len(a)) }
	for _, secret := range slices.SortedFunc(slices.Values(secrets), longestFirst) {
		if secret != "" {
			text = strings.ReplaceAll(text, secret, "…")
		}
	}
	return text
}

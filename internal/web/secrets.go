package web

import (
	"cmp"
	"encoding/base64"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

const (
	// minSecretLength spares the "v1" and "api" of a path.
	minSecretLength = 4
	// maxSearched is how much of a text is searched for secrets, of which an excerpt then shows only the start.
	maxSearched = 64 << 10
)

var (
	wordPattern      = regexp.MustCompile(`[A-Za-z0-9]+`)
	basicAuthPattern = regexp.MustCompile(`Basic [A-Za-z0-9+/\\]{4,}=*`)
)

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

// SecretsIn returns whatever could be a secret of a URL. Services repeat a request in their errors, as in
// "Cannot POST /v1/KEY".
func SecretsIn(u *url.URL) []string {
	password, _ := u.User.Password()
	typed := slices.Concat([]string{u.User.Username(), password}, strings.Split(u.EscapedPath(), "/"))
	for item := range strings.SplitSeq(u.RawQuery, "&") {
		name, value, _ := strings.Cut(item, "=")
		if strings.Trim(value, "=") == "" {
			value = name
		}
		typed = append(typed, value)
	}

	// A service may escape punctuation in any way, so each run of letters and digits is a secret too.
	var secrets []string
	for _, part := range typed {
		decoded, _ := url.PathUnescape(part) // what is not valid has only its typed form
		secrets = append(secrets, part, decoded)
		secrets = append(secrets, wordPattern.FindAllString(part+" "+decoded, -1)...)
	}
	if u.User != nil {
		secrets = append(secrets, base64.StdEncoding.EncodeToString([]byte(u.User.Username()+":"+password)))
	}
	return slices.DeleteFunc(secrets, func(secret string) bool { return len(secret) < minSecretLength })
}

// Excerpt is [Excerpt] for what the endpoint has sent. It leaves out the secrets of its URL, and any others.
func (e Endpoint) Excerpt(text string, others ...string) string {
	text = basicAuthPattern.ReplaceAllString(text[:min(len(text), maxSearched)], "Basic …")
	return Excerpt(Hide(text, append(SecretsIn(e.URL), others...)))
}

// requestError is the failure of a request, without its secrets.
// net/http quotes a reply that it cannot parse, and that may repeat the request.
type requestError struct {
	req *http.Request
	err error
}

func (e requestError) Error() string {
	// Hiding words of a path would only garble the errors that quote nothing.
	if text := e.err.Error(); !strings.Contains(text, `"`) {
		return text
	}
	token := strings.TrimPrefix(e.req.Header.Get("Authorization"), "Bearer ")
	return Endpoint{URL: e.req.URL}.Excerpt(e.err.Error(), token)
}

func (e requestError) Unwrap() error { return e.err }

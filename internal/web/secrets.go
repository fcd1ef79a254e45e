package web

import (
	"cmp"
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

// hideSecrets removes from a text whatever could be a secret of a URL. Services
// repeat a request in their errors, as in "Cannot POST /v1/KEY".
func hideSecrets(u *url.URL, text string) string {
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
	slices.SortFunc(secrets, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	text = basicAuthPattern.ReplaceAllString(text, "Basic …")
	for _, secret := range secrets {
		if len(secret) >= minSecretLength {
			text = strings.ReplaceAll(text, secret, "…")
		}
	}
	return text
}

// Excerpt is [Excerpt] for what the endpoint has sent. It leaves out the secrets of its URL.
func (e Endpoint) Excerpt(text string) string {
	return Excerpt(hideSecrets(e.URL, text[:min(len(text), maxSearched)]))
}

// requestError is the failure of a request, without the secrets of its URL.
// net/http quotes a reply that it cannot parse, and that may repeat the request.
type requestError struct {
	url *url.URL
	err error
}

func (e requestError) Error() string {
	// Hiding words of a path would only garble the errors that quote nothing.
	if text := e.err.Error(); !strings.Contains(text, `"`) {
		return text
	}
	return Endpoint{URL: e.url}.Excerpt(e.err.Error())
}

func (e requestError) Unwrap() error { return e.err }

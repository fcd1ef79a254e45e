package web

import (
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"
	"unicode"
)

// Name returns a URL's scheme and host. The rest may hold a password or an API key.
func Name(u *url.URL) string { return u.Scheme + "://" + u.Host }

// WithoutURL strips the URL that net/http wraps around a failed request's error.
func WithoutURL(err error) error {
	if wrapped, ok := errors.AsType[*url.Error](err); ok {
		return wrapped.Err
	}
	return err
}

var credentials = regexp.MustCompile(`://[^\s"]*@`)

// RedactCredentials removes the credentials of any URL in a text.
func RedactCredentials(text string) string { return credentials.ReplaceAllString(text, "://…@") }

var afterHost = regexp.MustCompile(`(://[^\s"/?#]*)[/?#][^\s"]*`)

// RedactURLs cuts each URL in a text down to its scheme and host.
func RedactURLs(text string) string {
	return afterHost.ReplaceAllString(RedactCredentials(text), "$1/…")
}

// Excerpt cuts a service's text to one short printable line, so that quoting it
// cannot flood a log or send control codes to a terminal.
func Excerpt(text string) string {
	short := fmt.Sprintf("%.200s", text)
	printable := strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return ' '
	}, short)
	return strings.TrimSpace(printable)
}

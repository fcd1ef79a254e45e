package vault

import (
	"regexp"
	"strings"

	"github.com/cairn-spv/cairn/internal/web"
)

// longWord matches what tokens, secret ids, JWTs and keys are made of. The longest IPv4 address is too short for it.
var longWord = regexp.MustCompile(`[\w.+=%-]{16,}`)

// quote makes a server's text fit to show. A server, or a proxy before it, may
// echo what it was sent, so the known secrets are taken out. It may also echo
// one in part, encoded, or from another request, so long random words go too.
func quote(text string, secrets []string) string {
	text = longWord.ReplaceAllStringFunc(web.Hide(text, secrets), func(word string) string {
		plain := word == strings.ToLower(word) && !strings.ContainsAny(word, "0123456789")
		if plain && len(word) < 32 {
			return word
		}
		return "…"
	})
	// Vault wraps many an error in a list of one.
	text = strings.ReplaceAll(text, "1 error occurred:\n\t* ", "")
	return web.Excerpt(strings.Join(strings.Fields(text), " "))
}

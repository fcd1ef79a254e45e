package e2e

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestEveryKeyOfTheSampleConfigIsASetting(t *testing.T) {
	t.Parallel()
	// The sample sets "bitcoin" and also shows it in a comment, and TOML allows a key only once.
	sample := strings.Replace(repoFile(t, "packaging/cairn.toml"), "\nbitcoin = ", "\n# ", 1)
	uncommented := regexp.MustCompile(`\n#([a-z])`).ReplaceAllString(sample, "\n$1")
	require.NotEqual(t, sample, uncommented, "the sample has no commented keys to check")

	file := filepath.Join(t.TempDir(), "cairn.toml")
	writeFile(t, file, uncommented)
	newUser(t).run("version", "--config", file)

	// That success means something only if this command refuses a key that is no setting.
	writeFile(t, file, "no-such-key = 1\n"+uncommented)
	require.Contains(t, newUser(t).fails("version", "--config", file), "no-such-key")
}

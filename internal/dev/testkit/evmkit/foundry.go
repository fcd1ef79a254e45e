package evmkit

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// FoundryEnv returns the environment in which a shell finds the pinned forge, cast and compiler, and
// also the programs in some further folders. It skips the test on a clone with only Go.
func FoundryEnv(t testing.TB, folders ...string) []string {
	t.Helper()
	var path []string
	for _, tool := range []string{"forge", "cast"} {
		program := npmFile(t, "@foundry-rs/"+tool+"-"+runtime.GOOS+"-"+runtime.GOARCH+"/bin/"+tool)
		path = append(path, filepath.Dir(program))
	}
	path = append(append(path, folders...), os.Getenv("PATH"))
	return []string{
		"PATH=" + strings.Join(path, string(os.PathListSeparator)),
		// Settings in the user's home folder would hide what the defaults do.
		"HOME=" + t.TempDir(),
		"FOUNDRY_SOLC=" + filepath.Join(testkit.Root(), ".ci", "solc"),
		"FOUNDRY_OFFLINE=true",
	}
}

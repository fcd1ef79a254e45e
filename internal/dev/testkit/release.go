package testkit

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// ReleaseData returns a path within the frozen samples of the last release.
func ReleaseData(elem ...string) string {
	return filepath.Join(Root(), "test", "testdata", "1", filepath.Join(elem...))
}

// ReleaseSource returns the files of the last release, from this repository's
// history. It skips the test without git or the commit, as in a shallow clone.
func ReleaseSource(t testing.TB) fs.FS {
	t.Helper()
	text, err := os.ReadFile(ReleaseData("commit"))
	require.NoError(t, err)
	commit := strings.TrimSpace(string(text))

	err = exec.CommandContext(t.Context(), "git", "-C", Root(), "cat-file", "-e", commit+"^{commit}").Run()
	Need(t, err == nil, "git, and the release's commit "+commit+" in the history")

	// Without the setting, a user's own could change the files' line endings.
	archive := Command(t, "git", "-c", "core.autocrlf=false", "archive", "--format=zip", "-0", commit)
	files, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	require.NoError(t, err)
	return files
}

// BuildRelease builds the last release's program, and returns its path. It adds
// no build flag, so that the dependencies come from the same cache as today's.
func BuildRelease(t testing.TB) string {
	t.Helper()
	files := ReleaseSource(t)
	source := t.TempDir()
	require.NoError(t, os.CopyFS(source, files))
	program := filepath.Join(t.TempDir(), "cairn-release")
	Command(t, "go", "-C", source, "build", "-o", program, "./cmd/cairn")
	return program
}

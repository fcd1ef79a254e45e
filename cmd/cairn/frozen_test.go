package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// settingsOf lists the flags and subcommands of a command, at every depth.
func settingsOf(cmd *cobra.Command) (lines []string) {
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) { lines = append(lines, cmd.CommandPath()+" --"+f.Name) })
	for _, sub := range cmd.Commands() {
		lines = append(append(lines, sub.CommandPath()), settingsOf(sub)...)
	}
	return lines
}

func TestReleasedFlagsRemain(t *testing.T) {
	now := settingsOf((&app{getenv: func(string) string { return "" }}).rootCommand(nil))
	released := testkit.Frozen(t, "1/cli/flags.txt", func() []byte { return []byte(strings.Join(now, "\n")) })
	require.Subset(t, now, strings.Split(string(released), "\n"))
}

func TestReleasedProofsVerifyAndAreBuiltAlike(t *testing.T) {
	for name, flags := range map[string][]string{
		"standard": {"--checkpoint=574182"},
		"adr":      {"--profile=adr"},
		"full":     {"--profile=full", "--checkpoint=574182"},
		"history":  {"--profile=full", "--checkpoint=574224", "--history-from=574050"},
	} {
		t.Run(name, func(t *testing.T) {
			c := newCLI(t)
			sample := "1/cli/" + name + ".json"
			file := filepath.Join(t.TempDir(), "proof.json")
			prove := []string{"prove", testkit.SegwitTx + ":1", "--borrower", testkit.Borrower().Hex(), "--out", file}
			built := c.json(0, slices.Concat(prove, flags, []string{fixtureSource})...)
			text, err := os.ReadFile(file)
			require.NoError(t, err)
			testkit.KeepsShape(t, sample, text)

			var released struct{ Proof string }
			require.NoError(t, json.Unmarshal(testkit.Frozen(t, sample, nil), &released))
			require.Equal(t, released.Proof, built["proof"])
			verified := c.json(0, "verify", "../../test/testdata/"+sample, fixtureSource)
			require.Equal(t, true, verified["anchorChecked"])
		})
	}
}

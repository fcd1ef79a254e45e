package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

func settingsOf(cmd *cobra.Command) (lines []string) {
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) { lines = append(lines, cmd.CommandPath()+" --"+f.Name) })
	for _, sub := range cmd.Commands() {
		lines = append(append(lines, sub.CommandPath()), settingsOf(sub)...)
	}
	return lines
}

func TestReleasedFlagsRemain(t *testing.T) {
	now := settingsOf((&app{getenv: func(string) string { return "" }}).rootCommand())
	require.Subset(
		t,
		now,
		strings.Split(
			string(testkit.Frozen(t, "1/cli/flags.txt", func() []byte { return []byte(strings.Join(now, "\n")) })),
			"\n",
		),
	)
}

func TestReleasedProofsVerifyAndAreBuiltAlike(t *testing.T) {
	for name, flags := range map[string][]string{
		"standard": {"--checkpoint=574182"},
		"adr":      {"--profile=adr"},
		"full":     {"--profile=full", "--checkpoint=574182"},
		"history":  {"--profile=full", "--checkpoint=574224", "--history-from=574050"},
	} {
		c, file := newCLI(t), filepath.Join(t.TempDir(), "proof.json")
		built := c.json(
			0,
			append(
				[]string{
					"prove",
					testkit.SegwitTx + ":1",
					"--borrower",
					testkit.Borrower().Hex(),
					fixtureSource,
					"--out",
					file,
				},
				flags...)...)
		text, err := os.ReadFile(file)
		require.NoError(t, err)
		testkit.KeepsShape(t, "1/cli/"+name+".json", text)
		require.Contains(
			t,
			string(testkit.Frozen(t, "1/cli/"+name+".json", nil)),
			`"`+built["proof"].(string)+`"`,
			name,
		)
		require.Equal(
			t,
			true,
			c.json(0, "verify", "../../test/testdata/1/cli/"+name+".json", fixtureSource)["anchorChecked"],
			name,
		)
	}
}

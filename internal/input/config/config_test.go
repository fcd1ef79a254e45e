package config

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/pflag"
	"github.com/stretchr/testify/require"
)

func apply(t *testing.T, file string, env map[string]string, args ...string) (*pflag.FlagSet, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "cairn.toml")
	require.NoError(t, os.WriteFile(path, []byte(file), 0o600))
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.String(FileFlag, path, "")
	flags.StringArray("bitcoin", nil, "")
	for _, name := range []string{"a", "b", "min-sources", "d"} {
		flags.Int(name, 9, "")
	}
	require.NoError(t, flags.Parse(args))
	known := func(name string) bool { return flags.Lookup(name) != nil || name == "elsewhere" }
	return flags, Apply(flags, known, func(name string) string { return env[name] })
}

func TestFlagThenVariableThenFile(t *testing.T) {
	const file = "\ufeff# caf\xe9\r\n" +
		"a = 3\r\n" +
		"b = 3\r\n" +
		"min_sources\u00a0=\u00a03\r\n" +
		"elsewhere = true\r\n" +
		`bitcoin = ["x", "y"]`
	flags, err := apply(t, file, map[string]string{"CAIRN_A": "2", "CAIRN_B": "2"}, "--a=1")
	require.NoError(t, err)
	for name, want := range map[string]string{"a": "1", "b": "2", "min-sources": "3", "d": "9", "bitcoin": "[x,y]"} {
		require.Equal(t, want, flags.Lookup(name).Value.String())
	}
	flags, err = apply(t, `bitcoin = "x"`, map[string]string{"CAIRN_BITCOIN": "p, q"})
	require.NoError(t, err)
	require.Equal(t, "[p,q]", flags.Lookup("bitcoin").Value.String())
}

func TestMistakesAreNamedWithoutTheirValues(t *testing.T) {
	for file, cause := range map[string]string{
		`colour = "hunter2"`:               `"colour" is not a setting`,
		`a = "hunter2"`:                    "a is not a valid int",
		"a = [1, 2]":                       "one value",
		"\nbitcoin = hunter2":              "line 2",
		"[bitcoin]\nx = 1":                 "no sections",
		"min-sources = 1\nmin_sources = 2": "twice",
	} {
		_, err := apply(t, file, nil)
		require.ErrorContains(t, err, cause)
		require.NotContains(t, err.Error(), "hunter2")
	}
}

func FuzzParse(f *testing.F) {
	// A seed that did not parse would leave the checks on keys unreached.
	seed := []byte("a = 1\nB_c = [\"x\", true]")
	settings, err := parse(seed)
	require.NoError(f, err)
	require.Equal(f, map[string][]string{"a": {"1"}, "b-c": {"x", "true"}}, settings)
	f.Add(seed)

	f.Fuzz(func(t *testing.T, text []byte) {
		settings, err := parse(text)
		if err != nil {
			require.Nil(t, settings)
		}
		for key := range settings {
			require.NotContains(t, key, "_")
			require.Equal(t, strings.ToLower(key), key)
		}
	})
}

package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/solc"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

func TestEachKindOfCheckGetsASwitch(t *testing.T) {
	dir := filepath.Join(testkit.Root(), "contracts")
	_, err := os.Stat(filepath.Join(dir, "node_modules", "solc"))
	testkit.Need(t, err == nil, "the packages that 'npm ci' installs in contracts")
	sample, err := os.ReadFile("testdata/Sample.sol")
	require.NoError(t, err)
	sources := map[string]string{"src/Sample.sol": string(sample)}
	trees, err := solc.Parse[node](t.Context(), dir, sources)
	require.NoError(t, err)

	rewritten, checks := rewrite(sources, trees)
	var found []string
	for i, c := range checks {
		require.Equal(t, i+1, c.number)
		found = append(found, c.String())
	}
	require.Equal(t, []string{
		"Sample.sol:7: constructor: a == 0",
		"Sample.sol:11: set: onlyOwner",
		"Sample.sol:12: set: a == 1",
		"Sample.sol:12: set: (a == 2 && (b == 3 || b == 4))",
		"Sample.sol:12: set: b == 5",
		"Sample.sol:12: set: b == 6",
		"Sample.sol:16: set: Other.requireOdd(b)",
		"Sample.sol:17: set: revert Bad()",
		"Sample.sol:18: set: isGood(a)",
		"Sample.sol:23: isGood: a == 8",
		"Sample.sol:25: isGood: a > low",
		"Sample.sol:25: isGood: a < high",
		"Sample.sol:30: scan: xor(a, 1)",
		"Sample.sol:31: scan: xor(a, 2)",
	}, found)
	for _, want := range []string{
		`if ((a == 0 && Probe.fires(1))) revert Bad();`,
		`external  { { if (Probe.fires(2)) { probe2(); Probe.passed(2); } }`,
		`} function probe2() private view onlyOwner {}`,
		`if (a == 7) { if (Probe.fires(7)) { Other.requireOdd(b); Probe.passed(7); } }`,
		`else { if (Probe.fires(8)) revert Bad(); }`,
		`return (a > low || !Probe.fires(11)) && (a < high || !Probe.fires(12));`,
		`wrong := or(wrong, probe(14, xor(a, 2)))`,
	} {
		require.Contains(t, rewritten["src/Sample.sol"], want)
	}
}

func TestEditsArePlacedByTheOriginalsOffsets(t *testing.T) {
	var e edits
	e.wrap(span{5, 6}, "(", ")")
	e.replace(span{0, 1}, "first")
	e.insert(6, ";")
	require.Equal(t, "first || (b);", e.apply("a || b"))
	require.Equal(t, "a || b", edits{}.apply("a || b"))
}

package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// listEntry is the nth address for the test borrower, with more fields.
func listEntry(n int, more string) string {
	address := testkit.Address(headers.Mainnet, testkit.KeyHash(n))
	return fmt.Sprintf(`{"btc_address": %q, "borrower": %q%s}`, address, testkit.Borrower(), more)
}

func (c cli) importing(start string, entries ...string) []string {
	file := c.file("\ufeff[" + strings.Join(entries, ",\r\n") + "]")
	return []string{"watch", "import", file, "--start-height", start}
}

func TestImportSkipsWhatIsDisabledAndNeverSkipsBlocks(t *testing.T) {
	c := newCLI(t)
	first := c.json(0, c.importing("100",
		listEntry(1, ""), listEntry(2, `, "enabled": true`), listEntry(1, ""), `{"enabled": false}`)...)
	skipped := []any{map[string]any{"entry": 4.0, "watched": false}}
	requireFields(t, first, map[string]any{"added": 2, "alreadyWatched": 1, "skipped": skipped})

	_, said, _ := c.run(c.importing("200", listEntry(1, ""), listEntry(2, `, "enabled": false`), listEntry(3, ""))...)
	require.Regexp(t, `entry 2 \(bc1\w+\) is disabled; it is watched all the same`, said)
	var starts []any
	for _, watch := range c.json(0, "watch", "list")["watches"].([]any) {
		starts = append(starts, watch.(map[string]any)["nextHeight"])
	}
	require.ElementsMatch(t, []any{100.0, 100.0, 200.0}, starts)
}

func TestABadEntryIsNamedAndNothingIsImported(t *testing.T) {
	c := newCLI(t)
	another := strings.Replace(listEntry(1, ""), testkit.Borrower().Hex(), "0x"+strings.Repeat("2", 40), 1)
	for entry, cause := range map[string]string{
		another:                                   "entry 2 gives bc1",
		listEntry(2, `, "enabled": "false"`):      `entry 2: "enabled" must be true or false`,
		listEntry(2, `, "borrower": "0x1"`):       `entry 2: the field "borrower" appears twice`,
		`{"btc_address": "bc1", "borrower": "0"}`: `entry 2: it is not a Bitcoin address`,
		`{"address": "bc1"}`:                      `entry 2: it has no "btc_address"`,
		`{"btc_address": "bc1\nq"}`:               "has a control character",
		`null`:                                    "entry 2: it must be one JSON object",
		`{,`:                                      "line 2 is not valid JSON",
		strings.Repeat("0,", 99_999) + "0":        "100001 entries are over the limit",
	} {
		require.Contains(t, c.fails(1, c.importing("100", listEntry(1, ""), entry)...), cause)
	}
	require.Contains(t, c.fails(1, "watch", "import", c.file(listEntry(1, "")), "--start-height=1"), "a JSON array")
	require.Contains(t, c.fails(2, "watch", "import", c.file("[]")), "--start-height")
	require.Empty(t, c.json(0, "watch", "list")["watches"])
}

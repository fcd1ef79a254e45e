package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/client"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

func TestPayoutsOfARealMiner(t *testing.T) {
	c, saved := newCLI(t), filepath.Join(t.TempDir(), "payouts.csv")
	code, stdout, stderr := c.run("payouts", exampleAddress, fixtureSource, "--csv", saved, "--since=2019-01-01")
	require.Zero(t, code, stderr)
	require.Regexp(t, `2019-05-0\d \S+ +13.00076961 +provable +`+testkit.CoinbaseTx+":0", stdout)
	require.Contains(t, stdout, "1 payout, 13.00076961 BTC in all.")
	require.Contains(t, stdout, "No source has 300 blocks from 574050 to 574350")
	require.Contains(t, stdout, "the headers begin at block 574050")
	text, err := os.ReadFile(saved)
	require.NoError(t, err)
	require.Contains(t, string(text),
		",13.00076961,1300076961,provable,"+exampleAddress+","+testkit.CoinbaseTx+":0,574200,\n")
}

func TestAYearIsNotTakenForAHeight(t *testing.T) {
	code, _, stderr := newCLI(t).run("payouts", exampleAddress, fixtureSource, "--since=2019")
	require.NotZero(t, code)
	require.Contains(t, stderr, "write 2019-01-01")
}

func TestTextStaysTextInCSV(t *testing.T) {
	var text strings.Builder
	require.NoError(t, writeCSV(&text, []client.ListedPayout{{Refusal: &report.Error{Message: ` =cmd|"x",1`}}}))
	require.True(t, strings.HasSuffix(text.String(), `,"' =cmd|""x"",1"`+"\n"), text.String())
}

func TestAMistakeAtTheCommandLineIsAnsweredWithWhatWasMeant(t *testing.T) {
	c := newCLI(t)
	_, version, _ := c.run("version")
	code, stdout, _ := c.run("--version")
	require.Zero(t, code)
	require.Equal(t, version, stdout)

	for args, want := range map[string]string{
		"payots":                   `did you mean "cairn payouts"?`,
		"watch lst":                `did you mean "cairn watch list"?`,
		"council stauts":           `did you mean "cairn council status"?`,
		exampleAddress:             `did you mean "cairn payouts"?`,
		testkit.CoinbaseTx:         `did you mean "cairn prove"?`,
		"prove " + exampleAddress:  "cairn payouts " + exampleAddress,
		"payouts --since=May 1bad": "address 1",
		"payouts":                  "give a Bitcoin address",
	} {
		code, _, stderr := c.run(strings.Fields(args)...)
		require.Equal(t, 2, code, args)
		require.Contains(t, stderr, want)
	}
	require.NotContains(t, c.fails(2, "payouts", "--gap="+strings.Repeat("zebra ", 12)), "zebra")
	for _, command := range []string{"", "payouts", "prove", "register", "verify", "watch add"} {
		code, stdout, stderr := c.run(strings.Fields(command + strings.Repeat(" zebra", 12))...)
		require.Equal(t, 2, code)
		require.Contains(t, stderr, "looks like seed words")
		require.NotContains(t, stdout+stderr, "zebra")
	}
}

package main

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/mutants/probe"
)

func sampleCheck(text string) check { return check{site: site{"A.sol", "f", text}, number: 1, line: 9} }

func TestOnlyANeededExemptionExcusesASurvivor(t *testing.T) {
	a, b, c, d := sampleCheck("a"), sampleCheck("b"), sampleCheck("c"), sampleCheck("d")
	exempt := map[site]string{c.site: "why", d.site: "why", {"A.sol", "g", "a"}: "why"}
	require.Equal(t, verdict{
		killed: 1,
		exempt: 1,
		faults: []string{"survived: A.sol:9: f: a", "exempt, but killed by TestD: A.sol:9: f: d"},
	}, judge([]outcome{{a, ""}, {b, "TestB"}, {c, ""}, {d, "TestD"}}, exempt))
	require.Equal(t, []string{"exempt, but no such check: A.sol: g: a"}, strayExemptions([]check{a, b, c, d}, exempt))
}

func TestOnlyTestsInWhichACheckFiredAreTriedAndTheCheapestFirst(t *testing.T) {
	slow := trial{"TestSlow", time.Minute, probe.Firings{1: time.Second}}
	other := trial{"TestOther", time.Second, probe.Firings{2: 0}}
	quick := trial{"TestQuick", 3 * time.Second, probe.Firings{1: 2 * time.Second, 2: 0}}
	require.Equal(t, []trial{quick, slow}, candidates([]trial{slow, other, quick}, sampleCheck("a")))
}

package main

import (
	"fmt"
	"slices"
)

// verdict sums up a run.
type verdict struct {
	killed, exempt int
	// faults has a line for each survivor, and for each exemption that is not needed.
	faults []string
}

// judge compares outcomes with the exemptions, which map a check to the reason why no test can miss it.
func judge(outcomes []outcome, exemptions map[site]string) (v verdict) {
	for _, o := range outcomes {
		_, isExempt := exemptions[o.site]
		switch {
		case o.killer != "" && isExempt:
			v.faults = append(v.faults, fmt.Sprintf("exempt, but killed by %s: %s", o.killer, o.check))
		case o.killer != "":
			v.killed++
		case isExempt:
			v.exempt++
		default:
			v.faults = append(v.faults, fmt.Sprintf("survived: %s", o.check))
		}
	}
	return v
}

// strayExemptions returns a line for each exemption that names no check.
func strayExemptions(checks []check, exemptions map[site]string) (faults []string) {
	for s := range exemptions {
		if !slices.ContainsFunc(checks, func(c check) bool { return c.site == s }) {
			faults = append(faults, fmt.Sprintf("exempt, but no such check: %s: %s: %s", s.file, s.function, s.text))
		}
	}
	slices.Sort(faults)
	return faults
}

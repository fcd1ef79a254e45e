// Package diagnosis holds what a check of a set-up finds. Each package checks
// the service that it knows, and "cairn doctor" prints the findings together.
package diagnosis

import (
	"fmt"
	"slices"
)

// Verdict says how a check ended.
type Verdict string

// The verdicts.
const (
	OK Verdict = "ok"
	// Warning means that the set-up works, with a limit or a risk that its operator should know.
	Warning Verdict = "warning"
	// Fault means that the command cannot do its job.
	Fault Verdict = "fault"
)

// Finding is the outcome of one check. Its field names are a public interface.
type Finding struct {
	// Subject names what was checked, and holds no secret.
	Subject string  `json:"subject"`
	Verdict Verdict `json:"verdict"`
	// Message says what was seen and, unless all is well, what to do.
	Message string `json:"message"`
}

// Report is a list of findings, in the order of their checks.
type Report []Finding

// OK adds a check that passed.
func (r *Report) OK(subject, format string, args ...any) { r.add(subject, OK, format, args) }

// Warn adds a [Warning].
func (r *Report) Warn(subject, format string, args ...any) { r.add(subject, Warning, format, args) }

// Fail adds a [Fault].
func (r *Report) Fail(subject, format string, args ...any) { r.add(subject, Fault, format, args) }

func (r *Report) add(subject string, verdict Verdict, format string, args []any) {
	*r = append(*r, Finding{subject, verdict, fmt.Sprintf(format, args...)})
}

// Failed reports whether any finding is a fault.
func (r Report) Failed() bool {
	return slices.ContainsFunc(r, func(f Finding) bool { return f.Verdict == Fault })
}

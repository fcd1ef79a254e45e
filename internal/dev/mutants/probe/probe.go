// Package probe lets a test binary run on contracts whose checks can be switched off one at a time.
// The mutants command builds those contracts, and starts the binary with a [Job].
package probe

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
)

// Library is the Solidity source through which a rewritten contract reaches the probe.
//
//go:embed Probe.sol
var Library string

// Assembly is a Yul function that does for a fault, a word that is not zero, what Probe.fires does for a condition.
const Assembly = "function probe(check, fault) -> kept " +
	"{ if fault { kept := mul(fault, staticcall(0, 0xc0, 0, shl(1, check), 0, 0)) } }"

const jobVariable = "CAIRNTEST_PROBE"

// Job is what one run of the test binary is to do.
type Job struct {
	// Build is the path of a JSON file that holds a [Build].
	Build string
	// Off is the number of the check to switch off. The first check is 1, so 0 leaves all on.
	Off int
	// Report is the path at which the run leaves its [Firings] as JSON, or "" if they are not wanted.
	Report string
}

// Build holds the creation code of each rewritten contract by name, in hexadecimal without "0x".
type Build map[string]string

// Firings holds, for each check that refused something, how long into the run it first did.
type Firings map[int]time.Duration

// Env returns the entry of the environment that gives a test binary the job.
func (j Job) Env() string {
	// Strings and a number always encode.
	text, _ := json.Marshal(j)
	return jobVariable + "=" + string(text)
}

// Run runs a package's tests and returns their exit code. If the environment holds a job, the bindings
// deploy the rewritten contracts and go-ethereum serves the probe. Otherwise nothing is changed.
func Run(tests func() int, bindings ...*bind.MetaData) (int, error) {
	text := os.Getenv(jobVariable)
	if text == "" {
		return tests(), nil
	}
	var job Job
	if err := json.Unmarshal([]byte(text), &job); err != nil {
		return 0, fmt.Errorf("read %s: %w", jobVariable, err)
	}
	build, err := readBuild(job.Build)
	if err != nil {
		return 0, err
	}
	for _, binding := range bindings {
		binding.Bin = "0x" + build[binding.ID]
	}
	board := newSwitchboard(job.Off)
	board.install()

	code := tests()
	if job.Report == "" {
		return code, nil
	}
	report, err := json.Marshal(board.firings())
	if err != nil {
		return 0, err
	}
	return code, os.WriteFile(job.Report, report, 0o600)
}

func readBuild(path string) (build Build, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if err := json.Unmarshal(text, &build); err != nil {
		return nil, fmt.Errorf("read %s: %w", path, err)
	}
	return build, nil
}

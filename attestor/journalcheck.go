package attestor

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/cairn-spv/cairn/internal/disk"
)

// probeFile is written as the journal is, and removed again.
const probeFile = "probe"

// CheckJournal returns the halt with which the journal in a folder would open,
// or nil. It takes no lock and writes nothing, so its attestor may be running.
func CheckJournal(dir string) error {
	j := &Journal{dir: dir, halt: readHalt(dir)}
	if _, err := j.read(); err != nil && j.halt == nil {
		j.halt = &haltRecord{Reason: err.Error()}
	}
	return j.halted()
}

// recheck halts if the file has become unreadable since it was opened.
func (j *Journal) recheck() {
	if _, err := j.read(); err != nil {
		j.setHalt(nil, err)
	}
}

// probe finds whether the folder takes a write, which an idle attestor would learn only when it must sign.
func (j *Journal) probe() {
	j.mu.Lock()
	defer j.mu.Unlock()
	path := filepath.Join(j.dir, probeFile)
	j.probeErr = disk.Replace(path, []byte(probeFile))
	if j.probeErr == nil {
		j.probeErr = os.Remove(path)
	}
}

// unwritable returns the failure of the last probe, or nil.
func (j *Journal) unwritable() error {
	j.mu.Lock()
	defer j.mu.Unlock()
	if j.probeErr == nil {
		return nil
	}
	// The temporary file's name is left out: it differs each time, and would make one fault look like many.
	cause := j.probeErr
	if inner := errors.Unwrap(cause); inner != nil {
		cause = inner
	}
	return fmt.Errorf("cannot write the signing journal in %s: %w", j.dir, cause)
}

package disk

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
)

// ErrLocked means that another process has the lock.
var ErrLocked = errors.New("in use by another process")

// Lock is a held lock. The system releases it if the process dies.
type Lock struct{ flock *flock.Flock }

// TakeLock takes the lock at path without waiting. If another process has it,
// the error wraps [ErrLocked] and names that process.
func TakeLock(path string) (*Lock, error) {
	// The holder is named in a file of its own: on Windows a locked file cannot be read.
	holderPath := path + ".holder"
	lock := flock.New(path)
	taken, err := lock.TryLock()
	if err != nil {
		return nil, fmt.Errorf("lock %s: %w", path, err)
	}
	if !taken {
		// If the file cannot be read, the message only lacks the holder's name.
		holder, _ := os.ReadFile(holderPath)
		return nil, fmt.Errorf("%s is %w (%.100s)", filepath.Dir(path), ErrLocked, holder)
	}

	// This error is ignored so that a full disk does not stop a process that only reads the data.
	_ = os.WriteFile(holderPath, []byte(describeProcess()), 0o600)
	return &Lock{lock}, nil
}

// describeProcess leaves out the arguments, which may hold a node's password.
func describeProcess() string {
	program := filepath.Base(os.Args[0])
	now := time.Now().UTC().Format(time.RFC3339)
	return fmt.Sprintf("%s, pid %d, since %s", program, os.Getpid(), now)
}

// Release gives the lock up.
func (l *Lock) Release() error { return l.flock.Unlock() }

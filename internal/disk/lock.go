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

// TakeLock takes the lock at path without waiting.
func TakeLock(path string) (*Lock, error) {
	// The holder is named in a file of its own: on Windows a locked file cannot be read.
	holderPath := path + ".holder"
	lock := flock.New(path)
	taken, err := lock.TryLock()
	if err != nil {
		return nil, fmt.Errorf("lock %s: %w", path, err)
	}
	if !taken {
		holder, _ := os.ReadFile(holderPath) // without it the message only lacks the name
		return nil, fmt.Errorf("%s is %w (%.100s)", filepath.Dir(path), ErrLocked, holder)
	}
	// Arguments may hold a node's password, so only the program is named.
	holder := fmt.Sprintf("%s, pid %d, since %s", filepath.Base(os.Args[0]), os.Getpid(), time.Now().UTC().Format(time.RFC3339))
	_ = os.WriteFile(holderPath, []byte(holder), 0o600) // a full disk must not stop a reader of the data
	return &Lock{lock}, nil
}

// Release gives the lock up.
func (l *Lock) Release() error { return l.flock.Unlock() }

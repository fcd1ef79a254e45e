package attestd

import (
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
)

const (
	auditFileSize = 32 << 20
	auditFiles    = 4
)

// OpenAuditLog returns a logger that appends JSON lines to a file. A full file
// becomes path.1, and so on. Lines that cannot be written go to fallback.
func OpenAuditLog(path string, fallback *slog.Logger) *slog.Logger {
	return slog.New(slog.NewJSONHandler(auditFile{path, fallback}, nil)).With("version", 1)
}

// auditFile opens its file for each line: lines are rare, and an outside log rotation then needs no signal.
type auditFile struct {
	path     string
	fallback *slog.Logger
}

func (a auditFile) Write(line []byte) (int, error) {
	if err := a.append(line); err != nil {
		a.fallback.Error("could not write the audit log", "error", err, "line", string(line))
	}
	return len(line), nil
}

func (a auditFile) append(line []byte) error {
	if info, err := os.Stat(a.path); err == nil && info.Size() > auditFileSize {
		if err := a.rotate(); err != nil {
			return err
		}
	}
	file, err := os.OpenFile(a.path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	_, err = file.Write(line)
	return errors.Join(err, file.Close())
}

// rotate moves each file up by one number, which overwrites the oldest.
func (a auditFile) rotate() error {
	for n := auditFiles - 1; n > 0; n-- {
		from := a.path
		if n > 1 {
			from = fmt.Sprintf("%s.%d", a.path, n-1)
		}
		to := fmt.Sprintf("%s.%d", a.path, n)
		if err := os.Rename(from, to); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}

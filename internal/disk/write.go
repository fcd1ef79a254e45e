// Package disk writes files so that a reader, or a crash, never sees half of
// one, and locks them so that two processes never write the same data.
package disk

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
)

// Swap replaces a file in one step. It does not wait for the disk.
func Swap(path string, data []byte) error { return write(path, data, false, os.Rename) }

// Replace replaces a file in one step, and returns once that survives a power cut.
func Replace(path string, data []byte) error { return write(path, data, true, os.Rename) }

// Create is [Replace] for a file that must not exist yet.
func Create(path string, data []byte) error { return write(path, data, true, os.Link) }

func write(path string, data []byte, flush bool, install func(temp, path string) error) error {
	temp, err := os.CreateTemp(filepath.Dir(path), ".partial-*")
	if err != nil {
		return err
	}
	defer os.Remove(temp.Name())
	if _, err = temp.Write(data); err == nil && flush {
		err = temp.Sync()
	}
	if err := errors.Join(err, temp.Close()); err != nil {
		return err
	}
	if err := install(temp.Name(), path); err != nil || !flush || runtime.GOOS == "windows" { // it cannot flush a folder
		return err
	}
	dir, err := os.Open(filepath.Dir(path))
	if err != nil {
		return err
	}
	return errors.Join(dir.Sync(), dir.Close())
}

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

// Create is [Replace] for a file that must not exist yet. It makes a hard link,
// which unlike a rename fails if the name is taken.
func Create(path string, data []byte) error { return write(path, data, true, os.Link) }

// write puts the data in a temporary file beside path, and has install give it
// its name. If durable is set, it waits until both are on the disk.
func write(path string, data []byte, durable bool, install func(temp, path string) error) error {
	dir := filepath.Dir(path)
	temp, err := os.CreateTemp(dir, ".partial-*")
	if err != nil {
		return err
	}
	defer os.Remove(temp.Name())

	_, err = temp.Write(data)
	if err == nil && durable {
		err = temp.Sync()
	}
	if err := errors.Join(err, temp.Close()); err != nil {
		return err
	}
	if err := install(temp.Name(), path); err != nil {
		return err
	}
	if !durable {
		return nil
	}
	return syncDir(dir)
}

// syncDir waits until a folder's entries are on the disk. Windows has no way to do that.
func syncDir(path string) error {
	if runtime.GOOS == "windows" {
		return nil
	}
	dir, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(dir.Sync(), dir.Close())
}

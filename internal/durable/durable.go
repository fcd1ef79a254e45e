// Package durable writes files so that a reader, or a crash, never sees half of one.
package durable

import (
	"errors"
	"os"
	"path/filepath"
)

// Swap replaces a file in one step. It does not wait for the disk.
func Swap(path string, data []byte) error {
	temp, err := os.CreateTemp(filepath.Dir(path), ".partial-*")
	if err != nil {
		return err
	}
	_, err = temp.Write(data)
	if err = errors.Join(err, temp.Close()); err == nil {
		err = os.Rename(temp.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temp.Name()) // the first error is the one to report
	}
	return err
}

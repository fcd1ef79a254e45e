package disk

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// CheckWritable fails unless files may be made in a folder. It makes none, so it cannot see that a disk is full.
func CheckWritable(dir string) error {
	info, err := os.Stat(dir)
	if err != nil {
		return err
	}
	if !info.IsDir() {
		err = errors.New("it is not a folder")
	} else {
		err = checkAccess(dir)
	}
	if err != nil {
		return fmt.Errorf("no file can be made in %s: %w", dir, err)
	}
	return nil
}

// Nearest returns a path if it exists, or else the nearest folder above it that does, in which it would be made.
func Nearest(path string) string {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) && filepath.Dir(path) != path {
		return Nearest(filepath.Dir(path))
	}
	return path
}

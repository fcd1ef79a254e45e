package disk

import (
	"errors"
	"fmt"
	"os"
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

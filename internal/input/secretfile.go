package input

import (
	"errors"
	"fmt"
	"io/fs"
)

// ReadSecretFile is [ReadFile] for a file that holds a secret. If it cannot be
// opened, the error leaves out its name, which may be the secret given in its place.
func ReadSecretFile(path string) ([]byte, error) {
	text, err := ReadFile(path)
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("the file cannot be read: %w", failure.Err)
	}
	return text, err
}

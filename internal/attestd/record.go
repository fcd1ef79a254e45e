package attestd

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/disk"
	"github.com/cairn-spv/cairn/internal/input"
)

const recordVersion = 1

// Record is a folder of co-signatures, one file each. It implements attestor.Record.
type Record string

type recordFile struct {
	Version int `json:"version"`
	checkpoint.Cosignature
}

func (r Record) path(cp checkpoint.Checkpoint, member common.Address) string {
	return filepath.Join(string(r), fmt.Sprintf("%d-%s-%s.json", cp.Height, cp.BlockHash, member))
}

// Keep stores a co-signature, unless there is one.
func (r Record) Keep(cp checkpoint.Checkpoint, member common.Address, cosignature checkpoint.Cosignature) error {
	if _, err := os.Stat(r.path(cp, member)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	text, err := json.Marshal(recordFile{recordVersion, cosignature})
	if err != nil {
		return err
	}
	if err := os.MkdirAll(string(r), 0o755); err != nil {
		return err
	}
	return disk.Replace(r.path(cp, member), text)
}

// Find returns a co-signature, unverified, and whether there is a file for it.
// A file that cannot be read counts as found, and comes with an error.
func (r Record) Find(cp checkpoint.Checkpoint, member common.Address) (checkpoint.Cosignature, bool, error) {
	var file recordFile
	text, err := input.ReadFile(r.path(cp, member))
	if errors.Is(err, fs.ErrNotExist) {
		return file.Cosignature, false, nil
	}
	if err == nil && (json.Unmarshal(text, &file) != nil || file.Version != recordVersion) {
		err = fmt.Errorf("%s is not a co-signature of format %d", r.path(cp, member), recordVersion)
	}
	return file.Cosignature, true, err
}

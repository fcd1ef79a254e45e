package headerservice

import (
	"fmt"
	"path/filepath"

	"github.com/cairn-spv/cairn/headers"
)

// A data folder keeps one store per trusted start, so that replaying an
// archive never costs the headers synced from genesis.
const storeName = "headers-%d-%64s.dat"

func storePath(dir string, start headers.Ref) string {
	return filepath.Join(dir, fmt.Sprintf(storeName, start.Height, start.Hash))
}

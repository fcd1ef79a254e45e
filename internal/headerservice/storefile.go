package headerservice

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
)

// A data folder keeps one store per trusted start, so that replaying an
// archive never costs the headers synced from genesis.
const storeName = "headers-%d-%64s.dat"

func storePath(dir string, start headers.Ref) string {
	return filepath.Join(dir, fmt.Sprintf(storeName, start.Height, start.Hash))
}

// furthestStore returns the start of the store in dir that reaches highest.
func furthestStore(dir string) (start headers.Ref, found bool) {
	entries, _ := os.ReadDir(dir) // a folder that cannot be read has no store to offer
	var reach int64
	for _, entry := range entries {
		var (
			ref  headers.Ref
			hash string
		)
		if _, err := fmt.Sscanf(entry.Name(), storeName, &ref.Height, &hash); err != nil || chainhash.Decode(&ref.Hash, hash) != nil {
			continue
		}
		info, err := entry.Info()
		if err != nil || filepath.Base(storePath(dir, ref)) != entry.Name() {
			continue
		}
		if r := int64(ref.Height) + headers.StoredBlocks(info.Size()); !found || r > reach {
			start, reach, found = ref, r, true
		}
	}
	return start, found
}

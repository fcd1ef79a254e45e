package bitcoin

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
)

// storeName is the format of a store's file name: the height and hash of its
// trusted start. A data folder keeps one store for each start, so that reading
// an archive never replaces the headers synced from genesis.
const storeName = "headers-%d-%64s.dat"

func storePath(dir string, start headers.Ref) string {
	return filepath.Join(dir, fmt.Sprintf(storeName, start.Height, start.Hash))
}

// storeInfo describes a store in a data folder.
type storeInfo struct {
	start    headers.Ref
	lastUsed time.Time
	savedStatus
}

// listStores returns a folder's stores, the most recently used first.
func listStores(dir string) []storeInfo {
	// A folder that cannot be read counts as empty.
	entries, _ := os.ReadDir(dir)
	var stores []storeInfo
	for _, entry := range entries {
		start, ok := parseStoreName(entry.Name())
		if !ok {
			continue
		}
		path := storePath(dir, start)
		stores = append(stores, storeInfo{
			start:       start,
			lastUsed:    lastModified(path, path+statusSuffix),
			savedStatus: readSavedStatus(path + statusSuffix),
		})
	}
	slices.SortFunc(stores, func(a, b storeInfo) int { return b.lastUsed.Compare(a.lastUsed) })
	return stores
}

// parseStoreName returns the trusted start in a file name, if it is a store's.
func parseStoreName(name string) (start headers.Ref, ok bool) {
	var hash string
	if _, err := fmt.Sscanf(name, storeName, &start.Height, &hash); err != nil {
		return start, false
	}
	if err := chainhash.Decode(&start.Hash, hash); err != nil {
		return start, false
	}
	// Sscanf ignores trailing text, so it also accepts the status and lock files beside a store.
	return start, name == fmt.Sprintf(storeName, start.Height, start.Hash)
}

// lastModified returns the latest modification time among the files that exist.
func lastModified(paths ...string) time.Time {
	var latest time.Time
	for _, path := range paths {
		info, err := os.Stat(path)
		if err == nil && info.ModTime().After(latest) {
			latest = info.ModTime()
		}
	}
	return latest
}

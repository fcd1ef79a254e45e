package bitcoin

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
)

// A data folder keeps one store per trusted start, so that replaying an
// archive never costs the headers synced from genesis.
const storeName = "headers-%d-%64s.dat"

func storePath(dir string, start headers.Ref) string {
	return filepath.Join(dir, fmt.Sprintf(storeName, start.Height, start.Hash))
}

// storeInfo describes a store in a data folder.
type storeInfo struct {
	start headers.Ref
	used  time.Time
	savedStatus
}

// listStores returns a folder's stores, the last used first.
func listStores(dir string) (list []storeInfo) {
	entries, _ := os.ReadDir(dir) // a folder that cannot be read has no store to offer
	for _, entry := range entries {
		var (
			store storeInfo
			hash  string
		)
		if _, err := fmt.Sscanf(entry.Name(), storeName, &store.start.Height, &hash); err != nil || chainhash.Decode(&store.start.Hash, hash) != nil {
			continue
		}
		path := storePath(dir, store.start)
		if filepath.Base(path) != entry.Name() {
			continue
		}
		for _, file := range []string{path, path + statusSuffix} {
			if info, err := os.Stat(file); err == nil && info.ModTime().After(store.used) {
				store.used = info.ModTime()
			}
		}
		if text, err := os.ReadFile(path + statusSuffix); err != nil || json.Unmarshal(text, &store.savedStatus) != nil || store.Version != statusVersion {
			store.savedStatus = savedStatus{} // the chain is worth having without it
		}
		list = append(list, store)
	}
	slices.SortFunc(list, func(a, b storeInfo) int { return b.used.Compare(a.used) })
	return list
}

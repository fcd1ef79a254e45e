package bitcoin

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/disk"
)

// The process that holds a store writes the state of its sources to a file
// beside it. "cairn status" reads that file, and so needs no source and no lock.
const (
	statusSuffix  = ".status"
	statusVersion = 1
	// statusRefresh is how often the file is written while nothing changes.
	statusRefresh = 30 * time.Second
)

// savedStatus is the content of a status file.
type savedStatus struct {
	Version int  `json:"version"`
	Replay  bool `json:"replay"`
	// Live says that at least one source was not an archive.
	Live    bool     `json:"live"`
	Sources []Source `json:"sources"`
	// StartUnchecked says that none of them could check the trusted start's height.
	StartUnchecked bool `json:"startUnchecked,omitempty"`
}

// saveStatus writes the status file, if this service holds the store. A failure does not stop the sync.
func (s *Service) saveStatus() {
	if s.statusPath == "" {
		return
	}
	saved := savedStatus{
		Version:        statusVersion,
		Replay:         s.opts.Replay,
		Live:           slices.ContainsFunc(s.opts.Sources, isLive),
		Sources:        s.Status().Sources,
		StartUnchecked: s.startUnchecked(),
	}
	if err := saved.write(s.statusPath); err != nil {
		s.opts.Log.Debug("could not save the sources' status", "error", err)
	}
}

func (s savedStatus) write(path string) error {
	text, err := json.Marshal(s)
	if err != nil {
		return err
	}
	return disk.Swap(path, text)
}

// readSavedStatus returns the zero value for a file that is missing, damaged or
// of another version, because the store is usable without it.
func readSavedStatus(path string) savedStatus {
	text, err := os.ReadFile(path)
	if err != nil {
		return savedStatus{}
	}
	var saved savedStatus
	if err := json.Unmarshal(text, &saved); err != nil || saved.Version != statusVersion {
		return savedStatus{}
	}
	return saved
}

// Stored returns the chain last used in a data folder and its last known status, without
// asking any source or taking any lock.
func Stored(opts Options) (*headers.Chain, Status, error) {
	stores := listStores(opts.Dir)
	if opts.From != nil {
		stores = slices.DeleteFunc(stores, func(store storeInfo) bool { return store.start != opts.From.Ref })
	}
	if len(stores) == 0 {
		return nil, Status{}, fmt.Errorf("%s holds no such headers yet: run cairn sync, or give --bitcoin", opts.Dir)
	}
	store := stores[0]
	chain, err := headers.ReadStore(storePath(opts.Dir, store.start), opts.Network)
	if err != nil {
		return nil, Status{}, err
	}

	// An archive's tip is old by nature, so only a live chain is judged by its age.
	var notSynced error
	replay := store.Replay || opts.Replay
	if !replay {
		notSynced = chain.Current(time.Now(), cmp.Or(opts.MaxTipAge, headers.DefaultMaxTipAge))
	}
	atTip := func(s Source) bool {
		return s.State == headers.SourceAgrees || replay && s.State == headers.SourceBehind
	}
	if notSynced == nil && len(store.Sources) > 0 && !slices.ContainsFunc(store.Sources, atTip) {
		notSynced = fmt.Errorf("%w: no working source was at the tip when last asked", headers.ErrNotSynced)
	}
	status := chainStatus(chain, replay, notSynced)
	status.Sources = append(status.Sources, store.Sources...)
	if store.StartUnchecked {
		status.Relaxed = append(status.Relaxed, uncheckedStart)
	}
	return chain, status, nil
}

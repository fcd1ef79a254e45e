package bitcoin

import (
	"cmp"
	"encoding/json"
	"fmt"
	"log/slog"
	"slices"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/disk"
)

// Status describes the chain and its sources. Its field names are a public interface.
type Status struct {
	Network       string        `json:"network"`
	Height        uint32        `json:"height"`
	Hash          string        `json:"hash"`
	Time          time.Time     `json:"time"`
	TipAgeSeconds int64         `json:"tipAgeSeconds"`
	ChainWork     string        `json:"chainWork,omitempty"`
	Epoch         headers.Epoch `json:"epoch"`
	StartHeight   uint32        `json:"startHeight"`
	StartHash     string        `json:"startHash"`
	Relaxed       []string      `json:"relaxed"`
	Replay        bool          `json:"replay"`
	Synced        bool          `json:"synced"`
	// Reason says why the chain is not synced.
	Reason  string   `json:"reason,omitempty"`
	Sources []Source `json:"sources"`
}

// Source describes one source.
type Source struct {
	Name   string              `json:"name"`
	State  headers.SourceState `json:"state"`
	Height uint32              `json:"height"`
	Hash   string              `json:"hash,omitempty"`
	// ClaimedHeight is where the source says that it is.
	ClaimedHeight uint32 `json:"claimedHeight"`
	// ForkHeight is the last block that a forked source shares with the best chain.
	ForkHeight *uint32   `json:"forkHeight,omitempty"`
	LastSeen   time.Time `json:"lastSeen,omitzero"`
	Error      string    `json:"error,omitempty"`
}

func (s Source) working() bool { return s.Error == "" && s.State != headers.SourceWaiting }

func describe(chain *headers.Chain, replay bool, notSynced error) Status {
	tip := chain.Tip()
	header, _ := chain.Header(tip.Height)
	stamp := time.Unix(int64(header.Time()), 0).UTC()
	status := Status{
		Network: chain.Network().String(), Height: tip.Height, Hash: tip.Hash.String(), Time: stamp, TipAgeSeconds: int64(time.Since(stamp).Seconds()),
		StartHeight: chain.Start().Height, StartHash: chain.Start().Hash.String(), Relaxed: append([]string{}, chain.Relaxed()...),
		Replay: replay, Synced: notSynced == nil, Sources: []Source{},
	}
	status.Epoch, _ = chain.Epoch(headers.EpochOf(tip.Height))
	if work := chain.ChainWork(tip.Height); work != nil {
		status.ChainWork = fmt.Sprintf("%#x", work)
	}
	if notSynced != nil {
		status.Reason = notSynced.Error()
	}
	return status
}

// Status describes the service as it is now.
func (s *Service) Status() Status {
	status := describe(s.Store.Chain(), s.opts.Replay, s.Syncer.Synced())
	for _, known := range s.Syncer.Sources() {
		source := Source{Name: known.Name, State: known.State, Height: known.Tip.Height, ClaimedHeight: max(known.Claimed, known.Tip.Height), LastSeen: known.LastSeen.UTC().Truncate(time.Second)}
		if known.Tip != (headers.Ref{}) {
			source.Hash = known.Tip.Hash.String()
		}
		if known.State == headers.SourceForked {
			source.ForkHeight = &known.Shared
		}
		if known.Err != nil {
			source.Error = known.Err.Error()
		}
		status.Sources = append(status.Sources, source)
	}
	return status
}

// The holder of a store leaves its sources' state beside it, for "cairn status".
const (
	statusSuffix  = ".status"
	statusVersion = 1
	statusRefresh = 30 * time.Second
)

type savedStatus struct {
	Version int  `json:"version"`
	Replay  bool `json:"replay"`
	// Live says that some source was no archive.
	Live    bool     `json:"live"`
	Sources []Source `json:"sources"`
}

func (s *Service) saveStatus() {
	if s.statusPath == "" {
		return
	}
	text, err := json.Marshal(savedStatus{statusVersion, s.opts.Replay, slices.ContainsFunc(s.opts.Sources, isLive), s.Status().Sources})
	if err == nil {
		err = disk.Swap(s.statusPath, text)
	}
	if err != nil {
		s.opts.Log.Debug("could not save the sources' status", "error", err)
	}
}

// Stored returns the chain last used in a data folder and its last known status, without
// asking any source or taking any lock.
func Stored(opts Options) (*headers.Chain, Status, error) {
	stores := slices.DeleteFunc(listStores(opts.Dir), func(store storeInfo) bool { return opts.From != nil && store.start != opts.From.Ref })
	if len(stores) == 0 {
		return nil, Status{}, fmt.Errorf("%s holds no such headers yet: run cairn sync, or give --bitcoin", opts.Dir)
	}
	saved := stores[0]
	chain, err := headers.ReadStore(storePath(opts.Dir, saved.start), opts.Network)
	if err != nil {
		return nil, Status{}, err
	}
	var notSynced error
	replay := saved.Replay || opts.Replay
	if !replay {
		notSynced = chain.Current(time.Now(), cmp.Or(opts.MaxTipAge, headers.DefaultMaxTipAge))
	}
	if notSynced == nil && len(saved.Sources) > 0 && !slices.ContainsFunc(saved.Sources, Source.working) {
		notSynced = fmt.Errorf("%w: no source was working when last asked", headers.ErrNotSynced)
	}
	status := describe(chain, replay, notSynced)
	status.Sources = append(status.Sources, saved.Sources...)
	return chain, status, nil
}

// noteTaker logs what changes from one status to the next.
type noteTaker struct {
	log   *slog.Logger
	last  Status
	saved time.Time
}

// take reports whether the status is worth saving.
func (n *noteTaker) take(now Status) (changed bool) {
	changed = now.Hash != n.last.Hash || time.Since(n.saved) > statusRefresh
	switch {
	case now.Synced && (now.Hash != n.last.Hash || !n.last.Synced):
		n.log.Info("at the tip", "height", now.Height, "hash", now.Hash, "replay", now.Replay)
	case !now.Synced && now.Hash == n.last.Hash && now.Reason != n.last.Reason:
		n.log.Warn(now.Reason)
	case !now.Synced && now.Hash != n.last.Hash:
		now.Reason = "" // still moving: say why it is not synced once it stops
	}
	for i, source := range now.Sources {
		if i < len(n.last.Sources) && n.last.Sources[i].State == source.State {
			continue
		}
		if changed = true; source.ForkHeight != nil {
			n.log.Warn("a Bitcoin source is on another fork", "source", source.Name, "forkHeight", *source.ForkHeight, "itsTip", source.Hash)
		}
	}
	if n.last = now; changed {
		n.saved = time.Now()
	}
	return changed
}

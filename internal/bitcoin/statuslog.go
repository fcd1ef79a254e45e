package bitcoin

import (
	"log/slog"
	"time"
)

// noteTaker logs what changes from one status to the next, and decides when the
// status file is written again.
type noteTaker struct {
	log     *slog.Logger
	last    Status
	savedAt time.Time
}

// take logs how a status differs from the last one. It reports whether the
// caller is to save it: after a new tip, a source's change of state, or statusRefresh.
func (n *noteTaker) take(now Status) (save bool) {
	tipMoved := now.Hash != n.last.Hash
	switch {
	case now.Synced && (tipMoved || !n.last.Synced):
		n.log.Info("at the tip", "height", now.Height, "hash", now.Hash, "replay", now.Replay)
	case !now.Synced && tipMoved:
		// A chain that is catching up needs no warning. The reason is forgotten,
		// so that it counts as new, and is logged, if the tip stops moving.
		now.Reason = ""
	case !now.Synced && now.Reason != n.last.Reason:
		n.log.Warn(now.Reason)
	}
	sourcesChanged := n.logSourceChanges(now.Sources)
	n.last = now

	save = tipMoved || sourcesChanged || time.Since(n.savedAt) > statusRefresh
	if save {
		n.savedAt = time.Now()
	}
	return save
}

// logSourceChanges warns of each source that has newly forked, and reports whether any changed its state.
func (n *noteTaker) logSourceChanges(sources []Source) (changed bool) {
	for i, source := range sources {
		if i < len(n.last.Sources) && n.last.Sources[i].State == source.State {
			continue
		}
		changed = true
		if source.ForkHeight != nil {
			n.log.Warn("a Bitcoin source is on another fork",
				"source", source.Name, "forkHeight", *source.ForkHeight, "itsTip", source.Hash)
		}
	}
	return changed
}

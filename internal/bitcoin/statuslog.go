package bitcoin

import (
	"log/slog"
	"time"
)

// statusLogger logs what changes from one status to the next, and decides when the
// status file is written again.
type statusLogger struct {
	log     *slog.Logger
	last    Status
	savedAt time.Time
}

// observe logs how a status differs from the last one. It reports whether the
// caller is to save it: after a new tip, a source's change of state, or statusRefresh.
func (l *statusLogger) observe(now Status) (save bool) {
	tipMoved := now.Hash != l.last.Hash
	switch {
	case now.Synced && (tipMoved || !l.last.Synced):
		l.log.Info("at the tip", "height", now.Height, "hash", now.Hash, "replay", now.Replay)
	case !now.Synced && tipMoved:
		// A chain that is catching up needs no warning. The reason is forgotten,
		// so that it counts as new, and is logged, if the tip stops moving.
		now.Reason = ""
	case !now.Synced && now.Reason != l.last.Reason:
		l.log.Warn(now.Reason)
	}
	sourcesChanged := l.logSourceChanges(now.Sources)
	l.last = now

	save = tipMoved || sourcesChanged || time.Since(l.savedAt) > statusRefresh
	if save {
		l.savedAt = time.Now()
	}
	return save
}

// logSourceChanges warns of each source that has newly forked, and reports whether any changed its state.
func (l *statusLogger) logSourceChanges(sources []Source) (changed bool) {
	for i, source := range sources {
		if i < len(l.last.Sources) && l.last.Sources[i].State == source.State {
			continue
		}
		changed = true
		if source.ForkHeight != nil {
			l.log.Warn("a Bitcoin source is on another fork",
				"source", source.Name, "forkHeight", *source.ForkHeight, "itsTip", source.Hash)
		}
	}
	return changed
}

package bitcoin

import (
	"fmt"
	"time"

	"github.com/cairn-spv/cairn/headers"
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
	// ClaimedHeight is the height that the source reports for its own tip. It is not verified.
	ClaimedHeight uint32 `json:"claimedHeight"`
	// ForkHeight is the last block that a forked source shares with the best chain.
	ForkHeight *uint32   `json:"forkHeight,omitempty"`
	LastSeen   time.Time `json:"lastSeen,omitzero"`
	Error      string    `json:"error,omitempty"`
}

// working reports whether the source has been asked, and its last attempt succeeded.
func (s Source) working() bool { return s.Error == "" && s.State != headers.SourceWaiting }

// Status describes the service as it is now.
func (s *Service) Status() Status {
	status := chainStatus(s.Store.Chain(), s.opts.Replay, s.Syncer.Synced())
	for _, known := range s.Syncer.Sources() {
		status.Sources = append(status.Sources, sourceStatus(known))
	}
	if s.startUnchecked() {
		status.Relaxed = append(status.Relaxed, uncheckedStart)
	}
	return status
}

// chainStatus returns a status that lists no sources yet. notSynced is nil for a chain that is synced.
func chainStatus(chain *headers.Chain, replay bool, notSynced error) Status {
	start, tip := chain.Start(), chain.Tip()
	header, _ := chain.Header(tip.Height) // a chain always holds its tip
	tipTime := time.Unix(int64(header.Time()), 0).UTC()
	status := Status{
		Network:       chain.Network().String(),
		Height:        tip.Height,
		Hash:          tip.Hash.String(),
		Time:          tipTime,
		TipAgeSeconds: int64(time.Since(tipTime).Seconds()),
		StartHeight:   start.Height,
		StartHash:     start.Hash.String(),
		Replay:        replay,
		Synced:        notSynced == nil,
		// The lists are never nil, so that JSON shows [] and not null.
		Relaxed: append([]string{}, chain.Relaxed()...),
		Sources: []Source{},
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

func sourceStatus(known headers.SourceStatus) Source {
	source := Source{
		Name:          known.Name,
		State:         known.State,
		Height:        known.Tip.Height,
		ClaimedHeight: max(known.Claimed, known.Tip.Height),
		LastSeen:      known.LastSeen.UTC().Truncate(time.Second),
	}
	if known.Tip != (headers.Ref{}) {
		source.Hash = known.Tip.Hash.String()
	}
	if known.State == headers.SourceForked {
		source.ForkHeight = &known.Shared
	}
	if known.Err != nil {
		source.Error = known.Err.Error()
	}
	return source
}

package bitcoin

import (
	"cmp"
	"encoding/hex"
	"encoding/json"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/disk"
	"github.com/cairn-spv/cairn/internal/input"
)

const (
	notesFile = "scans.json"
	// maxNoted scripts fit a file that [input.ReadFile] takes.
	maxNoted       = 10_000
	notesSaveEvery = 2 * time.Second
)

// ScanNotes remembers which blocks have been scanned for a script, and which of them pay it, so that a
// long scan can be resumed. Its file is a cache: to lose it loses only time. A nil one remembers nothing.
type ScanNotes struct {
	path string
	log  *slog.Logger
	// sources names those in use. What rests on any other is forgotten,
	// since it may have been dropped for hiding payouts.
	sources []string

	mu sync.Mutex
	// byScript is keyed by the script in hex.
	byScript map[string]scanNote
	saved    time.Time
	unsaved  bool
}

type scanNote struct {
	Spans []scannedSpan `json:"spans"`
	Paid  []uint32      `json:"paid,omitempty"`
}

// scannedSpan is a range of blocks that has been scanned. It counts on any chain whose block at Last has Hash.
type scannedSpan struct {
	First uint32 `json:"first"`
	Last  uint32 `json:"last"`
	Hash  string `json:"hash"`
	// Source is the one whose filters it rests on, if any.
	Source string `json:"source,omitempty"`
}

// ScanNotes reads the notes in the service's data folder. It returns nil if there is no such folder.
func (s *Service) ScanNotes() *ScanNotes {
	if s.opts.Dir == "" {
		return nil
	}
	n := &ScanNotes{path: filepath.Join(s.opts.Dir, notesFile), log: s.opts.Log}
	for _, source := range s.opts.Sources {
		n.sources = append(n.sources, source.String())
	}
	text, err := input.ReadFile(n.path)
	if err != nil || json.Unmarshal(text, &n.byScript) != nil || n.byScript == nil {
		n.byScript = map[string]scanNote{}
	}
	return n
}

// Forget drops what is known of some scripts.
func (n *ScanNotes) Forget(scripts Scripts) {
	if n == nil {
		return
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	for script := range scripts {
		delete(n.byScript, hex.EncodeToString([]byte(script)))
	}
	n.unsaved = true
}

// on returns a script's note, without the spans that no longer hold.
func (n *ScanNotes) on(chain *headers.Chain, script string) scanNote {
	note := n.byScript[hex.EncodeToString([]byte(script))]
	note.Spans = slices.DeleteFunc(slices.Clone(note.Spans), func(span scannedSpan) bool {
		ref, known := chain.Ref(span.Last)
		return !known || ref.Hash.String() != span.Hash || span.Source != "" && !slices.Contains(n.sources, span.Source)
	})
	return note
}

// recall returns the step that the notes cover from a search's first block on, and the heights in it
// that pay the search's scripts. known is false unless that block has been scanned for every script.
func (n *ScanNotes) recall(chain *headers.Chain, s Search) (heights []uint32, step Step, known bool) {
	if n == nil {
		return nil, step, false
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	step = Step{Next: s.Last + 1, Basis: Basis{Method: ByNotes}}
	for script := range s.Scripts {
		note := n.on(chain, script)
		i := slices.IndexFunc(note.Spans, func(span scannedSpan) bool {
			return span.First <= s.First && s.First <= span.Last && (span.Source == "" || !s.WholeBlocks)
		})
		if i < 0 {
			return nil, step, false
		}
		heights = append(heights, note.Paid...)
		step.Next, step.Source = min(step.Next, note.Spans[i].Last+1), max(step.Source, note.Spans[i].Source)
	}
	heights = slices.DeleteFunc(heights, func(height uint32) bool { return height < s.First || height >= step.Next })
	slices.Sort(heights)
	return slices.Compact(heights), step, true
}

// record notes a step, as far as its blocks are confirmed: a reorg of a span's last block would cost the whole span.
func (n *ScanNotes) record(chain *headers.Chain, s Search, step Step) {
	tip := chain.Tip().Height
	if n == nil || step.Method == ByNotes || s.First+checkpoint.Confirmations > tip {
		return
	}
	last := min(step.Next-1, tip-checkpoint.Confirmations)
	scanned := scannedSpan{s.First, last, chain.Hash(last).String(), step.Source}
	paid := map[string][]uint32{}
	for _, payment := range step.Payments {
		paid[string(payment.Script)] = append(paid[string(payment.Script)], payment.Block.Height)
	}

	n.mu.Lock()
	for script := range s.Scripts {
		note := n.on(chain, script)
		note.Spans = merged(append(note.Spans, scanned))
		note.Paid = slices.Compact(slices.Sorted(slices.Values(slices.Concat(note.Paid, paid[script]))))
		n.byScript[hex.EncodeToString([]byte(script))] = note
	}
	for key := range n.byScript {
		if len(n.byScript) <= maxNoted {
			break
		}
		script, _ := hex.DecodeString(key)
		if _, inUse := s.Scripts[string(script)]; !inUse {
			delete(n.byScript, key)
		}
	}
	n.unsaved = true
	due := time.Since(n.saved) >= notesSaveEvery
	n.mu.Unlock()
	if due {
		n.Save()
	}
}

// merged joins the spans that meet and rest on the same source. Those that rest on none come first.
func merged(spans []scannedSpan) (apart []scannedSpan) {
	slices.SortFunc(spans, func(a, b scannedSpan) int {
		return cmp.Or(cmp.Compare(a.Source, b.Source), cmp.Compare(a.First, b.First))
	})
	for _, span := range spans {
		switch end := len(apart) - 1; {
		case end < 0 || span.First > apart[end].Last+1 || span.Source != apart[end].Source:
			apart = append(apart, span)
		case span.Last > apart[end].Last:
			apart[end].Last, apart[end].Hash = span.Last, span.Hash
		}
	}
	return apart
}

// Save writes what has not been written yet. A failure is only logged.
func (n *ScanNotes) Save() {
	if n == nil {
		return
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	if !n.unsaved {
		return
	}
	n.saved, n.unsaved = time.Now(), false
	text, err := json.Marshal(n.byScript)
	if err == nil {
		err = os.MkdirAll(filepath.Dir(n.path), 0o700)
	}
	if err == nil {
		err = disk.Swap(n.path, text)
	}
	if err != nil {
		n.log.Warn("could not save the scan's progress", "error", err)
	}
}

package attestor

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/disk"
)

// A journal is a folder with two files. journalFile is replaced whole on
// every write, so a crash cannot tear it and any damage is a real fault.
// haltFile is apart because it must be written when the other cannot be read.
const (
	journalFile    = "journal.json"
	haltFile       = "halted.json"
	journalVersion = 1
)

type journalEnvelope struct {
	Version int             `json:"version"`
	SHA256  string          `json:"sha256"` // of Content's bytes
	Content json.RawMessage `json:"content"`
}

type journalContent struct {
	// Cleared is the height up to which an operator has accepted checkpoints that are off the chain.
	Cleared *uint32        `json:"cleared,omitempty"`
	Signed  []journalEntry `json:"signed"` // by rising height
}

func (c journalContent) isCleared(height uint32) bool {
	return c.Cleared != nil && height <= *c.Cleared
}

type journalEntry struct {
	Height    uint32         `json:"height"`
	BlockHash chainhash.Hash `json:"blockHash"`
	ChainWork *big.Int       `json:"chainWork"`
	Timestamp uint32         `json:"timestamp"`
	Bits      uint32         `json:"bits"`
	// Term is the latest of the council's terms in which the block was signed.
	Term uint32 `json:"term,omitempty"`
}

func (e journalEntry) checkpoint() checkpoint.Checkpoint {
	return checkpoint.Checkpoint{
		Height:    e.Height,
		BlockHash: e.BlockHash,
		ChainWork: e.ChainWork,
		Timestamp: e.Timestamp,
		Bits:      e.Bits,
	}
}

type haltRecord struct {
	Version int       `json:"version"`
	Time    time.Time `json:"time"`
	Reason  string    `json:"reason"`
	// Height is that of the highest checkpoint involved, if any is.
	Height *uint32 `json:"height,omitempty"`
}

// Journal remembers what an attestor has signed, and whether it has halted.
// It is safe for concurrent use.
type Journal struct {
	dir  string
	lock *disk.Lock

	mu      sync.Mutex
	content journalContent
	halt    *haltRecord
	// probeErr is the outcome of the last trial write.
	probeErr error
}

// OpenJournal opens and locks the journal in a folder. One that is missing
// starts empty; one that is unreadable opens as halted.
func OpenJournal(dir string) (*Journal, error) {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, fmt.Errorf("open the signing journal: %w", err)
	}
	lock, err := disk.TakeLock(filepath.Join(dir, "lock"))
	if err != nil {
		return nil, fmt.Errorf("open the signing journal: %w", err)
	}
	j := &Journal{dir: dir, lock: lock, halt: readHalt(dir)}
	j.content, err = j.read()
	if err != nil {
		j.setHalt(nil, err)
	}
	return j, nil
}

// readHalt returns the halt that is recorded in a folder, or nil.
func readHalt(dir string) *haltRecord {
	text, err := os.ReadFile(filepath.Join(dir, haltFile))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	halt := &haltRecord{Reason: "the record of an earlier halt is unreadable"}
	_ = json.Unmarshal(text, halt) // the file's presence is what counts
	return halt
}

// Close releases the journal.
func (j *Journal) Close() error { return j.lock.Release() }

func (j *Journal) read() (journalContent, error) {
	path := filepath.Join(j.dir, journalFile)
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return journalContent{}, nil
	}
	var content journalContent
	if err == nil {
		content, err = decodeJournal(text)
	}
	if err != nil {
		return journalContent{}, fmt.Errorf("the signing journal %s is unreadable: %w", path, err)
	}
	return content, nil
}

func checksum(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

func decodeJournal(text []byte) (content journalContent, _ error) {
	var envelope journalEnvelope
	switch err := json.Unmarshal(text, &envelope); {
	case err != nil:
		return content, err
	case envelope.Version != journalVersion:
		return content, fmt.Errorf("it has format %d, and this version of Cairn reads %d",
			envelope.Version, journalVersion)
	case envelope.SHA256 != checksum(envelope.Content):
		return content, errors.New("its checksum does not match")
	}
	err := json.Unmarshal(envelope.Content, &content)
	return content, err
}

func (j *Journal) write(content journalContent) error {
	body, err := json.Marshal(content)
	if err != nil {
		return err
	}
	text, err := json.Marshal(journalEnvelope{journalVersion, checksum(body), body})
	if err == nil {
		err = disk.Replace(filepath.Join(j.dir, journalFile), append(text, '\n'))
	}
	if err != nil {
		return fmt.Errorf("write the signing journal: %w", err)
	}
	j.content = content
	return nil
}

// setHalt records a halt, unless there is one already. The halt holds in memory even if it cannot be saved.
func (j *Journal) setHalt(height *uint32, reason error) {
	j.mu.Lock()
	defer j.mu.Unlock()
	if j.halt != nil {
		return
	}
	j.halt = &haltRecord{Version: journalVersion, Time: time.Now().UTC(), Reason: reason.Error(), Height: height}
	text, _ := json.Marshal(j.halt) // it holds nothing that can fail to encode
	if err := disk.Replace(filepath.Join(j.dir, haltFile), text); err != nil {
		j.halt.Reason += fmt.Sprintf(" (and the halt could not be saved: %v)", err)
	}
}

// Halted returns nil, or an error that wraps [ErrHalted] and gives the reason.
func (j *Journal) Halted() error {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.halted()
}

func (j *Journal) halted() error {
	if j.halt == nil {
		return nil
	}
	return fmt.Errorf("%w: %s; see the runbook, then run cairn attest --clear-halt", ErrHalted, j.halt.Reason)
}

// ClearHalt lets the attestor go on. The checkpoints that caused the halt do
// not cause another, but a height once signed is still never signed
// differently in that term. An unreadable journal is set aside, not deleted.
func (j *Journal) ClearHalt() error {
	j.mu.Lock()
	defer j.mu.Unlock()
	if j.halt == nil {
		return nil
	}
	if _, err := j.read(); err != nil {
		path := filepath.Join(j.dir, journalFile)
		if err := os.Rename(path, fmt.Sprintf("%s.unreadable-%d", path, time.Now().Unix())); err != nil {
			return err
		}
	}
	content := j.content
	if height := j.halt.Height; height != nil && !content.isCleared(*height) {
		content.Cleared = height
	}
	if err := j.write(content); err != nil {
		return err
	}
	if err := os.Remove(filepath.Join(j.dir, haltFile)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	j.halt = nil
	return nil
}

// isCleared reports whether an operator has accepted that the checkpoint at a height may be off the chain.
func (j *Journal) isCleared(height uint32) bool {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.content.isCleared(height)
}

// highest returns the highest checkpoint signed at or below a height.
func (j *Journal) highest(atMost uint32) (checkpoint.Checkpoint, bool) {
	j.mu.Lock()
	defer j.mu.Unlock()
	for _, entry := range slices.Backward(j.content.Signed) {
		if entry.Height <= atMost {
			return entry.checkpoint(), true
		}
	}
	return checkpoint.Checkpoint{}, false
}

// commit makes the intent to sign durable, and returns the checkpoints that may
// be signed. A block that is in the journal keeps the chain work that it has
// there. A height at which another block was signed is left out, unless that
// signature is void because its term has ended, and either reorgs are expected
// or an operator has cleared the halt.
func (j *Journal) commit(
	wanted []checkpoint.Checkpoint, term uint32, expectsReorgs bool,
) (allowed []checkpoint.Checkpoint, _ error) {
	j.mu.Lock()
	defer j.mu.Unlock()
	if err := j.halted(); err != nil {
		return nil, err
	}
	// A failed write must leave j.content as it was.
	content := journalContent{Cleared: j.content.Cleared, Signed: slices.Clone(j.content.Signed)}
	changed := false
	byHeight := func(e journalEntry, height uint32) int { return cmp.Compare(e.Height, height) }
	for _, cp := range wanted {
		entry := journalEntry{cp.Height, cp.BlockHash, cp.Work(), cp.Timestamp, cp.Bits, term}
		i, found := slices.BinarySearchFunc(content.Signed, cp.Height, byHeight)
		if !found {
			content.Signed = slices.Insert(content.Signed, i, entry)
			changed = true
			allowed = append(allowed, cp)
			continue
		}
		earlier := &content.Signed[i]
		switch {
		case term < earlier.Term: // the EVM node is behind
			continue
		case earlier.BlockHash == cp.BlockHash:
			cp.ChainWork = earlier.ChainWork
			if term > earlier.Term {
				earlier.Term = term
				changed = true
			}
		case term > earlier.Term && (expectsReorgs || content.isCleared(cp.Height)):
			*earlier = entry
			changed = true
		default:
			continue
		}
		allowed = append(allowed, cp)
	}
	if changed {
		if err := j.write(content); err != nil {
			return nil, err
		}
	}
	return allowed, nil
}

package headers

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"

	"github.com/cairn-spv/cairn/internal/disk"
)

// ErrLocked means that another process holds a store. The wrapping error
// names that process.
var ErrLocked = disk.ErrLocked

// Store holds the chain with the most work seen so far. It is safe for
// concurrent use.
//
// On disk it is a cache: it is not flushed on every write, and it drops
// whatever a crash or a bad disk damaged, to be downloaded again.
type Store struct {
	best atomic.Pointer[Chain]

	mu      sync.Mutex
	changed chan struct{}
	file    *os.File // nil for a store in memory
	lock    *disk.Lock
	written *Chain // the part of the file known to be good; nil if none
	dropped int64
}

// NewStore returns a store that lives in memory.
func NewStore(start *Chain) *Store {
	s := &Store{changed: make(chan struct{})}
	s.best.Store(start)
	return s
}

// OpenStore opens the store in a file and locks it against other writers. If
// the file is missing, damaged beyond its first block, or begins at another
// block than start does, the store begins anew as start.
func OpenStore(path string, start *Chain) (*Store, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, fmt.Errorf("open the header store: %w", err)
	}
	lock, err := disk.TakeLock(path + ".lock")
	if err != nil {
		return nil, fmt.Errorf("open the header store: %w", err)
	}
	s := NewStore(start)
	s.lock = lock
	if err := s.load(path, start); err != nil {
		return nil, errors.Join(fmt.Errorf("open the header store %s: %w", path, err), s.Close())
	}
	return s, nil
}

// load reads the good prefix of the file and cuts off whatever follows it.
func (s *Store) load(path string, start *Chain) (err error) {
	s.file, err = os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	info, err := s.file.Stat()
	if err != nil {
		return err
	}
	stored, err := readLog(s.file, start.network)
	if errors.Is(err, errLogDamaged) || (err == nil && stored.Start() != start.Start()) {
		s.dropped = info.Size()
		return s.write(start)
	}
	if err != nil {
		return err
	}
	end := recordOffset(stored, stored.tip.Height+1)
	s.dropped = info.Size() - end
	// The caller's figure for the start's chain work, if it has one, replaces the file's.
	if start.startWork != nil {
		stored.startWork = start.startWork
	}
	if _, err := s.file.WriteAt(encodePreamble(stored), 0); err != nil {
		return err
	}
	s.written = stored
	s.best.Store(stored)
	return s.file.Truncate(end)
}

// ReadStore returns the chain in a store's file without locking or repairing
// it. That is safe while another process writes. A file with no good block
// counts as missing: the error wraps [fs.ErrNotExist].
func ReadStore(path string, network *Network) (*Chain, error) {
	return readStore(path, network, math.MaxInt64)
}

// ReadStoreStart is [ReadStore] for only the trusted start's header.
func ReadStoreStart(path string, network *Network) (Header, error) {
	chain, err := readStore(path, network, preambleSize+recordSize)
	if err != nil {
		return Header{}, err
	}
	return *chain.at(chain.start), nil
}

func readStore(path string, network *Network, limit int64) (*Chain, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	chain, err := readLog(io.LimitReader(file, limit), network)
	if errors.Is(err, errLogDamaged) {
		return nil, fmt.Errorf("%s: %w (%w)", path, err, fs.ErrNotExist)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return chain, nil
}

// Dropped returns how many bytes [OpenStore] discarded as damaged.
func (s *Store) Dropped() int64 { return s.dropped }

// Chain returns the best chain as it is now.
func (s *Store) Chain() *Chain { return s.best.Load() }

// Watch returns the best chain and a channel that is closed when another
// replaces it. [Chain.ForkPoint] tells the watcher what a reorg undid.
func (s *Store) Watch() (*Chain, <-chan struct{}) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.Chain(), s.changed
}

// Offer makes a chain the best one if it has more work, and returns the chain
// that it replaced, or nil. If the write fails the best chain stays, and a
// later offer mends the file.
func (s *Store) Offer(c *Chain) (replaced *Chain, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	best := s.Chain()
	if c.network != best.network || c.Start() != best.Start() {
		return nil, fmt.Errorf("a chain from block %s does not fit a store from block %s", c.Start(), best.Start())
	}
	if !c.MoreWorkThan(best) {
		return nil, nil
	}
	if s.file != nil {
		if err := s.write(c); err != nil {
			return nil, fmt.Errorf("write the header store: %w", err)
		}
	}
	s.best.Store(c)
	close(s.changed)
	s.changed = make(chan struct{})
	return best, nil
}

// write makes the file hold c, keeping the records that it shares with it.
func (s *Store) write(c *Chain) error {
	next := c.start // the first height to write
	var sum uint32  // the checksum of the record before it
	if s.written == nil {
		if _, err := s.file.WriteAt(encodePreamble(c), 0); err != nil {
			return err
		}
	} else {
		fork := s.written.ForkPoint(c).Height
		// The records above the fork are about to go. If the write fails, they must not count as good.
		if fork < s.written.tip.Height {
			s.written = s.written.draft(fork).seal()
		}
		next = fork + 1
		var stored [crc32.Size]byte
		if _, err := s.file.ReadAt(stored[:], recordOffset(c, next)-crc32.Size); err != nil {
			s.written = nil // another process has truncated the file, so the next write starts over
			return err
		}
		sum = binary.LittleEndian.Uint32(stored[:])
	}
	offset := recordOffset(c, next)
	if err := s.file.Truncate(offset); err != nil {
		return err
	}
	if err := writeRecords(io.NewOffsetWriter(s.file, offset), c, next, sum); err != nil {
		return err
	}
	s.written = c
	return nil
}

// Close flushes the file and releases its lock. The store then lives on in
// memory.
func (s *Store) Close() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	var errs []error
	if s.file != nil {
		errs = append(errs, s.file.Sync(), s.file.Close())
	}
	if s.lock != nil {
		errs = append(errs, s.lock.Release())
	}
	s.file, s.lock = nil, nil
	return errors.Join(errs...)
}

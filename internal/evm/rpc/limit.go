package rpc

import (
	"cmp"
	"sync"
)

const (
	// growAfter is how many requests of the full size must succeed before a lowered limit is first doubled.
	growAfter    = 8
	maxGrowAfter = 1024
)

// limit is the size of a request that an endpoint is believed to take. No endpoint says it, so it is halved on a
// failure. What caused that may pass, such as a run of busy blocks, so twice the size is tried now and then.
type limit struct {
	most uint64

	mu sync.Mutex
	// lowered is 0 until there is a failure.
	lowered uint64
	// successes counts towards needed, which doubles each time that growing fails.
	successes, needed int
	grown             bool
}

func (l *limit) size() uint64 {
	l.mu.Lock()
	defer l.mu.Unlock()
	return cmp.Or(l.lowered, l.most)
}

// lower notes that only a smaller request has been taken.
func (l *limit) lower(size uint64) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.needed = max(l.needed, growAfter)
	if l.grown {
		l.needed = min(4*l.needed, maxGrowAfter)
	}
	l.lowered, l.successes, l.grown = max(size, 1), 0, false
}

// worked notes that a request has been taken.
func (l *limit) worked(size uint64) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.lowered == 0 || size < l.lowered {
		return
	}
	if l.grown {
		l.needed, l.grown = growAfter, false
	}
	if l.successes++; l.successes >= l.needed && l.lowered < l.most {
		l.lowered, l.successes, l.grown = min(2*l.lowered, l.most), 0, true
	}
}

// Package parallel spreads a loop of independent steps over the processor's cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// maxWorkers bounds the goroutines of one loop. The loops here take about a
// millisecond, so waking more threads costs more than it saves.
const maxWorkers = 4

// Ranges calls work for consecutive ranges of at most size indexes that
// together cover [0, n), and returns when all those calls have returned. The
// calling goroutine takes ranges too, so on a busy machine Ranges is no slower
// than a plain loop.
func Ranges(n, size int, work func(from, to int)) {
	workers := min(runtime.GOMAXPROCS(0), maxWorkers, (n+size-1)/size)
	var (
		next atomic.Int64
		done sync.WaitGroup
	)
	drain := func() {
		for {
			from := int(next.Add(int64(size))) - size
			if from >= n {
				return
			}
			work(from, min(from+size, n))
		}
	}
	for range workers - 1 {
		done.Go(drain)
	}
	drain()
	done.Wait()
}

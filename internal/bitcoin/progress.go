package bitcoin

import (
	"sync"
	"time"
)

// progressEvery is how often a running sync is reported.
const progressEvery = 200 * time.Millisecond

// ReportProgress reports on the sync until stop is called. While the chain
// grows towards a source's tip, report gets the heights of its start, of its
// tip and of that goal. It is called once more, with the tip as the goal, when
// the sync has caught up or is stopped. report may be nil.
func (s *Service) ReportProgress(report func(start, tip, goal uint32)) (stop func()) {
	if report == nil {
		return func() {}
	}
	done := make(chan struct{})
	var reporting sync.WaitGroup
	reporting.Go(func() {
		ticker := time.NewTicker(progressEvery)
		defer ticker.Stop()
		last := s.Store.Chain().Tip()
		underWay := false
		for stopped := false; !stopped; {
			select {
			case <-done:
				stopped = true
			case <-ticker.C:
			}
			chain, goal := s.Store.Chain(), s.highestClaim()
			tip := chain.Tip()
			behind := !stopped && goal > tip.Height
			switch {
			case behind && tip != last:
				report(chain.Start().Height, tip.Height, goal)
				underWay = true
			case !behind && underWay:
				report(chain.Start().Height, tip.Height, tip.Height)
				underWay = false
			}
			last = tip
		}
	})
	return func() {
		close(done)
		reporting.Wait()
	}
}

// highestClaim returns the highest tip that a working source says it has.
func (s *Service) highestClaim() (height uint32) {
	for _, source := range s.Syncer.Sources() {
		if source.Err == nil {
			height = max(height, source.Claimed)
		}
	}
	return height
}

package main

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

const (
	barWidth   = 30
	barEvery   = 200 * time.Millisecond
	linesEvery = 5 * time.Second
	clearLine  = "\r\x1b[K"
)

// showProgress reports a running sync on standard error, until stop is called:
// as a bar on a terminal and as log lines elsewhere.
func (a *app) showProgress(service *bitcoin.Service) (stop func()) {
	file, isFile := a.stderr.(*os.File)
	terminal := isFile && term.IsTerminal(int(file.Fd()))
	every := linesEvery
	if terminal {
		every = barEvery
	}
	done := make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() {
		drawn := false
		for last := service.Store.Chain().Tip(); ; {
			stopped := false
			select {
			case <-done:
				stopped = true
			case <-time.After(every):
			}
			chain, goal := service.Store.Chain(), uint32(0)
			for _, source := range service.Syncer.Sources() {
				if source.Err == nil {
					goal = max(goal, source.Claimed)
				}
			}
			tip := chain.Tip()
			switch behind := !stopped && goal > tip.Height; {
			case behind && terminal && tip != last:
				// The cursor goes back to the line's start, so that a log line overwrites the bar.
				_, _ = fmt.Fprint(a.stderr, clearLine+progressBar(chain.Start().Height, tip.Height, goal)+"\r")
				drawn = true
			case behind && tip != last:
				a.log.Info("syncing headers", "height", tip.Height, "of", goal)
			case !behind && drawn:
				_, _ = fmt.Fprint(a.stderr, clearLine)
				drawn = false
			}
			if last = tip; stopped {
				return
			}
		}
	})
	return func() {
		close(done)
		drawing.Wait()
	}
}

func progressBar(start, height, goal uint32) string {
	filled := int(uint64(height-start) * barWidth / uint64(goal-start))
	return fmt.Sprintf("Syncing headers [%s%s] %s of %s", strings.Repeat("=", filled), strings.Repeat(" ", barWidth-filled), report.Grouped(height), report.Grouped(goal))
}

package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/cairn-spv/cairn/internal/payout/report"
)

const (
	barWidth   = 30
	linesEvery = 5 * time.Second
	clearLine  = "\r\x1b[K"
)

// progress returns what shows a running sync on standard error: a bar on a terminal, and log lines elsewhere.
func (a *app) progress() func(start, tip, goal uint32) {
	if file, ok := a.stderr.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return a.drawBar
	}
	logged := time.Now()
	return func(_, tip, goal uint32) {
		if tip < goal && time.Since(logged) >= linesEvery {
			a.log.Info("syncing headers", "height", tip, "of", goal)
			logged = time.Now()
		}
	}
}

func (a *app) drawBar(start, tip, goal uint32) {
	if tip >= goal {
		_, _ = fmt.Fprint(a.stderr, clearLine)
		return
	}
	filled := int(uint64(tip-start) * barWidth / uint64(goal-start))
	bar := strings.Repeat("=", filled) + strings.Repeat(" ", barWidth-filled)
	// The cursor goes back to the line's start, so that a log line overwrites the bar.
	_, _ = fmt.Fprintf(a.stderr, "%sSyncing headers [%s] %s of %s\r",
		clearLine, bar, report.Grouped(tip), report.Grouped(goal))
}

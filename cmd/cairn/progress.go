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

// syncing names the job of reading headers.
const syncing = "Syncing headers"

// progress returns what shows a job on standard error: a bar on a terminal, and log lines elsewhere.
func (a *app) progress(job string) func(start, tip, goal uint32) {
	if file, ok := a.stderr.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return func(start, tip, goal uint32) { a.drawBar(job, start, tip, goal) }
	}
	logged := time.Now()
	return func(_, tip, goal uint32) {
		if tip < goal && time.Since(logged) >= linesEvery {
			a.log.Info(strings.ToLower(job), "height", tip, "of", goal)
			logged = time.Now()
		}
	}
}

func (a *app) drawBar(job string, start, tip, goal uint32) {
	if tip >= goal {
		_, _ = fmt.Fprint(a.stderr, clearLine)
		return
	}
	filled := int(uint64(max(tip, start)-start) * barWidth / uint64(max(goal-start, 1)))
	bar := strings.Repeat("=", filled) + strings.Repeat(" ", barWidth-filled)
	// The cursor goes back to the line's start, so that a log line overwrites the bar.
	_, _ = fmt.Fprintf(a.stderr, "%s%s [%s] %s of %s\r",
		clearLine, job, bar, report.Grouped(tip), report.Grouped(goal))
}

package web

import (
	"context"
	"time"
)

// Sleep is the pause between two requests. It reports false if the context ends first.
func Sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-time.After(d):
		return true
	case <-ctx.Done():
		return false
	}
}

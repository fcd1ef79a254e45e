package watcher

import (
	"context"
	"errors"
)

// Round does what [Watcher.Run] does at each interval.
func (w *Watcher) Round(ctx context.Context) error {
	_, scanErr := w.scan(ctx)
	_, listenErr := w.listen(ctx)
	return errors.Join(scanErr, listenErr)
}

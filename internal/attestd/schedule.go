package attestd

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/robfig/cron/v3"
)

// DefaultSchedule runs every minute.
const DefaultSchedule = "* * * * *"

// ParseSchedule reads a cron line of five fields, or six with seconds first,
// or a form such as "@every 30s".
func ParseSchedule(spec string) (schedule cron.Schedule, err error) {
	defer func() {
		if recover() != nil { // the parser panics on a time zone with nothing after it
			err = errors.New("a time zone must be followed by the five fields")
		}
		if err != nil {
			schedule = nil
			err = fmt.Errorf("the schedule %.80q is not valid: %w", spec, err)
		}
	}()
	spec = strings.TrimSpace(spec)
	const fields = cron.SecondOptional | cron.Minute | cron.Hour | cron.Dom | cron.Month | cron.Dow
	schedule, err = cron.NewParser(fields | cron.Descriptor).Parse(spec)
	if err != nil {
		return nil, err
	}
	if _, every, ok := strings.Cut(spec, "@every "); ok {
		if period, _ := time.ParseDuration(every); period <= 0 { // the parser would make it a second
			return nil, errors.New("the period must be above 0")
		}
	}
	if schedule.Next(time.Now()).IsZero() {
		return nil, errors.New("that date never comes")
	}
	return schedule, nil
}

// repeat runs a job now and then on a schedule. One goroutine does both the
// waiting and the job, so runs cannot overlap, and times that pass during a run are skipped.
func repeat(ctx context.Context, schedule cron.Schedule, job func(context.Context)) {
	for ctx.Err() == nil {
		job(ctx)
		next := schedule.Next(time.Now())
		if next.IsZero() { // the library looks only five years ahead
			next = time.Now().AddDate(1, 0, 0)
		}
		select {
		case <-time.After(time.Until(next)):
		case <-ctx.Done():
		}
	}
}

// every runs a step after each period, until the context ends. The step's own time counts towards the next period.
func every(ctx context.Context, period time.Duration, step func()) {
	ticker := time.NewTicker(period)
	defer ticker.Stop()
	for {
		select {
		case <-ticker.C:
			step()
		case <-ctx.Done():
			return
		}
	}
}

package db

import (
	"cmp"
	"context"
	"time"

	"github.com/riverqueue/river"
)

// abandonedAfter is how long a running job's lock must stay free. It is also free just before and after the work.
const abandonedAfter = 4 * time.Second

// running is one attempt at a job.
type running struct {
	id      int64
	attempt int
}

// recoverAbandoned puts back the running jobs whose worker is gone, which River would do only after [jobTimeout].
func (q *Queue) recoverAbandoned(ctx context.Context) error {
	const (
		list    = `SELECT id, attempt FROM river_job WHERE state = 'running'`
		putBack = `UPDATE river_job SET state = 'available' WHERE id = $1 AND attempt = $2 AND state = 'running'`
	)
	jobs, err := queryAll(ctx, q.db.sql, func(job *running) []any { return []any{&job.id, &job.attempt} }, list)
	if err != nil {
		return err
	}
	before := q.unheld
	q.unheld = map[running]time.Time{}
	for _, job := range jobs {
		release, err := q.db.tryJobLock(ctx, job.id)
		if err != nil {
			return err
		} else if release == nil {
			continue
		}
		release()
		if since := cmp.Or(before[job], time.Now()); time.Since(since) < abandonedAfter {
			q.unheld[job] = since
		} else if _, err := q.db.sql.ExecContext(ctx, putBack, job.id, job.attempt); err != nil {
			return err
		}
	}
	return nil
}

// recoverPostponed undoes what a clock that ran ahead has left behind: jobs that are due later than
// any pause lasts, and the term of River's leader, without whom no paused job comes due.
func (q *Queue) recoverPostponed(ctx context.Context) error {
	// slack allows for replicas whose clocks differ a little.
	const slack, page = time.Minute, 1000
	for queue, longestPause := range map[string]time.Duration{
		examineJob{}.Kind(): PatientRounds * q.interval,
		sendJob{}.Kind():    PatientRounds * q.interval,
		webhookJob{}.Kind(): longestWebhookPause,
	} {
		latestFirst := river.NewJobListParams().Queues(queue).States(queuedStates()...).
			OrderBy(river.JobListOrderByScheduledAt, river.SortOrderDesc)
		// The first page has one job, since there is usually none to find.
		for size := 1; size > 0; {
			listed, err := q.client.JobList(ctx, latestFirst.First(size))
			if err != nil {
				return err
			}
			size = 0
			for _, job := range listed.Jobs {
				if time.Until(job.ScheduledAt) <= longestPause+slack {
					break
				}
				if _, err := q.client.JobRetry(ctx, job.ID); err != nil {
					return err
				}
				size = page
			}
		}
	}

	fields := func(end *time.Time) []any { return []any{end} }
	terms, err := queryAll(ctx, q.db.sql, fields, `SELECT expires_at FROM river_leader`)
	if len(terms) > 0 && time.Until(terms[0]) > 2*slack {
		_, err = q.db.sql.ExecContext(ctx, `DELETE FROM river_leader`)
	}
	return err
}

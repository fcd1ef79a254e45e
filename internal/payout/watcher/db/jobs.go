package db

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
)

// A job is queued in the transaction of the change that calls for it, so a crash cannot keep one without
// the other. Each kind has a queue of its own name, so that a dead webhook does not hold payouts up.

// examineJob examines the payouts of one block that wait for that.
type examineJob struct {
	Height uint32 `json:"height"`
}

func (examineJob) Kind() string { return "cairn_examine" }

func (j examineJob) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: j.Kind()} }

// sendJob submits the payouts that wait for the sender. There is one at a time.
type sendJob struct{}

func (sendJob) Kind() string { return "cairn_send" }

func (j sendJob) InsertOpts() river.InsertOpts {
	unfinished := append(queuedStates(), rivertype.JobStatePending, rivertype.JobStateRunning)
	return river.InsertOpts{Queue: j.Kind(), UniqueOpts: river.UniqueOpts{ByState: unfinished}}
}

// queuedStates returns those of a job that waits for its time or its turn.
func queuedStates() []rivertype.JobState {
	return []rivertype.JobState{rivertype.JobStateAvailable, rivertype.JobStateRetryable, rivertype.JobStateScheduled}
}

// webhookAttempts lasts a week, at pauses that double up to [longestWebhookPause].
const webhookAttempts = 190

// webhookJob makes one webhook call.
type webhookJob struct {
	Body string `json:"body"`
}

func (webhookJob) Kind() string { return "cairn_webhook" }

func (j webhookJob) InsertOpts() river.InsertOpts {
	return river.InsertOpts{Queue: j.Kind(), MaxAttempts: webhookAttempts}
}

func (t *txn) enqueue(ctx context.Context, job river.JobArgs) {
	if t.err == nil {
		_, t.err = t.db.jobs.InsertTx(ctx, t.Tx, job, nil)
	}
}

// Notice is the body of a webhook call. Its field names are a public interface.
type Notice struct {
	ID     string    `json:"id" doc:"The same in each repeat of a call"`
	Type   string    `json:"type"`
	Time   time.Time `json:"time"`
	Payout Record    `json:"payout"`
}

// announce queues the webhook call for a payout's new state.
func (t *txn) announce(ctx context.Context, payout Record) {
	if !t.db.Notify {
		return
	}
	// Strings, numbers and the present time always encode.
	body, _ := json.Marshal(Notice{rand.Text(), "payout." + payout.State, time.Now().UTC(), payout})
	t.enqueue(ctx, webhookJob{string(body)})
}

package db

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"time"
)

// Event is a webhook call that is still to be made.
type Event struct {
	ID, Body  string
	CreatedAt int64 // Unix milliseconds
}

func eventFields(e *Event) []any { return []any{&e.ID, &e.Body, &e.CreatedAt} }

// queueEvents queues a webhook call for each payout that changed. That happens
// in the transaction of the change, so a crash cannot keep one without the other.
func (t *txn) queueEvents(ctx context.Context, changed []Record) {
	const insert = `INSERT INTO events (id, body, created_at, due_at) VALUES ($1, $2, $3, $3)`
	for _, payout := range changed {
		id := rand.Text()
		now := time.Now()
		// Strings, numbers and the present time always encode.
		body, _ := json.Marshal(map[string]any{
			"id":     id,
			"type":   "payout." + payout.State,
			"time":   now.UTC(),
			"payout": payout,
		})
		t.exec(ctx, insert, id, string(body), now.UnixMilli())
	}
}

// LeaseEvents is [DB.LeasePayouts] for events.
func (d *DB) LeaseEvents(ctx context.Context, until time.Time, limit int) ([]Event, error) {
	const lease = `
		UPDATE events SET due_at = $1
		WHERE due_at <= $2 AND id IN (
			SELECT id FROM events
			WHERE due_at <= $2
			ORDER BY due_at LIMIT $3)
		RETURNING id, body, created_at`
	return queryAll(ctx, d.sql, eventFields, lease, until.UnixMilli(), time.Now().UnixMilli(), limit)
}

// PostponeEvent sets the time of an event's next try.
func (d *DB) PostponeEvent(ctx context.Context, id string, until time.Time) error {
	_, err := d.sql.ExecContext(ctx, `UPDATE events SET due_at = $2 WHERE id = $1`, id, until.UnixMilli())
	return err
}

// DropEvent forgets an event.
func (d *DB) DropEvent(ctx context.Context, id string) error {
	_, err := d.sql.ExecContext(ctx, `DELETE FROM events WHERE id = $1`, id)
	return err
}

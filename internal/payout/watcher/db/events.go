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

// notify queues an event for each payout that changed, if events are wanted.
func (t *txn) notify(ctx context.Context, wanted bool, changed []Record) {
	for i := 0; wanted && i < len(changed); i++ {
		id, now := rand.Text(), time.Now()
		body, _ := json.Marshal(map[string]any{"id": id, "type": "payout." + changed[i].State, "time": now.UTC(), "payout": changed[i]}) // all of it encodes
		t.exec(ctx, `INSERT INTO events VALUES ($1, $2, $3, $3)`, id, string(body), now.UnixMilli())
	}
}

// LeaseEvents is [DB.LeasePayouts] for events.
func (d *DB) LeaseEvents(ctx context.Context, until time.Time, limit int) ([]Event, error) {
	return list(ctx, d.sql, eventFields, `UPDATE events SET due_at = $1 WHERE due_at <= $2 AND id IN
		(SELECT id FROM events WHERE due_at <= $2 ORDER BY due_at LIMIT $3) RETURNING id, body, created_at`, until.UnixMilli(), time.Now().UnixMilli(), limit)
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

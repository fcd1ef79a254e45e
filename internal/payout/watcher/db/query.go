package db

import (
	"context"
	"database/sql"
)

// txn is a transaction that remembers its first error. After that, its methods
// do nothing and return zero values, so a series of statements needs no checks
// between them. [DB.transact] reports the error.
type txn struct {
	*sql.Tx
	db  *DB
	err error
}

// transact runs work in a transaction, and commits it unless a statement failed.
func (d *DB) transact(ctx context.Context, work func(t *txn)) error {
	tx, err := d.sql.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	t := &txn{Tx: tx, db: d}
	work(t)
	if t.err != nil {
		_ = tx.Rollback() // the statement's error is the one to report
		return explainDamage(t.err)
	}
	return tx.Commit()
}

// exec runs a statement, and returns how many rows it changed.
func (t *txn) exec(ctx context.Context, query string, args ...any) (changed int64) {
	if t.err != nil {
		return 0
	}
	result, err := t.ExecContext(ctx, query, args...)
	if err != nil {
		t.err = err
		return 0
	}
	changed, t.err = result.RowsAffected()
	return changed
}

// queryInt runs a query whose result is one integer.
func (t *txn) queryInt(ctx context.Context, query string, args ...any) (n int64) {
	if t.err != nil {
		return 0
	}
	t.err = t.QueryRowContext(ctx, query, args...).Scan(&n)
	return n
}

// collect is [queryAll] in a transaction.
func collect[T any](ctx context.Context, t *txn, fields func(*T) []any, query string, args ...any) (all []T) {
	if t.err == nil {
		all, t.err = queryAll(ctx, t, fields, query, args...)
	}
	return all
}

// querier is a database or a transaction.
type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
}

// queryAll returns one T for each row of a query. fields returns a pointer into a
// T for each column. Without rows the result is empty, not nil, so JSON shows [].
func queryAll[T any](ctx context.Context, q querier, fields func(*T) []any, query string, args ...any) ([]T, error) {
	rows, err := q.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, explainDamage(err)
	}
	defer rows.Close()
	all := []T{}
	for rows.Next() {
		var item T
		if err := rows.Scan(fields(&item)...); err != nil {
			return nil, err
		}
		all = append(all, item)
	}
	return all, explainDamage(rows.Err())
}

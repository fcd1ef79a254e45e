// Package cache keeps what is costly to fetch, within a memory bound.
package cache

import (
	"container/list"
	"context"
	"sync"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"golang.org/x/sync/singleflight"
)

// entryBytes covers what an entry takes in memory beyond its value's size.
const entryBytes = 512

// Cache keeps the most recently used values. It is safe for concurrent use.
type Cache[V any] struct {
	// Limit bounds the bytes kept, and Size estimates those that a value keeps alive.
	Limit int
	Size  func(V) int
	// Lifetime, if set, is how long a value may be used.
	Lifetime time.Duration

	fetches singleflight.Group

	mu     sync.Mutex
	used   int
	order  list.List // of entry[V], the most recently used first
	byHash map[chainhash.Hash]*list.Element
}

type entry[V any] struct {
	key     chainhash.Hash
	value   V
	size    int
	fetched time.Time
}

// Get returns the value for a key, and fetches it if need be. Callers who want
// the same value share one fetch. That outlives a caller who gives up, since
// others may be waiting for it, so it must set its own deadline. No error is kept.
func (c *Cache[V]) Get(ctx context.Context, key chainhash.Hash, fetch func(context.Context) (V, error)) (V, error) {
	if value, ok := c.Peek(key); ok {
		return value, nil
	}
	done := c.fetches.DoChan(string(key[:]), func() (any, error) {
		// Another fetch may have finished since the caller looked.
		if value, ok := c.Peek(key); ok {
			return value, nil
		}
		value, err := fetch(context.WithoutCancel(ctx))
		if err == nil {
			c.Put(key, value)
		}
		return value, err
	})
	select {
	case result := <-done:
		return result.Val.(V), result.Err
	case <-ctx.Done():
		var zero V
		return zero, ctx.Err()
	}
}

// Peek returns the value for a key, if it is there.
func (c *Cache[V]) Peek(key chainhash.Hash) (value V, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	element := c.byHash[key]
	if element == nil {
		return value, false
	}
	found := element.Value.(entry[V])
	if c.Lifetime > 0 && time.Since(found.fetched) > c.Lifetime {
		c.evict(element)
		return value, false
	}
	c.order.MoveToFront(element)
	return found.value, true
}

// Put keeps a value, in place of any other for its key.
func (c *Cache[V]) Put(key chainhash.Hash, value V) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.byHash == nil {
		c.byHash = map[chainhash.Hash]*list.Element{}
	}
	if old := c.byHash[key]; old != nil {
		c.evict(old)
	}
	added := entry[V]{key: key, value: value, size: c.Size(value) + entryBytes, fetched: time.Now()}
	c.byHash[key] = c.order.PushFront(added)
	c.used += added.size

	// A value that alone is over the limit is evicted too, after all the others.
	for c.used > c.Limit {
		c.evict(c.order.Back())
	}
}

func (c *Cache[V]) evict(element *list.Element) {
	gone := c.order.Remove(element).(entry[V])
	c.used -= gone.size
	delete(c.byHash, gone.key)
}

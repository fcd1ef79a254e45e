package fakes

import (
	"math/rand/v2"
	"time"
)

// Quirks says how an [EVMProxy] departs from a tidy node. The zero value has none.
// Each field named Every strikes one request in that many, at random.
type Quirks struct {
	// Seed decides which requests are struck.
	Seed uint64

	// LateReceipts hides a receipt for that long after it is first asked for and exists.
	LateReceipts time.Duration
	// LateBlocks hides a block from all but receipts for that long after the proxy first sees it.
	LateBlocks time.Duration
	// BehindEvery passes a request to a node that is [BlocksBehind].
	BehindEvery int
	// ClampLogs has a node cut a log range at its own tip in silence, where it would otherwise refuse.
	ClampLogs bool

	// BatchCap is the most calls in a batch. With 1, no batch is taken.
	BatchCap int
	// BatchRefusal is how a larger one is refused.
	BatchRefusal BatchRefusal

	// BodyCap is the most bytes in a request. A larger one gets 413.
	BodyCap int64
	// ReadOnly answers every transaction with 403.
	ReadOnly bool

	// Dialect is how reverts and a pool's refusals are worded.
	Dialect Dialect

	// LimitEvery turns a request away, as Limit says.
	LimitEvery int
	Limit      Limit
	// LoseEvery drops the connection after the node has acted.
	LoseEvery int
	// RepeatEvery delivers a request twice and gives the second answer, with each event twice.
	RepeatEvery int

	// FinalityLag is how far the finalized block lies behind the latest.
	FinalityLag uint64
	// FlakyFinalityEvery answers a request for the finalized block with -32005.
	FlakyFinalityEvery int

	// KeepState and KeepLogs are how many of the latest blocks are not pruned. 0 means all.
	KeepState, KeepLogs uint64
	// LogRange is the widest range of a log query.
	LogRange uint64
}

// BlocksBehind is the lag of the node that [Quirks.BehindEvery] picks.
const BlocksBehind = 3

// BatchRefusal is a way to refuse a batch.
type BatchRefusal int

// The ways to refuse a batch.
const (
	// OneError answers with an error in place of the list.
	OneError BatchRefusal = iota
	// Status413 answers with that HTTP status.
	Status413
	// Truncated answers the calls within the cap, and leaves out the rest.
	Truncated
	// ErrorEach answers the calls beyond the cap with -32005.
	ErrorEach
	batchRefusals
)

// Limit is a way to turn a caller away for a while.
type Limit int

// The ways to limit a caller.
const (
	// Status429 names no time.
	Status429 Limit = iota
	// Code32005 is a JSON-RPC error that says only "limit exceeded".
	Code32005
	// Status503 is a gateway's page, which quotes the request's path.
	Status503
	// RetryAfter is a 429 that asks for a second's pause, and turns away whatever comes sooner.
	RetryAfter
)

// Dialect is a client's way to word its errors.
type Dialect int

// The dialects.
const (
	// Geth passes the node's errors on as they are.
	Geth Dialect = iota
	// Nethermind gives a revert as -32015 with "Reverted 0x…" for data, and a pool's refusal as one word.
	Nethermind
	// Nested wraps the node's error in one of its own, so that a revert lies under data.data.
	Nested
	// Frontier sends -32603 for everything.
	Frontier
	// Terse gives a revert's data for a call, and none for a gas estimate.
	Terse
	dialects
)

// SeededQuirks returns a mix of quirks under which a client can still do all its work. The same seed gives the same
// mix. Its delays are short, and a block is final at once, so it suits a chain that mines only on demand.
func SeededQuirks(seed uint64) Quirks {
	random := rand.New(rand.NewPCG(seed, 0))
	oneOf := func(values ...int) int { return values[random.IntN(len(values))] }
	q := Quirks{
		Seed:               seed,
		LateReceipts:       time.Duration(oneOf(0, 150)) * time.Millisecond,
		LateBlocks:         time.Duration(oneOf(0, 150)) * time.Millisecond,
		BehindEvery:        oneOf(0, 6, 12),
		BatchCap:           oneOf(0, 1, 10),
		BatchRefusal:       BatchRefusal(random.IntN(int(batchRefusals))),
		Dialect:            Dialect(random.IntN(int(dialects))),
		LimitEvery:         oneOf(0, 12, 25),
		Limit:              Limit(random.IntN(int(RetryAfter))),
		LoseEvery:          oneOf(0, 15, 30),
		RepeatEvery:        oneOf(0, 4),
		FlakyFinalityEvery: oneOf(0, 3),
		KeepState:          uint64(oneOf(0, 16)),
		KeepLogs:           uint64(oneOf(0, 128)),
		LogRange:           uint64(oneOf(0, 10)),
	}
	// Only within a batch can a client tell which node has cut a range.
	q.ClampLogs = q.BatchCap != 1
	return q
}

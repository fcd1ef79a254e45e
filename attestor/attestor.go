// Package attestor does an attestor's job: it finds the checkpoints that are
// due, signs them from its own validated headers, gathers a quorum from its
// peers, and publishes.
//
// It has no leader and keeps no state that the two chains do not have, except
// its [Journal], which stops it from ever signing two things for one height.
package attestor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
)

// MaxBatch is the most checkpoints in one transaction or one request to a peer.
const MaxBatch = 16

// The defaults of [Config].
const (
	DefaultFallbackDelay = 5 * time.Second
	DefaultQuorumWait    = 15 * time.Second
)

// What an attestor's errors may wrap, besides those of package checkpoint and [headers.ErrNotSynced].
var (
	// ErrHalted means that the attestor signs nothing until an operator clears the halt.
	ErrHalted = errors.New("the attestor has halted")
	// ErrOffChain means that a checkpoint is not on the attestor's best chain.
	ErrOffChain = errors.New("not on this attestor's chain")
	// ErrPaused means that the council takes no checkpoint for now.
	ErrPaused = errors.New("the council is paused")
	// ErrOutOfOrder means that a checkpoint is not the one that the council takes next.
	ErrOutOfOrder = errors.New("out of order")
)

// Headers gives the attestor's own validated chain. A [headers.Syncer] is one.
type Headers interface {
	// Agreed returns the chain as far as n sources confirm it, or why it is not synced.
	Agreed(n int) (*headers.Chain, error)
}

// State is a council's state, as read from the EVM chain.
type State struct {
	Committee       checkpoint.Committee
	Start, Interval uint32
	// Next is the lowest height that is neither final nor signed.
	Next uint32
	// Latest is the last checkpoint that the checkpoint manager contract has, or nil.
	Latest *checkpoint.Checkpoint
	// Pending are the signed checkpoints after it.
	Pending         []Pending
	ChallengePeriod time.Duration
	// Burial is how many proven blocks must lie on a final checkpoint. It is published that much earlier.
	Burial uint32
	// Relayable says that the council is a [Relay], and that anyone may use it as one.
	Relayable bool
	// Time is the present by the EVM chain's clock. Publishing is paused while it is before PausedUntil.
	Time, PausedUntil time.Time
	// Successor is the address to which the council has handed the checkpoint manager, or zero.
	Successor common.Address
	// CosignKeys are the hashes of the attestors' ML-DSA keys.
	CosignKeys map[common.Address]common.Hash
	// History is the history of block hashes that each checkpoint commits to, or nil.
	History *merkle.History
	// NextDigest is set by a multisig, such as a Safe, whose signatures have their
	// own digest and are valid only for its next transaction. When it is set,
	// only the checkpoint at Next is signed.
	NextDigest func(checkpoint.Checkpoint) common.Hash
}

// Paused reports whether publishing is paused.
func (s State) Paused() bool { return s.Time.Before(s.PausedUntil) }

// checkOpen returns nil if the council takes checkpoints, or else the reason why not.
func (s State) checkOpen() error {
	if s.Successor != (common.Address{}) {
		return fmt.Errorf("the council has handed the manager to %s: put that in the deployment file, and restart",
			s.Successor)
	}
	if s.Paused() {
		return fmt.Errorf("%w until %s", ErrPaused, s.PausedUntil.Format(time.RFC3339))
	}
	return nil
}

func (s State) digest(cp checkpoint.Checkpoint) common.Hash {
	if s.NextDigest != nil {
		return s.NextDigest(cp)
	}
	return s.Committee.Digest(cp)
}

// Council is the multisig on chain. Every call may be retried.
type Council interface {
	// State reads the council's present state.
	State(ctx context.Context) (State, error)
	// Recent returns checkpoints published lately. Over successive calls it misses
	// none. It may return some together with an error.
	Recent(ctx context.Context) ([]checkpoint.Checkpoint, error)
	// InFlight reports whether a transaction that publishes the height is waiting to be mined.
	InFlight(ctx context.Context, height uint32) bool
	// Publish returns the transaction's hash once it is final. With an error it
	// returns a hash only if the transaction was mined.
	Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error)
}

// Signer holds an attestor's key.
type Signer interface {
	Address() common.Address
	Sign(ctx context.Context, digest common.Hash) (checkpoint.Signature, error)
}

// Peer is another attestor. It is not trusted.
type Peer interface {
	// String names the peer, without secrets.
	String() string
	// Signatures returns what the peer signs for the due heights in a window.
	Signatures(ctx context.Context, heights checkpoint.Window) ([]checkpoint.Signed, error)
}

// Config describes an attestor. Zero values mean the defaults.
type Config struct {
	Headers Headers
	// MinSources is how many Bitcoin sources must have a block for it to count.
	MinSources int
	Council    Council
	// Signer and Journal are nil for an attestor that only watches.
	Signer  Signer
	Journal *Journal
	Peers   []Peer
	// Cosigner and Record may be nil.
	Cosigner Cosigner
	Record   Record
	// VoteOnChain makes it vote whenever its peers give no quorum. The council must be a [Court].
	VoteOnChain bool
	// Relay has an attestor that only watches relay and finalise too. One that signs always does.
	Relay bool
	// Depth is how many confirmations a checkpoint needs to be final. It is signed the council's burial earlier.
	Depth uint32
	// FallbackDelay is how long an attestor waits for each live one that is ahead of it in the order of publishers.
	FallbackDelay time.Duration
	// QuorumWait is how long a run keeps asking peers for signatures.
	QuorumWait time.Duration
	// Audit receives every signature, publication and refusal.
	Audit *slog.Logger
}

// Attestor is one member of a committee. It is a [Peer] to the others, and
// safe for concurrent use.
type Attestor struct {
	cfg Config
	// publishing is held while a publication is under way.
	publishing chan struct{}
	// judging is held while pending checkpoints are replaced or disputed.
	judging chan struct{}
	sends   precedence

	mu          sync.Mutex
	lastRefusal map[string]string // by action
	// unverified are the published checkpoints, by height, that have not been found on the Bitcoin chain yet.
	unverified map[uint32]checkpoint.Checkpoint
	// logged are the digests whose signing is in the audit log already.
	logged map[common.Hash]bool
}

// New returns an attestor.
func New(cfg Config) (*Attestor, error) {
	if (cfg.Signer == nil) != (cfg.Journal == nil) {
		return nil, errors.New("an attestor needs both a signer and a journal, or neither")
	}
	cfg.Depth = cmp.Or(cfg.Depth, checkpoint.DefaultDepth)
	cfg.FallbackDelay = cmp.Or(cfg.FallbackDelay, DefaultFallbackDelay)
	cfg.QuorumWait = cmp.Or(cfg.QuorumWait, DefaultQuorumWait)
	cfg.Audit = cmp.Or(cfg.Audit, slog.New(slog.DiscardHandler))
	return &Attestor{
		cfg:         cfg,
		publishing:  make(chan struct{}, 1),
		judging:     make(chan struct{}, 1),
		lastRefusal: map[string]string{},
		unverified:  map[uint32]checkpoint.Checkpoint{},
		logged:      map[common.Hash]bool{},
	}, nil
}

// String returns the attestor's address.
func (a *Attestor) String() string {
	if a.cfg.Signer == nil {
		return "watcher"
	}
	return a.cfg.Signer.Address().Hex()
}

// auditRefusal writes err to the audit log, unless it is nil or repeats the
// action's last refusal. It returns err.
func (a *Attestor) auditRefusal(action string, err error) error {
	a.mu.Lock()
	defer a.mu.Unlock()
	if err == nil {
		delete(a.lastRefusal, action)
	} else if a.lastRefusal[action] != err.Error() && !errors.Is(err, context.Canceled) {
		a.lastRefusal[action] = err.Error()
		a.cfg.Audit.Warn("refused", "action", action, "reason", err.Error())
	}
	return err
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-time.After(d):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

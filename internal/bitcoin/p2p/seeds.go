package p2p

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net"
	"slices"
	"sync"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
)

const (
	seededPeers   = 3
	dialAttempts  = 8
	maxPerSeed    = 64
	lookupTimeout = 5 * time.Second
	// fullNodes asks a seed for peers with all blocks and SegWit (service bits 1 and 8).
	fullNodes = "x9."
)

// seedBook hands out the peers that a network's DNS seeds list, never one
// that is already in use.
type seedBook struct {
	Network *headers.Network
	Resolve Resolver

	mu      sync.Mutex
	untried []string
	inUse   map[string]bool
}

// seeded is a peer from the seeds, which another can replace.
type seeded struct{ *p2p }

// Replace drops the peer, so that the next request finds another.
func (s seeded) Replace() { s.Close() }

// Resolver returns the "address:port" of each peer that a DNS seed lists.
type Resolver func(ctx context.Context, seed, port string) ([]string, error)

// OpenSeeded returns peers of a network, to be found through the DNS seeds of seedsOf.
func OpenSeeded(network, seedsOf *headers.Network, resolve Resolver) ([]source.Source, error) {
	if len(seedsOf.Params().DNSSeeds) == 0 {
		return nil, fmt.Errorf("%s has no DNS seeds: name a peer, as p2p://HOST:PORT", seedsOf)
	}
	book := &seedBook{Network: seedsOf, Resolve: resolve, inUse: map[string]bool{}}
	sources := make([]source.Source, seededPeers)
	for i := range sources {
		p := newP2P(fmt.Sprintf("p2p (seeded peer %d)", i+1), network)
		p.seeds = book
		sources[i] = seeded{p}
	}
	return sources, nil
}

func ResolveDNS(ctx context.Context, seed, port string) ([]string, error) {
	hosts, err := net.DefaultResolver.LookupHost(ctx, seed)
	for i, host := range hosts {
		hosts[i] = net.JoinHostPort(host, port)
	}
	return hosts, err
}

// lookUp asks all seeds at once, so that no single one chooses our peers.
func (b *seedBook) lookUp(ctx context.Context) ([]string, error) {
	ctx, cancel := context.WithTimeout(ctx, lookupTimeout)
	defer cancel()
	params := b.Network.Params()
	lists, errs := make([][]string, len(params.DNSSeeds)), make([]error, len(params.DNSSeeds))
	var lookups sync.WaitGroup
	for i, seed := range params.DNSSeeds {
		if seed.HasFiltering {
			seed.Host = fullNodes + seed.Host
		}
		lookups.Go(func() {
			list, err := b.Resolve(ctx, seed.Host, params.DefaultPort)
			lists[i], errs[i] = list[:min(len(list), maxPerSeed)], err
		})
	}
	lookups.Wait()
	found := slices.Compact(slices.Sorted(slices.Values(slices.Concat(lists...))))
	if len(found) == 0 {
		return nil, errors.Join(errors.New("no DNS seed listed a peer: check this machine's DNS, or name a peer"), errs[0])
	}
	rand.Shuffle(len(found), func(i, j int) { found[i], found[j] = found[j], found[i] })
	return found, nil
}

func (b *seedBook) take(ctx context.Context) (address string, err error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(b.untried) == 0 {
		if b.untried, err = b.lookUp(ctx); err != nil {
			return "", err
		}
	}
	for len(b.untried) > 0 {
		if address, b.untried = b.untried[0], b.untried[1:]; !b.inUse[address] {
			b.inUse[address] = true
			return address, nil
		}
	}
	return "", errors.New("the DNS seeds list no further peer")
}

func (b *seedBook) release(address string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	delete(b.inUse, address)
}

func (b *seedBook) dial(ctx context.Context, network *headers.Network, announce func()) (conn *peerConn, err error) {
	for attempt := 0; attempt < dialAttempts && ctx.Err() == nil; attempt++ {
		address, takeErr := b.take(ctx)
		if takeErr != nil {
			return nil, takeErr
		}
		if conn, err = dialPeer(ctx, address, network, announce); err == nil {
			go func() {
				conn.WaitForDisconnect()
				b.release(address)
			}()
			return conn, nil
		}
		b.release(address)
	}
	return nil, fmt.Errorf("no peer from the DNS seeds answered: %w", cmp.Or(err, ctx.Err()))
}

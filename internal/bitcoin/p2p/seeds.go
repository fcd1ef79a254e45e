package p2p

import (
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
	// fullNodesPrefix, before a seed's name, asks it for peers that have all blocks and SegWit
	// (the service flags 1 and 8), and filterNodesPrefix for those that serve block filters too (0x40).
	fullNodesPrefix   = "x9."
	filterNodesPrefix = "x49."
)

// seededNode is a peer from the DNS seeds. Unlike a named peer, it can be replaced.
type seededNode struct{ *node }

// Replace drops the connection, so that the next request dials another peer.
func (s seededNode) Replace() { s.Close() }

// Resolver returns the "address:port" of each peer that a DNS seed lists.
type Resolver func(ctx context.Context, seed, port string) ([]string, error)

// OpenSeeded returns several peers of a network, without connecting to any. They
// are found through the DNS seeds of seedsOf, which outside tests is the same network.
func OpenSeeded(network, seedsOf *headers.Network, resolve Resolver) ([]source.Source, error) {
	if len(seedsOf.Params().DNSSeeds) == 0 {
		return nil, fmt.Errorf("%s has no DNS seeds: name a peer, as p2p://HOST:PORT", seedsOf)
	}
	seeds := &seedAddresses{network: seedsOf, resolve: resolve, inUse: map[string]bool{}}
	sources := make([]source.Source, seededPeers)
	for i := range sources {
		n := newNode(fmt.Sprintf("p2p (seeded peer %d)", i+1), network)
		n.seeds = seeds
		sources[i] = seededNode{n}
	}
	return sources, nil
}

// ResolveDNS is the [Resolver] that asks the system's DNS.
func ResolveDNS(ctx context.Context, seed, port string) ([]string, error) {
	hosts, err := net.DefaultResolver.LookupHost(ctx, seed)
	for i, host := range hosts {
		hosts[i] = net.JoinHostPort(host, port)
	}
	return hosts, err
}

// seedAddresses hands out the addresses that a network's DNS seeds list. It never
// hands out one that is in use, since one peer would then count as two that agree.
type seedAddresses struct {
	network *headers.Network
	resolve Resolver

	mu      sync.Mutex
	untried []string
	inUse   map[string]bool
}

// lookUp returns the addresses of all seeds in random order. It takes a bounded
// number from each, so that no single seed decides which peers are used.
func (s *seedAddresses) lookUp(ctx context.Context, prefix string) ([]string, error) {
	ctx, cancel := context.WithTimeout(ctx, lookupTimeout)
	defer cancel()
	params := s.network.Params()
	lists := make([][]string, len(params.DNSSeeds))
	errs := make([]error, len(params.DNSSeeds))
	var lookups sync.WaitGroup
	for i, seed := range params.DNSSeeds {
		host := seed.Host
		if seed.HasFiltering {
			host = prefix + host
		}
		lookups.Go(func() {
			list, err := s.resolve(ctx, host, params.DefaultPort)
			lists[i] = list[:min(len(list), maxPerSeed)]
			errs[i] = err
		})
	}
	lookups.Wait()

	found := slices.Concat(lists...)
	slices.Sort(found)
	found = slices.Compact(found)
	if len(found) == 0 {
		noPeer := errors.New("no DNS seed listed a peer: check this machine's DNS, or name a peer")
		return nil, errors.Join(noPeer, errs[0])
	}
	rand.Shuffle(len(found), func(i, j int) { found[i], found[j] = found[j], found[i] })
	return found, nil
}

// reserve returns an address that is not in use. The caller must release it.
func (s *seedAddresses) reserve(ctx context.Context) (string, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.untried) == 0 {
		found, err := s.lookUp(ctx, fullNodesPrefix)
		if err != nil {
			return "", err
		}
		// The first few serve filters, in case one of them is down. The rest come from the wider choice.
		withFilters, _ := s.lookUp(ctx, filterNodesPrefix)
		s.untried = slices.Concat(withFilters[:min(len(withFilters), seededPeers-1)], found)
	}
	for len(s.untried) > 0 {
		address := s.untried[0]
		s.untried = s.untried[1:]
		if !s.inUse[address] {
			s.inUse[address] = true
			return address, nil
		}
	}
	return "", errors.New("the DNS seeds list no further peer")
}

func (s *seedAddresses) release(address string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.inUse, address)
}

// dial connects to the first address that answers, which stays reserved until the connection ends.
func (s *seedAddresses) dial(ctx context.Context, network *headers.Network, announce func()) (*peerConn, error) {
	var lastErr error
	for attempt := 0; attempt < dialAttempts && ctx.Err() == nil; attempt++ {
		address, err := s.reserve(ctx)
		if err != nil {
			return nil, err
		}
		conn, err := dialPeer(ctx, address, network, announce)
		if err != nil {
			s.release(address)
			lastErr = err
			continue
		}
		go func() {
			conn.WaitForDisconnect()
			s.release(address)
		}()
		return conn, nil
	}
	if lastErr == nil {
		// The context ended before the first attempt.
		lastErr = ctx.Err()
	}
	return nil, fmt.Errorf("no peer from the DNS seeds answered: %w", lastErr)
}

// Package source reads Bitcoin from the places that users have it: archives,
// Bitcoin Core and btcd over RPC, peers, and Esplora. None is trusted.
package source

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
)

// MaxSources bounds the sources of one process.
const MaxSources = 16

// Source is one place to read Bitcoin from. Its name holds no secret.
type Source interface {
	headers.Source
	prover.Source
	fmt.Stringer
	Close()
}

// Options are what all sources need.
type Options struct {
	Network *headers.Network
	// Resolve returns the "address:port" of each peer that a DNS seed lists. Nil means DNS.
	Resolve func(ctx context.Context, seed, port string) ([]string, error)
}

// ErrSpec is wrapped by errors about how a source is written.
var ErrSpec = errors.New("--bitcoin")

// Open opens the sources that specs name, without connecting to any.
func Open(specs []string, opts Options) ([]Source, error) {
	var sources []Source
	seen := map[string]bool{}
	for i, spec := range specs {
		opened, err := open(strings.TrimSpace(spec), opts)
		if errors.As(err, new(archiveError)) {
			return nil, err
		} else if err != nil {
			return nil, fmt.Errorf("%w, source %d: %w", ErrSpec, i+1, err)
		}
		// One source given twice would count as two that agree.
		name := opened[0].String()
		if seen[name] {
			return nil, fmt.Errorf("%w: %s is given twice", ErrSpec, name)
		}
		seen[name] = true
		sources = append(sources, opened...)
	}
	if len(sources) > MaxSources {
		return nil, fmt.Errorf("%w: %d sources are over the limit of %d", ErrSpec, len(sources), MaxSources)
	}
	return sources, nil
}

// archiveError is a fault in an archive, not in how it was named.
type archiveError struct{ error }

func open(spec string, opts Options) ([]Source, error) {
	scheme, rest, _ := strings.Cut(spec, ":")
	var (
		one Source
		err error
	)
	switch scheme = strings.ToLower(scheme); {
	case scheme == "file":
		if one, err = openArchiveDir(strings.TrimPrefix(rest, "//")); err != nil {
			return nil, archiveError{err}
		}
	case scheme == "p2p" && rest == "":
		return openSeeded(opts)
	case scheme == "p2p":
		one, err = openPeer(spec, opts.Network)
	case scheme == "http" || scheme == "https":
		one, err = openNode(spec, opts.Network)
	case strings.HasPrefix(scheme, "esplora+"):
		one, err = openEsplora(spec[len("esplora+"):], opts.Network)
	default:
		err = errors.New("it must be file:DIR, http(s)://HOST:PORT, esplora+http(s)://HOST/api, p2p://HOST:PORT or p2p")
	}
	return []Source{one}, err
}

func checkGenesis(genesis chainhash.Hash, want *headers.Network) error {
	switch theirs := headers.NetworkOf(genesis); theirs {
	case want:
		return nil
	case nil:
		return fmt.Errorf("%w, with genesis %s, not %s", headers.ErrWrongNetwork, genesis, want)
	default:
		return fmt.Errorf("%w: %s, not %s (see --network)", headers.ErrWrongNetwork, theirs, want)
	}
}

// checkedBlock parses what a source served for a block.
func checkedBlock(raw []byte, ref headers.Ref) (*prover.Block, error) {
	block, err := prover.NewBlock(raw)
	if err != nil {
		return nil, fmt.Errorf("what it served as block %d is invalid: %w", ref.Height, err)
	}
	if block.Hash() != ref.Hash {
		return nil, fmt.Errorf("it served block %s when asked for %s", block.Hash(), ref)
	}
	return block, nil
}

// checkedHeader parses what a source served for a header.
func checkedHeader(raw []byte, hash chainhash.Hash) (headers.Header, error) {
	if len(raw) != headers.Size || (*headers.Header)(raw).Hash() != hash {
		return headers.Header{}, fmt.Errorf("what it served is not the header of block %s", hash)
	}
	return headers.Header(raw), nil
}

var errChanged = errors.New("its chain changed during the request")

// linked returns the leading headers that follow parent one by one. Headers
// fetched in several requests may straddle a reorg, which is no lie.
func linked(parent chainhash.Hash, list []headers.Header) ([]headers.Header, error) {
	for i := range list {
		if list[i].Parent() != parent {
			if i == 0 {
				return nil, errChanged
			}
			return list[:i], nil
		}
		parent = list[i].Hash()
	}
	return list, nil
}

func lacksStart(locator []headers.Ref, height uint32) error {
	return fmt.Errorf("block %s is %w on its chain, which is at height %d", locator[len(locator)-1], headers.ErrNotFound, height)
}

func otherBlockAt(ref headers.Ref, theirs chainhash.Hash) error {
	return fmt.Errorf("block %s is %w: at that height it has %s", ref, headers.ErrNotFound, theirs)
}

// nameTheBlock is the way out for a source that cannot look a txid up.
const nameTheBlock = "give the height or hash of its block, or add an Esplora source"

func unknownTx(txid chainhash.Hash) error {
	return fmt.Errorf("transaction %s is %w in any block or in the mempool: check the txid and the network", txid, headers.ErrNotFound)
}

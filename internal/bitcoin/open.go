package bitcoin

import (
	"errors"
	"fmt"
	"strings"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/bitcoin/electrum"
	"github.com/cairn-spv/cairn/internal/bitcoin/esplora"
	"github.com/cairn-spv/cairn/internal/bitcoin/p2p"
	"github.com/cairn-spv/cairn/internal/bitcoin/rpc"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
)

// MaxSources bounds the sources of one process.
const MaxSources = 16

// ErrSpec is wrapped by errors about how a source is written.
var ErrSpec = errors.New("--bitcoin")

// OpenSources opens the sources that specs name, without connecting to any.
func OpenSources(specs []string, network *headers.Network) ([]source.Source, error) {
	var sources []source.Source
	seen := map[string]bool{}
	for i, spec := range specs {
		opened, err := openSource(strings.TrimSpace(spec), network)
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

func openSource(spec string, network *headers.Network) ([]source.Source, error) {
	scheme, rest, _ := strings.Cut(spec, ":")
	var (
		one source.Source
		err error
	)
	scheme = strings.ToLower(scheme)
	switch {
	case scheme == "file":
		if one, err = archive.OpenDir(strings.TrimPrefix(rest, "//")); err != nil {
			return nil, archiveError{err}
		}
	case scheme == "p2p" && rest == "":
		return p2p.OpenSeeded(network, network, p2p.ResolveDNS)
	case scheme == "p2p":
		one, err = p2p.Open(spec, network)
	case scheme == "http" || scheme == "https":
		one, err = rpc.Open(spec, network)
	case scheme == "electrum" || scheme == "electrum+tls":
		one, err = electrum.Open(spec, network)
	case strings.HasPrefix(scheme, "esplora+"):
		one, err = esplora.Open(spec[len("esplora+"):], network)
	default:
		err = errors.New("it must be file:DIR, http(s)://HOST:PORT, esplora+http(s)://HOST/api, " +
			"electrum(+tls)://HOST:PORT, p2p://HOST:PORT or p2p")
	}
	return []source.Source{one}, err
}

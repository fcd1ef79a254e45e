package esplora

import (
	"net/http"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
)

// OpenWithTransport returns a regtest source whose requests go to a transport in place of the network.
func OpenWithTransport(transport http.RoundTripper) (source.Source, error) {
	s, err := Open("http://127.0.0.1:1/api", headers.Regtest)
	if err != nil {
		return nil, err
	}
	s.(*explorer).client.http.Transport = transport
	return s, nil
}

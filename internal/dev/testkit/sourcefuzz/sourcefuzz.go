// Package sourcefuzz is the fuzz target that the HTTP sources of Bitcoin share.
// It feeds a source arbitrary replies, and checks that the source returns either
// what was asked for or an error that is safe to print.
package sourcefuzz

import (
	"bytes"
	"io"
	"net/http"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
)

// Seeds hold, for each method of a source, the replies that make it succeed on regtest.
type Seeds struct {
	// Headers gives at least one header after genesis.
	Headers []string
	// Header and Block give those of genesis.
	Header, Block []string
	// Locate says that a transaction is in the genesis block.
	Locate []string
	// Parent gives the coinbase of genesis.
	Parent []string
}

// Run fuzzes the sources that open returns. They must be on regtest, and send
// every request through the transport. An input is a list of replies, one a line.
func Run(f *testing.F, seeds Seeds, open func(http.RoundTripper) (source.Source, error)) {
	methods := []struct {
		name  string
		seed  []string
		check func(testing.TB, source.Source) error
	}{
		{"Headers", seeds.Headers, checkHeaders},
		{"Header", seeds.Header, checkHeader},
		{"Block", seeds.Block, checkBlock},
		{"Locate", seeds.Locate, checkLocate},
		{"Parent", seeds.Parent, checkParent},
	}
	answering := func(t testing.TB, replies []byte) source.Source {
		s, err := open(&script{replies: bytes.Split(replies, []byte("\n"))})
		require.NoError(t, err)
		return s
	}

	// A seed that failed would leave the checks on a success unreached.
	for _, method := range methods {
		replies := []byte(strings.Join(method.seed, "\n"))
		require.NoError(f, method.check(f, answering(f, replies)), "the seed of %s", method.name)
		f.Add(replies)
	}
	seeded := answering(f, []byte(strings.Join(seeds.Headers, "\n")))
	batch, err := seeded.Headers(f.Context(), []headers.Ref{genesis()})
	require.NoError(f, err)
	require.NotEmpty(f, batch.Headers, "the seed of Headers")

	// This reply would clear a terminal if an error quoted it as it is.
	f.Add([]byte("\x1b[2J"))

	f.Fuzz(func(t *testing.T, replies []byte) {
		for _, method := range methods {
			if err := method.check(t, answering(t, replies)); err != nil {
				require.False(t, strings.ContainsFunc(err.Error(), unicode.IsControl), "%s: %q", method.name, err)
			}
		}
	})
}

func genesis() headers.Ref { return headers.Regtest.Genesis().Tip() }

// Each check calls one method and returns its error. It fails the test if a success is wrong.

func checkHeaders(t testing.TB, s source.Source) error {
	batch, err := s.Headers(t.Context(), []headers.Ref{genesis()})
	if err != nil {
		return err
	}
	parent := genesis().Hash
	for _, header := range batch.Headers {
		require.Equal(t, parent, header.Parent())
		parent = header.Hash()
	}
	return nil
}

func checkHeader(t testing.TB, s source.Source) error {
	header, err := s.Header(t.Context(), genesis())
	if err == nil {
		require.Equal(t, genesis().Hash, header.Hash())
	}
	return err
}

func checkBlock(t testing.TB, s source.Source) error {
	block, err := s.Block(t.Context(), genesis())
	if err == nil {
		require.Equal(t, genesis().Hash, block.Hash())
	}
	return err
}

// checkLocate accepts any block, because it is the pool that checks that answer.
func checkLocate(t testing.TB, s source.Source) error {
	_, err := s.Locate(t.Context(), genesis().Hash)
	return err
}

func checkParent(t testing.TB, s source.Source) error {
	txid := headers.Regtest.Params().GenesisBlock.Header.MerkleRoot
	tx, err := s.Parent(t.Context(), txid, genesis())
	if err == nil {
		require.Equal(t, txid, tx.ID())
	}
	return err
}

// script answers each request with its next reply, and fails once it has none.
type script struct{ replies [][]byte }

func (s *script) RoundTrip(*http.Request) (*http.Response, error) {
	if len(s.replies) == 0 {
		return nil, io.EOF
	}
	body := bytes.NewReader(s.replies[0])
	s.replies = s.replies[1:]
	return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(body)}, nil
}

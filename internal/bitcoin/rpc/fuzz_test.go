package rpc

import (
	"bytes"
	"io"
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
)

// scripted answers each request with the next of its replies.
type scripted [][]byte

func (s *scripted) RoundTrip(*http.Request) (*http.Response, error) {
	if len(*s) == 0 {
		return nil, io.EOF
	}
	reply := (*s)[0]
	*s = (*s)[1:]
	return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(bytes.NewReader(reply))}, nil
}

// The input is a service's replies, one per line.
func FuzzReplies(f *testing.F) {
	genesis := headers.Regtest.Genesis().Tip()
	id := genesis.Hash.String()
	f.Add([]byte(`[{"id":0,"result":"` + id + `"},{"id":1,"result":1},{"id":2,"result":"` + id + `"}]` + "\n" + `{"result":["00"]}`))
	f.Fuzz(func(t *testing.T, replies []byte) {
		s, err := Open("http://127.0.0.1:1", headers.Regtest)
		require.NoError(t, err)
		script := new(scripted)
		s.(*node).rpc.http.Transport = script
		*script = bytes.Split(replies, []byte("\n"))
		if batch, err := s.Headers(t.Context(), []headers.Ref{genesis}); err == nil && len(batch.Headers) > 0 {
			require.Equal(t, genesis.Hash, batch.Headers[0].Parent())
		}
		*script = bytes.Split(replies, []byte("\n"))
		if block, err := s.Block(t.Context(), genesis); err == nil {
			require.Equal(t, genesis.Hash, block.Hash())
		}
		*script = bytes.Split(replies, []byte("\n"))
		_, _ = s.Locate(t.Context(), genesis.Hash)
	})
}

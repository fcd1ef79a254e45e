package electrum

import (
	"bytes"
	"context"
	"fmt"
	"net"
	"strings"
	"testing"
	"time"
	"unicode"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// recording is a socket that gives some bytes, whatever it is sent.
type recording struct {
	net.Conn
	replies *bytes.Reader
}

func (r recording) Read(p []byte) (int, error) { return r.replies.Read(p) }
func (recording) Write(p []byte) (int, error)  { return len(p), nil }
func (recording) Close() error                 { return nil }
func (recording) SetDeadline(time.Time) error  { return nil }

// Whatever a server sends after its greeting, each method returns what was asked for,
// or an error that is safe to print.
func FuzzReplies(f *testing.F) {
	miner := testkit.NewMiner().Grow(1)
	genesis, coinbase := headers.Regtest.Genesis().Tip(), miner.At(1).Transactions[0]
	txid := coinbase.TxHash()
	lines := func(results ...string) string { return `{"result":` + strings.Join(results, "}\n{\"result\":") + "}\n" }
	header := func(h uint32) string { return fmt.Sprintf(`{"height":%d,"hex":"%x"}`, h, miner.Range(h, h)[0][:]) }
	rawTx, entries := fmt.Sprintf(`"%x"`, testkit.Bytes(coinbase)), fmt.Sprintf(`[{"tx_hash":"%s","height":1}]`, txid)
	position := fmt.Sprintf(`{"tx_id":"%s"}`, txid)

	methods := map[string]func(testing.TB, *server) error{
		lines(header(1), header(0), header(1)): func(t testing.TB, s *server) error {
			batch, err := s.Headers(t.Context(), []headers.Ref{genesis})
			require.True(t, len(batch.Headers) == 0 || batch.Headers[0].Parent() == genesis.Hash)
			return err
		},
		lines(rawTx, entries, header(1)): func(t testing.TB, s *server) error {
			_, err := s.Locate(t.Context(), txid)
			return err
		},
		lines(entries): func(t testing.TB, s *server) error {
			history, err := s.History(t.Context(), nil, 1)
			require.True(t, len(history.Mentions) == 0 || history.Mentions[0].Height >= 1)
			return err
		},
		lines(position, `{"block_height":1,"merkle":[],"pos":0}`, rawTx): func(t testing.TB, s *server) error {
			_, err := s.Coinbase(t.Context(), miner.Tip())
			return err
		},
	}
	answering := func(replies string) *server {
		all := bytes.NewReader([]byte(lines(`["fuzz","1.4"]`, header(0)) + replies))
		return newServer("", headers.Regtest,
			func(context.Context) (*conn, error) { return newConn(recording{replies: all}), nil })
	}
	for seed, method := range methods {
		require.NoError(f, method(f, answering(seed)))
		f.Add(seed)
	}
	f.Add(`{"error":{"code":1,"message":"\u001b[2J"}}`)
	f.Fuzz(func(t *testing.T, replies string) {
		for _, method := range methods {
			if err := method(t, answering(replies)); err != nil {
				require.False(t, strings.ContainsFunc(err.Error(), unicode.IsControl), "%q", err)
			}
		}
	})
}

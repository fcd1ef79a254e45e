package rpc

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/sourcefuzz"
)

func FuzzReplies(f *testing.F) {
	genesis := testkit.Bytes(headers.Regtest.Params().GenesisBlock)
	coinbase := headers.Regtest.Params().GenesisBlock.Transactions[0]
	id := headers.Regtest.GenesisHash()
	child := testkit.MakeHeader(id, chainhash.Hash{}, 1, 1)

	// This answers the batch that asks for genesis, the tip's height and the block at height 0.
	hashes := fmt.Sprintf(`[{"id":1,"result":"%s"},{"id":2,"result":1},{"id":3,"result":"%s"}]`, id, id)
	seeds := sourcefuzz.Seeds{
		Headers: []string{hashes, fmt.Sprintf(`{"result":["%x"]}`, child[:])},
		Header:  []string{hashes, fmt.Sprintf(`{"result":"%x"}`, genesis[:headers.Size])},
		Block:   []string{fmt.Sprintf(`{"result":"%x"}`, genesis)},
		Locate:  []string{fmt.Sprintf(`{"result":{"blockhash":"%s"}}`, id), `{"result":{"height":0}}`},
		// A node without txindex gives the parent's height, the hash at that height, and then the parent.
		Parent: []string{
			`{"error":{"code":-5,"message":"Use -txindex"}}`,
			fmt.Sprintf(`{"result":{"tx":[{"vin":[{"txid":"%s","prevout":{"height":0}}]}]}}`, coinbase.TxHash()),
			fmt.Sprintf(`{"result":"%s"}`, id),
			fmt.Sprintf(`{"result":"%x"}`, testkit.Bytes(coinbase)),
		},
	}
	sourcefuzz.Run(f, seeds, func(transport http.RoundTripper) (source.Source, error) {
		s, err := Open("http://127.0.0.1:1", headers.Regtest)
		if err != nil {
			return nil, err
		}
		s.(*node).rpc.http.Transport = transport
		s.(*node).bulk.http.Transport = transport
		return s, nil
	})
}

package esplora_test

import (
	"encoding/hex"
	"testing"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/esplora"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/sourcefuzz"
)

func FuzzReplies(f *testing.F) {
	genesis := testkit.Bytes(headers.Regtest.Params().GenesisBlock)
	id := headers.Regtest.GenesisHash().String()
	seeds := sourcefuzz.Seeds{
		// The tip's hash, genesis, the tip's height, the block at height 0, and a page.
		Headers: []string{id, id, "1", id, `[{"height":1,"previousblockhash":"` + id + `"}]`},
		// Genesis, the tip's height, the block at height 0, and its header.
		Header: []string{id, "1", id, hex.EncodeToString(genesis[:headers.Size])},
		Block:  []string{string(genesis)},
		Locate: []string{`{"confirmed":true,"block_height":0,"block_hash":"` + id + `"}`},
		Parent: []string{hex.EncodeToString(testkit.Bytes(headers.Regtest.Params().GenesisBlock.Transactions[0]))},
	}
	sourcefuzz.Run(f, seeds, esplora.OpenWithTransport)
}

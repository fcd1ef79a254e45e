package main

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

const (
	yearDays, dayBlocks = 365, 144
	// payees is how many miners a pool's daily transaction pays.
	payees = 100
)

// year is an Esplora server over a year of regtest blocks. Each is mainnet's block 574200
// with its first two transactions replaced; once a day, the second is a pool's payment.
type year struct {
	headers []headers.Header
	// heights has that of each block, and of each coinbase and payment, by its hash.
	heights map[string]uint32
	scripts [][]byte
	// body is the transactions from the third on, and upper the branch that they give the first two.
	body  []byte
	count int
	upper []chainhash.Hash

	noIndex         atomic.Bool
	requests, bytes atomic.Int64
}

func newYear(scripts ...[]byte) (*year, error) {
	raw, err := rawBlock()
	if err != nil {
		return nil, err
	}
	block, err := prover.NewBlock(raw)
	if err != nil {
		return nil, err
	}
	y := &year{
		heights: map[string]uint32{}, scripts: scripts, count: block.NumTxs(), upper: block.Coinbase().Branch[1:],
	}
	var parsed wire.MsgBlock
	if err := parsed.Deserialize(bytes.NewReader(raw)); err != nil {
		return nil, err
	}
	for _, tx := range parsed.Transactions[2:] {
		y.body = append(y.body, testkit.Bytes(tx)...)
	}

	// Two more days let the last payout have its checkpoint.
	const blocks = (yearDays + 2) * dayBlocks
	y.headers = []headers.Header{headers.Header(testkit.Bytes(&headers.Regtest.Params().GenesisBlock.Header))}
	for height := uint32(1); height <= blocks; height++ {
		first := y.first(height)
		root := testkit.RootOf(first[0].txid, 0, append([]chainhash.Hash{first[1].txid}, y.upper...))
		stamp := time.Now().Add(-time.Duration(blocks-height) * 10 * time.Minute).Unix()
		header := testkit.Solve(testkit.MakeHeader(y.headers[height-1].Hash(), root, uint32(stamp),
			y.headers[0].Bits()))
		y.headers = append(y.headers, header)
		for _, hash := range []chainhash.Hash{header.Hash(), first[0].txid, first[1].txid} {
			y.heights[hash.String()] = height
		}
	}
	return y, nil
}

func isPayday(height uint32) bool { return height%dayBlocks == 100 && height <= yearDays*dayBlocks }

type ownTx struct {
	*wire.MsgTx
	txid chainhash.Hash
}

// first returns the first two transactions of a block.
func (y *year) first(height uint32) (txs [2]ownTx) {
	for i := range txs {
		tx := &wire.MsgTx{Version: 2, LockTime: height, TxOut: []*wire.TxOut{testkit.P2WPKH(testkit.KeyHash(0), 1e8)}}
		tx.AddTxIn(&wire.TxIn{PreviousOutPoint: wire.OutPoint{Hash: chainhash.Hash{byte(i)}}})
		if i == 1 && isPayday(height) {
			for _, script := range y.scripts {
				tx.AddTxOut(wire.NewTxOut(1e6, script))
			}
			for len(tx.TxOut) < payees {
				tx.AddTxOut(testkit.P2WPKH(testkit.KeyHash(len(tx.TxOut)), 1e6))
			}
		}
		txs[i] = ownTx{tx, tx.TxHash()}
	}
	return txs
}

func (y *year) writeHeaders(dir string) error {
	var raw []byte
	for _, header := range y.headers {
		raw = append(raw, header[:]...)
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, fmt.Sprintf("0-%d.headers", len(y.headers)-1)), raw, 0o600)
}

func (y *year) reset(noIndex bool) {
	y.noIndex.Store(noIndex)
	y.requests.Store(0)
	y.bytes.Store(0)
}

func (y *year) handler() http.Handler {
	mux := http.NewServeMux()
	// A route gets the height of what its path names, and that one's position in the block.
	// It gives the reply in parts.
	route := func(path string, reply func(height uint32, position int) [][]byte) {
		mux.HandleFunc(path, func(w http.ResponseWriter, r *http.Request) {
			y.requests.Add(1)
			height, position := y.heights[r.PathValue("id")], 0
			if number, err := strconv.ParseUint(r.PathValue("id"), 10, 32); err == nil {
				height = uint32(number)
			} else if y.first(height)[1].txid.String() == r.PathValue("id") {
				position = 1
			}
			parts := reply(height, position)
			if parts == nil {
				http.NotFound(w, r)
			}
			for _, part := range parts {
				y.bytes.Add(int64(len(part)))
				_, _ = w.Write(part) // the program notices a reply that is cut short
			}
		})
	}
	text := func(format string, value any) [][]byte { return [][]byte{fmt.Appendf(nil, format, value)} }
	tip := uint32(len(y.headers) - 1)
	route("/blocks/tip/height", func(uint32, int) [][]byte { return text("%d", tip) })
	route("/blocks/tip/hash", func(uint32, int) [][]byte { return text("%s", y.headers[tip].Hash()) })
	route("/block-height/{id}", func(h uint32, _ int) [][]byte { return text("%s", y.headers[h].Hash()) })
	route("/blocks/{id}", func(h uint32, _ int) [][]byte {
		var header wire.BlockHeader
		_ = header.Deserialize(bytes.NewReader(y.headers[h][:])) // any 80 bytes are a header
		return asJSON([]any{fakes.EsploraBlock(header, int(h))})
	})
	route("/block/{id}/txid/0", func(h uint32, _ int) [][]byte { return text("%s", y.first(h)[0].txid) })
	route("/tx/{id}/hex", func(h uint32, i int) [][]byte { return text("%x", testkit.Bytes(y.first(h)[i])) })
	route("/block/{id}/raw", func(h uint32, _ int) [][]byte {
		first, count := y.first(h), binary.LittleEndian.AppendUint16([]byte{0xfd}, uint16(y.count))
		return [][]byte{y.headers[h][:], count, testkit.Bytes(first[0]), testkit.Bytes(first[1]), y.body}
	})
	route("/tx/{id}/merkle-proof", func(h uint32, i int) [][]byte {
		branch := []string{y.first(h)[1-i].txid.String()}
		for _, sibling := range y.upper {
			branch = append(branch, sibling.String())
		}
		return asJSON(map[string]any{"block_height": h, "merkle": branch, "pos": i})
	})
	route("/address/{address}", func(uint32, int) [][]byte { return text(`{"chain_stats":{"tx_count":%d}}`, yearDays) })
	route("/address/{address}/txs/chain", func(uint32, int) [][]byte { return y.page(tip) })
	route("/address/{address}/txs/chain/{id}", func(h uint32, _ int) [][]byte { return y.page(h - 1) })
	return mux
}

func asJSON(value any) [][]byte {
	text, _ := json.Marshal(value) // it is only maps, lists, strings and numbers
	return [][]byte{text}
}

// page lists 25 payments from a height down, and spells each output out at the length that Esplora does.
func (y *year) page(height uint32) [][]byte {
	if y.noIndex.Load() {
		return nil
	}
	txs := []any{}
	for ; height > 0 && len(txs) < 25; height-- {
		if !isPayday(height) {
			continue
		}
		tx, outputs := y.first(height)[1], []any{}
		for _, out := range tx.TxOut {
			asm, _ := txscript.DisasmString(out.PkScript)
			outputs = append(outputs, map[string]any{
				"scriptpubkey":         fmt.Sprintf("%x", out.PkScript),
				"scriptpubkey_asm":     "OP_0 OP_PUSHBYTES_" + asm,
				"scriptpubkey_type":    "v0_p2wpkh",
				"scriptpubkey_address": txparse.Output{Script: out.PkScript}.Address(headers.Regtest.Params()),
				"value":                out.Value,
			})
		}
		status := map[string]any{
			"confirmed": true, "block_height": height, "block_hash": y.headers[height].Hash().String(),
		}
		txs = append(txs, map[string]any{"txid": tx.txid.String(), "vin": []any{}, "vout": outputs, "status": status})
	}
	return asJSON(txs)
}

package fakes

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"net"
	"sync"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/merkle"
)

// Electrum is a server of the Electrum protocol 1.4 over a miner's chain, with ElectrumX's errors.
type Electrum struct {
	// Mutex guards the settings. Each request holds it.
	sync.Mutex
	Miner *testkit.Miner
	// Index, if set, is another chain, from which it takes all but the headers.
	Index *testkit.Miner
	// Electrs makes it give the txid at a position as electrs 0.11.0 does.
	Electrs bool
	// NodeStarting makes its node refuse each request for a transaction.
	NodeStarting bool
	// MaxHistory, if set, is the most entries of a history that it gives.
	MaxHistory int
	// Tamper, if set, may change a transaction before it is sent.
	Tamper func(raw []byte)

	listener net.Listener
	conns    []net.Conn
}

// NewElectrum starts the server.
func NewElectrum(t testing.TB, miner *testkit.Miner) *Electrum {
	return NewElectrumOn(t, miner, testkit.Listen(t))
}

// NewElectrumOn is [NewElectrum] for a listener of the caller's, which may speak TLS.
func NewElectrumOn(t testing.TB, miner *testkit.Miner, listener net.Listener) *Electrum {
	e := &Electrum{Miner: miner, listener: listener}
	go func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			e.Set(func() { e.conns = append(e.conns, conn) })
			go e.serve(conn)
		}
	}()
	t.Cleanup(e.HangUp)
	return e
}

// Spec returns the value for --bitcoin.
func (e *Electrum) Spec() string { return "electrum://" + e.listener.Addr().String() }

// Set changes the settings between two requests.
func (e *Electrum) Set(change func()) {
	e.Lock()
	defer e.Unlock()
	change()
}

// HangUp ends every connection, as a server does with idle ones.
func (e *Electrum) HangUp() {
	e.Set(func() {
		for _, conn := range e.conns {
			_ = conn.Close() // it may have ended already
		}
	})
}

func (e *Electrum) serve(conn net.Conn) {
	defer conn.Close()
	out := json.NewEncoder(conn)
	for lines, first := bufio.NewScanner(conn), true; lines.Scan(); first = false {
		var q coreRequest
		if json.Unmarshal(lines.Bytes(), &q) != nil || first != (q.Method == "server.version") {
			return
		}
		reply := object{"jsonrpc": "2.0", "id": q.ID}
		e.Set(func() {
			if result, failure := e.call(q); failure != nil {
				reply["error"] = failure
			} else {
				reply["result"] = result
			}
			// A notification may come at any time.
			if !first {
				_ = out.Encode(object{
					"jsonrpc": "2.0", "method": "blockchain.headers.subscribe", "params": []any{e.tip()},
				})
			}
		})
		_ = out.Encode(reply) // the next read sees that the client has gone
	}
}

func (e *Electrum) tip() object {
	height := e.Miner.Tip().Height
	return object{"height": height, "hex": fmt.Sprintf("%x", e.Miner.Range(height, height)[0][:])}
}

func (e *Electrum) call(q coreRequest) (any, *coreError) {
	index := cmp.Or(e.Index, e.Miner)
	number := func(i int) uint32 { return uint32(q.Params[i].(float64)) }
	switch q.Method {
	case "server.version":
		return []string{"ElectrumX", "1.4"}, nil
	case "blockchain.headers.subscribe":
		return e.tip(), nil
	case "blockchain.block.headers":
		var raw []byte
		for _, header := range e.Miner.Range(number(0), number(0)+min(number(1), 2016)-1) {
			raw = append(raw, header[:]...)
		}
		return object{"hex": fmt.Sprintf("%x", raw), "count": len(raw) / 80, "max": 2016}, nil
	case "blockchain.scripthash.get_history":
		entries := history(index, hashOf(q.Params[0]))
		if e.MaxHistory > 0 && len(entries) > e.MaxHistory {
			return nil, &coreError{10001, "history too large"}
		}
		return entries, nil
	case "blockchain.transaction.get":
		if e.NodeStarting {
			return nil, &coreError{2, "daemon error: Loading block index…"}
		}
		tx, _ := index.Find(hashOf(q.Params[0]))
		if tx == nil {
			return nil, &coreError{2, "daemon error: No such mempool or blockchain transaction"}
		}
		raw := testkit.Bytes(tx)
		if e.Tamper != nil {
			e.Tamper(raw)
		}
		return fmt.Sprintf("%x", raw), nil
	case "blockchain.transaction.get_merkle":
		if proof := merkleProof(index, hashOf(q.Params[0]), number(1)); proof != nil {
			return proof, nil
		}
		return nil, &coreError{1, "tx not in block at that height"}
	case "blockchain.transaction.id_from_pos":
		block := index.At(number(0))
		if block == nil {
			return nil, &coreError{1, "no such block"}
		}
		txid := block.Transactions[number(1)].TxHash().String()
		if e.Electrs {
			return object{"tx_id": txid}, nil
		}
		return txid, nil
	}
	return nil, &coreError{coreMethodNotFound, "unknown method"}
}

// history lists the transactions that pay the script with a hash, or spend from it.
func history(miner *testkit.Miner, scriptHash chainhash.Hash) []object {
	entries, coins := []object{}, map[wire.OutPoint]bool{}
	for height := range miner.Tip().Height + 1 {
		for _, tx := range miner.At(height).Transactions {
			concerned := false
			for _, in := range tx.TxIn {
				concerned = concerned || coins[in.PreviousOutPoint]
			}
			for n, out := range tx.TxOut {
				if chainhash.HashH(out.PkScript) == scriptHash {
					concerned, coins[wire.OutPoint{Hash: tx.TxHash(), Index: uint32(n)}] = true, true
				}
			}
			if concerned {
				entries = append(entries, object{"tx_hash": tx.TxHash().String(), "height": height})
			}
		}
	}
	return entries
}

// merkleProof returns a transaction's branch as Electrum and Esplora servers give it, or nil if the block lacks it.
func merkleProof(miner *testkit.Miner, txid chainhash.Hash, height uint32) object {
	block := miner.At(height)
	if block == nil {
		return nil
	}
	txids, _ := block.TxHashes() // it never fails
	tree, _ := merkle.NewTree(txids)
	position := tree.Index(txid)
	if position < 0 {
		return nil
	}
	branch := []string{}
	for _, sibling := range tree.Branch(position) {
		branch = append(branch, sibling.String())
	}
	return object{"block_height": height, "merkle": branch, "pos": position}
}

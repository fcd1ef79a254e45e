package electrum

import (
	"context"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// maxScriptsTried is how many of a transaction's outputs have their history read to find its block.
const maxScriptsTried = 4

func (s *server) transaction(ctx context.Context, txid chainhash.Hash) (txparse.Tx, error) {
	var text string
	if err := s.call(ctx, &text, "transaction.get", txid.String()); err != nil {
		return txparse.Tx{}, err
	}
	raw, err := hex.DecodeString(text)
	if err != nil {
		return txparse.Tx{}, errors.New("it sent a transaction that is not hex")
	}
	return source.ParseTx(raw, txid)
}

// entry is one of a script's transactions. Its height is 0 or -1 in the mempool.
type entry struct {
	TxID   source.JSONHash `json:"tx_hash"`
	Height int32
}

func (s *server) entries(ctx context.Context, script []byte) (list []entry, _ error) {
	err := s.call(ctx, &list, "scripthash.get_history", chainhash.HashH(script).String())
	return list, err
}

// History implements [source.Index].
func (s *server) History(ctx context.Context, script []byte, from uint32) (source.History, error) {
	entries, err := s.entries(ctx, script)
	var mentions []source.Mention
	for _, e := range entries {
		if e.Height > 0 {
			mentions = append(mentions, source.Mention{TxID: e.TxID.Hash, Height: uint32(e.Height)})
		}
	}
	return source.NewHistory(mentions, from), err
}

// Locate looks for the transaction in the histories of its own outputs, since the protocol gives no height by txid.
func (s *server) Locate(ctx context.Context, txid chainhash.Hash) (headers.Ref, error) {
	tx, err := s.transaction(ctx, txid)
	if denies(err) {
		return headers.Ref{}, source.UnknownTx(txid)
	} else if err != nil {
		return headers.Ref{}, err
	}
	tried := 0
	for _, output := range tx.Outputs() {
		if tried == maxScriptsTried || output.Value == 0 {
			continue
		}
		tried++
		// A server may refuse the history of a busy script.
		entries, err := s.entries(ctx, output.Script)
		if err != nil && !errors.As(err, new(*serverError)) {
			return headers.Ref{}, err
		}
		for _, e := range entries {
			if e.TxID.Hash == txid {
				return s.blockAt(ctx, e.Height)
			}
		}
	}
	return headers.Ref{}, fmt.Errorf("it has transaction %s, but does not say in which block: give the height", txid)
}

func (s *server) blockAt(ctx context.Context, height int32) (headers.Ref, error) {
	if height <= 0 {
		return headers.Ref{}, prover.ErrUnconfirmed
	}
	list, err := s.run(ctx, uint32(height), 1)
	if err != nil {
		return headers.Ref{}, err
	}
	return headers.Ref{Height: uint32(height), Hash: list[0].Hash()}, nil
}

func (s *server) Parent(ctx context.Context, txid chainhash.Hash, spentIn headers.Ref) (txparse.Tx, error) {
	tx, err := s.transaction(ctx, txid)
	if denies(err) {
		err = s.explain(ctx, spentIn, source.NoParent(txid, "the server's index lacks it", "add another source"))
	}
	return tx, err
}

// Inclusion implements [prover.BranchSource].
func (s *server) Inclusion(ctx context.Context, block headers.Ref, txid chainhash.Hash) (prover.Inclusion, error) {
	var proof source.MerkleProof
	var tx txparse.Tx
	err := s.call(ctx, &proof, "transaction.get_merkle", txid.String(), block.Height)
	if denies(err) {
		err = s.explain(ctx, block, source.NotInBlock(txid, block))
	}
	if err == nil {
		tx, err = s.transaction(ctx, txid)
	}
	if err != nil {
		return prover.Inclusion{}, err
	}
	return proof.Of(tx, block)
}

// positioned is the txid at a position: bare, or in an object whose key differs between servers.
type positioned struct{ source.JSONHash }

func (p *positioned) UnmarshalJSON(text []byte) error {
	if json.Unmarshal(text, &p.JSONHash) == nil {
		return nil
	}
	return json.Unmarshal(text, &struct {
		Hash *source.JSONHash `json:"tx_hash"`
		ID   *source.JSONHash `json:"tx_id"`
	}{&p.JSONHash, &p.JSONHash})
}

// Coinbase implements [prover.BranchSource].
func (s *server) Coinbase(ctx context.Context, block headers.Ref) (prover.Inclusion, error) {
	var first positioned
	if err := s.call(ctx, &first, "transaction.id_from_pos", block.Height, 0, false); err != nil {
		return prover.Inclusion{}, err
	}
	return s.Inclusion(ctx, block, first.Hash)
}

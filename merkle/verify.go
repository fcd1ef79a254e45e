package merkle

import (
	"crypto/sha256"
	"errors"
	"math/bits"

	"github.com/btcsuite/btcd/chainhash/v2"
)

// Errors of [Verify].
var (
	ErrRoot      = errors.New("the branch does not lead to the block's Merkle root")
	ErrPosition  = errors.New("the position lies beyond the block's last transaction")
	ErrDepth     = errors.New("the coinbase's branch does not confirm the tree's depth")
	ErrAmbiguous = errors.New("64 bytes on the branch could be either a transaction or a pair of tree nodes")
)

// Verify checks that a transaction, given without witness, sits at index in
// the tree with the given root.
//
// It refuses a transaction of exactly 64 bytes, which may be an inner node,
// and a branch through an inner node that reads as a transaction, which may
// be a leaf. The second befalls an honest node about once in 860 million.
func Verify(root chainhash.Hash, strippedTx []byte, index uint64, branch []chainhash.Hash) error {
	ambiguous, err := verify(root, strippedTx, index, branch)
	if err == nil && ambiguous {
		return ErrAmbiguous
	}
	return err
}

// Pin is the coinbase's branch, as far as it differs from another transaction's.
//
// A branch that went on into a 64-byte transaction would be longer than the
// coinbase's. That one cannot go on: its leaf is given as the SHA-256 of known
// bytes, and half a coinbase, being mostly zeros, is no such thing.
type Pin struct {
	// Digest is the single SHA-256 of the coinbase, which hashes to its txid.
	Digest chainhash.Hash
	Branch []chainhash.Hash
}

// PinLevels returns the length of the pin's branch for the transaction at an
// index above 0. The two branches meet at the index's highest bit.
func PinLevels(index uint64) int { return bits.Len64(index) - 1 }

// Pin returns the pin for the leaf at index. The coinbase needs none.
func (t *Tree) Pin(strippedCoinbase []byte, index int) Pin {
	if index == 0 {
		return Pin{}
	}
	return Pin{sha256.Sum256(strippedCoinbase), t.Branch(0)[:PinLevels(uint64(index))]}
}

// VerifyPinned is [Verify] with a pin in place of the test of each inner node, so that no honest branch fails.
func VerifyPinned(root chainhash.Hash, strippedTx []byte, index uint64, branch []chainhash.Hash, pin Pin) error {
	if _, err := verify(root, strippedTx, index, branch); err != nil || index == 0 {
		return err
	}
	levels := PinLevels(index)
	if reached, _, _ := climb(sha256.Sum256(pin.Digest[:]), 0, pin.Branch); len(pin.Branch) != levels || reached != branch[levels] {
		return ErrDepth
	}
	return nil
}

func verify(root chainhash.Hash, strippedTx []byte, index uint64, branch []chainhash.Hash) (ambiguous bool, _ error) {
	if len(strippedTx) == len(pair{}) {
		return true, ErrAmbiguous
	}
	reached, ambiguous, err := climb(chainhash.DoubleHashH(strippedTx), index, branch)
	if err == nil && reached != root {
		err = ErrRoot
	}
	return ambiguous, err
}

// climb returns the root that a branch leads to, and whether a pair on the way reads as a transaction.
func climb(node chainhash.Hash, index uint64, branch []chainhash.Hash) (_ chainhash.Hash, ambiguous bool, _ error) {
	if index>>len(branch) != 0 {
		return node, false, ErrPosition
	}
	for i := range branch {
		left, right := &node, &branch[i]
		if index&1 == 1 {
			if node == branch[i] {
				return node, false, ErrPosition
			}
			left, right = right, left
		}
		p := join(left, right)
		node, index, ambiguous = p.hash(), index>>1, ambiguous || p.readsAsTx()
	}
	return node, ambiguous, nil
}

// readsAsTx reports whether the pair parses as a transaction. The fixed
// fields of one input and one output take 60 bytes and a second of either does
// not fit, so the only such shape is one whose two scripts share 4 bytes.
func (p *pair) readsAsTx() bool {
	const inputCount, inputScript, outputCount, outputScript, spare = 4, 41, 46, 55, 4
	n := p[inputScript]
	return p[inputCount] == 1 && n <= spare && p[outputCount+n] == 1 && p[outputScript+n] == spare-n
}

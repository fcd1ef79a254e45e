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
// be a leaf. About one honest inner node in 860 million reads as a transaction.
func Verify(root chainhash.Hash, strippedTx []byte, index uint64, branch []chainhash.Hash) error {
	ambiguous, err := verify(root, strippedTx, index, branch)
	if err == nil && ambiguous {
		return ErrAmbiguous
	}
	return err
}

// Pin proves the depth of a block's tree. It is the part of the coinbase's
// branch that lies below the node at which it joins another transaction's.
//
// A forged branch that treats a 64-byte transaction as an inner node is one
// level longer than the coinbase's. The coinbase's branch cannot be lengthened
// to match: a pin must give the SHA-256 preimage of its leaf, and none is known
// for half of a coinbase, which is mostly zeros.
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
	levels := PinLevels(uint64(index))
	return Pin{Digest: sha256.Sum256(strippedCoinbase), Branch: t.Branch(0)[:levels]}
}

// VerifyPinned is like [Verify], but it rules out a forged depth with a [Pin]
// instead of testing each inner node, so no honest branch fails.
func VerifyPinned(root chainhash.Hash, strippedTx []byte, index uint64, branch []chainhash.Hash, pin Pin) error {
	if _, err := verify(root, strippedTx, index, branch); err != nil {
		return err
	}
	if index == 0 {
		return nil
	}
	// The pin must lead from the coinbase to the transaction's sibling at the level where the two meet.
	levels := PinLevels(index)
	coinbaseID := sha256.Sum256(pin.Digest[:])
	reached, _, _ := climb(coinbaseID, 0, pin.Branch) // index 0 is valid for every branch
	if len(pin.Branch) != levels || reached != branch[levels] {
		return ErrDepth
	}
	return nil
}

// verify checks a branch. It leaves to its caller what to do about an inner
// node that reads as a transaction, and reports whether there is one.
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
			// A right node that equals its sibling is the copy that pads an odd level.
			if node == branch[i] {
				return node, false, ErrPosition
			}
			left, right = right, left
		}
		p := join(left, right)
		node = p.hash()
		index >>= 1
		ambiguous = ambiguous || p.readsAsTx()
	}
	return node, ambiguous, nil
}

// readsAsTx reports whether the pair parses as a transaction. The fixed
// fields of one input and one output take 60 bytes and a second of either does
// not fit, so the only such shape is one whose two scripts share 4 bytes.
func (p *pair) readsAsTx() bool {
	const (
		// These are the offsets of the counts and script lengths when the input script is empty.
		inputCount   = 4
		inputScript  = 41
		outputCount  = 46
		outputScript = 55

		spare = 4 // the bytes that the two scripts share
	)
	n := p[inputScript]
	return p[inputCount] == 1 && n <= spare && p[outputCount+n] == 1 && p[outputScript+n] == spare-n
}

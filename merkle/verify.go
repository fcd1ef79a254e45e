package merkle

import (
	"errors"

	"github.com/btcsuite/btcd/chainhash/v2"
)

// Errors of [Verify].
var (
	ErrRoot      = errors.New("the branch does not lead to the block's Merkle root")
	ErrPosition  = errors.New("the position lies beyond the block's last transaction")
	ErrAmbiguous = errors.New("64 bytes on the branch could be either a transaction or a pair of tree nodes")
)

// Verify checks that a transaction, given without witness, sits at index in
// the tree with the given root.
//
// It refuses a transaction of exactly 64 bytes, which may be an inner node,
// and a branch through an inner node that reads as a transaction, which may
// be a leaf. The second befalls an honest node about once in 860 million.
func Verify(root chainhash.Hash, strippedTx []byte, index uint64, branch []chainhash.Hash) error {
	if len(strippedTx) == len(pair{}) {
		return ErrAmbiguous
	}
	if index>>len(branch) != 0 {
		return ErrPosition
	}
	node := chainhash.DoubleHashH(strippedTx)
	for i := range branch {
		left, right := &node, &branch[i]
		if index&1 == 1 {
			if node == branch[i] {
				return ErrPosition
			}
			left, right = right, left
		}
		p := join(left, right)
		if p.readsAsTx() {
			return ErrAmbiguous
		}
		node, index = p.hash(), index>>1
	}
	if node != root {
		return ErrRoot
	}
	return nil
}

// readsAsTx reports whether the pair parses as a transaction. The fixed
// fields of one input and one output take 60 bytes and a second of either does
// not fit, so the only such shape is one whose two scripts share 4 bytes.
func (p *pair) readsAsTx() bool {
	const inputCount, inputScript, outputCount, outputScript, spare = 4, 41, 46, 55, 4
	n := p[inputScript]
	return p[inputCount] == 1 && n <= spare && p[outputCount+n] == 1 && p[outputScript+n] == spare-n
}

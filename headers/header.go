// Package headers validates Bitcoin block headers, keeps the chain with the
// most work, and follows sources that it does not trust.
//
// A [Chain] is immutable, so whoever holds one has a consistent view however
// the network moves. A [Store] holds the best chain and keeps it on disk. A
// [Syncer] feeds a store from sources, of which an [Archive] is the simplest.
package headers

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
)

// Size is the length of a header in bytes.
const Size = 80

// Header is a block header as it is hashed and sent.
type Header [Size]byte

// Hash returns the block's hash.
func (h *Header) Hash() chainhash.Hash {
	once := sha256.Sum256(h[:])
	return sha256.Sum256(once[:])
}

// Version returns the block version, which consensus reads as signed.
func (h *Header) Version() int32 { return int32(binary.LittleEndian.Uint32(h[0:])) }

// Parent returns the hash of the block before.
func (h *Header) Parent() chainhash.Hash { return chainhash.Hash(h[4:36]) }

// MerkleRoot returns the root of the block's transaction tree.
func (h *Header) MerkleRoot() chainhash.Hash { return chainhash.Hash(h[36:68]) }

// Time returns the miner's timestamp, in Unix seconds.
func (h *Header) Time() uint32 { return binary.LittleEndian.Uint32(h[68:]) }

// Bits returns the target in compact form.
func (h *Header) Bits() uint32 { return binary.LittleEndian.Uint32(h[72:]) }

// Split cuts concatenated headers apart.
func Split(data []byte) ([]Header, error) {
	if len(data)%Size != 0 {
		return nil, fmt.Errorf("%d bytes are not a whole number of %d-byte headers", len(data), Size)
	}
	list := make([]Header, len(data)/Size)
	for i := range list {
		list[i] = Header(data[i*Size:])
	}
	return list, nil
}

// PackedSize is the length of a header without its parent and its bits, which a verifier can derive.
const PackedSize = 44

// AppendPacked appends each header's version, Merkle root, time and nonce.
func AppendPacked(out []byte, list []Header) []byte {
	for i := range list {
		out = append(out, list[i][:4]...)
		out = append(out, list[i][36:72]...)
		out = append(out, list[i][76:]...)
	}
	return out
}

// Unpack completes a packed header.
func Unpack(packed [PackedSize]byte, parent chainhash.Hash, bits uint32) (h Header) {
	copy(h[:4], packed[:])
	copy(h[4:], parent[:])
	copy(h[36:72], packed[4:])
	binary.LittleEndian.PutUint32(h[72:], bits)
	copy(h[76:], packed[40:])
	return h
}

// Ref names a block by height and hash.
type Ref struct {
	Height uint32
	Hash   chainhash.Hash
}

// String returns HEIGHT:HASH, with the hash in explorer order.
func (r Ref) String() string { return fmt.Sprintf("%d:%s", r.Height, r.Hash) }

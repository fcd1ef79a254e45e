package headers

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chainhash/v2"
)

// Target is the 256-bit number that a block's hash may not exceed, in the
// hash's own byte order: little-endian.
type Target [chainhash.HashSize]byte

// TargetOf expands compact bits. It reports false for bits that name no
// target: zero, negative, or with an exponent beyond 32 bytes.
func TargetOf(bits uint32) (target Target, ok bool) {
	n := blockchain.CompactToBig(bits)
	if n.Sign() <= 0 || bits>>24 > chainhash.HashSize {
		return target, false
	}
	slices.Reverse(n.FillBytes(target[:]))
	return target, true
}

// MetBy reports whether a block hash is at most the target.
func (t *Target) MetBy(hash *chainhash.Hash) bool {
	for i := chainhash.HashSize - 8; i >= 0; i -= 8 {
		h, limit := binary.LittleEndian.Uint64(hash[i:]), binary.LittleEndian.Uint64(t[i:])
		if h != limit {
			return h < limit
		}
	}
	return true
}

// epochSeconds is how long an epoch should take: two weeks.
const epochSeconds = 14 * 24 * 60 * 60

// fixedBits is regtest's limit. It is the one network that never retargets.
const fixedBits = 0x207fffff

// Retarget returns the bits of a new epoch from those of the old one and the
// timestamps of the old one's first and last block. limitBits is the network's
// easiest target. It reports false if the old bits are no target within that.
//
// The target grows with the time taken, within a factor of four, up to the
// network's limit. Epoch 15 of mainnet had bits 0x1d00ffff and took 1,022,578
// of 1,209,600 seconds, so epoch 16 has 0xffff × 1022578 / 1209600 = 0xd86a,
// bits 0x1d00d86a.
func Retarget(limitBits, bits, firstTime, lastTime uint32) (uint32, bool) {
	if limitBits == fixedBits {
		return bits, true
	}
	target, limit := blockchain.CompactToBig(bits), blockchain.CompactToBig(limitBits)
	if _, ok := TargetOf(bits); !ok || target.Cmp(limit) > 0 {
		return 0, false
	}
	span := min(max(int64(lastTime)-int64(firstTime), epochSeconds/4), epochSeconds*4)
	target.Mul(target, big.NewInt(span))
	target.Div(target, big.NewInt(epochSeconds))
	if target.Cmp(limit) > 0 {
		return limitBits, true
	}
	return blockchain.BigToCompact(target), true
}

// Retarget calls the package's [Retarget] with the network's limit. The bits must be valid on the network.
func (n *Network) Retarget(bits, firstTime, lastTime uint32) uint32 {
	next, _ := Retarget(n.params.PowLimitBits, bits, firstTime, lastTime)
	return next
}

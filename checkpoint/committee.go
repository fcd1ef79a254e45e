package checkpoint

import (
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
)

// MaxAttestors is the size of the largest committee.
const MaxAttestors = 32

// Committee is everything that a signature is bound to: one council on one
// EVM chain, one Bitcoin network and one attestor set.
type Committee struct {
	ChainID uint64
	Council common.Address
	// Network is the Bitcoin network's genesis hash.
	Network   chainhash.Hash
	Attestors []common.Address
	Threshold int
	// Term starts at 1, and rises each time that the council voids all signatures made so far.
	Term uint32
	// Suspended are the attestors whose signatures do not count.
	Suspended []common.Address
}

// Active reports whether an address is an attestor that is not suspended.
func (c Committee) Active(address common.Address) bool {
	return slices.Contains(c.Attestors, address) && !slices.Contains(c.Suspended, address)
}

// Validate checks the set and the threshold as the council does.
func (c Committee) Validate() error {
	n := len(c.Attestors)
	if n == 0 || n > MaxAttestors {
		return fmt.Errorf("a committee has 1 to %d attestors, not %d", MaxAttestors, n)
	}
	for i, attestor := range c.Attestors {
		if attestor == (common.Address{}) || slices.Index(c.Attestors, attestor) != i {
			return fmt.Errorf("attestor %s is the zero address or is listed twice", attestor)
		}
	}
	if c.Threshold > n || c.Threshold*2 <= n {
		return fmt.Errorf("the threshold is %d, but with %d attestors it must be between %d (more than half) and %d",
			c.Threshold, n, n/2+1, n)
	}
	return nil
}

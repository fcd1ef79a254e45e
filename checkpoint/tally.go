package checkpoint

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
)

// ErrInsufficientQuorum means that too few attestors signed.
var ErrInsufficientQuorum = errors.New("insufficient quorum")

// Tally gathers a committee's signatures over one digest. It is not safe for
// concurrent use.
type Tally struct {
	committee Committee
	digest    common.Hash
	signed    map[common.Address]Signature
}

// NewTally starts an empty tally.
func (c Committee) NewTally(digest common.Hash) *Tally {
	return &Tally{committee: c, digest: digest, signed: map[common.Address]Signature{}}
}

// Add counts a signature and returns its signer. An attestor counts once,
// however often they sign, and not at all while suspended.
func (t *Tally) Add(sig Signature) (common.Address, error) {
	signer, err := sig.Signer(t.digest)
	if err != nil {
		return signer, err
	}
	if !slices.Contains(t.committee.Attestors, signer) {
		return signer, fmt.Errorf("%w: it is not an attestor's signature over this checkpoint", ErrInvalidSignature)
	}
	if t.committee.Active(signer) {
		t.signed[signer] = sig
	}
	return signer, nil
}

// Count returns how many attestors have signed.
func (t *Tally) Count() int { return len(t.signed) }

// Quorum returns as many signatures as the threshold asks for, with their
// signers, by ascending address.
func (t *Tally) Quorum() ([]Signature, []common.Address, error) {
	needed := t.committee.Threshold
	if len(t.signed) < needed {
		return nil, nil, fmt.Errorf("%w: %d of the %d signatures needed", ErrInsufficientQuorum, len(t.signed), needed)
	}
	signers := slices.SortedFunc(maps.Keys(t.signed), common.Address.Cmp)[:needed]
	signatures := make([]Signature, len(signers))
	for i, signer := range signers {
		signatures[i] = t.signed[signer]
	}
	return signatures, signers, nil
}

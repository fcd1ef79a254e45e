package contracts_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common/math"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/prover"
)

// abiWords encodes numbers as the ABI does. A negative one becomes a number just below 2^256.
func abiWords(numbers ...int64) (encoded []byte) {
	for _, n := range numbers {
		encoded = append(encoded, math.U256Bytes(big.NewInt(n))...)
	}
	return encoded
}

// The other numbers of each proof agree with its false one, so that only one check stands in its way.
func TestNoOffsetOrSizeLeadsOutOfAStandardProof(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Standard)
	verify := contracts.NewBtcSpvVerifier().PackVerifyPayout
	// proof has the given offsets of the transaction and the branch. Its body begins with the count of headers.
	proof := func(txAt, branchAt int64, body ...int64) []byte {
		return slices.Concat(abiWords(32, 0, 256, 0, txAt, branchAt, 0, 0, 0), abiWords(body...))
	}
	// This call's argument is empty, and what would be its head follows it.
	beyondTheEnd := slices.Concat(verify(nil)[:4], abiWords(64, 0, 0), proof(-96, -64))
	// The size of 2^251 headers is a multiple of 2^256.
	overflowing := proof(288, 320, 0, 0, 0)
	overflowing[9*32] = 1 << 3

	refusals{
		{"a head beyond the end", "MalformedProof", beyondTheEnd},
		{"a transaction within the head", "MalformedProof", verify(proof(256, 288, 0, 1, 0))},
		{"a transaction before the start", "MalformedProof", verify(proof(-96, -32, make([]int64, 24)...))},
		{"a transaction of negative size", "MalformedProof", verify(proof(288, 256, 2, -64, 0))},
		{"a count of headers that overflows", "InvalidHeaderChain", verify(overflowing)},
		{"a header that is not there", "InvalidHeaderChain", verify(proof(288, 320, 1, 0, 0))},
	}.require(t, s.Chain, 0, s.Verifier)
}

func TestAHeaderThatIsEncodedOddlyIsNamedAsSuch(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Standard)
	valid := s.proof(payment(1), 0, 0).Encode()
	// The six headers' offsets follow the head and the count. The first header's length follows them.
	const offsetAt, lengthAt = 10 * 32, 16 * 32
	changedAt := func(at int) []byte {
		changed := slices.Clone(valid)
		changed[at]++
		return contracts.NewBtcSpvVerifier().PackVerifyPayout(changed)
	}
	refusals{
		{"its offset", "InvalidHeaderChain", changedAt(offsetAt + 31)},
		{"its length", "InvalidHeaderChain", changedAt(lengthAt + 31)},
		{"its parent", "InvalidHeaderChain", changedAt(lengthAt + 32 + 4)},
		{"its bits", "DifficultyMismatch", changedAt(lengthAt + 32 + 72)},
		{"its padding", "InvalidHeaderChain", changedAt(lengthAt + 32 + 80)},
	}.require(t, s.Chain, 0, s.Verifier)
}

func TestAFullProofHasAKnownKindAndAClaim(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	verify := contracts.NewFullSpvVerifier().PackVerifyPayouts
	const countSize, claimSize = 2, 24
	valid := s.proof(payment(1), 0, 0).Encode()
	noClaim := slices.Concat(valid[:len(valid)-countSize-claimSize], make([]byte, countSize))
	// This is the part that both kinds share: an index, an empty branch, an empty transaction and one claim.
	noKind := slices.Concat(make([]byte, 4+1+4), []byte{0, 1}, make([]byte, claimSize))
	refusals{
		{"no claim", "MalformedProof", verify(noClaim)},
		{"no kind", "MalformedProof", verify(noKind)},
	}.require(t, s.Chain, 0, s.FullVerifier)
}

package checkpoint

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// MaxAttestors is the size of the largest committee.
const MaxAttestors = 32

// ErrInsufficientQuorum means that too few attestors signed.
var ErrInsufficientQuorum = errors.New("insufficient quorum")

const (
	domainType     = "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"
	voteType       = "Vote(uint8 motion,bytes data,uint256 round,bytes32 configHash,uint64 deadline)"
	checkpointType = "Checkpoint(uint32 height,bytes32 blockHash,uint256 chainWork,uint32 timestamp,uint32 bits,bytes32 historyRoot,bytes32 network,bytes32 configHash)"
)

// Committee is everything that a signature is bound to: one council on one
// EVM chain, one Bitcoin network and one attestor set.
type Committee struct {
	ChainID uint64
	Council common.Address
	// Network is the Bitcoin network's genesis hash.
	Network   chainhash.Hash
	Attestors []common.Address
	Threshold int
	// Term counts the times that the council has voided all signatures. Its first is 1.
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
		return fmt.Errorf("the threshold is %d, but with %d attestors it must be between %d (more than half) and %d", c.Threshold, n, n/2+1, n)
	}
	return nil
}

// ConfigHash commits to the set, the threshold and the term, as the contracts' configHash does.
func (c Committee) ConfigHash() common.Hash {
	words := []common.Hash{number(3 * common.HashLength), number(uint64(c.Threshold)), number(uint64(c.Term)), number(uint64(len(c.Attestors)))}
	for _, attestor := range c.Attestors {
		words = append(words, common.BytesToHash(attestor[:]))
	}
	return hashWords(words...)
}

// Digest returns the EIP-712 hash that attestors sign for a checkpoint.
func (c Committee) Digest(cp Checkpoint) common.Hash { return c.digest(cp, c.ConfigHash()) }

// RecordDigest returns what a [Cosignature] is over: the digest with a config hash of zero, so that it outlasts the term.
func (c Committee) RecordDigest(cp Checkpoint) common.Hash { return c.digest(cp, common.Hash{}) }

func (c Committee) digest(cp Checkpoint, configHash common.Hash) common.Hash {
	return c.typedDigest(c.Council, hashWords(
		text(checkpointType), number(uint64(cp.Height)), common.Hash(cp.BlockHash), common.BigToHash(cp.Work()),
		number(uint64(cp.Timestamp)), number(uint64(cp.Bits)), cp.HistoryRoot, common.Hash(c.Network), configHash,
	))
}

// VoteDigest returns the EIP-712 hash of a vote for a motion in the council's vote book.
func (c Committee) VoteDigest(voteBook common.Address, motion uint8, data []byte, round *big.Int, deadline uint64) common.Hash {
	return c.typedDigest(voteBook, hashWords(
		text(voteType), number(uint64(motion)), crypto.Keccak256Hash(data), common.BigToHash(round), c.ConfigHash(), number(deadline),
	))
}

func (c Committee) typedDigest(contract common.Address, message common.Hash) common.Hash {
	domain := hashWords(text(domainType), text("Cairn"), text("1"), number(c.ChainID), common.BytesToHash(contract[:]))
	return crypto.Keccak256Hash([]byte{0x19, 0x01}, domain[:], message[:])
}

func number(n uint64) common.Hash { return common.BigToHash(new(big.Int).SetUint64(n)) }

func text(s string) common.Hash { return crypto.Keccak256Hash([]byte(s)) }

func hashWords(words ...common.Hash) common.Hash {
	data := make([]byte, 0, len(words)*common.HashLength)
	for _, word := range words {
		data = append(data, word[:]...)
	}
	return crypto.Keccak256Hash(data)
}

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
	if len(t.signed) < t.committee.Threshold {
		return nil, nil, fmt.Errorf("%w: %d of the %d signatures needed", ErrInsufficientQuorum, len(t.signed), t.committee.Threshold)
	}
	signers := slices.SortedFunc(maps.Keys(t.signed), common.Address.Cmp)[:t.committee.Threshold]
	signatures := make([]Signature, len(signers))
	for i, signer := range signers {
		signatures[i] = t.signed[signer]
	}
	return signatures, signers, nil
}

// Signed is a checkpoint with attestors' signatures.
type Signed struct {
	Checkpoint
	Signatures []Signature
	// Cosignature is by whoever made the first signature, or nil.
	Cosignature *Cosignature
	// Headers are the packed ones since the previous checkpoint, and Peaks those
	// of the history up to that. A council derives the checkpoint from them.
	Headers []byte
	Peaks   []common.Hash
}

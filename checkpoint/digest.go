package checkpoint

import (
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// These EIP-712 types must match the contracts' to the byte.
const (
	domainType     = "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"
	voteType       = "Vote(uint8 motion,bytes data,uint256 round,bytes32 configHash,uint64 deadline)"
	checkpointType = "Checkpoint(uint32 height,bytes32 blockHash,uint256 chainWork,uint32 timestamp,uint32 bits," +
		"bytes32 historyRoot,bytes32 network,bytes32 configHash)"
)

// ConfigHash commits to the set, the threshold and the term, as the contracts' configHash does.
func (c Committee) ConfigHash() common.Hash {
	// This is abi.encode(attestors, threshold, term). An array is encoded as an
	// offset, here past the three head words, at which its length and items follow.
	words := []common.Hash{
		uintWord(3 * common.HashLength),
		uintWord(uint64(c.Threshold)),
		uintWord(uint64(c.Term)),
		uintWord(uint64(len(c.Attestors))),
	}
	for _, attestor := range c.Attestors {
		words = append(words, common.BytesToHash(attestor[:]))
	}
	return hashWords(words...)
}

// Digest returns the EIP-712 hash that attestors sign for a checkpoint.
func (c Committee) Digest(cp Checkpoint) common.Hash { return c.digest(cp, c.ConfigHash()) }

// RecordDigest returns the hash that a [Cosignature] signs. It is [Committee.Digest]
// with a config hash of zero, so a co-signature stays valid when the committee changes.
func (c Committee) RecordDigest(cp Checkpoint) common.Hash { return c.digest(cp, common.Hash{}) }

func (c Committee) digest(cp Checkpoint, configHash common.Hash) common.Hash {
	message := hashWords(
		stringWord(checkpointType),
		uintWord(uint64(cp.Height)),
		common.Hash(cp.BlockHash),
		common.BigToHash(cp.Work()),
		uintWord(uint64(cp.Timestamp)),
		uintWord(uint64(cp.Bits)),
		cp.HistoryRoot,
		common.Hash(c.Network),
		configHash,
	)
	return c.typedDigest(c.Council, message)
}

// VoteDigest returns the EIP-712 hash of a vote for a motion. voteBook is the
// contract that counts the council's votes.
func (c Committee) VoteDigest(
	voteBook common.Address, motion uint8, data []byte, round *big.Int, deadline uint64,
) common.Hash {
	message := hashWords(
		stringWord(voteType),
		uintWord(uint64(motion)),
		crypto.Keccak256Hash(data),
		common.BigToHash(round),
		c.ConfigHash(),
		uintWord(deadline),
	)
	return c.typedDigest(voteBook, message)
}

// typedDigest binds a message to one contract on the committee's chain.
func (c Committee) typedDigest(contract common.Address, message common.Hash) common.Hash {
	domain := hashWords(
		stringWord(domainType),
		stringWord("Cairn"),
		stringWord("1"),
		uintWord(c.ChainID),
		common.BytesToHash(contract[:]),
	)
	return crypto.Keccak256Hash([]byte{0x19, 0x01}, domain[:], message[:])
}

func uintWord(n uint64) common.Hash { return common.BigToHash(new(big.Int).SetUint64(n)) }

// stringWord encodes a string as EIP-712 does: by its hash.
func stringWord(s string) common.Hash { return crypto.Keccak256Hash([]byte(s)) }

func hashWords(words ...common.Hash) common.Hash {
	data := make([]byte, 0, len(words)*common.HashLength)
	for _, word := range words {
		data = append(data, word[:]...)
	}
	return crypto.Keccak256Hash(data)
}

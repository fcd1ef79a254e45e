package contracts_test

import (
	"encoding/binary"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

// syntheticChain is a pair of verifiers on an easy chain, where a test can mine
// blocks around any bytes it likes and so reach the checks behind the Merkle branch.
type syntheticChain struct {
	*verifierPair
	anchor checkpoint.Checkpoint
	// time is that of each block that it mines.
	time uint32
}

func newSyntheticChain(t testing.TB, profile prover.Profile) *syntheticChain {
	t.Helper()
	return syntheticChainOn(t, evmkit.Start(t).DeployVerifiers(t), profile)
}

func syntheticChainOn(t testing.TB, v evmkit.Verifiers, profile prover.Profile) *syntheticChain {
	t.Helper()
	s := &syntheticChain{verifierPair: pairWith(v, profile, regtestLimit, 0), time: 1e9}
	s.anchorAt(t, 100, 0x207fffff)
	s.register(t, testkit.Borrower(), testkit.KeyHash(1))
	return s
}

func (s *syntheticChain) anchorAt(t testing.TB, height, bits uint32) {
	t.Helper()
	s.anchor = checkpoint.Checkpoint{Height: height, BlockHash: chainhash.Hash{1}, Bits: bits}
	s.publish(t, s.anchor)
}

// proof mines six blocks, the first with rawTx at the end of the branch.
func (s *syntheticChain) proof(rawTx []byte, vout uint32, index uint64, branch ...chainhash.Hash) *prover.Proof {
	root := testkit.RootOf(chainhash.DoubleHashH(rawTx), index, branch)
	p := &prover.Proof{
		Profile:          s.profile,
		AnchorBits:       s.anchor.Bits,
		CheckpointHeight: s.anchor.Height,
		RawTx:            rawTx,
		Branch:           branch,
		TxIndex:          index,
		OutputIndex:      vout,
		Borrower:         testkit.Borrower(),
	}
	parent := s.anchor.BlockHash
	for range 6 {
		header := testkit.Solve(testkit.MakeHeader(parent, root, s.time, s.anchor.Bits))
		p.Headers = append(p.Headers, header)
		parent = header.Hash()
	}
	return p
}

// verify mines a proof as [syntheticChain.proof] does, and returns the code on which both verifiers agree.
func (s *syntheticChain) verify(
	t testing.TB, rawTx []byte, vout uint32, index uint64, branch ...chainhash.Hash,
) prover.Code {
	t.Helper()
	return s.agree(t, s.proof(rawTx, vout, index, branch...).Encode())
}

// payment pays the borrower in its last output, after others with scripts of the given sizes.
func payment(inputs int, scriptSizes ...int) []byte {
	tx := wire.NewMsgTx(2)
	for range inputs {
		tx.AddTxIn(&wire.TxIn{})
	}
	for _, size := range scriptSizes {
		tx.AddTxOut(wire.NewTxOut(1, make([]byte, size)))
	}
	tx.AddTxOut(testkit.P2WPKH(testkit.KeyHash(1), 0x0102030405060708))
	return testkit.Bytes(tx)
}

func TestLimitsOfSizeDepthAndEpoch(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Standard)
	padding := 4096 - len(payment(1, 300)) + 300
	require.Len(t, payment(1, padding), 4096)
	require.Equal(t, accepted, s.verify(t, payment(1, padding), 1, 0))
	require.Equal(t, prover.TxTooLarge, s.verify(t, payment(1, padding+1), 1, 0))
	require.Equal(t, accepted, s.verify(t, payment(1), 0, 1<<20-1, make([]chainhash.Hash, 20)...))
	require.Equal(t, prover.MerkleProofTooLong, s.verify(t, payment(1), 0, 0, make([]chainhash.Hash, 21)...))

	for _, c := range []struct {
		height uint32
		want   prover.Code
	}{
		{2009, accepted},
		{2010, prover.RetargetBoundaryCrossing},
		{2015, prover.RetargetBoundaryCrossing},
		{2016, accepted},
		{1<<32 - 7, accepted},
		{1<<32 - 6, prover.InvalidCheckpoint},
	} {
		s.anchorAt(t, c.height, 0x207fffff)
		require.Equal(t, c.want, s.verify(t, payment(1), 0, 0), "checkpoint %d", c.height)
	}
}

// Easy targets put many hashes on both sides of the contract's quick test of work.
func TestWorkIsCheckedExactly(t *testing.T) {
	t.Parallel()
	checksWorkExactly(t, newSyntheticChain(t, prover.Standard))
	checksWorkExactly(t, newSyntheticChain(t, prover.Full))
}

func checksWorkExactly(t *testing.T, s *syntheticChain) {
	for i, bits := range []uint32{0x207fffff, 0x20018000, 0x20010000, 0x2000ffff, 0x20008001} {
		s.anchorAt(t, 200+uint32(i), bits)
		proof := s.proof(payment(1), 0, 0)
		target, ok := headers.TargetOf(bits)
		require.True(t, ok)
		clear(s.outcomes)
		for nonce := uint32(0); s.outcomes[accepted] < 15 || s.outcomes[prover.InvalidPoW] < 15; nonce++ {
			binary.LittleEndian.PutUint32(proof.Headers[5][76:], nonce)
			// Only hashes near the target, by their most significant byte, are worth a call.
			if hash := proof.Headers[5].Hash(); hash[31] <= target[31]+1 {
				require.Equal(t, target.MetBy(&hash), s.agree(t, proof.Encode()) == accepted)
			}
		}
	}
	// These bits encode no valid target.
	for i, bits := range []uint32{0x20ffffff, 0x2100ffff, 0x20000000, 0x0100ffff, 0x00123456} {
		s.anchorAt(t, 300+uint32(i), bits)
		require.Equal(t, prover.InvalidPoW, s.verify(t, payment(1), 0, 0))
	}
}

func TestEveryPositionInSmallBlocksHasOneIndex(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Standard)
	var txids []chainhash.Hash
	for n := 1; n <= 17; n++ {
		txids = append(txids, chainhash.DoubleHashH(payment(n)))
		tree, err := merkle.NewTree(txids)
		require.NoError(t, err)
		for i := range n {
			proof := s.proof(payment(i+1), 0, uint64(i), tree.Branch(i)...)
			require.Equal(t, tree.Root(), proof.Headers[0].MerkleRoot())
			require.Equal(t, accepted, s.agree(t, proof.Encode()))
			if i < n-1 {
				continue
			}
			// The last transaction of an odd level is hashed with itself, which must not give it a second index.
			for level := range len(proof.Branch) + 1 {
				proof.TxIndex = uint64(i) ^ 1<<level
				require.Equal(t, prover.InvalidMerkleProof, s.agree(t, proof.Encode()))
			}
		}
	}
}

func TestSixtyFourByteTransactionsForgeNothing(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Standard)
	require.Equal(t, prover.InvalidMerkleProof, s.verify(t, make([]byte, 64), 0, 0))

	// Grind a payment that never happened until its txid can be the left half of a real 64-byte transaction.
	fake := payment(1)
	for chainhash.DoubleHashH(fake)[4] != 1 {
		binary.LittleEndian.PutUint32(fake, binary.LittleEndian.Uint32(fake)+1)
	}
	for inputScript := range 5 {
		real64 := testkit.Bytes(&wire.MsgTx{
			TxIn:  []*wire.TxIn{{SignatureScript: make([]byte, inputScript)}},
			TxOut: []*wire.TxOut{{PkScript: make([]byte, 4-inputScript)}},
		})
		require.Len(t, real64, 64)
		right := chainhash.Hash(real64[32:])
		require.Equal(t, prover.InvalidMerkleProof, s.verify(t, fake, 0, 0, right, chainhash.Hash{7}))
		right[23+inputScript]++ // With a wrong script length, the 64 bytes are no transaction.
		require.Equal(t, accepted, s.verify(t, fake, 0, 0, right, chainhash.Hash{7}))
	}
}

func TestTransactionsAreParsedExactly(t *testing.T) {
	t.Parallel()
	parsesExactly(t, newSyntheticChain(t, prover.Standard))
	parsesExactly(t, newSyntheticChain(t, prover.Full))
}

func parsesExactly(t *testing.T, s *syntheticChain) {
	for _, sizes := range [][]int{make([]int, 251), make([]int, 252), {252}, {253}, {253, 0, 300}} {
		require.Equal(t, accepted, s.verify(t, payment(2, sizes...), uint32(len(sizes)), 0))
	}
	good := payment(1)
	segwit := slices.Concat(good[:4], []byte{0, 1}, good[4:len(good)-4], []byte{1, 0}, good[len(good)-4:])
	bad := [][]byte{append(slices.Clone(good), 0), segwit}
	// Each count and length is written in each longer form than it needs.
	for _, at := range []int{4, 41, 46, 55} {
		for prefix, width := range map[byte]int{0xfd: 2, 0xfe: 4, 0xff: 8} {
			long := slices.Concat([]byte{prefix, good[at]}, make([]byte, width-1))
			bad = append(bad, slices.Concat(good[:at], long, good[at+1:]))
		}
	}
	for _, raw := range bad {
		require.Equal(t, prover.InvalidTxOutput, s.verify(t, raw, 0, 0), "%x", raw)
	}
	sample := payment(2, 3, 25)
	require.Equal(t, accepted, s.verify(t, sample, 2, 0))
	for at := range sample {
		require.NotEqual(t, accepted, s.verify(t, sample[:at], 2, 0))
		for _, value := range []byte{0, 1, 0xfc, 0xfd, 0xfe, 0xff} {
			changed := slices.Clone(sample)
			changed[at] = value
			_ = s.verify(t, changed, 2, 0)
		}
	}
}

func FuzzTransactionParsersAgree(f *testing.F) {
	chains := []*syntheticChain{newSyntheticChain(f, prover.Standard), newSyntheticChain(f, prover.Full)}
	f.Add(payment(2, 3, 300), uint32(2))
	f.Fuzz(func(t *testing.T, rawTx []byte, vout uint32) {
		for _, chain := range chains {
			_ = chain.verify(t, rawTx, vout, 0)
		}
	})
}

// The last header always gets the exact test, so the quick one shows only on another.
func TestAHashNearItsTargetIsJudgedExactlyInTheMiddleOfAProof(t *testing.T) {
	inEachProfile(t, func(t *testing.T, s *syntheticChain) {
		for i, bits := range []uint32{0x207fffff, 0x20018000, 0x20010000, 0x2000ff01} {
			s.anchorAt(t, 200+uint32(i), bits)
			proof := s.proof(payment(1), 0, 0)
			target, _ := headers.TargetOf(bits)
			leading := int(binary.LittleEndian.Uint16(target[30:]))
			for nonce, tried := uint32(0), 0; tried < 12; nonce++ {
				binary.LittleEndian.PutUint32(proof.Headers[2][76:], nonce)
				hash := proof.Headers[2].Hash()
				if off := int(binary.LittleEndian.Uint16(hash[30:])) - leading; off < -1 || off > 1 {
					continue
				}
				tried++
				for k := 3; k < len(proof.Headers); k++ {
					proof.Headers[k] = testkit.Solve(testkit.MakeHeader(proof.Headers[k-1].Hash(), hash, s.time, bits))
				}
				require.Equal(t, target.MetBy(&hash), s.agree(t, proof.Encode()) == accepted, "%#x, %s", bits, hash)
			}
		}
		require.Positive(t, s.outcomes[accepted])
		require.Positive(t, s.outcomes[prover.InvalidPoW])
	})
}

func TestWorkIsCheckedBeyondARetargetToo(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	s.anchorAt(t, 2013, regtestLimit)
	proof := s.payout(1)
	s.anchorAt(t, 2016, regtestLimit)
	require.Equal(t, accepted, s.agree(t, proof.Encode()))
	target, _ := headers.TargetOf(regtestLimit)
	for last := &proof.Headers[5]; target.MetBy(new(last.Hash())); {
		last[76]++
	}
	require.Equal(t, prover.InvalidPoW, s.agree(t, proof.Encode()))
}

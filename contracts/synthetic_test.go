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
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

// forge is a judge on an easy chain, where a test can mine blocks around any
// bytes it likes and so reach the checks behind the Merkle branch.
type forge struct {
	*judge
	anchor checkpoint.Checkpoint
}

func newForge(t testing.TB, profile prover.Profile) *forge {
	t.Helper()
	f := &forge{judge: newJudge(t, profile, 0x207fffff, 0)}
	f.anchorAt(t, 100, 0x207fffff)
	f.register(t, testkit.Borrower(), testkit.KeyHash(1))
	return f
}

func (f *forge) anchorAt(t testing.TB, height, bits uint32) {
	t.Helper()
	f.anchor = checkpoint.Checkpoint{Height: height, BlockHash: chainhash.Hash{1}, Bits: bits}
	f.publish(t, f.anchor)
}

// proof mines six blocks, the first with rawTx at the end of the branch.
func (f *forge) proof(rawTx []byte, vout uint32, index uint64, branch ...chainhash.Hash) *prover.Proof {
	root := chainhash.DoubleHashH(rawTx)
	for level, sibling := range branch {
		if index>>level&1 == 1 {
			root, sibling = sibling, root
		}
		root = chainhash.DoubleHashH(slices.Concat(root[:], sibling[:]))
	}
	p := &prover.Proof{Profile: f.profile, AnchorBits: f.anchor.Bits, CheckpointHeight: f.anchor.Height, RawTx: rawTx, Branch: branch, TxIndex: index, OutputIndex: vout, Borrower: testkit.Borrower()}
	for parent := f.anchor.BlockHash; len(p.Headers) < 6; parent = p.Headers[len(p.Headers)-1].Hash() {
		p.Headers = append(p.Headers, testkit.Solve(testkit.MakeHeader(parent, root, 1e9, f.anchor.Bits)))
	}
	return p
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
	f := newForge(t, prover.Standard)
	padding := 4096 - len(payment(1, 300)) + 300
	require.Len(t, payment(1, padding), 4096)
	require.Equal(t, accepted, f.agree(t, f.proof(payment(1, padding), 1, 0).Encode()))
	require.Equal(t, prover.TxTooLarge, f.agree(t, f.proof(payment(1, padding+1), 1, 0).Encode()))
	require.Equal(t, accepted, f.agree(t, f.proof(payment(1), 0, 1<<20-1, make([]chainhash.Hash, 20)...).Encode()))
	require.Equal(t, prover.MerkleProofTooLong, f.agree(t, f.proof(payment(1), 0, 0, make([]chainhash.Hash, 21)...).Encode()))

	for _, c := range []struct {
		height uint32
		want   prover.Code
	}{{2009, accepted}, {2010, prover.RetargetBoundaryCrossing}, {2015, prover.RetargetBoundaryCrossing}, {2016, accepted}, {1<<32 - 7, accepted}, {1<<32 - 6, prover.InvalidCheckpoint}} {
		f.anchorAt(t, c.height, 0x207fffff)
		require.Equal(t, c.want, f.agree(t, f.proof(payment(1), 0, 0).Encode()), "checkpoint %d", c.height)
	}
}

// Easy targets put many hashes on both sides of the contract's quick test of work.
func TestWorkIsJudgedExactly(t *testing.T) {
	t.Parallel()
	judgesWork(t, newForge(t, prover.Standard))
	judgesWork(t, newForge(t, prover.Full))
}

func judgesWork(t *testing.T, f *forge) {
	for i, bits := range []uint32{0x207fffff, 0x20018000, 0x20010000, 0x2000ffff, 0x20008001} {
		f.anchorAt(t, 200+uint32(i), bits)
		proof := f.proof(payment(1), 0, 0)
		target, _ := headers.TargetOf(bits)
		clear(f.verdicts)
		for nonce := uint32(0); f.verdicts[accepted] < 15 || f.verdicts[prover.InvalidPoW] < 15; nonce++ {
			binary.LittleEndian.PutUint32(proof.Headers[5][76:], nonce)
			if hash := proof.Headers[5].Hash(); hash[31] <= target[31]+1 {
				require.Equal(t, target.MetBy(&hash), f.agree(t, proof.Encode()) == accepted)
			}
		}
	}
	for i, bits := range []uint32{0x20ffffff, 0x2100ffff, 0x20000000, 0x0100ffff, 0x00123456} { // these name no target
		f.anchorAt(t, 300+uint32(i), bits)
		require.Equal(t, prover.InvalidPoW, f.agree(t, f.proof(payment(1), 0, 0).Encode()))
	}
}

func TestEveryPositionInSmallBlocksAndNoTwin(t *testing.T) {
	t.Parallel()
	f := newForge(t, prover.Standard)
	var txids []chainhash.Hash
	for n := 1; n <= 17; n++ {
		txids = append(txids, chainhash.DoubleHashH(payment(n)))
		tree, err := merkle.NewTree(txids)
		require.NoError(t, err)
		for i := range n {
			proof := f.proof(payment(i+1), 0, uint64(i), tree.Branch(i)...)
			require.Equal(t, tree.Root(), proof.Headers[0].MerkleRoot())
			require.Equal(t, accepted, f.agree(t, proof.Encode()))
			for level := 0; i == n-1 && level <= len(proof.Branch); level++ {
				proof.TxIndex = uint64(i) ^ 1<<level
				require.Equal(t, prover.InvalidMerkleProof, f.agree(t, proof.Encode()))
			}
		}
	}
}

func TestSixtyFourByteTransactionsForgeNothing(t *testing.T) {
	t.Parallel()
	f := newForge(t, prover.Standard)
	require.Equal(t, prover.InvalidMerkleProof, f.agree(t, f.proof(make([]byte, 64), 0, 0).Encode()))

	// Grind a payment that never happened until its txid can be the left half of a real 64-byte transaction.
	fake := payment(1)
	for chainhash.DoubleHashH(fake)[4] != 1 {
		binary.LittleEndian.PutUint32(fake, binary.LittleEndian.Uint32(fake)+1)
	}
	for inputScript := range 5 {
		real64 := testkit.Bytes(&wire.MsgTx{
			TxIn: []*wire.TxIn{{SignatureScript: make([]byte, inputScript)}}, TxOut: []*wire.TxOut{{PkScript: make([]byte, 4-inputScript)}},
		})
		require.Len(t, real64, 64)
		right := chainhash.Hash(real64[32:])
		require.Equal(t, prover.InvalidMerkleProof, f.agree(t, f.proof(fake, 0, 0, right, chainhash.Hash{7}).Encode()))
		right[23+inputScript]++ // now it is no transaction
		require.Equal(t, accepted, f.agree(t, f.proof(fake, 0, 0, right, chainhash.Hash{7}).Encode()))
	}
}

func TestTransactionsAreParsedExactly(t *testing.T) {
	t.Parallel()
	parsesExactly(t, newForge(t, prover.Standard))
	parsesExactly(t, newForge(t, prover.Full))
}

func parsesExactly(t *testing.T, f *forge) {
	for _, sizes := range [][]int{make([]int, 251), make([]int, 252), {252}, {253}, {253, 0, 300}} {
		require.Equal(t, accepted, f.agree(t, f.proof(payment(2, sizes...), uint32(len(sizes)), 0).Encode()))
	}
	good := payment(1)
	segwit := slices.Concat(good[:4], []byte{0, 1}, good[4:len(good)-4], []byte{1, 0}, good[len(good)-4:])
	bad := [][]byte{append(slices.Clone(good), 0), segwit}
	for _, at := range []int{4, 41, 46, 55} { // each count, in each longer form
		for prefix, width := range map[byte]int{0xfd: 2, 0xfe: 4, 0xff: 8} {
			bad = append(bad, slices.Concat(good[:at], []byte{prefix, good[at]}, make([]byte, width-1), good[at+1:]))
		}
	}
	for _, raw := range bad {
		require.Equal(t, prover.InvalidTxOutput, f.agree(t, f.proof(raw, 0, 0).Encode()), "%x", raw)
	}
	sample := payment(2, 3, 25)
	for at := range sample {
		require.NotEqual(t, accepted, f.agree(t, f.proof(sample[:at], 2, 0).Encode()))
		for _, value := range []byte{0, 1, 0xfc, 0xfd, 0xfe, 0xff} {
			changed := slices.Clone(sample)
			changed[at] = value
			_ = f.agree(t, f.proof(changed, 2, 0).Encode())
		}
	}
}

func FuzzTransactionParsersAgree(f *testing.F) {
	forges := []*forge{newForge(f, prover.Standard), newForge(f, prover.Full)}
	f.Add(payment(2, 3, 300), uint32(2))
	f.Fuzz(func(t *testing.T, rawTx []byte, vout uint32) {
		for _, forge := range forges {
			_ = forge.agree(t, forge.proof(rawTx, vout, 0).Encode())
		}
	})
}

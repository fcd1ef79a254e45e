package contracts_test

import (
	"errors"
	"math/big"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/prover"
)

const mainnetLimit = 0x1d00ffff

// mainnet is a pair of standard verifiers that know block 574200 and three checkpoints before it.
type mainnet struct {
	*verifierPair
	chain *headers.Chain
	block testkit.OneBlock
}

func newMainnet(t testing.TB) mainnet {
	t.Helper()
	archive, chain := testkit.Replay(t, headers.Mainnet, fixtures.Payouts())
	m := mainnet{
		verifierPair: newVerifierPair(t, prover.Standard, mainnetLimit, 574056),
		chain:        chain,
		block:        testkit.LoadBlock(t, archive, chain, testkit.MinedBlock),
	}
	for _, height := range []uint32{574061, 574182, 574199} {
		m.publish(t, checkpointAt(t, chain, height))
	}
	return m
}

// prove registers the borrower and proves the 261-byte payment.
func (m mainnet) prove(t testing.TB, anchor uint32) *prover.Result {
	t.Helper()
	request := prover.Request{
		TxID:       testkit.Hash(t, testkit.SegwitTx),
		Vout:       1,
		Borrower:   testkit.Borrower(),
		Checkpoint: &anchor,
	}
	result, err := (&prover.Prover{Source: m.block}).Prove(t.Context(), m.chain, request)
	require.NoError(t, err)
	keyHash, ok := result.Output.PubkeyHash()
	require.True(t, ok)
	m.register(t, result.Borrower, keyHash)
	return result
}

func TestSampleOf300RealPayoutsIsAccepted(t *testing.T) {
	t.Parallel()
	m := newMainnet(t)
	var results []*prover.Result
	for txid, tx := range m.block.Txs() {
		for vout, out := range tx.Outputs() {
			keyHash, hasKey := out.PubkeyHash()
			if !hasKey || out.Value == 0 {
				continue
			}
			// The key hash doubles as the borrower's address, so that each key has a borrower of its own.
			request := prover.Request{TxID: txid, Vout: vout, Borrower: keyHash}
			result, err := (&prover.Prover{Source: m.block}).Prove(t.Context(), m.chain, request)
			if errors.Is(err, prover.TxTooLarge) {
				continue
			}
			require.NoError(t, err)
			require.Equal(t, out.Value, result.Output.Value)
			results = append(results, result)
		}
	}
	header, ok := m.chain.Header(testkit.MinedBlock)
	require.True(t, ok)
	for _, i := range testkit.Rand(574200).Perm(len(results))[:300] {
		result := results[i]
		m.register(t, result.Borrower, result.Borrower)
		require.Equal(t, accepted, m.agree(t, result.Encoded))
		require.EqualValues(t, testkit.MinedBlock, result.BlockHeight)
		require.Equal(t, header.Time(), result.BlockTimestamp)
	}
}

func TestGoAndSolidityAgreeOnEveryChangedByte(t *testing.T) {
	t.Parallel()
	m := newMainnet(t)
	valid := m.prove(t, 574199).Encoded
	require.Equal(t, accepted, m.agree(t, valid))
	random := testkit.Rand(1)
	for i := range valid {
		changed := slices.Clone(valid)
		changed[i] ^= 1 << random.IntN(8)
		require.NotEqual(t, accepted, m.agree(t, changed), "byte %d", i)
		require.NotEqual(t, accepted, m.agree(t, valid[:i]), "cut at %d", i)
	}
	for _, extra := range []int{1, 32} {
		require.Equal(t, prover.MalformedProof, m.agree(t, append(slices.Clone(valid), make([]byte, extra)...)))
	}
	t.Log(m.outcomes)
}

// This covers each field of the head, each offset and each length.
func TestGoAndSolidityAgreeOnEveryChangedWord(t *testing.T) {
	t.Parallel()
	m := newMainnet(t)
	valid := m.prove(t, 574199).Encoded
	power := func(n uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), n) }
	extremes := []*big.Int{
		new(big.Int),
		big.NewInt(int64(len(valid))),
		power(255),
		new(big.Int).Sub(power(256), big.NewInt(1)),
	}
	deltas := []*big.Int{
		big.NewInt(1), big.NewInt(32), big.NewInt(128), big.NewInt(160),
		power(12), power(32), power(64), power(251),
	}
	for at := 0; at < len(valid); at += 32 {
		word := new(big.Int).SetBytes(valid[at : at+32])
		values := slices.Clone(extremes)
		for _, delta := range deltas {
			values = append(values, new(big.Int).Add(word, delta), new(big.Int).Sub(word, delta))
		}
		for _, value := range values {
			changed := slices.Clone(valid)
			wrapped := new(big.Int).Mod(value, power(256))
			wrapped.FillBytes(changed[at : at+32])
			isAccepted := m.agree(t, changed) == accepted
			require.Equal(t, slices.Equal(changed, valid), isAccepted, "word at %d set to %#x", at, wrapped)
		}
	}
	t.Log(m.outcomes)
}

func TestGoAndSolidityAgreeOnEachFieldAndLimit(t *testing.T) {
	t.Parallel()
	m := newMainnet(t)
	longest := m.prove(t, 574061)
	m.register(t, common.Address{2}, testkit.KeyHash(2))
	for name, c := range map[string]struct {
		want   prover.Code
		change func(p *prover.Proof)
	}{
		"144 headers": {accepted, func(*prover.Proof) {}},
		"145 headers": {prover.HeaderChainTooLong, func(p *prover.Proof) {
			p.Headers = m.chain.Range(574062, 574206)
		}},
		"7 confirmations": {accepted, func(p *prover.Proof) {
			p.CheckpointHeight = 574199
			p.TxBlockIndex = 0
			p.Headers = m.chain.Range(574200, 574206)
		}},
		"5 confirmations": {prover.InsufficientConfirmations, func(p *prover.Proof) {
			p.Headers = p.Headers[:143]
		}},
		"no headers": {prover.TxBlockIndexOutOfRange, func(p *prover.Proof) {
			p.Headers = nil
			p.TxBlockIndex = 0
		}},
		"index past headers": {prover.TxBlockIndexOutOfRange, func(p *prover.Proof) {
			p.TxBlockIndex = 144
		}},
		"another block": {prover.InvalidMerkleProof, func(p *prover.Proof) {
			p.TxBlockIndex--
		}},
		"unset checkpoint": {prover.InvalidCheckpoint, func(p *prover.Proof) {
			p.CheckpointHeight++
		}},
		"another checkpoint": {prover.InvalidHeaderChain, func(p *prover.Proof) {
			p.CheckpointHeight = 574182
		}},
		"swapped headers": {prover.InvalidHeaderChain, func(p *prover.Proof) {
			p.Headers[70], p.Headers[71] = p.Headers[71], p.Headers[70]
		}},
		"easier bits": {prover.DifficultyMismatch, func(p *prover.Proof) {
			p.Headers[143][75] = 0x20
		}},
		"last header's work": {prover.InvalidPoW, func(p *prover.Proof) {
			p.Headers[143][76]++
		}},
		"index + 2^depth": {prover.InvalidMerkleProof, func(p *prover.Proof) {
			p.TxIndex += 1 << 12
		}},
		"short branch": {prover.InvalidMerkleProof, func(p *prover.Proof) {
			p.Branch = p.Branch[:11]
		}},
		"no transaction": {prover.InvalidMerkleProof, func(p *prover.Proof) {
			p.RawTx = nil
		}},
		"no such output": {prover.InvalidTxOutput, func(p *prover.Proof) {
			p.OutputIndex = 1000
		}},
		"unknown borrower": {prover.BorrowerNotRegistered, func(p *prover.Proof) {
			p.Borrower = common.Address{1}
		}},
		"another borrower": {prover.PubkeyHashMismatch, func(p *prover.Proof) {
			p.Borrower = common.Address{2}
		}},
		"adr layout": {prover.MalformedProof, func(p *prover.Proof) {
			p.Profile = prover.ADR
		}},
	} {
		proof := *longest.Proof
		proof.Headers = slices.Clone(proof.Headers)
		c.change(&proof)
		require.Equal(t, c.want, m.agree(t, proof.Encode()), name)
	}
}

func FuzzGoAndSolidityAgree(f *testing.F) {
	m := newMainnet(f)
	f.Add(m.prove(f, 574199).Encoded)
	f.Fuzz(func(t *testing.T, encoded []byte) { _ = m.agree(t, encoded) })
}

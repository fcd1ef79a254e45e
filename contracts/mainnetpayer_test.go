package contracts_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"maps"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// realPayment is a transaction of block 574200 that spends from another in that block.
type realPayment struct {
	txid   chainhash.Hash
	vout   uint32
	output txparse.Output
	// payer is the script that it spends, as btcd reads it.
	payer []byte
}

// mainnetPayers is a pair of verifiers on block 574200, with a policy that asks who paid.
type mainnetPayers struct {
	archivePair
	payments []realPayment
	source   blockWithParents
}

// blockWithParents is a source that finds parents within its one block.
type blockWithParents struct {
	testkit.OneBlock
	txs map[chainhash.Hash]txparse.Tx
}

func (b blockWithParents) Parent(_ context.Context, txid chainhash.Hash, _ headers.Ref) (txparse.Tx, error) {
	if parent, ok := b.txs[txid]; ok {
		return parent, nil
	}
	return txparse.Tx{}, headers.ErrNotFound
}

func newMainnetPayers(t testing.TB, accept uint8) mainnetPayers {
	t.Helper()
	m := mainnetPayers{archivePair: newArchivePair(t, fixtures.Payouts(), 574182)}
	m.publishAt(t, 574199)
	m.publishAt(t, 574224)
	m.enforce(t, rules{Accept: accept, Payers: [][]byte{{}}})
	m.source.OneBlock = testkit.LoadBlock(t, m.archive, m.chain, testkit.MinedBlock)
	m.source.txs = maps.Collect(m.source.Txs())

	var block wire.MsgBlock
	require.NoError(t, block.Deserialize(bytes.NewReader(testkit.RawBlock(t))))
	earlier := map[chainhash.Hash]*wire.MsgTx{}
	for _, child := range block.Transactions {
		txid := child.TxHash()
		earlier[txid] = child
		spent := child.TxIn[len(child.TxIn)-1].PreviousOutPoint
		parent := earlier[spent.Hash]
		if parent == nil || child.SerializeSizeStripped() > prover.MaxTxSize {
			continue
		}
		for vout, output := range m.source.txs[txid].Outputs() {
			if _, hasKey := output.PubkeyHash(); hasKey && output.Value > 0 {
				m.payments = append(m.payments, realPayment{txid, vout, output, parent.TxOut[spent.Index].PkScript})
				break
			}
		}
	}
	return m
}

// admit registers a payment's borrower, and lists its payer.
func (m mainnetPayers) admit(t testing.TB, p realPayment) {
	t.Helper()
	keyHash, _ := p.output.PubkeyHash()
	m.register(t, testkit.Borrower(), keyHash)
	m.Send(t, 0, m.AddPayer(p.payer))
}

func (m mainnetPayers) provePayer(t testing.TB, p realPayment, profile prover.Profile, anchor *uint32) *prover.Result {
	t.Helper()
	builder := prover.Prover{Source: m.source, History: m.history, Published: m.Checkpoints, Policy: m.Payouts}
	result, err := builder.Prove(t.Context(), m.chain, prover.Request{
		TxID: p.txid, Vout: p.vout, Borrower: testkit.Borrower(), Profile: profile, Checkpoint: anchor,
	})
	require.NoError(t, err)
	require.Equal(t, p.payer, result.Payer)
	return result
}

// proofsOfEachKind proves the first payment by standard headers, by packed ones, and from the history.
func (m mainnetPayers) proofsOfEachKind(t testing.TB) [][]byte {
	t.Helper()
	p := m.payments[0]
	m.admit(t, p)
	return [][]byte{
		m.provePayer(t, p, prover.Standard, new(uint32(574199))).Encoded,
		m.provePayer(t, p, prover.Full, new(uint32(574199))).Encoded,
		m.provePayer(t, p, prover.Full, new(uint32(574224))).Encoded,
	}
}

func TestRealPayersAreProvedAndCredited(t *testing.T) {
	t.Parallel()
	m := newMainnetPayers(t, acceptSettled)
	var sum, laterInputs int
	kinds := map[txparse.ScriptType]int{}
	for n, i := range testkit.Rand(574200).Perm(len(m.payments))[:40] {
		p := m.payments[i]
		m.admit(t, p)
		results := []*prover.Result{m.provePayer(t, p, prover.Standard, nil), m.provePayer(t, p, prover.Full, nil)}
		for _, result := range results {
			require.Equal(t, accepted, m.agree(t, result.Encoded))
		}
		receipt := m.Send(t, 1, m.Submit(results[n%2].Encoded))
		events := eventsIn(receipt, bindings.NewPolicyLedger().UnpackPaidByEvent)
		require.Len(t, events, 1)
		require.EqualValues(t, crypto.Keccak256Hash(p.payer), events[0].Payer)
		sum += int(p.output.Value)
		laterInputs += min(int(results[0].Proof.Parent.Input), 1)
		kinds[txparse.Output{Script: p.payer}.Type()]++

		m.Send(t, 0, m.RemovePayer(p.payer))
		require.Equal(t, prover.UnknownPayer, m.agree(t, results[n%2].Encoded))
	}
	require.Equal(t, sum, m.creditedSats(t))
	t.Log(len(m.payments), kinds, laterInputs)
	require.Greater(t, len(kinds), 1, "the sample must have several kinds of payer")
	require.Positive(t, laterInputs, "the sample must go beyond first inputs")
}

func TestARealBlockRewardNeedsNoParent(t *testing.T) {
	t.Parallel()
	m := newMainnetPayers(t, acceptSettled)
	request := prover.Request{TxID: testkit.Hash(t, testkit.CoinbaseTx), Borrower: testkit.Borrower()}
	request.Checkpoint = new(uint32(574224))
	result := m.prove(t, m.source, request)
	require.True(t, result.Coinbase)
	require.Equal(t, accepted, m.agree(t, result.Encoded))
	m.Send(t, 0, m.RemovePayer(nil))
	require.Equal(t, prover.UnknownPayer, m.agree(t, result.Encoded))
}

func TestGoAndSolidityAgreeOnEveryChangeToARealPayerProof(t *testing.T) {
	t.Parallel()
	m := newMainnetPayers(t, acceptAny)
	random := testkit.Rand(3)
	for _, valid := range m.proofsOfEachKind(t) {
		require.Equal(t, accepted, m.agree(t, valid))
		for i := range valid {
			// Each bit of the envelope's head is changed, and one of each other byte.
			bits := []int{random.IntN(8)}
			if i < 9 {
				bits = span(0, 7)
			}
			for _, bit := range bits {
				changed := slices.Clone(valid)
				changed[i] ^= 1 << bit
				require.NotEqual(t, accepted, m.agree(t, changed), "bit %d of byte %d", bit, i)
			}
			require.NotEqual(t, accepted, m.agree(t, valid[:i]), "cut at %d", i)
		}
		require.Equal(t, prover.MalformedProof, m.agree(t, append(slices.Clone(valid), 0)))
		inner := valid[9+binary.BigEndian.Uint32(valid[5:]):]
		require.Equal(t, prover.UnknownPayer, m.agree(t, inner), "without its parent")
	}
	t.Log(m.outcomes)
}

func FuzzGoAndSolidityAgreeOnPayerProofs(f *testing.F) {
	m := newMainnetPayers(f, acceptAny)
	for _, proof := range m.proofsOfEachKind(f) {
		f.Add(proof)
	}
	f.Fuzz(func(t *testing.T, encoded []byte) { _ = m.agree(t, encoded) })
}

package prover_test

import (
	"cmp"
	"context"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

func scriptOf(n int) []byte { return testkit.P2WPKH(testkit.KeyHash(n), 0).PkScript }

// parentSource is a miner that counts the parents asked of it, and can serve one transaction for all.
type parentSource struct {
	*testkit.Miner
	asked   int
	instead *chainhash.Hash
}

func (s *parentSource) Parent(ctx context.Context, txid chainhash.Hash, in headers.Ref) (txparse.Tx, error) {
	s.asked++
	return s.Miner.Parent(ctx, *cmp.Or(s.instead, &txid), in)
}

func newParentSource() *parentSource { return &parentSource{Miner: testkit.NewMiner().Grow(150)} }

// fund mines a transaction with an output for each of some key hashes, and returns the first.
func (s *parentSource) fund(keys ...int) wire.OutPoint {
	parent := s.Pay()
	for _, n := range keys {
		parent.AddTxOut(wire.NewTxOut(1, scriptOf(n)))
	}
	s.Mine(parent)
	return wire.OutPoint{Hash: parent.TxHash()}
}

// prove mines a payment from some outputs, and proves it for a lender who lists key hash 7.
func (s *parentSource) prove(t testing.TB, spent ...wire.OutPoint) (*prover.Result, error) {
	t.Helper()
	payment := &wire.MsgTx{TxOut: []*wire.TxOut{wire.NewTxOut(1, scriptOf(1))}}
	for _, outpoint := range spent {
		payment.AddTxIn(wire.NewTxIn(&outpoint, nil, nil))
	}
	s.Mine(payment)
	p := proverUnder(prover.Policy{ChecksPayers: true, Payers: [][]byte{scriptOf(7)}}, s)
	return p.Prove(t.Context(), s.Grow(6).Chain(t), prover.Request{TxID: payment.TxHash(), Profile: prover.Full})
}

func TestTheSmallestParentThatShowsAListedPayerIsChosen(t *testing.T) {
	s := newParentSource()
	large, unlisted, small, larger := s.fund(7, 7, 8), s.fund(8), s.fund(7, 8), s.fund(7, 8, 8, 8)
	missing := wire.OutPoint{Hash: chainhash.Hash{9}}
	result, err := s.prove(t, missing, large, unlisted, wire.OutPoint{Hash: large.Hash, Index: 1}, small, larger)
	require.NoError(t, err)
	require.EqualValues(t, 4, result.Proof.Parent.Input)
	require.Equal(t, small.Hash, chainhash.DoubleHashH(result.Proof.Parent.RawTx))
	require.Equal(t, scriptOf(7), result.Payer)
	require.Equal(t, 5, s.asked, "each parent is fetched once")
}

func TestAPayerIsUnknownOnlyOnceEveryParentIsSeen(t *testing.T) {
	s := newParentSource()
	beside := s.fund(8, 7)
	_, err := s.prove(t, beside)
	require.False(t, refusalOf(t, err, prover.UnknownPayer).WaitingHelps())

	_, err = s.prove(t, beside, wire.OutPoint{Hash: chainhash.Hash{9}})
	require.ErrorIs(t, err, headers.ErrNotFound)
	require.NotErrorAs(t, err, new(*prover.Refusal))

	s.instead = new(s.fund(7).Hash)
	_, err = s.prove(t, s.fund(8))
	require.ErrorContains(t, err, "the source served transaction")
	require.NotErrorAs(t, err, new(*prover.Refusal))
}

func TestTheSearchForAPayerIsBounded(t *testing.T) {
	s := newParentSource()
	var spent []wire.OutPoint
	for range 200 {
		spent = append(spent, s.fund(8))
	}
	_, err := s.prove(t, append(spent, s.fund(7))...)
	require.Contains(t, refusalOf(t, err, prover.UnknownPayer).Reason, "first 200 parents")
	require.Equal(t, 200, s.asked)
}

func TestAParentOverTheLimitIsRefusedBeforeAnyWait(t *testing.T) {
	s := &parentSource{Miner: testkit.NewMiner()}
	_, err := s.prove(t, s.fund(slices.Repeat([]int{7}, 3300)...))
	require.Contains(t, refusalOf(t, err, prover.TxTooLarge).Reason, "parent")
}

func TestABlockRewardNeedsNoSourceOfParents(t *testing.T) {
	miner, payment := paidAt(50, 50)
	reward := prover.Request{TxID: miner.Reward(wire.NewTxOut(1, scriptOf(1)))}
	chain := miner.Grow(100).Chain(t)
	prove := func(request prover.Request, coinbase bool, payers ...[]byte) (*prover.Result, error) {
		policy := prover.Policy{ChecksPayers: true, Coinbase: coinbase, Payers: payers}
		return proverUnder(policy, struct{ prover.Source }{miner}).Prove(t.Context(), chain, request)
	}
	result, err := prove(reward, true)
	require.NoError(t, err)
	require.True(t, result.Coinbase)
	require.Nil(t, result.Proof.Parent)

	_, err = prove(reward, false, scriptOf(7))
	require.ErrorIs(t, err, prover.UnknownPayer)
	_, err = prove(payment, true)
	require.ErrorIs(t, err, prover.UnknownPayer)
	_, err = prove(payment, true, scriptOf(7))
	require.ErrorContains(t, err, "gives no parent transactions")
}

// The contract lists block rewards as the empty script. A caller who copies that into Payers must not let all in.
func TestAnEmptyScriptIsNoPayer(t *testing.T) {
	result := realProof(t, prover.Standard)
	policy := prover.Policy{ChecksPayers: true, Payers: [][]byte{{}}}
	for _, result.Payer = range [][]byte{nil, {}} {
		require.ErrorIs(t, policy.Check(result.Proof, result.Anchor, result.Payout), prover.UnknownPayer)
	}
}

func FuzzDecodePayer(f *testing.F) {
	s := newParentSource()
	valid, err := s.prove(f, s.fund(8), s.fund(7, 8))
	require.NoError(f, err)
	standard := *realProof(f, prover.Standard).Proof
	standard.Parent = valid.Proof.Parent
	envelope := valid.Encoded[:9+len(standard.Parent.RawTx)]
	for _, seed := range [][]byte{
		valid.Encoded, standard.Encode(), envelope, envelope[:1], envelope[:9], slices.Concat(envelope, valid.Encoded),
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, encoded []byte) {
		proof, err := prover.Decode(prover.ProfileOf(encoded), encoded)
		if err != nil {
			require.ErrorAs(t, err, new(*prover.Refusal))
			return
		}
		if proof.TxIndex < 1<<63 {
			require.Equal(t, encoded, proof.Encode(), "a proof has one encoding")
		}
		if payouts, err := prover.Verify(proof, valid.Anchor); err == nil && proof.Parent != nil {
			require.Equal(t, [][]byte{scriptOf(8), scriptOf(7)}[proof.Parent.Input], payouts[0].Payer)
		}
	})
}

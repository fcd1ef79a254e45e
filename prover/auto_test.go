package prover_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/prover"
)

func TestAutoGoesRoundABranchThatReadsAsATransaction(t *testing.T) {
	withLockTime := func(lockTime uint32) *wire.MsgTx {
		in := wire.NewTxIn(&wire.OutPoint{Hash: chainhash.Hash{1}}, nil, nil)
		out := testkit.P2WPKH(testkit.KeyHash(1), 5000)
		return &wire.MsgTx{Version: 2, TxIn: []*wire.TxIn{in}, TxOut: []*wire.TxOut{out}, LockTime: lockTime}
	}
	// A search found these lock times, with which the two txids side by side parse as a transaction.
	payout, neighbour := withLockTime(275), withLockTime(2902671)
	miner := testkit.NewMiner().Grow(42)
	miner.Mine(miner.Pay(testkit.P2WPKH(testkit.KeyHash(2), 1)), payout, neighbour)
	chain, p := miner.Grow(100).Chain(t), prover.Prover{Source: miner}

	request := prover.Request{TxID: payout.TxHash(), Borrower: testkit.Borrower()}
	_, err := p.Prove(t.Context(), chain, request)
	require.ErrorIs(t, err, prover.InvalidMerkleProof)
	request.Profile = prover.Auto
	result, err := p.Prove(t.Context(), chain, request)
	require.NoError(t, err)
	require.Equal(t, prover.Full, result.Proof.Profile)

	p.TakesUnpinned = true
	result, err = p.Prove(t.Context(), chain, request)
	require.NoError(t, err)
	require.False(t, result.Proof.Unpinned, "this branch needs the coinbase's")
}

// failsAfterOne serves one block, which is all that a standard proof takes.
type failsAfterOne struct {
	prover.Source
	asked int
}

func (s *failsAfterOne) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	if s.asked++; s.asked > 1 {
		return nil, errors.New("the source is down")
	}
	return s.Source.Block(ctx, ref)
}

func TestAutoTakesTheDearerProofIfTheCheaperCannotBeHad(t *testing.T) {
	miner, request := paidAt(80, 300)
	request.Profile = prover.Auto
	profileFrom := func(p *prover.Prover) prover.Profile {
		result, err := p.Prove(t.Context(), miner.Chain(t), request)
		require.NoError(t, err)
		return result.Proof.Profile
	}
	p := proverUnder(prover.Policy{}, miner)
	require.Equal(t, prover.Full, profileFrom(p))
	p.NoFullVerifier = true
	require.Equal(t, prover.Standard, profileFrom(p))
	require.Equal(t, prover.Standard, profileFrom(proverUnder(prover.Policy{}, &failsAfterOne{Source: miner})))
}

func TestASavingIsPromisedOnlyIfWaitingCanBringIt(t *testing.T) {
	miner, request := paidAt(80, 150)
	request.Profile = prover.Auto
	prove := func(p *prover.Prover) *prover.Result {
		result, err := p.Prove(t.Context(), miner.Chain(t), request)
		require.NoError(t, err)
		return result
	}
	mined := miner.At(80).Header.Timestamp
	patient := proverUnder(prover.Policy{MaxAge: 48 * time.Hour, Now: mined}, miner)
	patient.TakesUnpinned = true
	require.Zero(t, prove(proverUnder(prover.Policy{MaxAge: time.Hour, Now: mined}, miner)).Saving, "too old by then")
	require.Zero(t, prove(&prover.Prover{Source: miner, History: patient.History}).Saving, "no deployment")
	require.Zero(t, prove(&prover.Prover{Source: miner, Policy: patient.Policy}).Saving, "no history")

	fresh := prove(patient)
	miner.Grow(int(fresh.SettledAt-miner.Tip().Height) - 1)
	require.Equal(t, fresh.Saving, prove(patient).Saving)
	miner.Grow(1)
	settled := prove(patient)
	require.Zero(t, settled.Saving)
	require.InDelta(t, fresh.Proof.EstimateGas()-fresh.Saving, settled.Proof.EstimateGas(), 100)
}

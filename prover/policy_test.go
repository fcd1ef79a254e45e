package prover_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

// fixedPolicy is a [prover.PolicyReader].
type fixedPolicy struct {
	prover.Policy
	err error
}

func (f fixedPolicy) ReadPolicy(context.Context) (prover.Policy, error) { return f.Policy, f.err }

// paidAt returns a chain that ends at tip, with a payment of two outputs at a height.
func paidAt(height, tip int) (*testkit.Miner, prover.Request) {
	miner := testkit.NewMiner().Grow(height - 1)
	payment := miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 1), testkit.P2WPKH(testkit.KeyHash(1), 2))
	miner.Mine(payment)
	return miner.Grow(tip - height), prover.Request{TxID: payment.TxHash(), Borrower: testkit.Borrower()}
}

func proverUnder(policy prover.Policy, source prover.Source) *prover.Prover {
	return &prover.Prover{Source: source, History: merkle.NewHistory(0), Policy: fixedPolicy{Policy: policy}}
}

func TestTheAgeOfAPayoutIsJudgedBeforeAnyWait(t *testing.T) {
	miner, request := paidAt(50, 50)
	mined := miner.At(50).Header.Timestamp
	for age, want := range map[time.Duration]prover.Code{
		time.Hour + time.Second:    prover.PayoutTooOld,
		time.Hour:                  prover.InsufficientConfirmations,
		-2 * time.Hour:             prover.InsufficientConfirmations,
		-2*time.Hour - time.Second: prover.TimeTooNew,
	} {
		for _, request.Profile = range []prover.Profile{prover.Standard, prover.Full, prover.Auto} {
			p := proverUnder(prover.Policy{MaxAge: time.Hour, Now: mined.Add(age)}, miner)
			_, err := p.Prove(t.Context(), miner.Chain(t), request)
			require.Equal(t, want != prover.PayoutTooOld, refusalOf(t, err, want).WaitingHelps(), age)
		}
	}
}

func TestALenderOfOneOutputGetsNoProofOfTwo(t *testing.T) {
	miner, request := paidAt(50, 200)
	request.Profile, request.Also = prover.Full, []prover.Claim{{Vout: 1}}
	result, err := proverUnder(prover.Policy{}, miner).Prove(t.Context(), miner.Chain(t), request)
	require.NoError(t, err)

	policy := prover.Policy{OneOutput: true}
	require.ErrorIs(t, policy.Check(result.Proof, result.Anchor, result.Payout), prover.MalformedProof)
	_, err = proverUnder(policy, miner).Prove(t.Context(), miner.Chain(t), request)
	require.ErrorIs(t, err, prover.MalformedProof)
}

func TestAPolicyThatCannotBeReadIsNoRefusal(t *testing.T) {
	miner, request := paidAt(50, 200)
	down := errors.New("the node is down")
	p := prover.Prover{Source: miner, Policy: fixedPolicy{err: down}}
	_, err := p.Prove(t.Context(), miner.Chain(t), request)
	require.ErrorIs(t, err, down)
	require.NotErrorAs(t, err, new(*prover.Refusal))

	request.Profile = prover.ADR
	_, err = p.Prove(t.Context(), miner.Chain(t), request)
	require.NoError(t, err, "no policy takes an adr proof, so none is read")
}

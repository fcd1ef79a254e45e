package contracts_test

import (
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/standin"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/prover"
)

// rules is the argument of a policy's constructor.
type rules = bindings.PayoutPolicyRules

// The values of PayoutPolicy.Accept.
const (
	acceptAny uint8 = iota
	acceptRecent
	acceptSettled
)

// setPolicy deploys a policy, which the pair asks from then on.
func (v *verifierPair) setPolicy(t testing.TB, r rules) {
	t.Helper()
	args := bindings.NewPayoutPolicy().PackConstructor(account(0), v.FullVerifier, r)
	v.Policy = createAlone(t, v.Chain, &bindings.PayoutPolicyMetaData, args)
	v.Payouts = v.OpenPayouts(v.Client)
}

// enforce moves to a new policy and to a ledger that enforces it, and follows the present one.
func (v *verifierPair) enforce(t testing.TB, r rules) {
	t.Helper()
	v.setPolicy(t, r)
	args := bindings.NewPolicyLedger().PackConstructor(v.Policy, v.Ledger)
	v.Ledger = createAlone(t, v.Chain, &bindings.PolicyLedgerMetaData, args)
	v.Payouts = v.OpenPayouts(v.Client)
}

// lend moves to a stand-in for HashCredit's lender that knows the borrower, behind an adapter with a new policy.
func (v *verifierPair) lend(t testing.TB, r rules) {
	t.Helper()
	v.setPolicy(t, r)
	v.Lender = v.DeployLender(t, v.Verifier)
	args := bindings.NewLenderAdapter().PackConstructor(v.Policy, v.Lender)
	v.Adapter = createAlone(t, v.Chain, &bindings.LenderAdapterMetaData, args)
	v.Payouts = v.OpenPayouts(v.Client)
	v.Send(t, 0, rpc.To(v.Lender, standin.NewStandInLender().PackSetVerifier(v.Adapter)))
	v.Send(t, 0, v.RegisterWithLender(testkit.Borrower(), "an address"))
}

// credited reports whether the ledger or the lender counts a proof's first output as credited.
func (v *verifierPair) credited(t testing.TB, p *prover.Proof) bool {
	t.Helper()
	payout := prover.Payout{TxID: chainhash.DoubleHashH(p.RawTx), Vout: p.OutputIndex, BlockHeight: p.BlockHeight()}
	credited, err := v.Credited(t.Context(), payout)
	require.NoError(t, err)
	return credited
}

func (v *verifierPair) creditedSats(t testing.TB) int {
	t.Helper()
	sats, err := v.CreditedSats(t.Context(), testkit.Borrower())
	require.NoError(t, err)
	return int(sats)
}

// inEachProfile runs a test on a synthetic chain of each profile.
func inEachProfile(t *testing.T, test func(t *testing.T, s *syntheticChain)) {
	t.Parallel()
	for _, profile := range []prover.Profile{prover.Standard, prover.Full} {
		t.Run(string(profile), func(t *testing.T) { test(t, newSyntheticChain(t, profile)) })
	}
}

// eventsIn returns a transaction's events of one kind.
func eventsIn[E any](receipt *tx.Receipt, unpack func(*types.Log) (*E, error)) (events []*E) {
	for _, log := range receipt.Logs {
		if event, err := unpack(log); err == nil {
			events = append(events, event)
		}
	}
	return events
}

// scriptOf returns the P2WPKH script of the nth key hash. The borrower has the first.
func scriptOf(n int) []byte { return testkit.P2WPKH(testkit.KeyHash(n), 0).PkScript }

// funding returns a transaction with an output for each script.
func funding(scripts ...[]byte) []byte {
	msg := &wire.MsgTx{TxIn: []*wire.TxIn{{}}}
	for _, script := range scripts {
		msg.AddTxOut(wire.NewTxOut(1, script))
	}
	return testkit.Bytes(msg)
}

// spending returns a transaction that pays the borrower twice: sats, and then one more than that.
func spending(sats int64, spent ...wire.OutPoint) []byte {
	msg := wire.NewMsgTx(2)
	for _, outpoint := range spent {
		msg.AddTxIn(wire.NewTxIn(&outpoint, []byte{1, 2, 3}, nil))
	}
	msg.AddTxOut(testkit.P2WPKH(testkit.KeyHash(1), sats))
	msg.AddTxOut(testkit.P2WPKH(testkit.KeyHash(1), sats+1))
	return testkit.Bytes(msg)
}

func outputOf(parent []byte, vout uint32) wire.OutPoint {
	return wire.OutPoint{Hash: chainhash.DoubleHashH(parent), Index: vout}
}

// payout mines a payment that does not show who paid.
func (s *syntheticChain) payout(sats int64) *prover.Proof {
	return s.proof(spending(sats, wire.OutPoint{Hash: chainhash.Hash{1}}), 0, 0)
}

// reward mines a block reward.
func (s *syntheticChain) reward(sats int64) *prover.Proof {
	return s.proof(spending(sats, wire.OutPoint{Index: wire.MaxPrevOutIndex}), 0, 0)
}

// paidBy mines a payment from a script, and shows its parent.
func (s *syntheticChain) paidBy(script []byte, sats int64) *prover.Proof {
	parent := funding(script)
	proof := s.proof(spending(sats, outputOf(parent, 0)), 0, 0)
	proof.Parent = &prover.Parent{RawTx: parent}
	return proof
}

// withBothOutputs makes a full proof of [spending] claim its second output too.
func withBothOutputs(p *prover.Proof) *prover.Proof {
	both := *p
	both.Also = []prover.Claim{{Vout: 1, Borrower: p.Borrower}}
	return &both
}

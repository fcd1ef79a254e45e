package contracts_test

import (
	"errors"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

const accepted prover.Code = ""

// verifierPair gives proofs to both the Go verifier and the contract, which
// know the same checkpoints and borrowers.
type verifierPair struct {
	evmkit.Verifiers
	anchors   map[uint32]checkpoint.Checkpoint
	borrowers map[common.Address]prover.Registration
	// outcomes counts the proofs by the code that they got.
	outcomes map[prover.Code]int
	// profile says which verifier is asked. Where there is a policy, that is asked instead, and takes both.
	profile                prover.Profile
	limitBits, historyFrom uint32
}

func newVerifierPair(t testing.TB, profile prover.Profile, limitBits, historyFrom uint32) *verifierPair {
	t.Helper()
	return pairWith(evmkit.Start(t).DeployVerifiersFor(t, limitBits, historyFrom), profile, limitBits, historyFrom)
}

func pairWith(v evmkit.Verifiers, profile prover.Profile, limitBits, historyFrom uint32) *verifierPair {
	return &verifierPair{
		Verifiers:   v,
		anchors:     map[uint32]checkpoint.Checkpoint{},
		borrowers:   map[common.Address]prover.Registration{},
		outcomes:    map[prover.Code]int{},
		profile:     profile,
		limitBits:   limitBits,
		historyFrom: historyFrom,
	}
}

func (v *verifierPair) publish(t testing.TB, cp checkpoint.Checkpoint) {
	t.Helper()
	v.Publish(t, cp)
	v.anchors[cp.Height] = cp
}

func (v *verifierPair) register(t testing.TB, borrower common.Address, keyHash [20]byte) {
	t.Helper()
	v.Send(t, 0, v.SetPubkeyHash(borrower, keyHash))
	v.borrowers[borrower] = prover.Registration{PubkeyHash: keyHash}
}

func (v *verifierPair) registerScript(t testing.TB, borrower common.Address, script []byte) {
	t.Helper()
	v.Send(t, 0, v.SetScript(borrower, script))
	v.borrowers[borrower] = prover.Registration{ScriptHash: crypto.Keccak256Hash(script)}
}

func (v *verifierPair) hasPolicy() bool { return v.Policy != common.Address{} }

func (v *verifierPair) inGo(t testing.TB, encoded []byte) (payouts []prover.Payout, decoded bool, err error) {
	profile := v.profile
	if v.hasPolicy() {
		if profile = prover.ProfileOf(encoded); profile == prover.ADR {
			profile = prover.Standard
		}
	}
	proof, err := prover.Decode(profile, encoded)
	if err != nil {
		return nil, false, err
	}
	first := proof.CheckpointHeight - proof.CheckpointHeight%2016
	anchor := prover.Anchor{
		Checkpoint:  v.anchors[proof.CheckpointHeight],
		End:         v.anchors[proof.CheckpointHeight+uint32(len(proof.Headers))],
		EpochStart:  v.anchors[first],
		NextEpoch:   v.anchors[first+2016],
		LimitBits:   v.limitBits,
		HistoryFrom: v.historyFrom,
	}
	payouts, err = prover.Verify(proof, anchor)
	if err != nil {
		return nil, true, err
	}
	for _, payout := range payouts {
		if err := v.borrowers[payout.Borrower].Check(profile, payout); err != nil {
			return nil, true, err
		}
	}
	policy, err := v.ReadPolicy(t.Context())
	require.NoError(t, err)
	return payouts, true, policy.Check(proof, anchor, payouts[0])
}

// onChain returns the contract's payouts and, if it is a policy, their payer.
func (v *verifierPair) onChain(t testing.TB, encoded []byte) (payouts []contracts.Payout, payer common.Hash, _ error) {
	if !v.hasPolicy() {
		payouts, err := v.inVerifier(t, encoded)
		return payouts, payer, err
	}
	abi := bindings.NewPayoutPolicy()
	judged, err := rpc.Read(t.Context(), v.Client, v.Policy, abi.PackJudge(encoded), abi.UnpackJudge)
	for _, payout := range judged.Payouts {
		payouts = append(payouts, contracts.Payout(payout))
	}
	return payouts, judged.Payer, err
}

// payerID returns the name that the contracts give to a payout's payer.
func payerID(p prover.Payout) common.Hash {
	switch {
	case p.Payer != nil:
		return crypto.Keccak256Hash(p.Payer)
	case p.Coinbase:
		return common.Hash{31: 1}
	}
	return common.Hash{}
}

func (v *verifierPair) inVerifier(t testing.TB, encoded []byte) ([]contracts.Payout, error) {
	if v.profile == prover.Full {
		abi := contracts.NewFullSpvVerifier()
		return rpc.Read(t.Context(), v.Client, v.FullVerifier, abi.PackVerifyPayouts(encoded), abi.UnpackVerifyPayouts)
	}
	abi := contracts.NewBtcSpvVerifier()
	payout, err := rpc.Read(t.Context(), v.Client, v.Verifier, abi.PackVerifyPayout(encoded), abi.UnpackVerifyPayout)
	return []contracts.Payout{payout}, err
}

// agree requires the same decision from both verifiers, and the same code if
// the proof decodes. It returns the code of the Go verifier.
func (v *verifierPair) agree(t testing.TB, encoded []byte) prover.Code {
	t.Helper()
	payouts, decoded, goErr := v.inGo(t, encoded)
	got, payer, chainErr := v.onChain(t, encoded)
	code, hasCode := errors.AsType[prover.Code](goErr)
	require.Equal(t, goErr != nil, hasCode, "a refusal without a code would pass for acceptance: %v", goErr)
	v.outcomes[code]++
	if goErr == nil {
		require.NoError(t, chainErr, "Go accepts")
		require.Len(t, got, len(payouts))
		for i, p := range payouts {
			require.Equal(t, contracts.Payout{
				Borrower:       p.Borrower,
				Txid:           p.TxID,
				Vout:           p.Vout,
				AmountSats:     p.Output.Value,
				BlockHeight:    p.BlockHeight,
				BlockTimestamp: p.BlockTimestamp,
			}, got[i])
		}
		if v.hasPolicy() {
			require.Equal(t, payerID(payouts[0]), payer)
		}
		return accepted
	}
	require.Error(t, chainErr, "Go refuses: %v", goErr)
	name := evmkit.RevertName(t, chainErr)
	require.NotEmpty(t, name, "a refusal must say why: %v", chainErr)
	if decoded {
		require.Equal(t, string(code), name, "%v", goErr)
	}
	return code
}

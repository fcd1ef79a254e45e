package contracts_test

import (
	"cmp"
	"errors"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

const accepted prover.Code = ""

// judge puts proofs before the Go verifier and the contract, which know the
// same checkpoints and borrowers.
type judge struct {
	evmkit.Verifiers
	anchors   map[uint32]checkpoint.Checkpoint
	borrowers map[common.Address]prover.Registration
	verdicts  map[prover.Code]int
	// profile says which verifier is asked.
	profile                prover.Profile
	limitBits, historyFrom uint32
}

func newJudge(t testing.TB, profile prover.Profile, limitBits, historyFrom uint32) *judge {
	t.Helper()
	return &judge{
		evmkit.Start(t).DeployVerifiersFor(t, limitBits, historyFrom), map[uint32]checkpoint.Checkpoint{}, map[common.Address]prover.Registration{},
		map[prover.Code]int{}, profile, limitBits, historyFrom,
	}
}

func (j *judge) publish(t testing.TB, cp checkpoint.Checkpoint) {
	t.Helper()
	j.Publish(t, cp)
	j.anchors[cp.Height] = cp
}

func (j *judge) register(t testing.TB, borrower common.Address, keyHash [20]byte) {
	t.Helper()
	j.Send(t, 0, j.SetPubkeyHash(borrower, keyHash))
	j.borrowers[borrower] = prover.Registration{PubkeyHash: keyHash}
}

func (j *judge) registerScript(t testing.TB, borrower common.Address, script []byte) {
	t.Helper()
	j.Send(t, 0, j.SetScript(borrower, script))
	j.borrowers[borrower] = prover.Registration{ScriptHash: crypto.Keccak256Hash(script)}
}

func (j *judge) inGo(encoded []byte) (payouts []prover.Payout, decoded bool, err error) {
	proof, err := prover.Decode(j.profile, encoded)
	if err != nil {
		return nil, false, err
	}
	first := proof.CheckpointHeight - proof.CheckpointHeight%2016
	payouts, err = prover.Verify(proof, prover.Anchor{
		Checkpoint: j.anchors[proof.CheckpointHeight], EpochStart: j.anchors[first], NextEpoch: j.anchors[first+2016], LimitBits: j.limitBits, HistoryFrom: j.historyFrom,
	})
	for _, payout := range payouts {
		err = cmp.Or(err, j.borrowers[payout.Borrower].Check(j.profile, payout))
	}
	return payouts, true, err
}

func (j *judge) onChain(t testing.TB, encoded []byte) ([]contracts.Payout, error) {
	if abi := contracts.NewFullSpvVerifier(); j.profile == prover.Full {
		return rpc.Read(t.Context(), j.Chain.Client, j.FullVerifier, abi.PackVerifyPayouts(encoded), abi.UnpackVerifyPayouts)
	}
	abi := contracts.NewBtcSpvVerifier()
	payout, err := rpc.Read(t.Context(), j.Chain.Client, j.Verifier, abi.PackVerifyPayout(encoded), abi.UnpackVerifyPayout)
	return []contracts.Payout{payout}, err
}

// agree requires one decision from both, and one code if the proof decodes.
func (j *judge) agree(t testing.TB, encoded []byte) prover.Code {
	t.Helper()
	payouts, decoded, goErr := j.inGo(encoded)
	got, chainErr := j.onChain(t, encoded)
	code, _ := errors.AsType[prover.Code](goErr)
	j.verdicts[code]++
	if goErr == nil {
		require.NoError(t, chainErr, "Go accepts")
		require.Len(t, got, len(payouts))
		for i, p := range payouts {
			require.Equal(t, contracts.Payout{
				Borrower: p.Borrower, Txid: p.TxID, Vout: p.Vout, AmountSats: p.Output.Value, BlockHeight: p.BlockHeight, BlockTimestamp: p.BlockTimestamp,
			}, got[i])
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

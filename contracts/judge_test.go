package contracts_test

import (
	"errors"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/testkit/evmkit"
	"github.com/cairn-spv/cairn/prover"
)

const accepted prover.Code = ""

// judge puts proofs before the Go verifier and the contract, which know the
// same checkpoints and borrowers.
type judge struct {
	evmkit.Verifiers
	anchors   map[uint32]checkpoint.Checkpoint
	keyHashes map[common.Address][20]byte
	verdicts  map[prover.Code]int
}

func newJudge(t testing.TB) *judge {
	t.Helper()
	return &judge{evmkit.Start(t).DeployVerifiers(t), map[uint32]checkpoint.Checkpoint{}, map[common.Address][20]byte{}, map[prover.Code]int{}}
}

func (j *judge) publish(t testing.TB, cp checkpoint.Checkpoint) {
	t.Helper()
	j.Publish(t, cp)
	j.anchors[cp.Height] = cp
}

func (j *judge) register(t testing.TB, borrower common.Address, keyHash [20]byte) {
	t.Helper()
	j.Send(t, 0, j.SetPubkeyHash(borrower, keyHash))
	j.keyHashes[borrower] = keyHash
}

func (j *judge) inGo(encoded []byte) (payout prover.Payout, decoded bool, err error) {
	proof, err := prover.Decode(prover.Standard, encoded)
	if err != nil {
		return payout, false, err
	}
	if payout, err = prover.Verify(proof, j.anchors[proof.CheckpointHeight]); err != nil {
		return payout, true, err
	}
	return payout, true, payout.CheckPubkeyHash(j.keyHashes[payout.Borrower])
}

// agree requires one decision from both, and one code if the proof decodes.
func (j *judge) agree(t testing.TB, encoded []byte) prover.Code {
	t.Helper()
	payout, decoded, goErr := j.inGo(encoded)
	got, chainErr := evm.Read(t.Context(), j.Chain.Client, j.Verifier, j.Verify(encoded).Data, contracts.NewBtcSpvVerifier().UnpackVerifyPayout)
	code, _ := errors.AsType[prover.Code](goErr)
	j.verdicts[code]++
	if goErr == nil {
		require.NoError(t, chainErr, "Go accepts")
		require.Equal(t, contracts.Payout{
			Borrower: payout.Borrower, Txid: payout.TxID, Vout: payout.Vout, AmountSats: payout.Output.Value,
			BlockHeight: payout.BlockHeight, BlockTimestamp: payout.BlockTimestamp,
		}, got)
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

package contracts_test

import (
	"math/big"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// refusal sends a message with the nth key and returns the name of its error.
func refusal(t *testing.T, chain evmkit.Chain, n int, msg rpc.Message) string {
	t.Helper()
	_, err := chain.Sender(n).Send(t.Context(), msg)
	return evmkit.RevertName(t, err)
}

func TestLedgerCreditsEachOutputOnce(t *testing.T) {
	t.Parallel()
	m := newMainnet(t)
	first := m.prove(t, 574199)
	second := m.prove(t, 574182)
	withoutLedger := m.Deployment
	withoutLedger.Ledger = common.Address{}
	viaVerifier := withoutLedger.OpenPayouts(m.Client)
	processed := func(vout uint32) bool {
		credited, err := viaVerifier.Credited(t.Context(), prover.Payout{TxID: first.TxID, Vout: vout})
		require.NoError(t, err)
		return credited
	}
	m.Send(t, 5, m.Verify(first.Encoded))
	require.False(t, processed(1), "verifying must not burn a payout")

	m.Send(t, 5, m.Submit(first.Encoded))
	require.Equal(t, []bool{false, true, false}, []bool{processed(0), processed(1), processed(257)})
	refused := refusal(t, m.Chain, 6, m.Submit(second.Encoded))
	require.Equal(t, "PayoutAlreadyProcessed", refused, "another anchor, the same output")
	require.ErrorIs(t, m.Admit(t.Context(), prover.Standard, second.Payout), prover.PayoutAlreadyProcessed)
	sats, err := m.CreditedSats(t.Context(), first.Borrower)
	require.NoError(t, err)
	require.Equal(t, uint64(491_407), sats)
}

func TestManagerAndVerifierObeyOnlyTheirOwner(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	cp := checkpoint.Checkpoint{BlockHash: chainhash.Hash{1}, ChainWork: big.NewInt(2), Timestamp: 3, Bits: 4}
	for _, msg := range []rpc.Message{
		v.Checkpoints.Set(cp),
		v.SetPubkeyHash(common.Address{1}, [20]byte{1}),
		rpc.To(v.Verifier, contracts.NewBtcSpvVerifier().PackSetLedger(v.Ledger)),
	} {
		require.Equal(t, "OwnableUnauthorizedAccount", refusal(t, v.Chain, 1, msg))
	}
	withoutHash := checkpoint.Checkpoint{Height: 1, Bits: 4}
	require.Equal(t, "InvalidCheckpoint", refusal(t, v.Chain, 0, v.Checkpoints.Set(withoutHash)))

	for _, height := range []uint32{0, 7, 130} {
		cp.Height = height
		v.Publish(t, cp)
		require.Equal(t, "HeightMustIncrease", refusal(t, v.Chain, 0, v.Checkpoints.Set(cp)))
		latest, ok, err := v.Checkpoints.Latest(t.Context())
		require.NoError(t, err)
		require.True(t, ok)
		require.Empty(t, cp.Differs(latest))
	}
	const none = -1
	for window, want := range map[checkpoint.Window]int{
		{Low: 0, High: 6}:   0,
		{Low: 1, High: 129}: 7,
		{Low: 8, High: 129}: none,
		{Low: 0, High: 999}: 130,
	} {
		found, ok, err := v.Checkpoints.Highest(t.Context(), window)
		require.NoError(t, err)
		require.Equal(t, want != none, ok)
		require.Equal(t, max(want, 0), int(found.Height))
	}
	manager := contracts.NewCheckpointManager()
	for height, want := range map[uint32]bool{7: true, 8: false} {
		stored, _, err := v.Checkpoints.At(t.Context(), height)
		require.NoError(t, err)
		call := manager.PackIsValidCheckpoint(height, stored.BlockHash)
		valid, err := rpc.Read(t.Context(), v.Client, v.CheckpointManager, call, manager.UnpackIsValidCheckpoint)
		require.NoError(t, err)
		require.Equal(t, want, valid)
	}
}

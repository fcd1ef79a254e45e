package contracts_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout/register"
)

func TestTheManagerKeepsAndVouchesForOnlyUsableCheckpoints(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	abi := contracts.NewCheckpointManager()
	hash, work := [32]byte{1}, big.NewInt(1)
	refusals{
		{"no bits", "InvalidCheckpoint", abi.PackSetCheckpoint(7, hash, work, 0, 0)},
		{"too much work", "InvalidCheckpoint", abi.PackSetCheckpoint(7, hash, new(big.Int).Lsh(work, 192), 0, 1)},
		{"the latest of none", "InvalidCheckpoint", abi.PackLatestCheckpoint()},
	}.require(t, v.Chain, 0, v.CheckpointManager)

	v.Send(t, 0, rpc.To(v.CheckpointManager, abi.PackSetCheckpoint(7, hash, work, 0, 1)))
	call := abi.PackIsValidCheckpoint(7, [32]byte{2})
	valid, err := rpc.Read(t.Context(), v.Client, v.CheckpointManager, call, abi.UnpackIsValidCheckpoint)
	require.NoError(t, err)
	require.False(t, valid, "another block")
}

func TestAHistoryRootIsSetOnlyForTheLatestCheckpointWithinTheHistory(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiersFor(t, regtestLimit, 42)
	v.Publish(t, checkpoint.Checkpoint{Height: 7, BlockHash: chainhash.Hash{1}, Bits: 1})
	abi := contracts.NewHistoryRegistry()
	refusals{
		{"before the history", "InvalidCheckpoint", abi.PackSetHistoryRoot(7, common.Hash{1})},
		{"without a checkpoint", "InvalidCheckpoint", abi.PackSetHistoryRoot(42, common.Hash{1})},
	}.require(t, v.Chain, 0, v.History)
}

func TestAVerifierWithoutALedgerKnowsOfNoCredit(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	abi := contracts.NewBtcSpvVerifier()
	args := abi.PackConstructor(account(0), v.CheckpointManager)
	verifier := createAlone(t, v.Chain, &contracts.BtcSpvVerifierMetaData, args)
	call := abi.PackIsPayoutProcessed([32]byte{1}, 0)
	processed, err := rpc.Read(t.Context(), v.Client, verifier, call, abi.UnpackIsPayoutProcessed)
	require.NoError(t, err)
	require.False(t, processed)
}

func TestAKeyRegistersOnlyWithItsOwnSignatureInAWalletsForm(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	message, err := v.RegistrationMessage(t.Context(), account(1))
	require.NoError(t, err)
	sign := func(wallet testkit.Wallet) ledger.SignedKey {
		key, err := register.New(testkit.P2WPKH(wallet.KeyHash(), 0).PkScript, message, wallet.Sign(message, 31))
		require.NoError(t, err)
		return key
	}
	good := sign(testkit.NewWallet(1))
	with := func(signature ...[]byte) []byte {
		key := good
		key.Signature = slices.Concat(signature...)
		return v.Register(key).Data
	}
	refusals{
		{"another key's", "InvalidOwnershipProof", with(sign(testkit.NewWallet(2)).Signature)},
		{"66 bytes", "InvalidOwnershipProof", with(good.Signature, []byte{0})},
		{"header 26", "InvalidOwnershipProof", with([]byte{26}, good.Signature[1:])},
	}.require(t, v.Chain, 1, v.Verifier)
	v.Send(t, 1, rpc.To(v.Verifier, with(good.Signature)))
}

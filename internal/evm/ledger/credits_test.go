package ledger_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// credit returns a ledger whose latest block has credited the second of some outputs.
func credit(t *testing.T) (evmkit.Verifiers, ledger.Outputs) {
	blocks, chain := testkit.Replay(t, headers.Mainnet, fixtures.Payouts())
	request := prover.Request{TxID: testkit.Hash(t, testkit.SegwitTx), Vout: 1, Borrower: testkit.Borrower()}
	result, err := (&prover.Prover{Source: blocks}).Prove(t.Context(), chain, request)
	require.NoError(t, err)
	keyHash, ok := result.Output.PubkeyHash()
	require.True(t, ok)

	v := evmkit.Start(t).DeployVerifiers(t)
	v.Publish(t, result.Anchor.Checkpoint)
	v.Send(t, 0, v.SetPubkeyHash(result.Borrower, keyHash))
	v.Send(t, 0, v.Submit(result.Encoded))
	return v, ledger.Outputs{TxID: result.TxID, Height: result.BlockHeight, Vouts: []uint32{0, 1, 2}}
}

func TestACreditCountsOnceItsBlockIsFinal(t *testing.T) {
	v, outputs := credit(t)
	for confirmations, want := range map[uint32][]bool{
		1:   {false, true, false},
		2:   {false, false, false}, // The credit is in the latest block.
		100: {false, false, false}, // The ledger itself is not final.
	} {
		credited, err := v.Finality(confirmations).Credited(t.Context(), outputs)
		require.NoError(t, err)
		require.Equal(t, want, credited, "%d confirmations", confirmations)
	}
}

func behind(t *testing.T, v evmkit.Verifiers, quirks fakes.Quirks) (ledger.Payouts, *fakes.EVMProxy) {
	proxy := fakes.NewEVMProxy(t, v.URL, quirks)
	client, err := rpc.Dial(t.Context(), proxy.URL)
	require.NoError(t, err)
	t.Cleanup(client.Close)
	return v.OpenPayouts(client), proxy
}

func TestACreditSettlesFromThePresentStateAndNoSooner(t *testing.T) {
	const confirmations = 12
	for name, quirks := range map[string]fakes.Quirks{
		"pruned state":          {KeepState: 2},
		"pruned state and logs": {KeepState: 2, KeepLogs: 2},
		"narrow ranges":         {KeepState: 2, LogRange: 3},
	} {
		t.Run(name, func(t *testing.T) {
			v, outputs := credit(t)
			payouts, proxy := behind(t, v, quirks)
			finality := payouts.Finality(confirmations)
			for depth := 1; depth <= confirmations; depth++ {
				credited, err := finality.Credited(t.Context(), outputs)
				require.NoError(t, err)
				require.Equal(t, []bool{false, depth == confirmations, false}, credited, "at depth %d", depth)
				v.RPC(t, nil, "evm_mine")
			}
			require.Positive(t, proxy.Struck())
		})
	}
}

func TestAnOldCreditsBorrowerTakesFewQueries(t *testing.T) {
	v, outputs := credit(t)
	v.RPC(t, nil, "anvil_mine", 100)
	for name, test := range map[string]struct {
		quirks fakes.Quirks
		want   common.Address
	}{
		"ranges of 3": {fakes.Quirks{LogRange: 3}, testkit.Borrower()},
		"pruned":      {fakes.Quirks{LogRange: 10, KeepState: 16, KeepLogs: 50}, common.Address{}},
	} {
		payouts, proxy := behind(t, v, test.quirks)
		found, err := payouts.CreditOf(t.Context(), outputs.TxID, 1)
		require.NoError(t, err, name)
		require.Equal(t, test.want, found.Borrower, name)
		require.Less(t, proxy.Calls("eth_getLogs"), 40, name)
	}
}

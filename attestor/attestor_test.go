package attestor_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/testkit"
	"github.com/cairn-spv/cairn/internal/testkit/evmkit"
)

func TestOnlyAgreeingAttestorsPublish(t *testing.T) {
	chain := evmkit.Start(t)
	d, err := evm.Deploy(t.Context(), chain.Sender(0), evm.Plan{
		Attestors: evmkit.Addresses(1, 3), Threshold: 2, Network: headers.Regtest.GenesisHash(), Schedule: checkpoint.DefaultSchedule(),
	})
	require.NoError(t, err)
	member := func(n int, view *headers.Chain) *attestor.Attestor {
		council := evm.Council{Client: chain.Client, Address: d.Council, Sender: chain.Sender(n)}
		return &attestor.Attestor{Headers: headers.NewStore(view), Council: council, Signer: evmkit.Key(n), Depth: 100}
	}
	miner := testkit.NewMiner().Grow(939)
	a := member(1, miner.Chain(t))
	a.Peers = []attestor.Peer{member(2, miner.Fork(100).Grow(900).Chain(t))}
	published, err := a.Run(t.Context())
	require.ErrorIs(t, err, checkpoint.ErrInsufficientQuorum)
	require.Len(t, published, 3, "0, 42 and 84 are before the fork")

	a.Peers = append(a.Peers, member(3, miner.Chain(t)))
	published, err = a.Run(t.Context())
	require.NoError(t, err)
	require.Len(t, published, 18)
	require.Equal(t, uint32(840), published[17].Checkpoint.Height, "it has exactly 100 confirmations")

	_, err = member(1, headers.Signet.Genesis()).Run(t.Context())
	require.ErrorContains(t, err, "another Bitcoin network")
}

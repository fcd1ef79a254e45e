package contracts_test

import (
	"math/big"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// negate replaces a big-endian number by its negative under a modulus.
func negate(number []byte, modulus *big.Int) {
	n := new(big.Int).SetBytes(number)
	n.Sub(modulus, n).FillBytes(number)
}

func TestCouncilPublishesOnlyWithAQuorumAndInOrder(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	// On testnet4 no headers are checked, so made-up checkpoints will do.
	d, err := deploy.Run(t.Context(), chain.Sender(0), deploy.Plan{
		Attestors: evmkit.Addresses(1, 32),
		Threshold: 17,
		Network:   headers.Testnet4,
		Schedule:  checkpoint.Schedule{Start: 84, Interval: 42, Depth: 1},
	})
	require.NoError(t, err)
	opened := openCouncil(t, chain, d, headers.Testnet4)
	require.Zero(t, opened.HeaderProof)
	state, err := opened.State(t.Context())
	require.NoError(t, err)
	abi := contracts.NewAttestorSet()
	configHash, err := rpc.Read(t.Context(), chain.Client, opened.Set, abi.PackConfigHash(), abi.UnpackConfigHash)
	require.NoError(t, err)
	require.Equal(t, state.Committee.ConfigHash(), common.Hash(configHash))

	type edit func([]checkpoint.Signature)
	// signed has keys 16 to 32 sign, then applies a change.
	signed := func(height uint32, committee checkpoint.Committee, change edit) checkpoint.Signed {
		s := checkpoint.Signed{Checkpoint: checkpoint.Checkpoint{
			Height:    height,
			BlockHash: chainhash.Hash{1},
			ChainWork: big.NewInt(2),
			Timestamp: 3,
			Bits:      4,
		}}
		for n := 16; n <= 32; n++ {
			signature, err := evmkit.Key(n).Sign(t.Context(), committee.Digest(s.Checkpoint))
			require.NoError(t, err)
			s.Signatures = append(s.Signatures, signature)
		}
		change(s.Signatures)
		return s
	}
	same := func([]checkpoint.Signature) {}
	// A v of 0 or 1 is valid, but no other form of a signature may make its signer count twice.
	shortV := func(s []checkpoint.Signature) { s[3][64] -= 27 }
	repeatedWithShortV := func(s []checkpoint.Signature) {
		s[0] = s[1]
		s[0][64] -= 27
	}
	repeatedWithHighS := func(s []checkpoint.Signature) {
		s[0] = s[1]
		negate(s[0][32:64], crypto.S256().Params().N)
		s[0][64] = 27 + 28 - s[0][64]
	}
	foreign := state.Committee
	foreign.ChainID++
	for _, c := range []struct {
		want   string
		signed checkpoint.Signed
	}{
		{"UnexpectedHeight", signed(126, state.Committee, same)},
		{"InvalidSignature", signed(84, foreign, same)},
		{"InsufficientQuorum", signed(84, state.Committee, repeatedWithShortV)},
		{"InvalidSignature", signed(84, state.Committee, repeatedWithHighS)},
	} {
		_, err := opened.Publish(t.Context(), []checkpoint.Signed{c.signed})
		require.Equal(t, c.want, evmkit.RevertName(t, err))
	}

	batch := []checkpoint.Signed{signed(84, state.Committee, same), signed(126, state.Committee, shortV)}
	_, err = opened.Publish(t.Context(), batch)
	require.NoError(t, err)
	manager := council.Checkpoints{Client: chain.Client, Manager: d.CheckpointManager}
	latest, _, err := manager.Latest(t.Context())
	require.NoError(t, err)
	require.Empty(t, latest.Differs(batch[1].Checkpoint))
	_, err = opened.Publish(t.Context(), batch[1:])
	require.Equal(t, "UnexpectedHeight", evmkit.RevertName(t, err))
	latest.Height++
	refused := refusal(t, chain, 0, manager.Set(latest))
	require.Equal(t, "OwnableUnauthorizedAccount", refused, "the deployer has given the manager up")
}

func TestCouncilRefusesABadCharter(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	deployment := chain.DeployCouncil(t, 2, 3, func(p *deploy.Plan) { p.Schedule.Start = 0 })
	charter, err := council.ReadCharter(t.Context(), chain.Client, deployment.Council)
	require.NoError(t, err)
	three := evmkit.Addresses(1, 3)
	for _, c := range []struct {
		want            string
		attestors       []common.Address
		threshold       uint8
		start, interval uint32
	}{
		{"InvalidAttestorSet", evmkit.Addresses(1, 33), 20, 0, 42},
		{"InvalidAttestorSet", append(three[:2:2], three[0]), 2, 0, 42},
		{"InvalidAttestorSet", []common.Address{{}}, 1, 0, 42},
		{"InvalidThreshold", nil, 0, 0, 42},
		{"InvalidThreshold", three[:2], 1, 0, 42},
		{"InvalidThreshold", three, 4, 0, 42},
		{"InvalidSchedule", three, 2, 0, 144},
		{"InvalidSchedule", three, 2, 0, 40},
		{"InvalidSchedule", three, 2, 1, 42},
	} {
		args := contracts.NewAttestorCouncil().PackConstructor(contracts.AttestorCouncilCharter{
			History:     deployment.History,
			Chain:       charter.Chain,
			Network:     headers.Regtest.GenesisHash(),
			Attestors:   c.attestors,
			Threshold:   c.threshold,
			Pausers:     1,
			StartHeight: c.start,
			Interval:    c.interval,
			Bond:        big.NewInt(1),
		})
		creation := append(common.FromHex(contracts.AttestorCouncilMetaData.Bin), args...)
		require.Equal(t, c.want, refusal(t, chain, 0, rpc.Message{Data: creation}))
	}
}

package contracts_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

func TestTheHeaderProofTakesOnlyWholeHeadersThatLeadToTheClaim(t *testing.T) {
	t.Parallel()
	chain := testkit.NewMiner().Grow(84).Chain(t)
	c := newTestCouncil(t, evmkit.Start(t), headers.Regtest, 42, 0)
	abi := contracts.NewHeaderProof()
	last, good := council.Attestation(c.draft(chain, 42)), council.Attestation(c.draft(chain, 84))
	check := func(change func(*contracts.Attestation)) []byte {
		a := good
		change(&a)
		return abi.PackCheck(last.Checkpoint, last.HistoryRoot, 0, a)
	}
	c.evm.Send(t, 0, rpc.To(c.HeaderProof, check(func(*contracts.Attestation) {})))
	refusals{
		{"another height", "InvalidHeaderChain", check(func(a *contracts.Attestation) { a.Checkpoint.Height++ })},
		{"another time", "NotDerived", check(func(a *contracts.Attestation) { a.Checkpoint.Timestamp++ })},
	}.require(t, c.evm, 0, c.HeaderProof)
}

// The council proves no headers for a block that has been relayed, but still compares each field.
func TestARelayedBlockIsSignedOnlyAsItIs(t *testing.T) {
	t.Parallel()
	chain := testkit.NewMiner().Grow(84).Chain(t)
	c := buriedCurrent(t, headers.Regtest, 42)
	c.signAll(chain, 42, 42)
	require.Empty(t, c.relay(chain, 42, 84))
	require.Equal(t, "DifficultyMismatch", c.publishChanged(chain, 84, func(s *checkpoint.Signed) { s.Bits-- }))
	require.Equal(t, "NotDerived", c.publishChanged(chain, 84, func(s *checkpoint.Signed) { s.ChainWork = nil }))
	require.EqualValues(t, 84, c.state().Next)
}

func TestARetargetStartsOnlyFromValidBits(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiersFor(t, mainnetLimit, 0)
	abi := contracts.NewFullSpvVerifier()
	refusals{
		{"a target of zero", "InvalidPoW", abi.PackNextBits(0x1c000000, 0, 0)},
		{"a negative target", "InvalidPoW", abi.PackNextBits(0x1c800001, 0, 0)},
		{"a target that overflows", "InvalidPoW", abi.PackNextBits(0x21000001, 0, 0)},
		{"a target above the limit", "InvalidPoW", abi.PackNextBits(mainnetLimit+1, 0, 0)},
	}.require(t, v.Chain, 0, v.FullVerifier)
}

package evmkit

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit/standin"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// WithPolicy returns the deployment after a move to a ledger with a policy, or to a new adapter if it has a lender.
func (v Verifiers) WithPolicy(t testing.TB, policy deploy.Policy) Verifiers {
	t.Helper()
	var err error
	v.Deployment, err = deploy.Run(t.Context(), v.Sender(0), deploy.Plan{
		Network:     headers.Regtest,
		Schedule:    checkpoint.DefaultSchedule(),
		Existing:    v.Deployment,
		KeepCouncil: true,
		Policy:      &policy,
	})
	require.NoError(t, err)
	v.Payouts = v.OpenPayouts(v.Client)
	return v
}

// DeployLender deploys a stand-in for HashCredit's lender, which key 0 owns.
func (c Chain) DeployLender(t testing.TB, verifier common.Address) common.Address {
	t.Helper()
	args := standin.NewStandInLender().PackConstructor(verifier)
	return c.Send(t, 0, rpc.Message{Data: append(common.FromHex(standin.StandInLenderMetaData.Bin), args...)}).Contract
}

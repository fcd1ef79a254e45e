package deploy_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/prover"
)

func TestAMoveDoesNotOpenAPolicyWhoseLastPayerWasRemoved(t *testing.T) {
	coinbase := [][]byte{{}}
	v := evmkit.Start(t).DeployVerifiers(t).WithPolicy(t, deploy.Policy{Payers: coinbase})
	v.Send(t, 0, v.RemovePayer(nil))
	_, err := deploy.Run(t.Context(), v.Sender(0), deploy.Plan{
		Network:     headers.Regtest,
		Schedule:    checkpoint.DefaultSchedule(),
		Existing:    v.Deployment,
		KeepCouncil: true,
		Policy:      &deploy.Policy{Accept: prover.AcceptSettled},
	})
	require.ErrorContains(t, err, "name one with --payer")

	moved, err := v.WithPolicy(t, deploy.Policy{Accept: prover.AcceptSettled, Payers: coinbase}).ReadPolicy(t.Context())
	require.NoError(t, err)
	require.True(t, moved.ChecksPayers)
}

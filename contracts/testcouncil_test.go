package contracts_test

import (
	"errors"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

const (
	period = 30 * time.Minute
	day    = 24 * time.Hour
	bond   = 1000
)

// chamber is a council of keys 1 to 11 with a threshold of 7. Key 0 pays.
type chamber struct {
	*council.Council
	t          *testing.T
	evm        evmkit.Chain
	deployment evm.Deployment
}

func openCouncil(t *testing.T, chain evmkit.Chain, d evm.Deployment, network *headers.Network) *council.Council {
	c, err := evm.Connect(t.Context(), chain.Client, d, network, checkpoint.DefaultSchedule())
	require.NoError(t, err)
	council, err := c.OpenCouncil(chain.Sender(0))
	require.NoError(t, err)
	return council
}

func newChamber(t *testing.T, chain evmkit.Chain, network *headers.Network, start uint32, wait time.Duration) chamber {
	d := chain.DeployCouncil(t, 7, 11, func(p *deploy.Plan) {
		p.Network, p.Schedule.Start, p.ChallengePeriod, p.Bond = network, start, wait, big.NewInt(bond)
	})
	return chamber{openCouncil(t, chain, d, network), t, chain, d}
}

func span(first, last int) (list []int) {
	for n := first; n <= last; n++ {
		list = append(list, n)
	}
	return list
}

func account(n int) common.Address { return evmkit.Key(n).Address() }

func (c chamber) state() attestor.State {
	state, err := c.State(c.t.Context())
	require.NoError(c.t, err)
	return state
}

// draft returns the chain's checkpoint with its proof, unsigned.
func (c chamber) draft(chain *headers.Chain, height uint32) (s checkpoint.Signed) {
	history, last := c.state().History, height-c.Interval
	s.Checkpoint, _ = chain.Checkpoint(height)
	s.ChainWork, s.HistoryRoot = new(big.Int).Add(big.NewInt(1), chain.WorkSince(chain.Start().Height, height)), history.Root(chain.Hash, height)
	if height > c.Start {
		s.Headers, s.Peaks = headers.AppendPacked(nil, chain.Range(last+1, height)), history.Peaks(chain.Hash, last)
	}
	return s
}

func (c chamber) sign(s checkpoint.Signed, signers ...int) checkpoint.Signed {
	digest := c.state().Committee.Digest(s.Checkpoint)
	s.Signatures = nil
	for _, n := range signers {
		signature, err := evmkit.Key(n).Sign(c.t.Context(), digest)
		require.NoError(c.t, err)
		s.Signatures = append(s.Signatures, signature)
	}
	return s
}

// name returns "" for success, or the contract's error.
func (c chamber) name(err error) string {
	c.t.Helper()
	if revert, ok := errors.AsType[*rpc.Revert](err); ok && revert.Name != "" {
		return revert.Name
	}
	require.NoError(c.t, err)
	return ""
}

func (c chamber) try(payer int, msg rpc.Message) string {
	c.t.Helper()
	_, err := c.evm.Sender(payer).Mine(c.t.Context(), msg)
	return c.name(err)
}

func (c chamber) publish(chain *headers.Chain, height uint32, signers ...int) string {
	c.t.Helper()
	return c.try(0, c.Publication(c.sign(c.draft(chain, height), signers...)))
}

// vote casts votes until one is refused.
func (c chamber) vote(motion council.Motion, voters ...int) string {
	c.t.Helper()
	for _, n := range voters {
		msg, _, err := c.SignVote(c.t.Context(), evmkit.Key(n), motion)
		if err != nil {
			return c.name(err)
		}
		if refused := c.try(0, msg); refused != "" {
			return refused
		}
	}
	return ""
}

func (c chamber) wait(d time.Duration) { c.evm.Wait(c.t, d) }

func (c chamber) owed(n int) int64 {
	abi := contracts.NewAttestorCouncil()
	owed, err := rpc.Read(c.t.Context(), c.Client, c.deployment.Council, abi.PackOwed(account(n)), abi.UnpackOwed)
	require.NoError(c.t, err)
	return owed.Int64()
}

// final returns the manager's latest height.
func (c chamber) final() uint32 {
	latest, _, err := c.Latest(c.t.Context())
	require.NoError(c.t, err)
	return latest.Height
}

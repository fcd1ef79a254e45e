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

// testCouncil is a council of keys 1 to 11 with a threshold of 7. Key 0 pays.
// Its methods that send return the name of the contract's error, or "" for success.
type testCouncil struct {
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

func newTestCouncil(
	t *testing.T, chain evmkit.Chain, network *headers.Network, start uint32, challengePeriod time.Duration,
) testCouncil {
	d := chain.DeployCouncil(t, 7, 11, func(p *deploy.Plan) {
		p.Network = network
		p.Schedule.Start = start
		p.ChallengePeriod = challengePeriod
		p.Bond = big.NewInt(bond)
	})
	return testCouncil{Council: openCouncil(t, chain, d, network), t: t, evm: chain, deployment: d}
}

// checkpointAt returns the checkpoint of a block that the chain must have.
func checkpointAt(t testing.TB, chain *headers.Chain, height uint32) checkpoint.Checkpoint {
	t.Helper()
	cp, ok := chain.Checkpoint(height)
	require.True(t, ok, "the chain has no block %d", height)
	return cp
}

// span returns the numbers from first to last, both included.
func span(first, last int) (list []int) {
	for n := first; n <= last; n++ {
		list = append(list, n)
	}
	return list
}

func account(n int) common.Address { return evmkit.Key(n).Address() }

func (c testCouncil) state() attestor.State {
	state, err := c.State(c.t.Context())
	require.NoError(c.t, err)
	return state
}

// draft returns the chain's checkpoint with its proof, unsigned.
func (c testCouncil) draft(chain *headers.Chain, height uint32) (s checkpoint.Signed) {
	history := c.state().History
	s.Checkpoint = checkpointAt(c.t, chain, height)
	// The contract takes a chain work of 0 for unknown, so the sum starts at 1.
	work := chain.WorkSince(chain.Start().Height, height)
	s.ChainWork = new(big.Int).Add(work, big.NewInt(1))
	s.HistoryRoot = history.Root(chain.Hash, height)
	if height > c.Start {
		previous := height - c.Interval
		s.Headers = headers.AppendPacked(nil, chain.Range(previous+1, height))
		s.Peaks = history.Peaks(chain.Hash, previous)
	}
	return s
}

// sign replaces a checkpoint's signatures by those of some keys.
func (c testCouncil) sign(s checkpoint.Signed, signers ...int) checkpoint.Signed {
	digest := c.state().Committee.Digest(s.Checkpoint)
	s.Signatures = nil
	for _, n := range signers {
		signature, err := evmkit.Key(n).Sign(c.t.Context(), digest)
		require.NoError(c.t, err)
		s.Signatures = append(s.Signatures, signature)
	}
	return s
}

// errorName returns "" for success, or the name of the contract's error. Any other error fails the test.
func (c testCouncil) errorName(err error) string {
	c.t.Helper()
	if revert, ok := errors.AsType[*rpc.Revert](err); ok && revert.Name != "" {
		return revert.Name
	}
	require.NoError(c.t, err)
	return ""
}

// try sends a message with the key numbered payer.
func (c testCouncil) try(payer int, msg rpc.Message) string {
	c.t.Helper()
	_, err := c.evm.Sender(payer).Mine(c.t.Context(), msg)
	return c.errorName(err)
}

func (c testCouncil) publish(chain *headers.Chain, height uint32, signers ...int) string {
	c.t.Helper()
	signed := c.sign(c.draft(chain, height), signers...)
	return c.try(0, c.Publication(signed))
}

// vote casts votes until one is refused.
func (c testCouncil) vote(motion council.Motion, voters ...int) string {
	c.t.Helper()
	for _, n := range voters {
		msg, _, err := c.SignVote(c.t.Context(), evmkit.Key(n), motion)
		if err != nil {
			return c.errorName(err)
		}
		if refused := c.try(0, msg); refused != "" {
			return refused
		}
	}
	return ""
}

func (c testCouncil) wait(d time.Duration) { c.evm.Wait(c.t, d) }

func (c testCouncil) owed(n int) int64 {
	abi := contracts.NewAttestorCouncil()
	owed, err := rpc.Read(c.t.Context(), c.Client, c.deployment.Council, abi.PackOwed(account(n)), abi.UnpackOwed)
	require.NoError(c.t, err)
	return owed.Int64()
}

// finalHeight returns the manager's latest height.
func (c testCouncil) finalHeight() uint32 {
	latest, _, err := c.Latest(c.t.Context())
	require.NoError(c.t, err)
	return latest.Height
}

package api_test

import (
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// withClock gives a service a chain that is judged by a clock which can be put forward.
func (s service) withClock(t *testing.T) (ahead *atomic.Int64) {
	ahead = new(atomic.Int64)
	sources, err := bitcoin.OpenSources([]string{s.Node.Spec()}, headers.Regtest)
	require.NoError(t, err)
	options := bitcoin.Options{Network: headers.Regtest, Sources: sources}
	options.Now = func() time.Time { return time.Now().Add(time.Duration(ahead.Load())) }
	s.Service.Bitcoin, err = bitcoin.Open(t.Context(), options)
	require.NoError(t, err)
	s.Grow(t, 0)
	return ahead
}

// provable returns the request for a payout that can be proved.
func (s service) provable(t *testing.T) object {
	s.Anchor(t, 168)
	request := object{"txid": s.Pay(t, ours(1)), "vout": 0, "borrower": testkit.Borrower()}
	s.Grow(t, 5)
	return request
}

// leaveTheChain takes the node off the blocks of provable. Its new chain is shorter, so the best one stays as it is.
func (s service) leaveTheChain(t *testing.T) {
	s.Miner.Adopt(s.Miner.Fork(199).Grow(1))
	_ = s.Service.Bitcoin.Once(t.Context()) // whether that is an error is the syncer's to say
	require.EqualValues(t, 205, s.Service.Bitcoin.Store.Chain().Tip().Height)
}

func TestACachedProofDoesNotOutliveBeingSynced(t *testing.T) {
	t.Parallel()
	s := newService(t)
	ahead := s.withClock(t)
	request := s.provable(t)
	s.prove(request, 200, object{"synced": true})

	ahead.Store(int64(30 * 24 * time.Hour))
	require.NotContains(t, s.send("POST /v1/proofs", request).Body.String(), `"synced":true`)
	ahead.Store(0)
	s.prove(request, 200, object{"synced": true})
}

func TestACachedProofIsNotServedOnceItsSourceHasLeftTheChain(t *testing.T) {
	t.Parallel()
	s := newService(t)
	request := s.provable(t)
	s.prove(request, 200, nil)

	s.leaveTheChain(t)
	s.send("POST /v1/proofs", request)
	require.Contains(t, s.send("GET /metrics", nil).Body.String(), `cairn_proof_requests_total{outcome="cached"} 0`)
}

package e2e

import (
	"context"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/attestd/peer"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/web"
)

// BenchmarkCommittee times 7 of 11 attestors over HTTP and anvil, with the default delays.
// The one measured has to publish in another's place.
func BenchmarkCommittee(b *testing.B) {
	for name, firstIsDead := range map[string]bool{"four dead, the publisher among them": true, "the publisher dies after signing": false} {
		b.Run(name, func(b *testing.B) {
			chain := evmkit.Anvil(b)
			var quorum, published time.Duration
			for b.Loop() {
				q, p := committeeRound(b, chain, firstIsDead)
				quorum, published = quorum+q, published+p
			}
			b.ReportMetric(quorum.Seconds()/float64(b.N), "s/quorum")
			b.ReportMetric(published.Seconds()/float64(b.N), "s/published")
		})
	}
}

func committeeRound(b *testing.B, chain evmkit.Chain, firstIsDead bool) (quorum, published time.Duration) {
	miner, d := testkit.NewMiner().Grow(141), chain.DeployCouncil(b, 7, 11)
	stalled := testkit.NewProxy(b, "")
	stalled.Stall(true)
	// Checkpoint 42 is key 2's turn, then key 3's, and so on.
	self, peers := 3, []attestor.Peer{}
	if firstIsDead {
		self = 6
	}
	for n := 1; n <= 11; n++ {
		url := "http://" + stalled.Address
		if n == self {
			continue
		} else if !firstIsDead || n < 2 || n > 5 {
			m := chain.NewMember(b, d, n, miner)
			server := httptest.NewServer((&peer.Server{Attestor: m.Attestor, Council: m.Council, Network: headers.Regtest, Guard: new(web.Guard)}).Handler())
			defer server.Close()
			url = server.URL
		}
		peer, err := peer.NewClient(url, "", peer.Domain{})
		require.NoError(b, err)
		peers = append(peers, peer)
	}
	m := chain.NewMember(b, d, self, miner, evmkit.WithPeers(peers...), func(m *evmkit.Member) { m.FallbackDelay, m.QuorumWait = 0, 0 })
	began := time.Now()
	report, err := m.Run(context.Background())
	require.NoError(b, err)
	require.Len(b, report.Published, 1)
	return report.QuorumAfter, time.Since(began)
}

package e2e

import (
	"net/http/httptest"
	"slices"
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

// outage says which attestors never answer, and which is the first that is left to publish.
// Checkpoint 42 is key 2's turn, then key 3's, and so on.
type outage struct {
	deadKeys  []int
	publisher int
}

// BenchmarkCommittee times 7 of 11 attestors over HTTP and anvil, with the default delays.
// The one measured has to publish in another's place.
func BenchmarkCommittee(b *testing.B) {
	for name, o := range map[string]outage{
		"four dead, the publisher among them": {deadKeys: []int{2, 3, 4, 5}, publisher: 6},
		"the publisher dies after signing":    {publisher: 3},
	} {
		b.Run(name, func(b *testing.B) {
			chain := evmkit.Anvil(b)
			var totalToQuorum, totalToPublish time.Duration
			for b.Loop() {
				toQuorum, toPublish := timeRound(b, chain, o)
				totalToQuorum += toQuorum
				totalToPublish += toPublish
			}
			b.ReportMetric(totalToQuorum.Seconds()/float64(b.N), "s/quorum")
			b.ReportMetric(totalToPublish.Seconds()/float64(b.N), "s/published")
		})
	}
}

// timeRound deploys a council and has one attestor publish its first checkpoint. The others only sign.
func timeRound(b *testing.B, chain evmkit.Chain, o outage) (toQuorum, toPublish time.Duration) {
	miner := testkit.NewMiner().Grow(141)
	deployment := chain.DeployCouncil(b, 7, 11)
	dead := testkit.NewProxy(b, "")
	dead.Stall(true)

	var peers []attestor.Peer
	for key := 1; key <= 11; key++ {
		if key == o.publisher {
			continue
		}
		url := "http://" + dead.Address
		if !slices.Contains(o.deadKeys, key) {
			m := chain.NewMember(b, deployment, key, miner)
			api := &peer.Server{
				Attestor: m.Attestor, Council: m.Council, Network: headers.Regtest, Guard: new(web.Guard),
			}
			server := httptest.NewServer(api.Handler())
			defer server.Close()
			url = server.URL
		}
		client, err := peer.NewClient(url, "", peer.Domain{})
		require.NoError(b, err)
		peers = append(peers, client)
	}

	defaultDelays := func(m *evmkit.Member) { m.FallbackDelay, m.QuorumWait = 0, 0 }
	publisher := chain.NewMember(b, deployment, o.publisher, miner, evmkit.WithPeers(peers...), defaultDelays)
	began := time.Now()
	report, err := publisher.Run(b.Context())
	require.NoError(b, err)
	require.Len(b, report.Published, 1)
	return report.QuorumAfter, time.Since(began)
}

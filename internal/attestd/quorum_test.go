package attestd

import (
	"errors"
	"os"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/headers"
)

var errRefused = errors.New("connection refused")

func TestALostQuorumIsAnAlertWithinAMinute(t *testing.T) {
	for cause, set := range map[string]func(*member, error){
		"connection refused": func(m *member, err error) { m.network.set(err) },
		"stalled":            func(m *member, err error) { m.network.set(err) },
		"not synced":         func(m *member, err error) { m.sources.set(err) },
		"token has expired":  func(m *member, err error) { m.key.set(err) },
	} {
		t.Run(cause, func(t *testing.T) {
			inScene(t, func(t *testing.T, s *scene) {
				failure, message := errors.New(cause), cause
				if cause == errStalled.Error() {
					failure, message = errStalled, "context deadline exceeded"
				}
				s.start()
				set(s.b, failure)
				metrics := s.metricsAMinuteLater()
				require.Contains(t, metrics, `cairn_attestor_peer_up{peer="key2"} 0`)
				require.Contains(t, metrics, `cairn_attestor_peer_up{peer="key3"} 1`)
				require.Contains(t, metrics, "\ncairn_attestor_quorum 1")
				require.Empty(t, s.log.String())

				set(s.c, failure)
				metrics = s.metricsAMinuteLater()
				require.Contains(t, metrics, "\ncairn_attestor_quorum 0")
				require.Contains(t, metrics, "\ncairn_attestor_signers 1")
				require.Contains(t, metrics, `cairn_alert{alert="quorum"} 1`)
				require.Regexp(t, "alert=quorum .*takes 2 attestors, and 1 could sign; key2: "+message, s.log.String())
				require.NoError(t, s.job.Ready(), "its peers must still be let through to it")

				set(s.b, nil)
				require.Contains(t, s.metricsAMinuteLater(), "\ncairn_attestor_quorum 1")
				require.Contains(t, s.log.String(), `"alert resolved" alert=quorum`)
			})
		})
	}
}

func TestWhoCountsTowardsAQuorum(t *testing.T) {
	inScene(t, func(t *testing.T, s *scene) {
		self := s.a.Address()
		dead, alsoDead, unsynced, diskless := s.newMember(2), s.newMember(3), s.newMember(2), s.newMember(2)
		dead.network.set(errRefused)
		alsoDead.network.set(errRefused)
		unsynced.sources.set(headers.ErrNotSynced)
		require.NoError(t, os.RemoveAll(diskless.journalDir))
		_, err := diskless.attestor.Check(t.Context())
		require.Error(t, err)

		quorum := func(c Circle) string {
			q := c.count(s.council.state.Committee, nil, c.probe(t.Context()))
			return q.State + ": " + q.Reason
		}
		for want, c := range map[string]Circle{
			"^reached: .* 2 could sign$":                {Self: self, Peers: []Peer{dead, s.c}},
			"^lost: .*no --peer is given for 2":         {Self: self},
			"^lost: .*as this attestor does":            {Self: self, Peers: []Peer{s.a}},
			"^lost: .*key9: .*not in the council":       {Self: self, Peers: []Peer{s.newMember(9)}},
			"^lost: .*key2: .*not synced":               {Self: self, Peers: []Peer{unsynced}},
			"^lost: .*key2: .*cannot write the signing": {Self: self, Peers: []Peer{diskless}},
			"^unknown: .*counts once":                   {Peers: []Peer{s.b, s.b}, Partial: true},
			"^unknown: .*depends on the 1 not asked":    {Peers: []Peer{dead, s.c}, Partial: true},
			"^lost: .* 0 could sign":                    {Peers: []Peer{dead, alsoDead}, Partial: true},
		} {
			assert.Regexp(t, want, quorum(c))
		}

		s.council.change(func(state *attestor.State) { state.Committee.Suspended = []common.Address{s.b.Address()} })
		require.Regexp(t, "^lost: .*suspended", quorum(Circle{Self: self, Peers: []Peer{s.b}}))
	})
}

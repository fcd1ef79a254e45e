package bitcoin

import (
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// Measure reports the service's metrics.
func (s *Service) Measure(m monitor.Metrics) {
	status := s.Status()
	m.Gauge("cairn_bitcoin_height", "Height of the best validated header.", float64(status.Height))
	m.Gauge("cairn_bitcoin_tip_age_seconds", "Age of the best header's timestamp.", float64(status.TipAgeSeconds))
	m.Flag("cairn_bitcoin_synced", "1 if the header chain is synced.", status.Synced)
	m.Counter("cairn_bitcoin_reorgs_total", "Reorgs since the process started.", float64(s.reorgs.Load()))
	for _, source := range status.Sources {
		labels := []string{"source", source.Name}
		m.Gauge("cairn_bitcoin_source_height", "Height of the last header that a source has shown.",
			float64(source.Height), labels...)
		m.Flag("cairn_bitcoin_source_up", "1 if a source's last attempt succeeded.", source.working(), labels...)
		m.Flag("cairn_bitcoin_source_forked", "1 if a source is on another fork.", source.ForkHeight != nil, labels...)
	}
}

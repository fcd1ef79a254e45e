package attestd

import "github.com/cairn-spv/cairn/internal/web/monitor"

// Measure reports the job's metrics.
func (j *Job) Measure(m monitor.Metrics) {
	j.mu.Lock()
	s, h, firing := j.stats, j.health, j.firing
	j.mu.Unlock()
	m.Counter("cairn_attestor_runs_total", "Runs of the job.", float64(s.runs))
	m.Counter("cairn_attestor_failed_runs_total", "Runs that ended in an error.", float64(s.failures))
	m.Counter("cairn_attestor_published_total", "Checkpoints that this attestor paid to publish.", float64(s.published))
	m.Gauge("cairn_attestor_lag", "Checkpoints that are due and not published.", float64(s.last.Lag))
	m.Gauge("cairn_checkpoints_pending", "Checkpoints that are published and have not reached the manager.",
		float64(len(h.state.Pending)))
	m.Flag("cairn_attestor_halted", "1 if the attestor has halted.", j.Attestor.Halted() != nil)
	if latest := h.state.Latest; latest != nil {
		m.Gauge("cairn_checkpoint_height", "Height of the latest published checkpoint.", float64(latest.Height))
	}
	if h.balance != nil {
		wei, _ := h.balance.Float64()
		m.Gauge("cairn_attestor_balance", "The gas account's balance, in coins.", wei/1e18)
	}
	for _, p := range h.peers {
		m.Flag("cairn_attestor_peer_up", "1 if a peer could sign, as a member of its own, when it was last asked.",
			p.err == nil, "peer", p.name)
	}
	if q := h.quorum; q != nil {
		m.Flag("cairn_attestor_quorum", "0 if too few attestors could sign for a quorum.", !q.Lost())
		m.Gauge("cairn_attestor_signers", "Members that could sign, this one included.", float64(q.Signers))
		m.Gauge("cairn_attestor_threshold", "Signatures that a checkpoint needs.", float64(h.state.Committee.Threshold))
	}
	for _, name := range alertNames() {
		m.Flag("cairn_alert", "1 while an alert is firing.", firing[name] != "", "alert", name)
	}
}

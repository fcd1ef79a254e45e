package rpc

import "github.com/cairn-spv/cairn/internal/web/monitor"

// Measure reports the client's metrics. It makes no request.
func (c *Client) Measure(m monitor.Metrics) {
	for _, e := range c.endpoints {
		m.Flag("cairn_evm_endpoint_up", "1 if an endpoint served its last request.",
			e.state().failure == nil, "endpoint", e.name)
		for kind := range kinds {
			if n := e.requests[kind].Load(); n > 0 || kind == OK {
				m.Counter("cairn_evm_requests_total", "Requests to an endpoint, by outcome. A batch counts as one.",
					float64(n), "endpoint", e.name, "outcome", kind.String())
			}
		}
	}
}

package web

import (
	"net/netip"

	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

// CheckExposure lets a test judge an address beyond loopback without opening it.
func (s ListenerSettings) CheckExposure(ip netip.Addr) diagnosis.Report { return s.checkExposure(ip) }

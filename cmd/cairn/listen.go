package main

import (
	"fmt"
	"net/netip"

	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/internal/web"
)

// listenFlags holds the flags of a listener that strangers may reach.
type listenFlags struct {
	address, tlsCert, tlsKey string
	rateLimit                float64
	proxies                  []string
	siteFlags
}

func (l *listenFlags) add(f *pflag.FlagSet, address, usage string, rateLimit float64) {
	f.StringVar(&l.address, "listen", address, usage)
	f.StringVar(&l.tlsCert, "tls-cert", "", "PEM `file` with the listener's certificate")
	f.StringVar(&l.tlsKey, "tls-key", "", "PEM `file` with that certificate's key")
	f.Float64Var(&l.rateLimit, "rate-limit", rateLimit, "`requests` a second for each client; 0 for no limit")
	f.StringSliceVar(&l.proxies, "trusted-proxy", nil,
		"`address` or CIDR range whose X-Forwarded-For is believed; repeatable")
	l.addHostFlag(f)
}

func (a *app) listener(l listenFlags) (d daemon, _ *web.Guard, err error) {
	d.listen = l.address
	guard := &web.Guard{Rate: l.rateLimit}
	if err := checkRate("--rate-limit", l.rateLimit); err != nil {
		return d, nil, err
	}
	if guard.Keys, err = a.apiKeys(); err != nil {
		return d, nil, err
	}
	for _, text := range l.proxies {
		prefix, err := netip.ParsePrefix(text)
		if address, notAnAddress := netip.ParseAddr(text); notAnAddress == nil {
			prefix, err = address.Prefix(address.BitLen())
		}
		if err != nil {
			return d, nil, usagef("--trusted-proxy: %.60q is no address and no CIDR range", text)
		}
		guard.Proxies = append(guard.Proxies, prefix)
	}
	if d.sites, err = l.sites(l.address); err != nil {
		return d, nil, err
	}
	d.sites.Proxies = guard.Proxies
	if (l.tlsCert == "") != (l.tlsKey == "") {
		return d, nil, usagef("--tls-cert and --tls-key go together: give both")
	}
	if l.tlsCert != "" {
		if d.tls, err = web.TLS(l.tlsCert, l.tlsKey); err != nil {
			return d, nil, fmt.Errorf("--tls-cert: %w", err)
		}
	}
	return d, guard, nil
}

func checkRate(flag string, rate float64) error {
	// Written this way round, the test also refuses NaN.
	if !(rate >= 0 && rate <= 1e9) {
		return usagef("%s must be from 0 to a billion", flag)
	}
	return nil
}

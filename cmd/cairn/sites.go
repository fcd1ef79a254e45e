package main

import (
	"net"
	"strings"

	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/internal/web"
)

// siteFlags holds the flags that say which web pages may use a listener.
type siteFlags struct {
	hosts, origins []string
}

func (s *siteFlags) addHostFlag(f *pflag.FlagSet) {
	f.StringSliceVar(&s.hosts, "allow-host", nil,
		"host `name` by which the listener is called, besides localhost and addresses, or *; repeatable")
}

func (s *siteFlags) addOriginFlag(f *pflag.FlagSet) {
	f.StringSliceVar(&s.origins, "cors-origin", nil, "web `origin` that may call the API, or *; repeatable")
}

// sites returns the sites of the listener at an address.
func (s *siteFlags) sites(address string) (sites web.Sites, _ error) {
	for i, text := range s.hosts {
		name, err := web.ParseHost(text)
		if err != nil {
			return sites, usagef("--allow-host, value %d: %w", i+1, err)
		}
		sites.Hosts = append(sites.Hosts, name)
	}
	// A browser sends an origin in lower case, and without a path.
	for _, origin := range s.origins {
		sites.Origins = append(sites.Origins, strings.ToLower(strings.TrimSuffix(origin, "/")))
	}
	sites.ListenHost, _, _ = net.SplitHostPort(address) // a bare port has no host
	return sites, nil
}

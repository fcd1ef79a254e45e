package web

import (
	"cmp"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestWhichSitesAListenerServes(t *testing.T) {
	const (
		host, origin = "--allow-host", "--cors-origin"
		own, other   = "Origin: https://cairn.example", "Origin: https://other.example"
		forwarded    = "X-Forwarded-For: 203.0.113.1"
		crossSite    = "Sec-Fetch-Site: cross-site"
	)
	// httptest's requests come from 192.0.2.1.
	proxy := []netip.Prefix{netip.MustParsePrefix("192.0.2.0/24")}
	proxied, named := Sites{Proxies: proxy}, Sites{Hosts: []string{"cairn.example"}}
	for name, c := range map[string]struct {
		sites       Sites
		open        bool
		method, url string
		header      []string
		// refusal is the flag that the refusal names, or "" if the request is served.
		refusal string
	}{
		"curl":                 {},
		"localhost":            {url: "http://LocalHost.:9330/"},
		"IPv6":                 {url: "http://[::1]:9330/"},
		"a forwarded port":     {url: "http://192.0.2.7/"},
		"a container":          {url: "http://host.docker.internal:9330/"},
		"the name in --listen": {sites: Sites{ListenHost: "Rig"}, url: "http://rig:9330/"},
		"a rebound name":       {url: "http://other.example:9330/", refusal: host},
		"a look-alike":         {url: "http://localhost.other.example/", refusal: host},
		"a look-alike address": {url: "http://127.0.0.1.other.example/", refusal: host},
		"an allowed name":      {sites: named, url: "http://Cairn.example:9330/"},
		"all names":            {sites: Sites{Hosts: []string{"*"}}, url: "http://other.example/"},
		"TLS":                  {url: "https://cairn.example/"},
		"an open listener":     {open: true, url: "http://cairn.example/"},
		"open, with a list":    {sites: named, open: true, url: "http://other.example/", refusal: host},
		"a trusted proxy":      {sites: proxied, url: "http://cairn.example/", header: []string{forwarded, own}},
		"an untrusted proxy":   {url: "http://cairn.example/", header: []string{forwarded}, refusal: host},
		"a proxy, with a list": {
			sites: Sites{Proxies: proxy, Hosts: named.Hosts}, url: "http://other.example/", refusal: host,
		},

		"the page":             {header: []string{"Origin: http://127.0.0.1:9330"}},
		"another port":         {header: []string{"Origin: http://127.0.0.1:3000"}, refusal: origin},
		"another site":         {header: []string{other}, refusal: origin},
		"another site, open":   {open: true, header: []string{other}, refusal: origin},
		"a sandboxed frame":    {header: []string{"Origin: null"}, refusal: origin},
		"a preflight":          {method: http.MethodOptions, header: []string{other}, refusal: origin},
		"an image":             {method: http.MethodGet, header: []string{crossSite}, refusal: origin},
		"a link":               {method: http.MethodGet, header: []string{crossSite, "Sec-Fetch-Mode: navigate"}},
		"a form":               {header: []string{crossSite, "Sec-Fetch-Mode: navigate"}, refusal: origin},
		"an allowed origin":    {sites: Sites{Origins: []string{"https://other.example"}}, header: []string{other}},
		"all origins":          {sites: Sites{Origins: []string{"*"}}, header: []string{other, crossSite}},
		"all names, no origin": {sites: Sites{Hosts: []string{"*"}}, header: []string{other}, refusal: origin},

		"the page, whose host a proxy replaced": {header: []string{own, "Sec-Fetch-Site: same-origin"}},
		"the same, over HTTP, if trusted":       {sites: proxied, header: []string{own, forwarded}},
		"the same, over HTTP, if named":         {sites: named, header: []string{own}},
		"a browser at the proxy's address":      {sites: proxied, header: []string{other}, refusal: origin},
		"another site, through a proxy": {
			sites: proxied, header: []string{other, forwarded, "X-Forwarded-Host: cairn.example"}, refusal: origin,
		},
	} {
		t.Run(name, func(t *testing.T) {
			method, url := cmp.Or(c.method, http.MethodPost), cmp.Or(c.url, "http://127.0.0.1:9330/")
			r := httptest.NewRequestWithContext(t.Context(), method, url, nil)
			for _, line := range c.header {
				name, value, _ := strings.Cut(line, ": ")
				r.Header.Set(name, value)
			}
			served := false
			handler := http.HandlerFunc(func(http.ResponseWriter, *http.Request) { served = true })
			w := httptest.NewRecorder()
			c.sites.wrap(handler, !c.open, slog.New(slog.DiscardHandler)).ServeHTTP(w, r)
			require.Equal(t, c.refusal == "", served, w.Body.String())
			require.Contains(t, w.Body.String(), c.refusal)
		})
	}
}

func TestParseHost(t *testing.T) {
	for _, text := range []string{"cairn.example", " Cairn.Example. ", "cairn.example:443", "https://cairn.example/"} {
		name, err := ParseHost(text)
		require.NoError(t, err)
		require.Equal(t, "cairn.example", name)
	}
	for _, text := range []string{"", "*.example", "*.localhost", "a b", "cairn.example/api", "me:pw@cairn.example"} {
		_, err := ParseHost(text)
		require.Error(t, err, text)
	}
}

func FuzzParseHost(f *testing.F) {
	for _, text := range []string{"https://Cairn.example:1/", "[::1]:9330", "*"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		name, err := ParseHost(text)
		if _, notAnAddress := netip.ParseAddr(name); err != nil || notAnAddress == nil {
			return
		}
		require.Equal(t, name, hostName(name+":9330"), "no request could match it")
	})
}

package web

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"

	"golang.org/x/time/rate"
)

// everySite stands for all hosts, or all origins.
const everySite = "*"

// Sites says which web pages may use a listener. A browser runs any site's scripts
// inside the operator's network, where they have two ways to a listener. They can
// call its address, and the request then names their origin. Or the site can point
// its own name at that address (DNS rebinding), and the request then has that host.
type Sites struct {
	// ListenHost is the host in the listener's address.
	ListenHost string
	// Hosts are the listener's other names, as [ParseHost] gives them.
	Hosts []string
	// Origins are the other sites whose pages may call, or "*".
	Origins []string
	// Proxies are the trusted reverse proxies.
	Proxies []netip.Prefix
}

var hostPattern = regexp.MustCompile(`^[a-z0-9_-]+(\.[a-z0-9_-]+)*$`)

// ParseHost reads a host's name or "*". A scheme and a port are dropped.
func ParseHost(text string) (string, error) {
	host := strings.TrimSuffix(strings.TrimSpace(text), "/")
	if _, rest, hasScheme := strings.Cut(host, "://"); hasScheme {
		host = rest
	}
	name := hostName(host)
	_, notAnAddress := netip.ParseAddr(name)
	if name != everySite && notAnAddress != nil && !hostPattern.MatchString(name) {
		return "", errors.New("give one whole name, such as cairn.example, or * for all")
	}
	return name, nil
}

// hostName returns a host without its port, in the one spelling in which names are compared.
func hostName(host string) string {
	name := (&url.URL{Host: host}).Hostname()
	return strings.ToLower(strings.TrimSuffix(name, "."))
}

// isFixedName reports whether a name is one that no site can own, and so point where it likes.
func isFixedName(name string) bool {
	_, notAnAddress := netip.ParseAddr(name)
	reserved := name == "localhost" || strings.HasSuffix(name, ".localhost") || name == "host.docker.internal"
	return notAnAddress == nil || reserved
}

// wrap refuses the requests of other sites' pages, on a listener that is on loopback or is not.
func (s Sites) wrap(next http.Handler, loopback bool, log *slog.Logger) http.Handler {
	// A scraper does not show the refusal's text, so the log has it too, but seldom enough that nobody can fill it.
	warn := &rate.Sometimes{Interval: time.Minute}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		err := cmp.Or(s.checkHost(r, loopback), s.checkOrigin(r))
		if err == nil {
			next.ServeHTTP(w, r)
			return
		}
		warn.Do(func() { log.Warn("refused a request", "reason", err) })
		w.Header().Set("Content-Type", "application/problem+json")
		w.WriteHeader(http.StatusForbidden)
		_ = json.NewEncoder(w).Encode(map[string]any{ // an error means that the client has gone
			"type":   "about:blank",
			"title":  http.StatusText(http.StatusForbidden),
			"status": http.StatusForbidden,
			"code":   "ForeignSite",
			"detail": err.Error(),
		})
	})
}

func (s Sites) checkHost(r *http.Request, loopback bool) error {
	name := hostName(r.Host)
	// Only a client of HTTP/1.0 leaves the host out, and no browser is one.
	if name == "" || isFixedName(name) || name == hostName(s.ListenHost) {
		return nil
	}
	if slices.Contains(s.Hosts, name) || slices.Contains(s.Hosts, everySite) {
		return nil
	}
	// A listener that is meant for others goes by names that only its operator could list.
	// Under TLS, the browser has checked the name against the certificate.
	if len(s.Hosts) == 0 && (!loopback || r.TLS != nil || s.fromProxy(r)) {
		return nil
	}
	return fmt.Errorf("%.100q is not a name of this listener: if it should be, give it to --allow-host", name)
}

func (s Sites) checkOrigin(r *http.Request) error {
	origin := r.Header.Get("Origin")
	if allowsOrigin(s.Origins, origin) || !s.isCrossOrigin(r) {
		return nil
	}
	page := "another site"
	if origin != "" {
		page = fmt.Sprintf("%.100q", origin)
	}
	return fmt.Errorf("a page of %s may not call this listener: if it should, give its origin to --cors-origin, "+
		"which serve and demo take", page)
}

func allowsOrigin(allowed []string, origin string) bool {
	return slices.Contains(allowed, everySite) || origin != "" && slices.Contains(allowed, origin)
}

// isCrossOrigin reports whether a page that the listener did not serve has made a request.
func (s Sites) isCrossOrigin(r *http.Request) bool {
	// Scripts cannot set these headers, and they hold whatever a proxy has done to the host.
	if site := r.Header.Get("Sec-Fetch-Site"); site != "" {
		followsLink := r.Method == http.MethodGet && r.Header.Get("Sec-Fetch-Mode") == "navigate"
		return site != "same-origin" && site != "none" && !followsLink
	}

	// Browsers send them only to HTTPS and to loopback, and old ones not at all.
	text := r.Header.Get("Origin")
	if text == "" {
		return false
	}
	origin, err := url.Parse(text)
	if err != nil || origin.Host == "" {
		return true
	}
	name := hostName(origin.Host)
	return !strings.EqualFold(origin.Host, r.Host) && !slices.Contains(s.Hosts, name) && !s.mayBeProxysName(r, name)
}

// mayBeProxysName reports whether a request came through a trusted proxy that the browser may have called by a name.
func (s Sites) mayBeProxysName(r *http.Request, name string) bool {
	// A browser may share the proxy's address, but a page cannot add this header to a call to another origin.
	if !s.fromProxy(r) || r.Header.Get("X-Forwarded-For") == "" {
		return false
	}
	forwarded, _, _ := strings.Cut(r.Header.Get("X-Forwarded-Host"), ",")
	called := hostName(cmp.Or(forwarded, r.Host))
	// A proxy that puts the listener's address in place of its own name leaves nothing to compare.
	return called == name || forwarded == "" && len(s.Hosts) == 0 && isFixedName(called)
}

func (s Sites) fromProxy(r *http.Request) bool { return anyContains(s.Proxies, peerAddress(r)) }

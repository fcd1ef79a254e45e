package web

import (
	"crypto/sha256"
	"crypto/subtle"
	"math"
	"net/http"
	"net/netip"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"golang.org/x/time/rate"
)

// MaxBody bounds a request's body.
const MaxBody = 1_000_000

// A body over smallBody, or of unknown length, takes one of a few places, so
// that slow uploads cannot fill memory.
const (
	smallBody       = 16 << 10
	maxLargeBodies  = 64
	largeBodiesEach = 8
)

// maxClients bounds how many clients' rates are tracked in one generation; two are kept.
const maxClients = 32_768

// Guard turns requests away before their bodies are read.
type Guard struct {
	// Keys are the accepted API keys. With none, every request passes.
	Keys []string
	// Rate is each client's requests per second; twice that may come at once. 0 means no limit.
	Rate float64
	// Proxies are believed when they say, in X-Forwarded-For, whom they speak for.
	Proxies []netip.Prefix
	// Refuse writes a refusal in the service's own form.
	Refuse func(w http.ResponseWriter, r *http.Request, status int, code, message string)

	mu                sync.Mutex
	current, previous map[netip.Prefix]*rate.Limiter
}

// Wrap applies the rate limit, the body cap and, where needsKey says so, the keys.
func (g *Guard) Wrap(next http.Handler, needsKey func(*http.Request) bool) http.Handler {
	large := &Slots{Total: maxLargeBodies, Each: largeBodiesEach}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case !g.Spend(r, 1):
			w.Header().Set("Retry-After", strconv.Itoa(int(math.Ceil(1/g.Rate))))
			g.Refuse(w, r, http.StatusTooManyRequests, "RateLimited", "too many requests: the limit is "+strconv.FormatFloat(g.Rate, 'f', -1, 64)+" a second")
		case len(g.Keys) > 0 && needsKey(r) && !g.HasKey(r):
			w.Header().Set("WWW-Authenticate", "Bearer")
			g.Refuse(w, r, http.StatusUnauthorized, "Unauthorized", "send a valid key as Authorization: Bearer, or as x-api-key")
		case r.ContentLength > MaxBody:
			g.Refuse(w, r, http.StatusRequestEntityTooLarge, "BodyTooLarge", "the body is over the limit of 1 MB")
		default:
			if r.ContentLength > smallBody || r.ContentLength < 0 {
				release := g.Acquire(large, r)
				if release == nil {
					w.Header().Set("Retry-After", "1")
					g.Refuse(w, r, http.StatusServiceUnavailable, "Busy", "too many large requests are under way")
					return
				}
				defer release()
			}
			r.Body = http.MaxBytesReader(w, r.Body, MaxBody)
			next.ServeHTTP(w, r)
		}
	})
}

// HasKey reports whether the request carries one of the keys.
func (g *Guard) HasKey(r *http.Request) bool {
	given := r.Header.Get("X-Api-Key")
	if scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " "); strings.EqualFold(scheme, "Bearer") {
		given = strings.TrimSpace(token)
	}
	// Hashes have one length, so the comparison's time gives nothing away.
	hash, matches := sha256.Sum256([]byte(given)), 0
	for _, key := range g.Keys {
		want := sha256.Sum256([]byte(key))
		matches |= subtle.ConstantTimeCompare(hash[:], want[:])
	}
	return given != "" && matches == 1
}

// Spend charges the request's client for some requests, and reports whether it could pay.
func (g *Guard) Spend(r *http.Request, requests int) bool {
	if g.Rate <= 0 {
		return true
	}
	client := clientOf(g.address(r))
	g.mu.Lock()
	defer g.mu.Unlock()
	limiter := g.current[client]
	if limiter == nil {
		if limiter = g.previous[client]; limiter == nil {
			limiter = rate.NewLimiter(rate.Limit(g.Rate), int(math.Ceil(2*g.Rate)))
		}
		if g.current == nil || len(g.current) >= maxClients {
			g.current, g.previous = map[netip.Prefix]*rate.Limiter{}, g.current
		}
		g.current[client] = limiter
	}
	return limiter.AllowN(time.Now(), min(requests, max(limiter.Burst()-1, 1))) // Wrap has taken one already
}

func trusted(proxies []netip.Prefix, address netip.Addr) bool {
	return slices.ContainsFunc(proxies, func(p netip.Prefix) bool { return p.Contains(address) })
}

// address returns the nearest hop that is not a trusted proxy. Hops before that are the client's own words.
func (g *Guard) address(r *http.Request) netip.Addr {
	peer, _ := netip.ParseAddrPort(r.RemoteAddr) // all that have no address count as one client
	address := peer.Addr().Unmap()
	if !trusted(g.Proxies, address) {
		return address
	}
	for _, hop := range slices.Backward(strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")) {
		parsed, err := netip.ParseAddr(strings.TrimSpace(hop))
		if err != nil {
			break
		}
		if address = parsed.Unmap(); !trusted(g.Proxies, address) {
			break
		}
	}
	return address
}

// clientOf counts an IPv6 /64 as one client, since one customer gets a whole one.
func clientOf(address netip.Addr) netip.Prefix {
	prefix, _ := address.Prefix(min(address.BitLen(), 64))
	return prefix
}

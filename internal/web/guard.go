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

	"github.com/cairn-spv/cairn/internal/input"
)

// A body over smallBody, or of unknown length, takes one of a few slots, so
// that slow uploads cannot fill memory.
const (
	smallBody       = 16 << 10
	maxLargeBodies  = 64
	largeBodiesEach = 8
)

// maxClients bounds each of the two generations of rate limiters that a guard keeps.
const maxClients = 32_768

// Guard turns requests away before their bodies are decoded.
type Guard struct {
	// Keys are the accepted API keys. With none, every request passes.
	Keys []string
	// Rate is each client's requests per second; twice that may come at once. 0 means no limit.
	Rate float64
	// Proxies are the reverse proxies whose X-Forwarded-For header is trusted.
	Proxies []netip.Prefix
	// Shape returns the limits on the JSON of a request's body. If it is nil, all have [DefaultShape].
	Shape func(*http.Request) input.Shape
	// Refuse writes a refusal in the service's own error format.
	Refuse func(w http.ResponseWriter, r *http.Request, status int, code, message string)

	mu                sync.Mutex
	current, previous map[netip.Prefix]*rate.Limiter
}

// Wrap applies the rate limit, the limits on a body and, where needsKey says so, the keys.
func (g *Guard) Wrap(next http.Handler, needsKey func(*http.Request) bool) http.Handler {
	largeBodies := &Slots{Total: maxLargeBodies, Each: largeBodiesEach}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// The rate limit comes first, so that it also slows the guessing of keys.
		if !g.Allow(r, 1) {
			g.refuseRate(w, r)
			return
		}
		if len(g.Keys) > 0 && needsKey(r) && !g.HasKey(r) {
			w.Header().Set("WWW-Authenticate", "Bearer")
			g.Refuse(w, r, http.StatusUnauthorized, "Unauthorized",
				"send a valid key as Authorization: Bearer, or as x-api-key")
			return
		}
		if r.ContentLength > MaxBody {
			g.refuseSize(w, r)
			return
		}
		if r.ContentLength > smallBody || r.ContentLength < 0 {
			release := g.Acquire(largeBodies, r)
			if release == nil {
				w.Header().Set("Retry-After", "1")
				g.Refuse(w, r, http.StatusServiceUnavailable, "Busy", "too many large requests are under way")
				return
			}
			defer release()
		}
		if g.holdBody(w, r) {
			next.ServeHTTP(w, r)
		}
	})
}

func (g *Guard) refuseRate(w http.ResponseWriter, r *http.Request) {
	secondsToNext := int(math.Ceil(1 / g.Rate))
	w.Header().Set("Retry-After", strconv.Itoa(secondsToNext))
	limit := strconv.FormatFloat(g.Rate, 'f', -1, 64)
	g.Refuse(w, r, http.StatusTooManyRequests, "RateLimited", "too many requests: the limit is "+limit+" a second")
}

// HasKey reports whether the request carries one of the keys.
func (g *Guard) HasKey(r *http.Request) bool {
	given := r.Header.Get("X-Api-Key")
	scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	if strings.EqualFold(scheme, "Bearer") {
		given = strings.TrimSpace(token)
	}

	// Every key is compared, and by its hash, so the time taken shows neither
	// which key matched nor how long the keys are.
	hash := sha256.Sum256([]byte(given))
	matches := 0
	for _, key := range g.Keys {
		want := sha256.Sum256([]byte(key))
		matches |= subtle.ConstantTimeCompare(hash[:], want[:])
	}
	return given != "" && matches == 1
}

// Allow counts some requests against the rate limit of the request's client, and
// reports whether the limit allows them.
func (g *Guard) Allow(r *http.Request, requests int) bool {
	if g.Rate <= 0 {
		return true
	}
	limiter := g.limiterOf(g.clientOf(r))

	// A cost above the burst could never be paid. It is capped at what is left
	// of a full burst once Wrap has counted the request itself.
	maxCost := max(limiter.Burst()-1, 1)
	return limiter.AllowN(time.Now(), min(requests, maxCost))
}

// limiterOf returns a client's rate limiter. When the current generation of
// limiters is full, it becomes the previous one, and the one before is dropped.
// That bounds the memory, while an active client's limiter is carried forward.
func (g *Guard) limiterOf(client netip.Prefix) *rate.Limiter {
	g.mu.Lock()
	defer g.mu.Unlock()
	if limiter := g.current[client]; limiter != nil {
		return limiter
	}
	limiter := g.previous[client]
	if limiter == nil {
		burst := int(math.Ceil(2 * g.Rate))
		limiter = rate.NewLimiter(rate.Limit(g.Rate), burst)
	}
	if g.current == nil || len(g.current) >= maxClients {
		g.previous = g.current
		g.current = map[netip.Prefix]*rate.Limiter{}
	}
	g.current[client] = limiter
	return limiter
}

// clientOf identifies a request's client by its IPv4 address or its IPv6 /64,
// since one customer gets a whole /64.
func (g *Guard) clientOf(r *http.Request) netip.Prefix {
	address := g.remoteAddress(r)
	prefix, _ := address.Prefix(min(address.BitLen(), 64)) // the length is always in range
	return prefix
}

// remoteAddress returns the nearest hop that is not a trusted proxy. Each proxy
// appends its peer to X-Forwarded-For, so the header is read from the end. The
// entries before that hop come from the client, who can forge them.
func (g *Guard) remoteAddress(r *http.Request) netip.Addr {
	address := peerAddress(r)
	if !anyContains(g.Proxies, address) {
		return address
	}
	forwarded := strings.Join(r.Header.Values("X-Forwarded-For"), ",")
	for _, hop := range slices.Backward(strings.Split(forwarded, ",")) {
		parsed, err := netip.ParseAddr(strings.TrimSpace(hop))
		if err != nil {
			break
		}
		address = parsed.Unmap()
		if !anyContains(g.Proxies, address) {
			break
		}
	}
	return address
}

// peerAddress returns the other end of a request's connection. All that lack a valid address have the same one.
func peerAddress(r *http.Request) netip.Addr {
	peer, _ := netip.ParseAddrPort(r.RemoteAddr)
	return peer.Addr().Unmap()
}

func anyContains(ranges []netip.Prefix, address netip.Addr) bool {
	return slices.ContainsFunc(ranges, func(p netip.Prefix) bool { return p.Contains(address) })
}

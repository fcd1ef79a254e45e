package api

import (
	"crypto/sha256"
	"net/http"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/web"
)

const (
	replyCacheBytes = 32 << 20
	// replyLife bounds what [chainState] cannot show: an EVM block that replaces another of its number.
	replyLife = 10 * time.Second
)

// chainState is all that a cached reply rests on, besides its request.
type chainState struct {
	bitcoinState
	evmHead uint64
}

// bitcoinState can change without a new block: the tip ages, and sources fail or leave the chain.
type bitcoinState struct {
	// backed is the zero value if no source backs any of the best chain.
	best, backed headers.Ref
	synced       bool
}

func (s *Server) bitcoinState() bitcoinState {
	service := s.Payouts.Bitcoin
	state := bitcoinState{best: service.Store.Chain().Tip(), synced: service.Syncer.Synced() == nil}
	if backed, err := service.Backed(); err == nil {
		state.backed = backed.Tip()
	}
	return state
}

// cached answers a repeated request for a proof or a verdict with the earlier reply, as long as that is still true.
func (s *Server) cached(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodPost || r.URL.Path != proofsPath && r.URL.Path != verifyPath {
			next.ServeHTTP(w, r)
			return
		}
		head, err := s.evmHead(r.Context())
		if err != nil {
			next.ServeHTTP(w, r)
			return
		}
		state := chainState{s.bitcoinState(), head}
		request := requestID{r.URL.Path, sha256.Sum256(web.Body(r))}
		if earlier, found := s.cache.get(state, request); found {
			if request.path == proofsPath {
				s.cache.proofHits.Add(1)
			}
			earlier.send(w)
			return
		}
		copied := &recorder{ResponseWriter: w}
		next.ServeHTTP(copied, r)
		// A reply that was built while the state changed may be true of neither, and the old state may come back.
		if copied.status == http.StatusOK && s.bitcoinState() == state.bitcoinState {
			s.cache.put(state, request, copied.body)
		}
	})
}

type requestID struct {
	path     string
	bodyHash [sha256.Size]byte
}

// replyCache keeps the finished replies of one state of the chains.
type replyCache struct {
	proofHits atomic.Uint64

	mu      sync.RWMutex
	at      chainState
	used    int
	replies map[requestID]reply
}

type reply struct {
	body []byte
	// length is the value of Content-Length, ready for the header.
	length []string
	made   time.Time
}

func (c *replyCache) get(at chainState, request requestID) (reply, bool) {
	c.mu.RLock()
	defer c.mu.RUnlock()
	r, ok := c.replies[request]
	return r, ok && c.at == at && time.Since(r.made) < replyLife
}

func (c *replyCache) put(at chainState, request requestID, body []byte) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.at != at || c.replies == nil || c.used+cap(body) > replyCacheBytes {
		c.at = at
		c.used = 0
		c.replies = map[requestID]reply{}
	}
	c.used += cap(body) - cap(c.replies[request].body)
	c.replies[request] = reply{body, []string{strconv.Itoa(len(body))}, time.Now()}
}

func (r reply) send(w http.ResponseWriter) {
	w.Header()["Content-Type"] = jsonType
	w.Header()["Content-Length"] = r.length
	_, _ = w.Write(r.body) // an error means that the client has gone
}

// recorder keeps a copy of a reply.
type recorder struct {
	http.ResponseWriter
	status int
	body   []byte
}

func (r *recorder) WriteHeader(status int) {
	r.status = status
	r.ResponseWriter.WriteHeader(status)
}

func (r *recorder) Write(p []byte) (int, error) {
	r.body = append(r.body, p...)
	return r.ResponseWriter.Write(p)
}

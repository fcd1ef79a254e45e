package api

import (
	"net/http"
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/cairn-spv/cairn/headers"
)

const (
	replyCacheBytes = 32 << 20
	// maxCachedRequest is far more than a request for one proof needs.
	maxCachedRequest = 1 << 10
)

// chainTips identifies the state of both chains. Every answer is a function of it and the request.
type chainTips struct {
	bitcoin headers.Ref
	evm     uint64
}

// replyCache keeps finished replies, by request body, until either chain moves.
type replyCache struct {
	hits atomic.Uint64

	mu      sync.RWMutex
	at      chainTips
	used    int
	replies map[string]reply
}

type reply struct {
	body []byte
	// length is the value of Content-Length, ready for the header.
	length []string
}

func (c *replyCache) get(at chainTips, request []byte) (reply, bool) {
	c.mu.RLock()
	defer c.mu.RUnlock()
	r, ok := c.replies[string(request)]
	return r, ok && c.at == at
}

func (c *replyCache) put(at chainTips, request, body []byte) {
	c.mu.Lock()
	defer c.mu.Unlock()
	size := len(request) + cap(body)
	if c.at != at || c.replies == nil || c.used+size > replyCacheBytes {
		c.at = at
		c.used = 0
		c.replies = map[string]reply{}
	}
	c.used += size
	c.replies[string(request)] = reply{body, []string{strconv.Itoa(len(body))}}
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

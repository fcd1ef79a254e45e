package electrum

import (
	"bufio"
	"bytes"
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"strconv"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	// maxLine fits the largest transaction in hex, and a history of 150,000 entries.
	maxLine = 16 << 20
	// maxNotices is how many notifications may come before a reply. They tell of new blocks.
	maxNotices = 1000
)

// serverError is a server's refusal of one request.
type serverError struct {
	code    int
	excerpt string
	// absent says that it passes on a node's words for a transaction that it lacks.
	absent bool
}

func (e *serverError) Error() string { return fmt.Sprintf("Electrum error %d: %s", e.code, e.excerpt) }

// The codes of a request that cannot be served, and of one that the server's node has refused.
const codeBadRequest, codeNodeError = 1, 2

// denies reports whether a server says that it lacks something, as opposed to being down, busy or indexing,
// as its node may be.
func denies(err error) bool {
	refusal, ok := errors.AsType[*serverError](err)
	return ok && (refusal.code == codeBadRequest || refusal.code == codeNodeError && refusal.absent)
}

// conn is one connection, on which one request runs at a time. Each message is a line of JSON-RPC.
type conn struct {
	net.Conn
	lines  *bufio.Scanner
	lastID int
	// idWidth is how many characters an id is written with, as text. With 0 it is a number.
	idWidth int
}

// fullPacket is the size below which ElectrumX holds a reply back for up to a second, in case more follow.
// None do here, so its requests get an id that long. It pads every reply to at least that size anyway.
const fullPacket = 1024

func newConn(socket net.Conn) *conn {
	lines := bufio.NewScanner(socket)
	lines.Buffer(nil, maxLine)
	return &conn{Conn: socket, lines: lines}
}

func dial(ctx context.Context, address string, config *tls.Config) (*conn, error) {
	connect := new(net.Dialer).DialContext
	if config != nil {
		connect = (&tls.Dialer{Config: config}).DialContext
	}
	socket, err := connect(ctx, "tcp", address)
	switch {
	case errors.As(err, new(*tls.CertificateVerificationError)):
		return nil, fmt.Errorf("%w; for a certificate that it has signed itself, add ?cert=FILE", err)
	case errors.As(err, new(tls.RecordHeaderError)):
		return nil, errors.New("it does not speak TLS on that port: write electrum://")
	case err != nil:
		return nil, err
	}
	return newConn(socket), nil
}

// trusting returns the settings that take what some roots have signed for a host, or one of those
// very certificates under any name. A server's own seldom has the name by which it is reached.
func trusting(roots *x509.CertPool, host string) *tls.Config {
	verify := func(state tls.ConnectionState) error {
		leaf, options := state.PeerCertificates[0], x509.VerifyOptions{Roots: roots, Intermediates: x509.NewCertPool()}
		for _, certificate := range state.PeerCertificates[1:] {
			options.Intermediates.AddCert(certificate)
		}
		chains, err := leaf.Verify(options)
		if err != nil || len(chains[0]) == 1 {
			return err
		}
		return leaf.VerifyHostname(host)
	}
	return &tls.Config{InsecureSkipVerify: true, VerifyConnection: verify, MinVersion: tls.VersionTLS12}
}

// call runs one request. After any error but a [*serverError], the connection is of no more use.
func (c *conn) call(ctx context.Context, result any, method string, params ...any) error {
	stop := context.AfterFunc(ctx, func() { _ = c.SetDeadline(time.Unix(1, 0)) }) // which ends the read below
	raw, err := c.exchange(method, params)
	if !stop() {
		return ctx.Err()
	}
	if err == nil && (len(raw) == 0 || string(raw) == "null" || json.Unmarshal(raw, result) != nil) {
		return fmt.Errorf("unexpected reply to %s: %s", method, web.Excerpt(string(raw)))
	}
	return err
}

var errHungUp = errors.New("it hung up: is this the port of an Electrum server, and does it need electrum+tls://?")

func (c *conn) exchange(method string, params []any) (json.RawMessage, error) {
	c.lastID++
	id := json.RawMessage(strconv.Itoa(c.lastID))
	if c.idWidth > 0 {
		id = fmt.Appendf(nil, `"%0*d"`, c.idWidth, c.lastID)
	}
	request := map[string]any{"jsonrpc": "2.0", "id": id, "method": method, "params": append([]any{}, params...)}
	if json.NewEncoder(c).Encode(request) != nil {
		return nil, errHungUp
	}
	for notices := 0; notices < maxNotices && c.lines.Scan(); notices++ {
		var reply struct {
			ID            *json.RawMessage
			Method        string
			Result, Error json.RawMessage
		}
		switch err := json.Unmarshal(c.lines.Bytes(), &reply); {
		case err != nil:
			return nil, fmt.Errorf("it does not speak the Electrum protocol: %s", web.Excerpt(c.lines.Text()))
		case reply.Method != "":
			continue
		case reply.ID != nil && !bytes.Equal(*reply.ID, id):
			return nil, errors.New("it answered another request")
		case len(reply.Error) > 0 && string(reply.Error) != "null":
			return nil, refusalOf(reply.Error)
		}
		return reply.Result, nil
	}
	if errors.Is(c.lines.Err(), bufio.ErrTooLong) {
		return nil, fmt.Errorf("its reply is over the limit of %d bytes", maxLine)
	}
	return nil, errHungUp
}

// refusalOf reads an error object. Some servers send bare text, and only for a request that they cannot serve.
func refusalOf(raw json.RawMessage) *serverError {
	var object struct {
		Code    int
		Message string
	}
	if json.Unmarshal(raw, &object) != nil {
		return &serverError{code: codeBadRequest, excerpt: web.Excerpt(string(raw))}
	}
	return &serverError{object.Code, web.Excerpt(object.Message), strings.Contains(object.Message, "No such mempool")}
}

package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/demo"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/web"
)

const (
	httpRequests = 16_000
	proofRequest = `{"txid":"` + testkit.CoinbaseTx + `","vout":0,` +
		`"borrower":"0x1111111111111111111111111111111111111111"}`
)

var quiet = slog.New(slog.DiscardHandler)

// listen serves a handler on loopback until the context ends.
func listen(ctx context.Context, handler http.Handler) (string, error) {
	listener, err := web.Listen(ctx, "0")
	if err != nil {
		return "", err
	}
	go func() { _ = web.Serve(ctx, listener, handler, web.Sites{}, nil, quiet) }() // a failure shows in the clients
	return listener.Addr().String(), nil
}

func offline(headers *bitcoin.Service) payout.EVM {
	return payout.Offline(checkpoint.DefaultSchedule(), nil, headers.Store.Chain().Start().Height)
}

// apiHandler serves the API with a rate limit that is checked, and never reached.
func apiHandler(headers *bitcoin.Service, evm payout.EVM) http.Handler {
	service := &payout.Service{Bitcoin: headers, EVM: evm}
	return (&api.Server{Payouts: service, Guard: &web.Guard{Rate: 1e9}, Log: quiet}).Handler()
}

func httpTable(ctx context.Context, _ string) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	world, err := demo.Start(ctx)
	if err != nil {
		return err
	}
	defer world.Close()
	remote, err := overHTTP(ctx, world)
	if err != nil {
		return err
	}
	head("Cached proof over HTTP", "Clients", "Cairn", "Static handler", "Share")
	for _, c := range []struct {
		name    string
		evm     payout.EVM
		clients int
	}{
		{"no EVM", offline(world.Headers), 16},
		{"no EVM", offline(world.Headers), 160},
		{"EVM node over HTTP", payout.Online(remote, 0), 16},
		{"EVM node over HTTP", payout.Online(remote, 0), 160},
	} {
		took, err := timeWithStatic(ctx, apiHandler(world.Headers, c.evm), c.clients)
		if err != nil {
			return err
		}
		rate := func(d time.Duration) string { return report.Grouped(int(httpRequests/d.Seconds())) + "/s" }
		share := fmt.Sprintf("%.0f%%", 100*float64(took[1])/float64(took[0]))
		row(c.name, strconv.Itoa(c.clients), rate(took[0]), rate(took[1]), share)
	}
	return nil
}

// overHTTP reaches the demo's chain as a remote node is reached.
func overHTTP(ctx context.Context, world *demo.World) (*evm.Contracts, error) {
	_, unregistered := world.RegisterMiner(ctx)
	handler, err := world.EVM.RPC(world.Owner)
	if err := errors.Join(unregistered, err); err != nil {
		return nil, err
	}
	address, err := listen(ctx, handler)
	if err != nil {
		return nil, err
	}
	client, err := rpc.Dial(ctx, "http://"+address)
	if err != nil {
		return nil, err
	}
	return evm.Connect(ctx, client, world.Deployment, headers.Mainnet, world.Schedule)
}

// timeWithStatic times a handler and a static one that returns the same bytes.
func timeWithStatic(ctx context.Context, handler http.Handler, clients int) ([]time.Duration, error) {
	body := proofReply(ctx, handler)
	length := strconv.Itoa(len(body))
	static := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		w.Header().Set("Content-Length", length)
		_, _ = w.Write(body)
	})
	var jobs []job
	for _, h := range []http.Handler{handler, static} {
		address, err := listen(ctx, h)
		if err != nil {
			return nil, err
		}
		jobs = append(jobs, load(ctx, address, clients, httpRequests/clients, len(body)))
	}
	return timeInTurns(7, jobs...)
}

func load(ctx context.Context, address string, clients, requests, bodySize int) job {
	return func(func()) error {
		var group errgroup.Group
		for range clients {
			group.Go(func() error { return client(ctx, address, requests, bodySize) })
		}
		return group.Wait()
	}
}

func proofReply(ctx context.Context, handler http.Handler) []byte {
	reply := httptest.NewRecorder()
	request := httptest.NewRequestWithContext(ctx, http.MethodPost, "/v1/proofs", strings.NewReader(proofRequest))
	handler.ServeHTTP(reply, request)
	return reply.Body.Bytes()
}

// client is as light as can be, so that its own cost does not hide the server's.
func client(ctx context.Context, address string, requests, bodySize int) error {
	conn, err := new(net.Dialer).DialContext(ctx, "tcp", address)
	if err != nil {
		return err
	}
	defer conn.Close()
	const format = "POST /v1/proofs HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n%s"
	request := fmt.Appendf(nil, format, len(proofRequest), proofRequest)
	reader := bufio.NewReaderSize(conn, 1<<16)
	for range requests {
		if _, err := conn.Write(request); err != nil {
			return err
		}
		line, err := reader.ReadSlice('\n')
		if err == nil && string(line) != "HTTP/1.1 200 OK\r\n" {
			err = fmt.Errorf("the server answered %q", line)
		}
		for err == nil && len(line) > len("\r\n") {
			line, err = reader.ReadSlice('\n')
		}
		if err == nil {
			_, err = reader.Discard(bodySize)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

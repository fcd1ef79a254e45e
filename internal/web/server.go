package web

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"time"
)

const (
	headerTimeout   = 5 * time.Second
	readTimeout     = 15 * time.Second
	writeTimeout    = 2 * time.Minute
	idleTimeout     = 30 * time.Second
	shutdownTimeout = 15 * time.Second
	maxHeaderBytes  = 16 << 10
	maxConnections  = 1000
)

// Listen opens a TCP address. A bare port, with or without a colon, means loopback.
func Listen(ctx context.Context, address string) (net.Listener, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", withHost(address))
	if err != nil {
		return nil, fmt.Errorf("--listen: %w", err)
	}
	return listener, nil
}

func withHost(address string) string {
	if port := strings.TrimPrefix(address, ":"); !strings.Contains(port, ":") {
		return net.JoinHostPort("127.0.0.1", port)
	}
	return address
}

// Serve serves until the context ends, then lets running requests finish.
// It refuses the pages of any but the given sites. tlsConfig may be nil.
func Serve(
	ctx context.Context, listener net.Listener, handler http.Handler, sites Sites, tlsConfig *tls.Config,
	log *slog.Logger,
) error {
	address, isTCP := listener.Addr().(*net.TCPAddr)
	loopback := isTCP && address.IP.IsLoopback()
	server := &http.Server{
		Handler:           sites.wrap(handler, loopback, log),
		MaxHeaderBytes:    maxHeaderBytes,
		ReadHeaderTimeout: headerTimeout,
		ReadTimeout:       readTimeout,
		WriteTimeout:      writeTimeout,
		IdleTimeout:       idleTimeout,
		ConnState:         newConnLimiter(maxConnections).track,
		// Any client can cause these errors, so they must not fill the log.
		ErrorLog: slog.NewLogLogger(log.Handler(), slog.LevelDebug),
	}
	scheme := "http"
	if tlsConfig != nil {
		listener = tls.NewListener(listener, tlsConfig)
		scheme = "https"
	}
	log.Info("listening", "url", scheme+"://"+listener.Addr().String())
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}

	// Requests that are still running after shutdownTimeout are cut off.
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownTimeout)
	defer cancel()
	if err := server.Shutdown(grace); errors.Is(err, context.DeadlineExceeded) {
		return server.Close()
	}
	return nil
}

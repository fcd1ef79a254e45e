package main

import (
	"context"
	"crypto/tls"
	"net/http"

	"golang.org/x/sync/errgroup"

	"github.com/cairn-spv/cairn/internal/web"
)

// daemon is a set of jobs that run until a signal, with an optional listener.
type daemon struct {
	listen  string
	handler http.Handler
	sites   web.Sites
	tls     *tls.Config
	jobs    []func(context.Context)
}

func (a *app) runDaemon(ctx context.Context, d daemon) error {
	group, ctx := errgroup.WithContext(ctx)
	if d.listen != "" {
		listener, err := web.Listen(ctx, d.listen)
		if err != nil {
			return err
		}
		group.Go(func() error { return web.Serve(ctx, listener, d.handler, d.sites, d.tls, a.log) })
	}
	for _, job := range d.jobs {
		group.Go(func() error {
			job(ctx)
			return nil
		})
	}
	return group.Wait()
}

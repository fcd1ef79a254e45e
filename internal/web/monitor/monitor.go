// Package monitor gives every daemon the same /metrics, /healthz and /readyz.
package monitor

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/cairn-spv/cairn/internal/web"
)

// life is how long an answer is given again. The routes need no key, and an answer may cost calls upstream.
const life = time.Second

// Metrics receives the values of one scrape. Labels are pairs of name and value.
type Metrics struct{ out chan<- prometheus.Metric }

func (m Metrics) send(kind prometheus.ValueType, name, help string, value float64, labels []string) {
	fixed := prometheus.Labels{}
	for i := 0; i+1 < len(labels); i += 2 {
		fixed[labels[i]] = labels[i+1]
	}
	desc := prometheus.NewDesc(name, help, nil, fixed)
	metric, err := prometheus.NewConstMetric(desc, kind, value)
	if err != nil {
		metric = prometheus.NewInvalidMetric(desc, err)
	}
	m.out <- metric
}

// Gauge reports a value that can rise and fall.
func (m Metrics) Gauge(name, help string, value float64, labels ...string) {
	m.send(prometheus.GaugeValue, name, help, value, labels)
}

// Counter reports a total that only rises.
func (m Metrics) Counter(name, help string, value float64, labels ...string) {
	m.send(prometheus.CounterValue, name, help, value, labels)
}

// Flag reports a condition as 1 or 0.
func (m Metrics) Flag(name, help string, holds bool, labels ...string) {
	value := 0.0
	if holds {
		value = 1
	}
	m.Gauge(name, help, value, labels...)
}

// collector adapts a measure function to [prometheus.Collector].
type collector func(Metrics)

// Describe sends nothing, which lets the set of metrics differ from scrape to scrape.
func (collector) Describe(chan<- *prometheus.Desc) {}

func (c collector) Collect(out chan<- prometheus.Metric) { c(Metrics{out}) }

// Routes returns a mux with the three routes. ready says why the daemon cannot do its job, if it
// cannot. It and each measure function are called at most once a second, however many ask.
func Routes(ready func() error, measure ...func(Metrics)) *http.ServeMux {
	readiness := web.NewShared(life, 1, ready)
	notReady := func(ctx context.Context) error { return errors.Join(readiness.Get(ctx)) }

	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector())
	registry.MustRegister(collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	registry.MustRegister(collector(func(m Metrics) {
		m.Flag("cairn_ready", "1 if the daemon can do its job; /readyz says why not.",
			notReady(context.Background()) == nil)
	}))
	for _, m := range measure {
		registry.MustRegister(collector(m))
	}

	mux := http.NewServeMux()
	mux.Handle("GET /metrics", metricsHandler(registry))
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { _, _ = fmt.Fprintln(w, "ok") })
	mux.HandleFunc("GET /readyz", func(w http.ResponseWriter, r *http.Request) {
		if err := notReady(r.Context()); err != nil {
			http.Error(w, err.Error(), http.StatusServiceUnavailable)
			return
		}
		_, _ = fmt.Fprintln(w, "ready")
	})
	return mux
}

// metricsHandler serves each scrape to all who ask within its life. It turns nobody away, since
// a flood would then hide the daemon from its own Prometheus.
func metricsHandler(registry *prometheus.Registry) http.Handler {
	scrapes := web.NewShared(life, 1, func() prometheus.GathererFunc {
		gathered := sync.OnceValues(registry.Gather)
		_, _ = gathered() // each later call repeats this one's result
		return gathered
	})
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		scrape, err := scrapes.Get(r.Context())
		if err != nil {
			return // the client has gone
		}
		// A compressor for each request would take far more memory than the reply.
		promhttp.HandlerFor(scrape, promhttp.HandlerOpts{DisableCompression: true}).ServeHTTP(w, r)
	})
}

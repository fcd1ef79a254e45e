// Package monitor gives every daemon the same /metrics, /healthz and /readyz.
package monitor

import (
	"fmt"
	"net/http"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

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

// Routes returns a mux with the three routes. ready says why the daemon cannot
// do its job, if it cannot; each measure function is called on every scrape.
func Routes(ready func() error, measure ...func(Metrics)) *http.ServeMux {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector())
	registry.MustRegister(collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	for _, m := range measure {
		registry.MustRegister(collector(m))
	}
	mux := http.NewServeMux()
	mux.Handle("GET /metrics", promhttp.HandlerFor(registry, promhttp.HandlerOpts{MaxRequestsInFlight: 4}))
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { _, _ = fmt.Fprintln(w, "ok") })
	mux.HandleFunc("GET /readyz", func(w http.ResponseWriter, _ *http.Request) {
		if err := ready(); err != nil {
			http.Error(w, err.Error(), http.StatusServiceUnavailable)
			return
		}
		_, _ = fmt.Fprintln(w, "ready")
	})
	return mux
}

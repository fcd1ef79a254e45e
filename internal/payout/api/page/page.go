// Package page is the borrowers' web page. It has no build step and loads nothing from elsewhere.
package page

import (
	"embed"
	"net/http"
)

//go:embed index.html assets
var files embed.FS

// Register serves the page at the root, and its files under /assets/.
func Register(mux *http.ServeMux) {
	server := http.FileServerFS(files)
	handler := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h := w.Header()
		h.Set("Content-Security-Policy",
			"default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'")
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Referrer-Policy", "no-referrer")
		server.ServeHTTP(w, r)
	})
	mux.Handle("GET /{$}", handler)
	mux.Handle("GET /assets/{file}", handler)
}

package web_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/web"
)

// The peer API is a plain handler behind a guard, like this one.
func TestAGuardStopsReadingAtTheLimitOfAList(t *testing.T) {
	guard := &web.Guard{Refuse: func(w http.ResponseWriter, _ *http.Request, status int, _, message string) {
		http.Error(w, message, status)
	}}
	echo := guard.Wrap(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(w, r.Body)
	}), nil)
	post := func(body io.Reader) *httptest.ResponseRecorder {
		w := httptest.NewRecorder()
		echo.ServeHTTP(w, httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/", body))
		return w
	}
	list := func(items int) string { return "[" + strings.Repeat("0,", items-1) + "0]" }
	require.Equal(t, list(2000), post(strings.NewReader(list(2000))).Body.String())

	long := strings.NewReader(list(490_000))
	reply := post(long)
	require.Equal(t, http.StatusBadRequest, reply.Code)
	require.Contains(t, reply.Body.String(), "a list is over the limit of 2000 items")
	require.Greater(t, long.Len(), 900_000, "bytes left unread")
}

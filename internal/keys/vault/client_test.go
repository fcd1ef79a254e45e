package vault

import (
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestAServerThatEchoesRequestsShowsNoSecret(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.URL.Path, "/sys/") {
			_, _ = w.Write([]byte(`{"data": {"path": "secret/", "type": "kv", "options": {"version": "2"}}}`))
			return
		}
		w.WriteHeader(http.StatusBadRequest)
		_, password, _ := r.BasicAuth()
		request, _ := httputil.DumpRequest(r, true)
		_, body, _ := strings.Cut(string(request), "\r\n\r\n")
		echo := []string{r.URL.Path, r.Header.Get("X-Vault-Token"), r.Header.Get("Gate"), password, body}
		_, _ = w.Write([]byte(strings.Join(echo, " ")))
	}))
	defer server.Close()
	address := strings.Replace(server.URL, "//", "//user:hush-1@", 1) + "/hush-2?hush-3"
	variables := env{"VAULT_TOKEN": "hush-4", "VAULT_SECRET_ID": "hush-5", "VAULT_HEADERS": `{"Gate": "hush-6"}`}
	for _, c := range []struct {
		opts  Options
		cause string
	}{
		{Options{Address: address}, "HTTP 400"},
		{Options{Address: address, Auth: authAppRole, Role: "hush-7"}, "HTTP 400"},
		{Options{Address: address, SecretFile: "hush-8"}, "cannot be read"},
		{Options{Address: "http://user:hush/9@127.0.0.1"}, "must be https://HOST"},
	} {
		err := create(t, c.opts, variables)
		require.ErrorContains(t, err, c.cause)
		require.NotRegexp(t, "hush|the-key", err.Error())
	}
}

func FuzzDecodeReply(f *testing.F) {
	f.Add(uint16(http.StatusForbidden), `{"errors": ["bad token s.0123456789"]}`)
	f.Add(uint16(http.StatusOK), `{"auth": {"client_token": 5, "lease_duration": "s.0123456789"}}`)
	f.Fuzz(func(t *testing.T, status uint16, body string) {
		const token = "s.0123456789"
		err := decodeReply(int(status), []byte(body), []string{token}, new(grant))
		if status/100 != 2 {
			require.Error(t, err)
		}
		if err != nil {
			require.NotContains(t, err.Error(), token)
			require.NotContains(t, err.Error(), "\n")
		}
	})
}

func FuzzSecretReference(f *testing.F) {
	f.Add("team/kv/./cairn//a#key")
	f.Add("secret/../sys/a#key")
	f.Fuzz(func(t *testing.T, reference string) {
		secret, err := new(Session).Secret(reference)
		if err != nil {
			return
		}
		require.NotEmpty(t, secret.Field())
		for part := range strings.SplitSeq(secret.location, "/") {
			require.NotContains(t, []string{"", ".", ".."}, part)
		}
	})
}

// Package vaultkit sets up mounts, policies and tokens in the same way on the fake Vault and on a real one.
package vaultkit

import (
	"bytes"
	"crypto/rand"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
)

// Object is a JSON object.
type Object = map[string]any

// Server is a Vault with its root token. It is also a transport to that Vault, which counts the requests.
type Server struct {
	Address, Root string
	// Namespace is where the methods act.
	Namespace string
	// Fake is nil for a real server.
	Fake *fakes.Vault

	t         *testing.T
	transport http.RoundTripper
	mu        sync.Mutex
	requests  []string
}

// Start returns a fake that listens, over TLS.
func Start(t *testing.T) *Server {
	fake := fakes.NewVault(t)
	return &Server{Address: fake.URL, Root: fakes.VaultRoot, Fake: fake, t: t, transport: fake.Client().Transport}
}

// OnFake runs a test against the fake on synctest's clock, where sleeping takes no time.
func OnFake(t *testing.T, test func(*testing.T, *Server)) {
	s := Start(t)
	s.transport = inMemory{s.Fake.Config.Handler}
	synctest.Test(t, func(t *testing.T) {
		s.t = t
		test(t, s)
	})
}

// OnEach runs a test against the fake, and against the real server that CAIRNTEST_VAULT and CAIRNTEST_VAULT_TOKEN
// name. Without them it skips the second even under CAIRNTEST_STRICT. What it makes on that server stays there.
func OnEach(t *testing.T, test func(*testing.T, *Server)) {
	t.Parallel()
	t.Run("fake", func(t *testing.T) { OnFake(t, test) })
	t.Run("real", func(t *testing.T) {
		address, root := os.Getenv("CAIRNTEST_VAULT"), os.Getenv("CAIRNTEST_VAULT_TOKEN")
		if address == "" {
			t.Skip("set CAIRNTEST_VAULT and CAIRNTEST_VAULT_TOKEN to test against a real server")
		}
		test(t, &Server{Address: address, Root: root, t: t, transport: http.DefaultTransport})
	})
}

// inMemory reaches a handler without a socket, which synctest's clock cannot wait for.
type inMemory struct{ http.Handler }

func (m inMemory) RoundTrip(r *http.Request) (*http.Response, error) {
	served := r.Clone(r.Context())
	if served.Body == nil {
		served.Body = http.NoBody // as a server would give it
	}
	recorder := httptest.NewRecorder()
	m.ServeHTTP(recorder, served)
	return recorder.Result(), nil
}

// RoundTrip implements [http.RoundTripper].
func (s *Server) RoundTrip(r *http.Request) (*http.Response, error) {
	s.mu.Lock()
	s.requests = append(s.requests, r.Method+" "+r.URL.Path)
	s.mu.Unlock()
	return s.transport.RoundTrip(r)
}

// Requests counts those sent through RoundTrip that have a text in their "METHOD /v1/route".
func (s *Server) Requests(text string) (count int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, request := range s.requests {
		if strings.Contains(request, text) {
			count++
		}
	}
	return count
}

// Call sends "METHOD route" with a token, and returns the status and the reply.
func (s *Server) Call(token, request string, body Object) (status int, reply Object) {
	s.t.Helper()
	method, route, _ := strings.Cut(request, " ")
	text, err := json.Marshal(body)
	require.NoError(s.t, err)
	req, err := http.NewRequestWithContext(s.t.Context(), method, s.Address+"/v1/"+route, bytes.NewReader(text))
	require.NoError(s.t, err)
	req.Header.Set("X-Vault-Token", token)
	req.Header.Set("X-Vault-Namespace", s.Namespace)
	resp, err := s.transport.RoundTrip(req)
	require.NoError(s.t, err)
	defer resp.Body.Close()
	if err := json.NewDecoder(resp.Body).Decode(&reply); err != io.EOF {
		require.NoError(s.t, err)
	}
	return resp.StatusCode, reply
}

// Admin is [Server.Call] with the root token, and requires success.
func (s *Server) Admin(request string, body Object) Object {
	s.t.Helper()
	status, reply := s.Call(s.Root, request, body)
	require.Less(s.t, status, http.StatusMultipleChoices, "%s: %v", request, reply)
	return reply
}

// NewName returns a name that nothing on the server has.
func NewName() string { return "cairn-" + strings.ToLower(rand.Text()[:8]) }

// EnterNamespace makes a namespace, in which the methods act from then on.
func (s *Server) EnterNamespace() {
	name := NewName()
	s.Admin("PUT sys/namespaces/"+name, nil)
	s.Namespace = name
}

// Mount enables KV at a path, and returns the path. An empty version leaves the choice to the server.
func (s *Server) Mount(path, version string) string {
	s.t.Helper()
	engine := Object{"type": "kv"}
	if version != "" {
		engine["options"] = Object{"version": version}
	}
	s.Admin("PUT sys/mounts/"+path, engine)
	testkit.Await(s.t, "the mount, which at first refuses while it upgrades itself", func() bool {
		status, _ := s.Call(s.Root, "GET "+path+"/data/none", nil)
		return status == http.StatusNotFound
	})
	return path
}

// Put writes a field to a data path, in the form of KV version 2.
func (s *Server) Put(dataPath, field, text string) {
	s.t.Helper()
	s.Admin("PUT "+dataPath, Object{"data": Object{field: text}})
}

// Allow makes or replaces a policy with one rule, and returns its name.
func (s *Server) Allow(policy, path string, capabilities ...string) string {
	s.t.Helper()
	text, err := json.Marshal(Object{"path": Object{path: Object{"capabilities": capabilities}}})
	require.NoError(s.t, err)
	s.Admin("PUT sys/policies/acl/"+policy, Object{"policy": string(text)})
	return policy
}

// Token returns a new token with a policy. The settings are those of auth/token/create.
func (s *Server) Token(policy string, settings Object) string {
	s.t.Helper()
	body := Object{"policies": []string{policy}}
	maps.Copy(body, settings)
	return s.Admin("PUT auth/token/create", body)["auth"].(Object)["client_token"].(string)
}

// AppRole mounts that login method and makes a role. It returns one name for the mount, the role and its id.
func (s *Server) AppRole(policy string, settings Object) string {
	s.t.Helper()
	name := NewName()
	s.Admin("PUT sys/auth/"+name, Object{"type": "approle"})
	body := Object{"role_id": name, "token_policies": []string{policy}}
	maps.Copy(body, settings)
	s.Admin("PUT auth/"+name+"/role/"+name, body)
	return name
}

// SecretID returns a new secret id of a role.
func (s *Server) SecretID(role string) string {
	s.t.Helper()
	return s.Admin("PUT auth/"+role+"/role/"+role+"/secret-id", Object{})["data"].(Object)["secret_id"].(string)
}

package fakes

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"
)

// Vault is a Vault server with one secrets engine at "secret", AppRole and
// Kubernetes login, and TLS. Its credentials are the role "cairn" with the
// secret id or JWT in Secret, or the token "root".
type Vault struct {
	Service
	Namespace, Secret string
	Sealed            bool
	// Mount is the server's description of the engine, at first that of KV
	// version 2. Any other ignores check-and-set. Nil makes the route a 404.
	Mount map[string]any
	// TTL is a new token's life. Renewable lets it be extended.
	TTL       time.Duration
	Renewable bool
	// Data holds the secrets by path; a nil one has been deleted.
	Data map[string]map[string]any

	// Clock is the time since the start. It moves only when a test moves it.
	Clock time.Duration

	expiry map[string]time.Duration
}

// NewVault starts the server.
func NewVault(t testing.TB) *Vault {
	v := &Vault{
		Secret: "s3cret-id",
		TTL:    time.Hour,
		Data:   map[string]map[string]any{},
		expiry: map[string]time.Duration{"root": time.Hour},
	}
	v.Mount = map[string]any{"path": "secret/", "type": "kv", "options": map[string]any{"version": "2"}}
	v.startWith(t, httptest.NewTLSServer, func(w http.ResponseWriter, r *http.Request) {
		status, body := v.serve(r)
		if message, failed := body.(string); failed {
			body = errorBody(message)
		}
		w.WriteHeader(status)
		_ = json.NewEncoder(w).Encode(body)
	})
	return v
}

// errorBody is Vault's form of an error. A plain 404 has an empty list.
func errorBody(message string) any {
	messages := []string{}
	if message != "" {
		messages = append(messages, message)
	}
	return map[string]any{"errors": messages}
}

// Issue returns a new token. The caller holds the lock.
func (v *Vault) Issue() string {
	token := fmt.Sprintf("hvs.token%d", len(v.expiry))
	v.expiry[token] = v.Clock + v.TTL
	return token
}

func (v *Vault) grant(token string) any {
	return map[string]any{"auth": map[string]any{
		"client_token":   token,
		"lease_duration": int(v.TTL.Seconds()),
		"renewable":      v.Renewable,
	}}
}

// serve returns a status, and either the reply or an error's text.
func (v *Vault) serve(r *http.Request) (int, any) {
	var request struct {
		RoleID   string `json:"role_id"`
		SecretID string `json:"secret_id"`
		Role     string
		JWT      string
		Data     map[string]any
		Options  struct{ CAS *int }
	}
	_ = json.NewDecoder(r.Body).Decode(&request)
	route := strings.TrimPrefix(r.URL.Path, "/v1/")
	token := r.Header.Get("X-Vault-Token")
	path, isKV := strings.CutPrefix(route, "secret/data/")
	data, exists := v.Data[path]
	metadata := map[string]any{
		"version": 1, "created_time": "2026-01-01T00:00:00Z", "deletion_time": "", "destroyed": false,
	}
	v.requests[route]++
	switch {
	case v.Sealed:
		return http.StatusServiceUnavailable, "Vault is sealed"
	case r.Header.Get("X-Vault-Namespace") != v.Namespace:
		return http.StatusForbidden, "permission denied"
	case route == "auth/approle/login" && request.RoleID == "cairn" && request.SecretID == v.Secret,
		route == "auth/kubernetes/login" && request.Role == "cairn" && request.JWT == v.Secret:
		return http.StatusOK, v.grant(v.Issue())
	case strings.HasSuffix(route, "/login"):
		return http.StatusBadRequest, "invalid role or secret ID"
	case v.Clock >= v.expiry[token], path == "forbidden":
		return http.StatusForbidden, "permission denied"
	case route == "auth/token/renew-self" && v.Renewable:
		v.expiry[token] = v.Clock + v.TTL
		return http.StatusOK, v.grant(token)
	case strings.HasPrefix(route, "sys/internal/ui/mounts/"):
		return v.describeMount(route)
	case !isKV:
		return http.StatusBadRequest, "lease is not renewable"
	case r.Method != http.MethodGet && exists && request.Options.CAS != nil && v.versioned():
		return http.StatusBadRequest, "check-and-set parameter did not match the current version"
	case r.Method != http.MethodGet:
		v.Data[path] = request.Data
		return http.StatusOK, map[string]any{"data": metadata}
	case !exists:
		return http.StatusNotFound, ""
	case data == nil:
		metadata["deletion_time"] = "2026-01-02T00:00:00Z"
		return http.StatusNotFound, map[string]any{"data": map[string]any{"data": nil, "metadata": metadata}}
	}
	return http.StatusOK, map[string]any{"data": map[string]any{"data": data, "metadata": metadata}}
}

func (v *Vault) versioned() bool {
	options, _ := v.Mount["options"].(map[string]any)
	return v.Mount["type"] == "kv" && options["version"] == "2"
}

func (v *Vault) describeMount(route string) (int, any) {
	switch {
	case v.Mount == nil:
		return http.StatusNotFound, ""
	case !strings.HasPrefix(route, "sys/internal/ui/mounts/secret/"):
		return http.StatusForbidden, "preflight capability check returned 403"
	}
	return http.StatusOK, map[string]any{"data": v.Mount}
}

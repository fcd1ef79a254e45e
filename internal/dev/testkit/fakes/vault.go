package fakes

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
)

// VaultRoot is the token that may do anything on a [Vault].
const VaultRoot = "root"

// Vault is a server over TLS that starts as "bao server -dev" does, with KV version 2 at "secret". It is set up
// through the real server's routes, so the tests in package vaultkit can hold the two to the same answers.
type Vault struct {
	Service
	Sealed bool
	// JWT is the one that the Kubernetes login accepts.
	JWT string

	routes *http.ServeMux
	// The keys of these three begin with the namespace.
	mounts   map[string]*vaultMount
	policies map[string]vaultPolicy
	roles    map[string]*vaultRole
	tokens   map[string]*vaultToken
}

// vaultPolicy holds the capabilities on each path. A path may end in a star.
type vaultPolicy map[string]struct{ Capabilities []string }

// vaultCall is a request.
type vaultCall struct {
	*http.Request
	// namespace is empty, or ends in a slash.
	namespace, route string
	// token is nil unless it is alive.
	token *vaultToken
	body  []byte
}

// decode leaves out what does not fit, which only a mistake in a test would send.
func (c vaultCall) decode(into any) { _ = json.Unmarshal(c.body, into) }

// A vaultHandler returns a status, and either the reply or an error's text.
type vaultHandler func(vaultCall) (int, any)

type object = map[string]any

const permissionDenied = "permission denied"

// listed is how the server words an error that has passed through a list of them.
func listed(message string) string { return "1 error occurred:\n\t* " + message + "\n\n" }

// NewVault starts the server.
func NewVault(t testing.TB) *Vault {
	v := &Vault{
		routes: http.NewServeMux(),
		mounts: map[string]*vaultMount{
			"secret/":    newVaultMount("kv", object{"version": "2"}),
			"cubbyhole/": newVaultMount("cubbyhole", nil),
		},
		policies: map[string]vaultPolicy{},
		roles:    map[string]*vaultRole{},
		tokens:   map[string]*vaultToken{VaultRoot: {id: VaultRoot, policies: []string{"root"}}},
	}
	created := func(vaultCall) (int, any) { return http.StatusOK, object{} }
	for route, handler := range map[string]vaultHandler{
		"sys/seal-status":                     v.sealStatus,
		"sys/internal/ui/mounts/{path...}":    v.describeMount,
		"sys/capabilities-self":               v.guard(v.listCapabilities),
		"sys/namespaces/{name}":               v.guard(created),
		"sys/auth/{name}":                     v.guard(created),
		"sys/mounts/{path...}":                v.guard(v.addMount),
		"sys/policies/acl/{name}":             v.guard(v.setPolicy),
		"auth/token/create":                   v.guard(v.createToken),
		"auth/token/revoke":                   v.guard(v.revokeToken),
		"auth/token/lookup-self":              v.guard(v.lookUpToken),
		"auth/token/renew-self":               v.guard(v.renewToken),
		"auth/{method}/login":                 v.logIn,
		"auth/{method}/role/{role}":           v.guard(v.addRole),
		"auth/{method}/role/{role}/secret-id": v.guard(v.addSecretID),
		"":                                    v.guard(v.serveSecret),
	} {
		v.routes.HandleFunc("/v1/"+route, func(w http.ResponseWriter, r *http.Request) { v.serve(w, r, handler) })
	}
	v.startWith(t, httptest.NewTLSServer, v.routes.ServeHTTP)
	return v
}

func (v *Vault) serve(w http.ResponseWriter, r *http.Request, handler vaultHandler) {
	c := vaultCall{Request: r, route: strings.TrimPrefix(r.URL.Path, "/v1/")}
	c.body, _ = io.ReadAll(r.Body)
	if name := r.Header.Get("X-Vault-Namespace"); name != "" {
		c.namespace = name + "/"
	}
	if token := v.tokens[r.Header.Get("X-Vault-Token")]; token != nil && token.isAlive() {
		c.token = token
	}
	v.requests[c.route]++

	status, reply := http.StatusServiceUnavailable, any("Vault is sealed")
	if !v.Sealed || c.route == "sys/seal-status" {
		status, reply = handler(c)
	}
	if message, failed := reply.(string); failed {
		// A plain 404 has an empty list.
		reply = object{"errors": slices.DeleteFunc([]string{message}, func(m string) bool { return m == "" })}
	}
	w.WriteHeader(status)
	if reply != nil {
		_ = json.NewEncoder(w).Encode(reply)
	}
}

func (v *Vault) sealStatus(vaultCall) (int, any) { return http.StatusOK, object{"sealed": v.Sealed} }

// guard lets a call through if its token is alive, and a policy allows it.
func (v *Vault) guard(handler vaultHandler) vaultHandler {
	return func(c vaultCall) (int, any) {
		if c.token == nil {
			return http.StatusForbidden, permissionDenied
		}
		needed := "update"
		if mount, path := v.findMount(c.namespace + c.route); c.Method == http.MethodGet {
			needed = "read"
		} else if mount != nil && !mount.hasHeld(path) {
			needed = "create"
		}
		may := v.capabilities(c.token, c.namespace+c.route)
		if !slices.Contains(may, needed) && !slices.Contains(may, "root") {
			return http.StatusForbidden, listed(permissionDenied)
		}
		return handler(c)
	}
}

// rules returns what a token's policies allow, by paths that begin with the namespace.
func (v *Vault) rules(token *vaultToken) map[string][]string {
	rules := map[string][]string{}
	for _, name := range token.policies {
		switch name {
		case "root":
			rules["*"] = []string{"root"}
		case "default":
			rules[token.namespace+"auth/token/lookup-self"] = []string{"read"}
			rules[token.namespace+"auth/token/renew-self"] = []string{"update"}
			rules[token.namespace+"sys/capabilities-self"] = []string{"update"}
			rules[token.namespace+"cubbyhole/*"] = []string{"create", "read", "update"}
		}
		for path, rule := range v.policies[token.namespace+name] {
			rules[token.namespace+path] = rule.Capabilities
		}
	}
	return rules
}

func (v *Vault) capabilities(token *vaultToken, path string) []string {
	for pattern, may := range v.rules(token) {
		if prefix, star := strings.CutSuffix(pattern, "*"); pattern == path || star && strings.HasPrefix(path, prefix) {
			return may
		}
	}
	return []string{"deny"}
}

func (v *Vault) listCapabilities(c vaultCall) (int, any) {
	var request struct{ Paths [1]string }
	c.decode(&request)
	return http.StatusOK, object{"data": object{"capabilities": v.capabilities(c.token, c.namespace+request.Paths[0])}}
}

// setPolicy takes a policy only in JSON.
func (v *Vault) setPolicy(c vaultCall) (int, any) {
	var request struct{ Policy string }
	c.decode(&request)
	var policy struct{ Path vaultPolicy }
	if err := json.Unmarshal([]byte(request.Policy), &policy); err != nil {
		return http.StatusBadRequest, fmt.Sprint("failed to parse policy: ", err)
	}
	v.policies[c.namespace+c.PathValue("name")] = policy.Path
	return http.StatusNoContent, nil
}

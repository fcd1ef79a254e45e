package fakes

import (
	"fmt"
	"net/http"
	"strings"
)

// vaultMount is a secrets engine.
type vaultMount struct {
	Type    string
	Options object
	// secrets holds what was written, by path. A nil one has been deleted.
	secrets map[string]object
}

func newVaultMount(engine string, options object) *vaultMount {
	return &vaultMount{Type: engine, Options: options, secrets: map[string]object{}}
}

func (m *vaultMount) hasHeld(path string) bool {
	_, held := m.secrets[path]
	return held
}

// findMount returns the mount in which a path lies, or nil, and the rest of the path. No mount lies within another.
func (v *Vault) findMount(path string) (*vaultMount, string) {
	for prefix, mount := range v.mounts {
		if rest, ok := strings.CutPrefix(path, prefix); ok {
			return mount, rest
		}
	}
	return nil, ""
}

func (v *Vault) addMount(c vaultCall) (int, any) {
	mount := newVaultMount("", object{})
	c.decode(mount)
	v.mounts[c.namespace+c.PathValue("path")+"/"] = mount
	return http.StatusNoContent, nil
}

// describeMount answers any token that may use some path in the mount.
func (v *Vault) describeMount(c vaultCall) (int, any) {
	if c.token == nil {
		return http.StatusForbidden, permissionDenied
	}
	path := c.PathValue("path")
	if mount, rest := v.findMount(c.namespace + path); mount != nil {
		prefix := strings.TrimSuffix(path, rest)
		for pattern := range v.rules(c.token) {
			if pattern == "*" || strings.HasPrefix(pattern, c.namespace+prefix) {
				description := object{"path": prefix, "type": mount.Type, "options": mount.Options}
				return http.StatusOK, object{"data": description}
			}
		}
	}
	return http.StatusForbidden, fmt.Sprintf(
		"preflight capability check returned 403, please ensure client's policies grant access to path %q", path+"/")
}

func (v *Vault) serveSecret(c vaultCall) (int, any) {
	mount, path := v.findMount(c.namespace + c.route)
	switch {
	case mount == nil:
		return http.StatusNotFound, fmt.Sprintf("no handler for route %q. route entry not found.", c.route)
	case c.Method == http.MethodGet && !mount.hasHeld(path):
		return http.StatusNotFound, ""
	case mount.Options["version"] == "2":
		return mount.serveVersioned(c, path)
	case c.Method == http.MethodGet:
		return http.StatusOK, object{"data": mount.secrets[path]}
	}
	// Any other engine stores a request as it is, options and all.
	var request object
	c.decode(&request)
	mount.secrets[path] = request
	return http.StatusNoContent, nil
}

func (m *vaultMount) serveVersioned(c vaultCall, path string) (int, any) {
	var request struct {
		Data    object
		Options struct{ CAS *int }
	}
	c.decode(&request)
	metadata := object{"version": 1, "destroyed": false}
	switch secret := m.secrets[path]; {
	case c.Method == http.MethodGet && secret == nil:
		return http.StatusNotFound, object{"data": object{"data": nil, "metadata": metadata}}
	case c.Method == http.MethodGet:
		return http.StatusOK, object{"data": object{"data": secret, "metadata": metadata}}
	case c.Method == http.MethodDelete:
		m.secrets[path] = nil
		return http.StatusNoContent, nil
	case request.Options.CAS != nil && m.hasHeld(path):
		return http.StatusBadRequest, "check-and-set parameter did not match the current version"
	}
	m.secrets[path] = request.Data
	return http.StatusOK, object{"data": metadata}
}

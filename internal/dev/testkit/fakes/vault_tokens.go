package fakes

import (
	"cmp"
	"crypto/rand"
	"net/http"
	"time"
)

// serverMaxTTL is the default for both a token's first life and its whole one.
const serverMaxTTL = 768 * time.Hour

// vaultDuration reads a duration such as "30s".
type vaultDuration struct{ time.Duration }

func (d *vaultDuration) UnmarshalText(text []byte) (err error) {
	d.Duration, err = time.ParseDuration(string(text))
	return err
}

type vaultToken struct {
	id, namespace string
	policies      []string
	renewable     bool
	// A token that is not periodic ends at maxTTL, which it is never told. Any token ends at explicitMaxTTL.
	ttl, period, maxTTL, explicitMaxTTL time.Duration
	// expires is zero for the root token.
	created, expires time.Time
}

func (t *vaultToken) isAlive() bool { return t.expires.IsZero() || time.Now().Before(t.expires) }

// extend gives the token a life from now, as far as its limits allow, and returns the reply that says so.
func (t *vaultToken) extend(increment time.Duration) object {
	life := min(cmp.Or(t.period, increment, t.ttl, serverMaxTTL), cmp.Or(t.maxTTL, serverMaxTTL))
	// The server reckons in whole seconds.
	age := time.Now().Truncate(time.Second).Sub(t.created.Truncate(time.Second))
	if t.period == 0 {
		life = min(life, cmp.Or(t.maxTTL, serverMaxTTL)-age)
	}
	if t.explicitMaxTTL > 0 {
		life = min(life, t.explicitMaxTTL-age)
	}
	if t.expires.IsZero() {
		t.ttl = life
	}
	t.expires = time.Now().Add(life)
	return object{"auth": object{"client_token": t.id, "lease_duration": life / time.Second, "renewable": t.renewable}}
}

func (v *Vault) issue(t vaultToken) (int, any) {
	t.id, t.created = "s."+rand.Text(), time.Now()
	v.tokens[t.id] = &t
	return http.StatusOK, t.extend(0)
}

func (v *Vault) createToken(c vaultCall) (int, any) {
	request := struct {
		Policies        []string
		NoDefaultPolicy bool `json:"no_default_policy"`
		Renewable       bool
		TTL, Period     vaultDuration
		ExplicitMaxTTL  vaultDuration `json:"explicit_max_ttl"`
	}{Renewable: true}
	c.decode(&request)
	if !request.NoDefaultPolicy {
		request.Policies = append(request.Policies, "default")
	}
	return v.issue(vaultToken{
		namespace:      c.namespace,
		policies:       request.Policies,
		renewable:      request.Renewable,
		ttl:            request.TTL.Duration,
		period:         request.Period.Duration,
		explicitMaxTTL: request.ExplicitMaxTTL.Duration,
	})
}

func (v *Vault) revokeToken(c vaultCall) (int, any) {
	var request struct{ Token string }
	c.decode(&request)
	delete(v.tokens, request.Token)
	return http.StatusNoContent, nil
}

func (v *Vault) lookUpToken(c vaultCall) (int, any) {
	t := c.token
	data := object{"ttl": 0, "expire_time": nil, "num_uses": 0, "creation_time": t.created.Unix()}
	data["creation_ttl"], data["explicit_max_ttl"] = t.ttl/time.Second, t.explicitMaxTTL/time.Second
	if !t.expires.IsZero() {
		data["ttl"], data["expire_time"], data["renewable"] = time.Until(t.expires)/time.Second, t.expires, t.renewable
	}
	if t.period > 0 {
		data["period"] = t.period / time.Second
	}
	return http.StatusOK, object{"data": data}
}

func (v *Vault) renewToken(c vaultCall) (int, any) {
	if !c.token.renewable {
		return http.StatusBadRequest, "lease is not renewable"
	}
	var request struct{ Increment time.Duration }
	c.decode(&request)
	return http.StatusOK, c.token.extend(request.Increment * time.Second)
}

// vaultRole is a role of AppRole or of Kubernetes. Its name is its role id too.
type vaultRole struct {
	Policies []string      `json:"token_policies"`
	TTL      vaultDuration `json:"token_ttl"`
	MaxTTL   vaultDuration `json:"token_max_ttl"`
	Uses     int           `json:"secret_id_num_uses"`
	// logins counts the uses of each secret id.
	logins map[string]int
}

func (c vaultCall) role(name string) string { return c.namespace + c.PathValue("method") + "/" + name }

func (v *Vault) addRole(c vaultCall) (int, any) {
	role := &vaultRole{logins: map[string]int{}}
	c.decode(role)
	v.roles[c.role(c.PathValue("role"))] = role
	return http.StatusNoContent, nil
}

func (v *Vault) addSecretID(c vaultCall) (int, any) {
	id := rand.Text()
	v.roles[c.role(c.PathValue("role"))].logins[id] = 0
	return http.StatusOK, object{"data": object{"secret_id": id}}
}

func (v *Vault) logIn(c vaultCall) (int, any) {
	var request struct {
		RoleID    string `json:"role_id"`
		SecretID  string `json:"secret_id"`
		Role, JWT string
	}
	c.decode(&request)
	role := v.roles[c.role(cmp.Or(request.RoleID, request.Role))]
	switch {
	case request.JWT != "" && (role == nil || request.JWT != v.JWT):
		return http.StatusForbidden, permissionDenied
	case request.JWT == "" && (role == nil || !role.use(request.SecretID)):
		return http.StatusBadRequest, "invalid role or secret ID"
	}
	return v.issue(vaultToken{
		namespace: c.namespace,
		policies:  append([]string{"default"}, role.Policies...),
		renewable: true,
		ttl:       role.TTL.Duration,
		maxTTL:    role.MaxTTL.Duration,
	})
}

// use takes one use of a secret id, if it has one left.
func (r *vaultRole) use(secretID string) bool {
	used, known := r.logins[secretID]
	if !known || r.Uses > 0 && used == r.Uses {
		return false
	}
	r.logins[secretID]++
	return true
}

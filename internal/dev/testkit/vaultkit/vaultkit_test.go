package vaultkit

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// These are the answers that Cairn relies on. Run against a real server, the test shows that the fake gives the same.
func TestAnswers(t *testing.T) {
	OnEach(t, func(t *testing.T, s *Server) {
		v1, v2 := s.Mount(NewName(), ""), s.Mount(NewName()+"/kv", "2")
		s.Put(v2+"/data/deleted", "key", "text")
		s.Admin("DELETE "+v2+"/data/deleted", nil)
		creating := s.Allow(NewName(), v2+"/data/a", "create")
		creator := s.Token(creating, Object{"renewable": false})
		bare := s.Token(creating, Object{"no_default_policy": true})
		role := s.AppRole(creating, Object{"secret_id_num_uses": 1})
		login := Object{"role_id": role, "secret_id": s.SecretID(role)}
		once := Object{"data": Object{"key": "text"}, "options": Object{"cas": 0}}

		const describe, denied = "GET sys/internal/ui/mounts/", "403 [1 error occurred:\n\t* permission denied\n\n]"
		hidden := "403 [preflight capability check returned 403, " +
			`please ensure client's policies grant access to path "%s/"]`
		for _, c := range []struct {
			token, request string
			body           Object
			want           string
		}{
			{s.Root, "PUT " + v1 + "/data/a", once, "204 <nil>"},
			{s.Root, "PUT " + v1 + "/data/a", once, "204 <nil>"},
			{creator, "PUT " + v2 + "/data/a", once, "200 <nil>"},
			{creator, "PUT " + v2 + "/data/a", once, denied},
			{creator, "GET " + v2 + "/data/a", nil, denied},
			{s.Root, "PUT " + v2 + "/data/a", once, "400 [check-and-set parameter did not match the current version]"},
			{s.Root, "GET " + v2 + "/data/b", nil, "404 []"},
			{s.Root, "GET " + v2 + "/data/deleted", nil, "404 <nil>"},
			{s.Root, "GET none/data/a", nil, `404 [no handler for route "none/data/a". route entry not found.]`},
			{bare, describe + v2 + "/a", nil, "200 <nil>"},
			{bare, describe + v1 + "/a", nil, fmt.Sprintf(hidden, v1+"/a")},
			{s.Root, describe + "none/a", nil, fmt.Sprintf(hidden, "none/a")},
			{"dead", describe + v2 + "/a", nil, "403 [permission denied]"},
			{"dead", "GET " + v2 + "/data/a", nil, "403 [permission denied]"},
			{"dead", "GET auth/token/lookup-self", nil, "403 [permission denied]"},
			{bare, "GET auth/token/lookup-self", nil, denied},
			{bare, "PUT auth/token/renew-self", nil, denied},
			{creator, "PUT auth/token/renew-self", nil, "400 [lease is not renewable]"},
			{"", "PUT auth/" + role + "/login", login, "200 <nil>"},
			{"", "PUT auth/" + role + "/login", login, "400 [invalid role or secret ID]"},
		} {
			status, reply := s.Call(c.token, c.request, c.body)
			assert.Equal(t, c.want, fmt.Sprintf("%d %v", status, reply["errors"]), c.request)
		}

		data := func(token, request string) Object {
			_, reply := s.Call(token, request, nil)
			return reply["data"].(Object)
		}
		require.Subset(t, data(s.Root, describe+v1+"/a"), Object{"path": v1 + "/", "type": "kv", "options": Object{}})
		require.Subset(t, data(bare, describe+v2+"/a"), Object{"path": v2 + "/", "options": Object{"version": "2"}})
		require.Subset(t, data(s.Root, "GET auth/token/lookup-self"), Object{"expire_time": nil, "ttl": 0.0})
		limited := s.Token(creating, Object{"period": "1h", "explicit_max_ttl": "2h"})
		require.Subset(t, data(limited, "GET auth/token/lookup-self"),
			Object{"period": 3600.0, "creation_ttl": 3600.0, "explicit_max_ttl": 7200.0, "renewable": true})
	})
}

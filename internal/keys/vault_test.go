package keys_test

import (
	"log/slog"
	"net/http"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/vaultkit"
	"github.com/cairn-spv/cairn/internal/keys"
	"github.com/cairn-spv/cairn/internal/keys/vault"
)

type object = vaultkit.Object

// pastKeyLifetime is long enough for a signer's copy of the key to be too old to use.
const pastKeyLifetime = 11 * time.Second

// scene is a Vault with one key, and a policy to read it.
type scene struct {
	*vaultkit.Server
	t                          *testing.T
	mount, dataPath, reference string
	policy                     string
	// file is where the sessions find their credential.
	file string
	log  testkit.Output
}

func newScene(t *testing.T, server *vaultkit.Server) *scene {
	s := &scene{Server: server, t: t, file: filepath.Join(t.TempDir(), "credential")}
	s.mount = s.Mount(vaultkit.NewName(), "2")
	s.dataPath, s.reference = s.mount+"/data/cairn/a", "vault:"+s.mount+"/cairn/a#key"
	s.Put(s.dataPath, "key", secret)
	s.policy = s.Allow(vaultkit.NewName(), s.mount+"/data/*", "read")
	return s
}

// onEach runs a test in a scene on the fake, and on a real server if there is one.
func onEach(t *testing.T, test func(*testing.T, *scene)) {
	vaultkit.OnEach(t, func(t *testing.T, server *vaultkit.Server) { test(t, newScene(t, server)) })
}

// onFake is for tests that take hours, or do to a server what a shared one must be spared.
func onFake(t *testing.T, test func(*testing.T, *scene)) {
	t.Parallel()
	vaultkit.OnFake(t, func(t *testing.T, server *vaultkit.Server) { test(t, newScene(t, server)) })
}

// session puts a credential in the file, and returns the options of a new session with it.
func (s *scene) session(credential string, change ...func(*vault.Options)) keys.Options {
	opts := vault.Options{
		Address:    s.Address,
		Namespace:  s.Namespace,
		SecretFile: write(s.t, s.file, credential+"\n"),
		Getenv:     func(string) string { return "" },
		Log:        slog.New(slog.NewTextHandler(&s.log, nil)),
		Transport:  s,
	}
	for _, f := range change {
		f(&opts)
	}
	session := vault.NewSession(opts)
	s.t.Cleanup(func() { require.NoError(s.t, session.Close()) })
	return keys.Options{Vault: session}
}

func appRole(role string) func(*vault.Options) {
	return func(o *vault.Options) { o.Auth, o.AuthMount, o.Role = "approle", role, role }
}

type roundTripper func(*http.Request) (*http.Response, error)

func (f roundTripper) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

// through puts a proxy before the server.
func through(proxy roundTripper) func(*vault.Options) {
	return func(o *vault.Options) { o.Transport = proxy }
}

func (s *scene) open(opts keys.Options) keys.Signer {
	s.t.Helper()
	signer, err := keys.Open(s.t.Context(), s.reference, opts)
	require.NoError(s.t, err)
	require.Equal(s.t, address, signer.Address().Hex())
	return signer
}

func TestAMountsNameMayHaveSeveralParts(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		mount := s.Mount(vaultkit.NewName()+"/team/kv", "2")
		token := s.Token(s.Allow(vaultkit.NewName(), mount+"/data/cairn/new", "create", "read"), nil)
		createsOnce(t, "vault:"+mount+"/cairn/new#key", s.session(token))
	})
}

func TestAKeyInANamespace(t *testing.T) {
	vaultkit.OnEach(t, func(t *testing.T, server *vaultkit.Server) {
		server.EnterNamespace()
		s := newScene(t, server)
		role := s.AppRole(s.policy, nil)
		s.open(s.session(s.SecretID(role), appRole(role)))
		createsOnce(t, "vault:"+s.mount+"/new#key", s.session(s.Root))

		outside := func(o *vault.Options) { o.Namespace = "" }
		_, err := keys.Open(t.Context(), s.reference, s.session(s.Root, outside))
		require.ErrorContains(t, err, "check the namespace")
	})
}

func TestCreateWritesOnlyToAMountThatRefusesAnOverwrite(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		old := s.Mount(vaultkit.NewName(), "")
		s.Put(old+"/data/a", "key", secret)
		opts := s.session(s.Root)
		for location, cause := range map[string]string{
			old + "/a":                              "KV version 1",
			s.Mount(vaultkit.NewName(), "1") + "/a": "KV version 1",
			"cubbyhole/a":                           `type "cubbyhole"`,
			vaultkit.NewName() + "/a":               "check that the mount exists",
			s.mount + "/../" + old + "/a":           "leaves the mount",
		} {
			_, err := keys.Create(t.Context(), "vault:"+location+"#key", opts)
			require.ErrorContains(t, err, cause)
		}
		hidingMounts := through(func(r *http.Request) (*http.Response, error) {
			if strings.Contains(r.URL.Path, "/sys/") {
				return &http.Response{StatusCode: http.StatusNotFound, Body: http.NoBody}, nil
			}
			return s.RoundTrip(r)
		})
		_, err := keys.Create(t.Context(), "vault:"+s.mount+"/new#key", s.session(s.Root, hidingMounts))
		require.ErrorContains(t, err, "does not say what kind of mount")
		require.Zero(t, s.Requests("PUT "))

		// A key that is already on such a mount still opens.
		s.open(s.session(s.Root, hidingMounts))
		s.reference = "vault:" + old + "/a#key"
		s.open(opts)
	})
}

func TestCreateNeedsOnlyTheCapabilityToCreate(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		policy := s.Allow(vaultkit.NewName(), s.mount+"/data/new", "create")
		opts := s.session(s.Token(policy, object{"no_default_policy": true}))
		_, err := keys.Create(t.Context(), "vault:"+s.mount+"/new#key", opts)
		require.NoError(t, err)
		_, err = keys.Create(t.Context(), "vault:"+s.mount+"/new#key", opts)
		require.ErrorContains(t, err, "never overwritten")
	})
}

func TestCreateSucceedsIfOnlyTheReplyToItsWriteIsLost(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		createsOnce(t, "vault:"+s.mount+"/new#key", s.session(s.Root, through(
			func(r *http.Request) (*http.Response, error) {
				resp, err := s.RoundTrip(r)
				if err == nil && r.Method == http.MethodPut && s.Requests("PUT ") == 1 {
					resp.StatusCode = http.StatusBadGateway
				}
				return resp, err
			})))
	})
}

func TestADenialNamesThePathThatThePolicyNeeds(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		// The usual mistake is a policy on the path as "vault kv" takes it.
		opts := s.session(s.Token(s.Allow(vaultkit.NewName(), s.mount+"/cairn/*", "create", "read"), nil))
		_, err := keys.Open(t.Context(), s.reference, opts)
		require.ErrorContains(t, err, `the token's policy needs the capability "read" on the path "`+s.dataPath+`"`)
		_, err = keys.Create(t.Context(), s.reference, opts)
		require.ErrorContains(t, err, `the token's policy needs the capability "create" on the path "`+s.dataPath+`"`)

		_, err = keys.Open(t.Context(), s.reference, s.session("no-such-token"))
		require.ErrorContains(t, err, "the token has expired, is revoked")
	})
}

func TestVaultFaultsStopTheSigningUntilTheyEnd(t *testing.T) {
	onFake(t, func(t *testing.T, s *scene) {
		token := s.Token(s.policy, nil)
		signer := s.open(s.session(token))
		for cause, fault := range map[string]func(){
			"sealed":        func() { s.Fake.Set(func() { s.Fake.Sealed = true }) },
			"denied":        func() { s.Allow(s.policy, "other", "read") },
			"deleted":       func() { s.Admin("DELETE "+s.dataPath, nil) },
			"64 hex digits": func() { s.Put(s.dataPath, "key", secret+"0") },
			"now holds":     func() { s.Put(s.dataPath, "key", strings.Repeat("11", 32)) },
		} {
			fault()
			require.NoError(t, trySign(t, signer), "a key that was just read is used without asking Vault")
			time.Sleep(pastKeyLifetime)
			require.ErrorContains(t, keys.Ready(t.Context(), signer), cause)
			err := trySign(t, signer)
			require.ErrorContains(t, err, cause)
			require.NotRegexp(t, secret+"|"+token+"|\n", err.Error())

			s.Fake.Set(func() { s.Fake.Sealed = false })
			s.Allow(s.policy, s.dataPath, "read")
			s.Put(s.dataPath, "key", secret)
			require.NoError(t, trySign(t, signer), "after %s", cause)
		}
	})
}

func TestAFloodOfReadinessChecksCostsOneRequest(t *testing.T) {
	onFake(t, func(t *testing.T, s *scene) {
		signer := s.open(s.session(s.Root))
		s.Admin("DELETE "+s.dataPath, nil)
		time.Sleep(pastKeyLifetime)
		before := s.Requests(s.dataPath)
		for range 100 {
			require.Error(t, keys.Ready(t.Context(), signer))
		}
		require.Equal(t, before+1, s.Requests(s.dataPath))
	})
}

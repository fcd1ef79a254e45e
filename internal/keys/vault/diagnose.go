package vault

import (
	"context"
	"errors"
	"net"
	"slices"
	"time"

	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

// Diagnose checks the server, the login and the token, and reports whether
// secrets can be tried next. It renews nothing. A secret id may be good for only
// one login, and only a login could tell, so none is sent without useSecretID.
func (s *Session) Diagnose(ctx context.Context, useSecretID bool) (report diagnosis.Report, loggedIn bool) {
	err := s.inTurn(ctx, func() error {
		if err := s.diagnoseServer(ctx, &report); err != nil {
			return err
		}
		loggedIn = s.diagnoseLogin(ctx, &report, useSecretID)
		if loggedIn {
			s.diagnoseToken(ctx, &report)
		}
		return nil
	})
	if err != nil {
		report.Fail("Vault", "%v", err)
	}
	return report, loggedIn
}

func (s *Session) diagnoseServer(ctx context.Context, report *diagnosis.Report) error {
	c := s.client
	var status struct{ Sealed bool }
	err := c.send(ctx, request{route: "sys/seal-status", outsideNamespace: true}, &status)
	switch {
	case status.Sealed:
		return errors.New(web.Name(c.address) + " is sealed: unseal it")
	case err == nil:
		report.OK("Vault", "%s answers, and is not sealed", web.Name(c.address))
	case statusOf(err) == 0 || isPassing(err):
		return err
	default:
		report.Warn("Vault", "%s answers, but not as to its seal (%v): check the address", web.Name(c.address), err)
	}

	const subject = "Vault's TLS"
	host := c.address.Hostname()
	switch {
	case c.address.Scheme == "https" && c.insecure:
		report.Warn(subject, "the certificate is not checked: unset VAULT_SKIP_VERIFY, or give --vault-cacert")
	case c.address.Scheme == "https":
		report.OK(subject, "the certificate is trusted")
	case host == "localhost" || net.ParseIP(host).IsLoopback():
		report.OK(subject, "there is none, and the server is on this machine")
	default:
		report.Warn(subject, "there is none, so the key crosses the network in the clear: use https")
	}
	return nil
}

func (s *Session) diagnoseLogin(ctx context.Context, report *diagnosis.Report, useSecretID bool) bool {
	const subject = "Vault's login"
	if _, err := s.opts.credential(); err == nil && s.opts.Auth == authAppRole && !useSecretID {
		report.Warn(subject, "not tried, nor are the keys, since a login could use up the secret id: "+
			"give --use-secret-id if the secret id has a use to spare")
		return false
	}
	if err := s.logIn(ctx); err != nil {
		report.Fail(subject, "%v", err)
		return false
	}
	switch s.opts.Auth {
	case authAppRole:
		report.OK(subject, "approle works; this took one use of the secret id, so replace it if that was its last")
	case authKubernetes:
		report.OK(subject, "kubernetes works")
	}
	return true
}

func (s *Session) diagnoseToken(ctx context.Context, report *diagnosis.Report) {
	const subject = "Vault's token"
	d, err := s.lookUp(ctx)
	if err != nil {
		report.Warn(subject, "it cannot look itself up (%v): it is dead, and needs replacing, "+
			`or it needs the policy "default" to be renewed and watched`, err)
		return
	}
	t := &s.token
	t.learn(d)
	const remedy = "use a periodic token, or a login method"
	left, end := d.TTL.duration(), t.ends.UTC().Format(time.RFC3339)
	switch {
	case s.opts.Auth != authToken:
		report.OK(subject, "it lives %s, and a login replaces it at its end", left)
	case d.Uses > 0:
		report.Warn(subject, "it has under %d uses left, and each request takes one, these too: %s", d.Uses+1, remedy)
	case t.expires.IsZero():
		report.OK(subject, "it never expires")
	case !d.Renewable:
		report.Warn(subject, "it has %s left, and cannot be renewed: replace it by %s, or %s", left, end, remedy)
	case !t.ends.IsZero():
		report.Warn(subject, "it has %s left, and can be renewed only up to %s: replace it by then, or %s",
			left, end, remedy)
	case d.Period > 0:
		report.OK(subject, "it has %s left, and can be renewed without end", left)
	default:
		report.OK(subject, "it has %s left, and can be renewed up to the server's maximum life", left)
	}
}

// DiagnoseMount checks the kind of the secret's mount, for a secret that is to be read.
func (s *Secret) DiagnoseMount(ctx context.Context, subject string) (report diagnosis.Report) {
	m, err := s.findMount(ctx)
	if err == nil {
		err = m.checkKVv2()
	}
	if err != nil {
		report.Warn(subject, "%s: %v", s, err)
	} else {
		report.OK(subject, "the mount %s is KV version 2", m.Path)
	}
	return report
}

// DiagnoseCreate checks that [Secret.Create] would succeed, and writes nothing.
func (s *Secret) DiagnoseCreate(ctx context.Context, subject string) (report diagnosis.Report) {
	target, err := s.safeTarget(ctx)
	if err != nil {
		report.Fail(subject, "%s: %v", s, err)
		return report
	}
	report.OK(subject, "the mount of %s is KV version 2", s)

	var reply struct {
		Data struct{ Capabilities []string }
	}
	ask := request{route: "sys/capabilities-self", body: map[string]any{"paths": []string{target}}}
	err = s.session.do(ctx, ask, &reply)
	switch may := reply.Data.Capabilities; {
	case err != nil:
		report.Warn(subject, `the token's capabilities cannot be listed (%v): see that it has "create" on %q`,
			err, target)
	case slices.Contains(may, "create") || slices.Contains(may, "root"):
		report.OK(subject, "the token may create %s", target)
	default:
		report.Fail(subject, `the token's policy needs the capability "create" on the path %q`, target)
	}

	switch _, err := s.Read(ctx); {
	case errors.Is(err, errNotFound):
		report.OK(subject, "%s holds no key yet", s)
	case err == nil || errors.Is(err, errDeleted):
		report.Fail(subject, "%v: choose another path", s.errExists())
	case errors.As(err, new(*denial)):
		report.Warn(subject, "the token may not read %s, so only keygen can tell whether it is free", s)
	default:
		report.Fail(subject, "%v", err)
	}
	return report
}

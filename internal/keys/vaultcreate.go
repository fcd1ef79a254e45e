package keys

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"path"
	"strings"

	vault "github.com/hashicorp/vault/api"

	"github.com/cairn-spv/cairn/internal/web"
)

// create writes with check-and-set, which Vault refuses if the path has ever
// held a secret. Only KV version 2 honours that option. Version 1 and the
// cubbyhole store the request as it is, over whatever was there, so nothing is
// written until Vault has named the engine.
func (s *vaultSecret) create(ctx context.Context, secret []byte) error {
	if err := s.requireKVv2(ctx); err != nil {
		return fmt.Errorf("no key was written to %s: %w", s, err)
	}
	data := map[string]any{s.field: formatSecret(secret)}
	err := s.session.do(ctx, func() error {
		_, err := s.session.client.KVv2(s.mount).Put(ctx, s.path, data, vault.WithCheckAndSet(0))
		return err
	})
	if err == nil {
		return nil
	}

	// The client retries a write whose reply was lost. The retry then fails
	// check-and-set against the first try, although the key is stored.
	if stored, _ := s.read(ctx); bytes.Equal(stored, secret) {
		return nil
	}
	if strings.Contains(err.Error(), "check-and-set") {
		return fmt.Errorf("%s exists, and a key is never overwritten", s)
	}
	return fmt.Errorf("write %s: %w", s, explainVault(err))
}

// requireKVv2 asks which engine would take the write. Vault tells that to any
// token that may use the mount, so it needs no policy of its own.
func (s *vaultSecret) requireKVv2(ctx context.Context) error {
	target := s.mount + "/data/" + s.path
	if !strings.HasPrefix(path.Clean("/"+target), "/"+s.mount+"/data/") {
		return errors.New(`its path leaves the mount: write it without ".."`)
	}
	var reply *vault.Secret
	err := s.session.do(ctx, func() (err error) {
		reply, err = s.session.client.Logical().ReadWithContext(ctx, "sys/internal/ui/mounts/"+target)
		return err
	})
	if err != nil {
		return fmt.Errorf("ask for the kind of mount at %s, whose first part must be the mount's whole name: %w",
			target, explainVault(err))
	}
	if reply == nil {
		return errors.New("the server does not say what kind of mount that is: " +
			"let requests for sys/internal/ui/mounts through to Vault")
	}

	name, _ := reply.Data["path"].(string)
	engine, _ := reply.Data["type"].(string)
	options, _ := reply.Data["options"].(map[string]any)
	switch {
	case engine != "kv" && engine != "generic":
		return fmt.Errorf("its mount is of type %q, and only KV version 2 refuses to overwrite a key",
			web.Excerpt(engine))
	case options["version"] != "2":
		return errors.New("its mount is KV version 1, which would let one key overwrite another: " +
			"make a mount with \"vault secrets enable -version=2 kv\"")
	case name != s.mount+"/":
		return fmt.Errorf("it lies in the mount %q, not in %q", web.Excerpt(name), s.mount+"/")
	}
	return nil
}

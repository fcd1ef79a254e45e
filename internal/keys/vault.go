package keys

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	vault "github.com/hashicorp/vault/api"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
)

// keyLifetime is how long a key from Vault is used before it is read again, so
// that sealing Vault or withdrawing access stops the signing.
const keyLifetime = 10 * time.Second

// vaultSecret is a field of a KV v2 secret. Vault cannot do the signing itself,
// because its Transit engine has no secp256k1.
type vaultSecret struct {
	session            *vaultSession
	mount, path, field string
}

// openVault logs in, and returns the secret at MOUNT/PATH#FIELD.
func openVault(ctx context.Context, reference string, opts Options) (secretStore, error) {
	location, field, _ := strings.Cut(reference, "#")
	mount, path, _ := strings.Cut(location, "/")
	if mount == "" || path == "" || field == "" {
		return nil, ErrReference
	}
	session, err := startVaultSession(ctx, opts)
	if err != nil {
		return nil, err
	}
	return &vaultSecret{session: session, mount: mount, path: path, field: field}, nil
}

func (s *vaultSecret) String() string { return fmt.Sprintf("Vault's %s/%s", s.mount, s.path) }

func (s *vaultSecret) read(ctx context.Context) ([]byte, error) {
	var secret *vault.KVSecret
	err := s.session.do(ctx, func() (err error) {
		secret, err = s.session.client.KVv2(s.mount).Get(ctx, s.path)
		return err
	})
	switch {
	case errors.Is(err, vault.ErrSecretNotFound):
		return nil, fmt.Errorf(
			"%s does not exist: check the path, the namespace, and that the mount is KV version 2", s)
	case err != nil:
		return nil, fmt.Errorf("read %s: %w", s, explainVault(err))
	case secret.Data == nil:
		// The client reports a deleted version as a success without data.
		return nil, fmt.Errorf("the latest version of %s has been deleted or destroyed", s)
	}
	text, _ := secret.Data[s.field].(string)
	return parseSecret(text, fmt.Sprintf("the field %q of %s", s.field, s))
}

// vaultSigner signs with a key that it reads from Vault again once it is older than keyLifetime.
type vaultSigner struct {
	secret  *vaultSecret
	address common.Address

	mu      sync.Mutex
	key     *memkey.Key
	fetched time.Time
}

func newVaultSigner(secret *vaultSecret, key *memkey.Key) *vaultSigner {
	return &vaultSigner{secret: secret, address: key.Address(), key: key, fetched: time.Now()}
}

func (v *vaultSigner) Address() common.Address { return v.address }

func (v *vaultSigner) Sign(ctx context.Context, digest common.Hash) (checkpoint.Signature, error) {
	v.mu.Lock()
	defer v.mu.Unlock()
	if time.Since(v.fetched) > keyLifetime {
		if err := v.refresh(ctx); err != nil {
			return checkpoint.Signature{}, err
		}
	}
	return v.key.Sign(ctx, digest)
}

// refresh reads the key again. The caller holds the mutex.
func (v *vaultSigner) refresh(ctx context.Context) error {
	// The old key is dropped first, so that it is not kept once Vault refuses it.
	v.key = nil
	private, err := loadKey(ctx, v.secret)
	if err != nil {
		return err
	}
	key := memkey.New(private)
	if key.Address() != v.address {
		return fmt.Errorf("%s now holds the key of %s, not of %s: restart if that is meant",
			v.secret, key.Address(), v.address)
	}
	v.key = key
	v.fetched = time.Now()
	return nil
}

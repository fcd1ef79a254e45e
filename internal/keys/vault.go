package keys

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/semaphore"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
	"github.com/cairn-spv/cairn/internal/keys/vault"
)

// keyLifetime is how long a key from Vault is used before it is read again, so
// that sealing Vault or withdrawing access stops the signing.
const keyLifetime = 10 * time.Second

// vaultSecret is a key in Vault. Vault cannot do the signing itself, because its Transit engine has no secp256k1.
type vaultSecret struct{ *vault.Secret }

func openVault(session *vault.Session, reference string) (secretStore, error) {
	// Later errors quote the field's name, so one that is a key pasted by mistake is refused here.
	_, field, _ := strings.Cut(reference, "#")
	if _, err := parseSecret(field, ""); err == nil {
		return nil, ErrReference
	}
	secret, err := session.Secret(reference)
	if errors.Is(err, vault.ErrReference) {
		return nil, ErrReference
	}
	return vaultSecret{secret}, err
}

func (s vaultSecret) read(ctx context.Context) ([]byte, error) {
	text, err := s.Read(ctx)
	if err != nil {
		return nil, err
	}
	return parseSecret(text, fmt.Sprintf("the field %q of %s", s.Field(), s))
}

func (s vaultSecret) create(ctx context.Context, secret []byte) error {
	return s.Create(ctx, formatSecret(secret))
}

// vaultSigner signs with a key that it reads from Vault again once it is older than keyLifetime.
type vaultSigner struct {
	secret  vaultSecret
	address common.Address

	// turn guards the fields below. Unlike a mutex, it is waited for only as long as a context allows.
	turn *semaphore.Weighted
	// key and err are the outcome of the last read.
	key    *memkey.Key
	err    error
	readAt time.Time
}

func newVaultSigner(secret vaultSecret, key *memkey.Key) *vaultSigner {
	turn := semaphore.NewWeighted(1)
	return &vaultSigner{secret: secret, address: key.Address(), turn: turn, key: key, readAt: time.Now()}
}

func (v *vaultSigner) Address() common.Address { return v.address }

func (v *vaultSigner) Sign(ctx context.Context, digest common.Hash) (checkpoint.Signature, error) {
	const retryFailure = true
	key, err := v.current(ctx, retryFailure)
	if err != nil {
		return checkpoint.Signature{}, err
	}
	return key.Sign(ctx, digest)
}

// Ready says why the key could not sign now. However often it is called, it asks Vault once in keyLifetime.
func (v *vaultSigner) Ready(ctx context.Context) error {
	const retryFailure = false
	_, err := v.current(ctx, retryFailure)
	return err
}

// current returns the outcome of a read that is no older than keyLifetime.
func (v *vaultSigner) current(ctx context.Context, retryFailure bool) (*memkey.Key, error) {
	if err := v.turn.Acquire(ctx, 1); err != nil {
		return nil, fmt.Errorf("wait for %s: %w", v.secret, err)
	}
	defer v.turn.Release(1)
	if time.Since(v.readAt) > keyLifetime || (retryFailure && v.err != nil) {
		v.key, v.err = v.read(ctx)
		// A caller that went away has shown nothing about Vault.
		if !errors.Is(ctx.Err(), context.Canceled) {
			v.readAt = time.Now()
		}
	}
	return v.key, v.err
}

func (v *vaultSigner) read(ctx context.Context) (*memkey.Key, error) {
	private, err := loadKey(ctx, v.secret)
	if err != nil {
		return nil, err
	}
	key := memkey.New(private)
	if key.Address() != v.address {
		return nil, fmt.Errorf("%s now holds the key of %s, not of %s: restart if that is meant",
			v.secret, key.Address(), v.address)
	}
	return key, nil
}

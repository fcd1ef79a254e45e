// Package keys opens and creates the keys that sign checkpoints and pay for gas.
// A key is named by a reference to Vault, a keystore file or an environment
// variable. No error or formatted value of this package shows a secret.
package keys

import (
	"context"
	"crypto/ecdsa"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
	"github.com/cairn-spv/cairn/internal/keys/vault"
)

// Signer signs with a key, wherever that is kept.
type Signer interface {
	Address() common.Address
	Sign(ctx context.Context, digest common.Hash) (checkpoint.Signature, error)
}

// Options say how to get at keys.
type Options struct {
	// Getenv reads an environment variable.
	Getenv func(string) string
	// Password returns a keystore's password. creating says that it is for a new one.
	Password func(creating bool) (string, error)
	// Vault is the session that all keys in Vault share. It may be nil if none is there.
	Vault *vault.Session
}

// ErrReference means that a key is not named in one of the three ways. It
// never repeats the text, which may be the key itself.
var ErrReference = errors.New(
	"a key is named as vault:MOUNT/PATH#FIELD, keystore:FILE or env:NAME, and never given itself")

// secretStore keeps one secret of 32 bytes. Its errors never quote the secret.
type secretStore interface {
	read(ctx context.Context) ([]byte, error)
	// create stores a secret, and fails if there is one already.
	create(ctx context.Context, secret []byte) error
}

// openStore opens the store that a reference names. It reads nothing yet.
func openStore(reference string, opts Options) (secretStore, error) {
	kind, name, _ := strings.Cut(strings.TrimSpace(reference), ":")
	if name == "" {
		return nil, ErrReference
	}

	// Later errors quote the name, so one that may be a key pasted by mistake is refused here.
	asLongAsAKey := len(name) >= 2*common.HashLength
	onlyHex := strings.TrimLeft(strings.ToLower(name), "0123456789abcdefx") == ""
	switch {
	case kind == "env" && !asLongAsAKey:
		return envVariable{name: name, getenv: opts.Getenv}, nil
	case kind == "keystore" && !onlyHex:
		return keystoreFile{path: name, password: opts.Password}, nil
	case kind == "vault":
		return openVault(opts.Vault, name)
	}
	return nil, ErrReference
}

func loadKey(ctx context.Context, store secretStore) (*ecdsa.PrivateKey, error) {
	secret, err := store.read(ctx)
	if err != nil {
		return nil, err
	}
	private, err := crypto.ToECDSA(secret)
	if err != nil {
		return nil, errors.New("the secret is not a secp256k1 private key")
	}
	return private, nil
}

// Open returns the key that a reference names.
func Open(ctx context.Context, reference string, opts Options) (Signer, error) {
	store, err := openStore(reference, opts)
	if err != nil {
		return nil, err
	}
	private, err := loadKey(ctx, store)
	if err != nil {
		return nil, err
	}
	key := memkey.New(private)
	if secret, ok := store.(vaultSecret); ok {
		opts.Vault.KeepAlive()
		return newVaultSigner(secret, key), nil
	}
	return key, nil
}

// Ready says why a key could not sign now. Only one in Vault can stop working.
func Ready(ctx context.Context, key Signer) error {
	if key, expires := key.(*vaultSigner); expires {
		return key.Ready(ctx)
	}
	return nil
}

// Create makes a key in the store that a reference names, and returns its address.
func Create(ctx context.Context, reference string, opts Options) (common.Address, error) {
	store, err := openStore(reference, opts)
	if err != nil {
		return common.Address{}, err
	}
	private, err := crypto.GenerateKey()
	if err != nil {
		return common.Address{}, fmt.Errorf("generate a key: %w", err)
	}
	return crypto.PubkeyToAddress(private.PublicKey), store.create(ctx, crypto.FromECDSA(private))
}

// parseSecret reads a secret in hex. Its error says where the text is from, and does not quote it.
func parseSecret(text, where string) ([]byte, error) {
	secret, err := input.Hex(text)
	if err != nil || len(secret) != common.HashLength {
		return nil, fmt.Errorf("%s does not hold a key of 64 hex digits", where)
	}
	return secret, nil
}

func formatSecret(secret []byte) string { return "0x" + hex.EncodeToString(secret) }

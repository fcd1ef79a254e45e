package keys

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/google/uuid"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/disk"
	"github.com/cairn-spv/cairn/internal/input"
)

// Signer signs with a key, wherever that is kept.
type Signer interface {
	Address() common.Address
	Sign(ctx context.Context, digest common.Hash) (checkpoint.Signature, error)
}

// Options say how to get at keys.
type Options struct {
	Getenv func(string) string
	// Password returns a keystore's password. creating says that it is for a new one.
	Password func(creating bool) (string, error)
	Vault    VaultOptions
}

// ErrReference means that a key is not named in one of the three ways. It
// never repeats the text, which may be the key itself.
var ErrReference = errors.New("a key is named as vault:MOUNT/PATH#FIELD, keystore:FILE or env:NAME, and never given itself")

// place is somewhere that a 32-byte secret is kept.
type place interface {
	read(ctx context.Context) ([]byte, error)
	// create never replaces a secret.
	create(ctx context.Context, secret []byte) error
}

// locate opens the place that a reference names. A Vault session is kept alive until the context ends.
func locate(ctx context.Context, reference string, opts Options) (place, error) {
	switch kind, rest, _ := strings.Cut(strings.TrimSpace(reference), ":"); {
	case rest == "":
	case kind == "env" && len(rest) < 2*common.HashLength:
		return variable{rest, opts.Getenv}, nil
	case kind == "keystore" && len(strings.TrimLeft(strings.ToLower(rest), "0123456789abcdefx")) > 0:
		return keystoreFile{rest, opts.Password}, nil
	case kind == "vault":
		return openVault(ctx, rest, opts)
	}
	return nil, ErrReference
}

func load(ctx context.Context, from place) (*Key, error) {
	secret, err := from.read(ctx)
	if err != nil {
		return nil, err
	}
	private, err := crypto.ToECDSA(secret)
	if err != nil {
		return nil, errors.New("the secret is not a secp256k1 private key")
	}
	return New(private), nil
}

// Open returns the key that a reference names.
func Open(ctx context.Context, reference string, opts Options) (Signer, error) {
	from, err := locate(ctx, reference, opts)
	if err != nil {
		return nil, err
	}
	key, err := load(ctx, from)
	if err != nil {
		return nil, err
	}
	if vault, ok := from.(*vaultSecret); ok {
		return newVaultSigner(vault, key), nil
	}
	return key, nil
}

// Create makes a key in the place that a reference names, and returns its address.
func Create(ctx context.Context, reference string, opts Options) (common.Address, error) {
	to, err := locate(ctx, reference, opts)
	if err != nil {
		return common.Address{}, err
	}
	key, err := Generate()
	if err != nil {
		return common.Address{}, err
	}
	return key.address, to.create(ctx, crypto.FromECDSA(key.private))
}

// parseSecret's errors do not quote the text.
func parseSecret(text, where string) ([]byte, error) {
	secret, err := input.Hex(text)
	if err != nil || len(secret) != common.HashLength {
		return nil, fmt.Errorf("%s does not hold a key of 64 hex digits", where)
	}
	return secret, nil
}

func formatSecret(secret []byte) string { return "0x" + hex.EncodeToString(secret) }

// variable is an environment variable, for development.
type variable struct {
	name   string
	getenv func(string) string
}

func (v variable) read(context.Context) ([]byte, error) {
	return parseSecret(v.getenv(v.name), "the variable "+v.name)
}

func (variable) create(context.Context, []byte) error {
	return errors.New("a new key goes into Vault or a keystore, since it is never printed")
}

// keystoreFile is go-ethereum's encrypted key file.
type keystoreFile struct {
	path     string
	password func(creating bool) (string, error)
}

func (k keystoreFile) read(context.Context) (secret []byte, err error) {
	text, err := input.ReadFile(k.path)
	if err != nil {
		return nil, fmt.Errorf("keystore: %w", err)
	}
	password, err := k.password(false)
	if err != nil {
		return nil, err
	}
	notKeystore := fmt.Errorf("%s is not a keystore file", k.path)
	defer func() {
		if recover() != nil { // go-ethereum panics on missing parameters
			secret, err = nil, notKeystore
		}
	}()
	key, err := keystore.DecryptKey(text, password)
	if errors.Is(err, keystore.ErrDecrypt) {
		return nil, fmt.Errorf("the password does not open the keystore %s", k.path)
	} else if err != nil {
		return nil, notKeystore
	}
	return crypto.FromECDSA(key.PrivateKey), nil
}

func (k keystoreFile) create(_ context.Context, secret []byte) error {
	password, err := k.password(true)
	if err != nil {
		return err
	}
	private, err := crypto.ToECDSA(secret)
	if err != nil {
		return err
	}
	key := &keystore.Key{Id: uuid.New(), Address: crypto.PubkeyToAddress(private.PublicKey), PrivateKey: private}
	text, err := keystore.EncryptKey(key, password, keystore.StandardScryptN, keystore.StandardScryptP)
	if err == nil {
		err = disk.Create(k.path, text)
	}
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists, and a key is never overwritten", k.path)
	}
	return err
}

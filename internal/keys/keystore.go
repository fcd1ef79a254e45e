package keys

import (
	"context"
	"errors"
	"fmt"
	"io/fs"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/google/uuid"

	"github.com/cairn-spv/cairn/internal/disk"
	"github.com/cairn-spv/cairn/internal/input"
)

// keystoreFile is go-ethereum's encrypted key file.
type keystoreFile struct {
	path     string
	password func(creating bool) (string, error)
}

func (k keystoreFile) read(context.Context) ([]byte, error) {
	text, err := input.ReadFile(k.path)
	if err != nil {
		return nil, fmt.Errorf("keystore: %w", err)
	}
	password, err := k.password(false)
	if err != nil {
		return nil, err
	}
	key, err := decryptKeystore(text, password)
	if errors.Is(err, keystore.ErrDecrypt) {
		return nil, fmt.Errorf("the password does not open the keystore %s", k.path)
	}
	if err != nil {
		return nil, fmt.Errorf("%s is not a keystore file", k.path)
	}
	return crypto.FromECDSA(key.PrivateKey), nil
}

// decryptKeystore returns an error where go-ethereum panics, which it does on a
// file that lacks a parameter of the key derivation.
func decryptKeystore(text []byte, password string) (_ *keystore.Key, err error) {
	defer func() {
		if recover() != nil {
			err = errors.New("malformed keystore")
		}
	}()
	return keystore.DecryptKey(text, password)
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
	if err != nil {
		return err
	}
	err = disk.Create(k.path, text)
	if errors.Is(err, fs.ErrExist) {
		return k.errExists()
	}
	return err
}

func (k keystoreFile) errExists() error {
	return fmt.Errorf("%s exists, and a key is never overwritten", k.path)
}

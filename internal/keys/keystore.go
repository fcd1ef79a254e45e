package keys

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/google/uuid"
	"golang.org/x/text/unicode/norm"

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
	secret, err := decryptKeystore(text, password)
	// Some wallets bring a password into a normal form first, so that ² and 2 are one.
	for _, form := range []norm.Form{norm.NFKC, norm.NFKD} {
		if errors.Is(err, keystore.ErrDecrypt) && !form.IsNormalString(password) {
			secret, err = decryptKeystore(text, form.String(password))
		}
	}
	if errors.Is(err, keystore.ErrDecrypt) {
		return nil, fmt.Errorf("the password does not open the keystore %s", k.path)
	}
	if err != nil {
		return nil, fmt.Errorf("%s is not a keystore file", k.path)
	}
	return secret, nil
}

// decryptKeystore asks less of a file than go-ethereum does: it needs no id, and a key may lack its leading zeros.
func decryptKeystore(text []byte, password string) (_ []byte, err error) {
	// go-ethereum panics on a file that lacks a parameter of the key derivation.
	defer func() {
		if recover() != nil {
			err = errors.New("malformed keystore")
		}
	}()
	var file struct {
		Version any
		Crypto  keystore.CryptoJSON
	}
	if err := json.Unmarshal(text, &file); err != nil {
		return nil, err
	}
	if file.Version == "1" {
		key, err := keystore.DecryptKey(text, password)
		if err != nil {
			return nil, err
		}
		return crypto.FromECDSA(key.PrivateKey), nil
	}
	secret, err := keystore.DecryptDataV3(file.Crypto, password)
	if err != nil {
		return nil, err
	}
	secret = common.LeftPadBytes(secret, common.HashLength)
	_, err = crypto.ToECDSA(secret)
	return secret, err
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
	var file struct{ Address string }
	if text, err := input.ReadFile(k.path); err == nil && json.Unmarshal(text, &file) == nil &&
		common.IsHexAddress(file.Address) {
		return fmt.Errorf("%s exists, and a key is never overwritten; it says that its address is %s",
			k.path, common.HexToAddress(file.Address))
	}
	return fmt.Errorf("%s exists, and a key is never overwritten", k.path)
}

package keys

import (
	"context"
	"errors"
)

// envVariable is a secret in an environment variable, which is meant for development.
type envVariable struct {
	name   string
	getenv func(string) string
}

func (v envVariable) read(context.Context) ([]byte, error) {
	return parseSecret(v.getenv(v.name), "the variable "+v.name)
}

var errNewKeyInVariable = errors.New("a new key goes into Vault or a keystore, since it is never printed")

func (envVariable) create(context.Context, []byte) error { return errNewKeyInVariable }

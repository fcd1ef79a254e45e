package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/ethereum/go-ethereum/params"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/keys"
	"github.com/cairn-spv/cairn/internal/keys/vault"
)

// Secrets come from variables or files. No flag takes one, since others can read a process's arguments.
const passwordVariable = "CAIRN_KEYSTORE_PASSWORD"

// keySettings holds the flags about keys and about paying with them.
type keySettings struct {
	key, gasKey  string
	passwordFile string
	apiKeyFile   string
	vault        vault.Options
	policy       tx.Policy
	maxFee       string
	// session is nil until a key is opened.
	session *vault.Session
}

func (s *keySettings) addKeyFlags(f *pflag.FlagSet) {
	f.StringVar(&s.key, "key", "", "where the key is: `vault:MOUNT/PATH#FIELD`, keystore:FILE or env:NAME")
	f.StringVar(&s.passwordFile, "password-file", "",
		"`file` with a keystore's password (default: $"+passwordVariable+", or ask)")
	f.StringVar(&s.vault.Address, "vault-addr", "", "Vault's `URL` (default $VAULT_ADDR)")
	f.StringVar(&s.vault.Namespace, "vault-namespace", "", "Vault's `namespace` (default $VAULT_NAMESPACE)")
	f.StringVar(&s.vault.CACert, "vault-cacert", "",
		"`file` with the CA that signed Vault's certificate (default $VAULT_CACERT)")
	f.StringVar(&s.vault.Auth, "vault-auth", "token", "login `method`: token, approle or kubernetes")
	f.StringVar(&s.vault.AuthMount, "vault-auth-mount", "", "`path` of the login method (default: its name)")
	f.StringVar(&s.vault.Role, "vault-role", "", "AppRole's role id (default $VAULT_ROLE_ID), or the Kubernetes `role`")
	f.StringVar(&s.vault.SecretFile, "vault-secret-file", "",
		"`file` with the token, secret id or JWT\n"+
			"(default $VAULT_TOKEN or ~/.vault-token, $VAULT_SECRET_ID, or the pod's JWT)")
}

func (s *keySettings) addSenderFlags(f *pflag.FlagSet) {
	s.addKeyFlags(f)
	f.StringVar(&s.maxFee, "max-fee", fmt.Sprint(tx.DefaultMaxFeeGwei), "most to pay for a unit of gas, in `gwei`")
	f.BoolVar(&s.policy.Legacy, "legacy-fees", false, "send legacy transactions even where EIP-1559 works")
	f.DurationVar(&s.policy.BumpAfter, "bump-after", tx.DefaultBumpAfter,
		"time after which a waiting transaction is sent again, dearer")
	f.Var((*decimal)(&s.policy.Confirmations), "evm-confirmations",
		"depth at which a transaction is final (default: when the node says so)")
}

func (s *keySettings) addGasKeyFlag(f *pflag.FlagSet) {
	f.StringVar(&s.gasKey, "gas-key", "", "a separate `key` that pays for gas (default: --key)")
}

func addPQKeyFlag(f *pflag.FlagSet, reference *string) {
	f.StringVar(reference, "pq-key", "", "a second `key`, named like --key, that is the seed of an ML-DSA-65 key")
}

// vaultSession returns the one session of all the command's keys, since a secret id may allow only one login.
func (a *app) vaultSession() *vault.Session {
	if a.session == nil {
		a.vault.Getenv, a.vault.Log = a.getenv, a.log
		a.session = vault.NewSession(a.vault)
		a.onExit(a.session.Close)
	}
	return a.session
}

func (a *app) keyOptions() keys.Options {
	return keys.Options{Getenv: a.getenv, Password: a.password, Vault: a.vaultSession()}
}

func (a *app) password(creating bool) (string, error) {
	password := a.getenv(passwordVariable)
	stdin, isFile := a.stdin.(*os.File)
	switch {
	case a.passwordFile != "":
		text, err := input.ReadSecretFile(a.passwordFile)
		if err != nil {
			return "", fmt.Errorf("--password-file: %w", err)
		}
		password, _, _ = strings.Cut(strings.TrimLeft(string(text), "\n"), "\n")
	case password == "" && isFile && term.IsTerminal(int(stdin.Fd())):
		ask := func(prompt string) string {
			_, _ = fmt.Fprint(a.stderr, prompt)
			typed, _ := term.ReadPassword(int(stdin.Fd())) // a failed read gives an empty password, refused below
			_, _ = fmt.Fprintln(a.stderr)
			return string(typed)
		}
		password = ask("Keystore password: ")
		if creating && ask("Again: ") != password {
			return "", errors.New("the two passwords differ")
		}
	}
	// A keystore made elsewhere may have an empty password, which takes an empty file.
	if password == "" && (creating || a.passwordFile == "") {
		return "", usagef("a keystore needs a password: set %s or give --password-file", passwordVariable)
	}
	return password, nil
}

func keyError(flag string, err error) error {
	if errors.Is(err, keys.ErrReference) {
		return usagef("%s: %w", flag, err)
	} else if err != nil {
		return fmt.Errorf("%s: %w", flag, err)
	}
	return nil
}

func (a *app) openKey(ctx context.Context, flag, reference string) (keys.Signer, error) {
	key, err := keys.Open(ctx, reference, a.keyOptions())
	return key, keyError(flag, err)
}

// completePolicy checks the flags about fees, and fills in the rest of a.policy.
func (a *app) completePolicy() (err error) {
	if a.policy.MaxFee, err = evm.ParseAmount(a.maxFee, params.GWei); err != nil {
		return usagef("--max-fee: %w", err)
	}
	if a.policy.BumpAfter <= 0 {
		return usagef("--bump-after must be above 0")
	}
	a.policy.Log = a.log
	return nil
}

// openSender opens --key, and a sender that pays with it or with --gas-key.
func (a *app) openSender(ctx context.Context, client *rpc.Client) (keys.Signer, *tx.Sender, error) {
	if err := a.completePolicy(); err != nil {
		return nil, nil, err
	}
	key, err := a.openKey(ctx, "--key", a.key)
	if err != nil {
		return nil, nil, err
	}
	payer := key
	if a.gasKey != "" {
		if payer, err = a.openKey(ctx, "--gas-key", a.gasKey); err != nil {
			return nil, nil, err
		}
	}
	return key, &tx.Sender{Client: client, Key: payer, Policy: a.policy}, nil
}

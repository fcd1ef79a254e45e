package keys

import (
	"context"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/internal/disk"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

// diagnosisTime bounds the checks of one key.
const diagnosisTime = 30 * time.Second

// Named is a key's reference, with the flag that gave it.
type Named struct{ Flag, Reference string }

// Setup says which keys to check, and for what.
type Setup struct {
	// Keys with an empty reference are passed over.
	Keys []Named
	// Creating checks that keygen could make each key, which must then not exist yet.
	Creating bool
	// UseSecretID allows an AppRole login, which takes one of the secret id's uses.
	UseSecretID bool
}

// Diagnose checks keys, and writes nothing. It also returns the address of each key that it could read, by flag.
func Diagnose(ctx context.Context, opts Options, setup Setup) (diagnosis.Report, map[string]common.Address) {
	var report diagnosis.Report
	addresses := map[string]common.Address{}
	vaultWorks := sync.OnceValue(func() bool {
		ctx, cancel := context.WithTimeout(ctx, diagnosisTime)
		defer cancel()
		findings, loggedIn := opts.Vault.Diagnose(ctx, setup.UseSecretID)
		report = append(report, findings...)
		return loggedIn
	})
	for _, key := range setup.Keys {
		if key.Reference == "" {
			continue
		}
		store, err := openStore(key.Reference, opts)
		if err != nil {
			report.Fail(key.Flag, "%v", err)
			continue
		}
		if _, inVault := store.(vaultSecret); inVault && !vaultWorks() {
			continue
		}
		if setup.Creating {
			diagnoseCreate(ctx, &report, key.Flag, store)
		} else if address, ok := diagnoseRead(ctx, &report, key.Flag, store); ok {
			addresses[key.Flag] = address
		}
	}
	return report, addresses
}

func diagnoseRead(
	ctx context.Context, report *diagnosis.Report, subject string, store secretStore,
) (common.Address, bool) {
	ctx, cancel := context.WithTimeout(ctx, diagnosisTime)
	defer cancel()
	private, err := loadKey(ctx, store)
	if err != nil {
		report.Fail(subject, "%v", err)
		return common.Address{}, false
	}
	address := crypto.PubkeyToAddress(private.PublicKey)
	report.OK(subject, "the key opens, and its address is %s", address)
	switch store := store.(type) {
	case vaultSecret:
		*report = append(*report, store.DiagnoseMount(ctx, subject)...)
	case keystoreFile:
		info, err := os.Stat(store.path)
		if err == nil && info.Mode().Perm()&0o004 != 0 && runtime.GOOS != "windows" {
			report.Warn(subject, "every user may read %s, and guess at its password: chmod 600 it", store.path)
		}
	case envVariable:
		report.Warn(subject, "a key in a variable is for development: keep one of worth in Vault or a keystore")
	}
	return address, true
}

func diagnoseCreate(ctx context.Context, report *diagnosis.Report, subject string, store secretStore) {
	ctx, cancel := context.WithTimeout(ctx, diagnosisTime)
	defer cancel()
	switch store := store.(type) {
	case vaultSecret:
		*report = append(*report, store.DiagnoseCreate(ctx, subject)...)
	case keystoreFile:
		if _, err := os.Lstat(store.path); err == nil {
			report.Fail(subject, "%v: choose another name", store.errExists())
		} else if err := disk.CheckWritable(filepath.Dir(store.path)); err != nil {
			report.Fail(subject, "%v: make the folder, or choose another", err)
		} else if _, err := store.password(true); err != nil {
			report.Fail(subject, "%v", err)
		} else {
			report.OK(subject, "%s is free, and there is a password for it", store.path)
		}
	case envVariable:
		report.Fail(subject, "%v", errNewKeyInVariable)
	}
}

package main

import (
	"encoding/hex"
	"encoding/json"
	"maps"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/dev/testkit/vaultkit"
)

// committeeCLI has the settings of a council of 2 of 3, for which no checkpoint is due.
func committeeCLI(t *testing.T) cli {
	c, chain := newCLI(t), evmkit.Start(t)
	deployment, err := json.Marshal(chain.DeployCouncil(t, 2, 3))
	require.NoError(t, err)
	maps.Copy(c.env, map[string]string{
		"CAIRN_NETWORK":    "regtest",
		"CAIRN_BITCOIN":    fakes.NewCore(t, testkit.NewMiner().Grow(50)).Spec(),
		"CAIRN_EVM":        chain.URL,
		"CAIRN_DEPLOYMENT": c.file(string(deployment)),
	})
	return c
}

func TestStatusShowsALostQuorumAndKeepsItsExitCode(t *testing.T) {
	t.Parallel()
	c := committeeCLI(t)
	c.plant()
	echoing, down := withSecrets(serveAt(t, echoRaw)), "http://"+testkit.FreeAddress(t)
	status := []string{"status", "--peer", echoing, "--peer", down}
	code, stdout, stderr := c.run(status...)
	require.Zero(t, code, stderr)
	require.Regexp(t, "Quorum +lost: a quorum takes 2 attestors, and 0 could sign", stdout)
	requireNoSecret(t, stdout+stderr)
	committee := c.json(0, status...)["checkpoints"].(map[string]any)
	require.Subset(t, committee["quorum"], map[string]any{"state": "lost", "signers": 0.0})
}

func TestAnAttestorWithItsKeysInVault(t *testing.T) {
	t.Parallel()
	c, v := committeeCLI(t), vaultkit.Start(t)
	v.Put("secret/data/attestor", "key", hex.EncodeToString(evmkit.Secret(1)))
	v.Put("secret/data/gas", "key", hex.EncodeToString(evmkit.Secret(4)))
	role := v.AppRole(v.Allow("attestor", "secret/data/*", "read"), vaultkit.Object{"secret_id_num_uses": 1})
	maps.Copy(c.env, map[string]string{
		"VAULT_ADDR": v.Address, "VAULT_SKIP_VERIFY": "true", "VAULT_SECRET_ID": v.SecretID(role),
	})
	d := c.startDaemon("attest", "--schedule", "@every 1s",
		"--key", "vault:secret/attestor#key", "--gas-key", "vault:secret/gas#key",
		"--vault-auth", "approle", "--vault-auth-mount", role, "--vault-role", role,
		"--peer", "http://"+testkit.FreeAddress(t), "--alert-webhook", withSecrets(serveAt(t, echoRaw)))
	d.await("/readyz", "ready\n")
	d.await("/metrics", `cairn_alert{alert="quorum"} 1`)

	v.Allow("attestor", "secret/data/attestor", "read")
	d.await("/readyz", `"read" on the path "secret/data/gas"`)
	d.await("/metrics", `cairn_alert{alert="key"} 1`)

	require.Contains(t, d.log.String(), "could not deliver an alert")
	requireNoSecret(t, d.log.String()+d.get("/metrics")+d.get("/readyz"), c.env["VAULT_SECRET_ID"])
}

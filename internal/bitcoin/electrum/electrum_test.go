package electrum_test

import (
	"crypto/ed25519"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"math/big"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/electrum"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
)

func open(t *testing.T, spec string) source.Source {
	s, err := electrum.Open(spec, headers.Regtest)
	require.NoError(t, err)
	t.Cleanup(s.Close)
	return s
}

func sync(t *testing.T, s source.Source) error {
	_, err := headers.Sync(t.Context(), headers.Regtest.Genesis(), s)
	return err
}

func TestHowAServerIsWritten(t *testing.T) {
	require.Equal(t, "electrum://node.local:50001", open(t, "electrum://node.local").String())
	require.Equal(t, "electrum+tls://[::1]:50002", open(t, "ELECTRUM+TLS://[::1]/").String())
	for spec, cause := range map[string]string{
		"electrum:node.local:50001":        "is written",
		"electrum://node.local:50002:s":    "is written",
		"electrum://me:hunter2@node.local": "is written",
		"electrum://node.local?cert=x":     "cert is for",
		"electrum+tls://node.local?cret=x": `write "cert"`,
	} {
		_, err := electrum.Open(spec, headers.Regtest)
		require.ErrorContains(t, err, cause, spec)
		require.NotContains(t, err.Error(), "hunter2")
	}
}

func TestTLSWithAServersOwnCertificate(t *testing.T) {
	issuer := httptest.NewTLSServer(nil)
	defer issuer.Close()
	cert := filepath.Join(t.TempDir(), "server.pem")
	require.NoError(t, os.WriteFile(cert,
		pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: issuer.Certificate().Raw}), 0o600))
	listener := tls.NewListener(testkit.Listen(t), &tls.Config{Certificates: issuer.TLS.Certificates})
	miner := testkit.NewMiner().Grow(3)
	plain := fakes.NewElectrumOn(t, miner, listener).Spec()

	// The certificate does not name localhost.
	secure := strings.NewReplacer("electrum:", "electrum+tls:", "127.0.0.1", "localhost").Replace(plain)
	require.NoError(t, sync(t, open(t, secure+"?cert="+cert)))
	require.ErrorContains(t, sync(t, open(t, secure)), "add ?cert=FILE")
	require.ErrorContains(t, sync(t, open(t, plain)), "electrum+tls://")

	template := &x509.Certificate{SerialNumber: big.NewInt(1), NotAfter: time.Now().Add(time.Hour)}
	key := ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize))
	another, err := x509.CreateCertificate(nil, template, template, key.Public(), key)
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(cert, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: another}), 0o600))
	require.ErrorContains(t, sync(t, open(t, secure+"?cert="+cert)), "unknown authority")
}

func TestAConnectionThatTheServerDroppedIsMadeAgain(t *testing.T) {
	server := fakes.NewElectrum(t, testkit.NewMiner().Grow(3))
	s := open(t, server.Spec())
	require.NoError(t, sync(t, s))
	server.HangUp()
	require.NoError(t, sync(t, s))
}

func TestATxidIsLocatedPastABusyOutput(t *testing.T) {
	miner, busy := testkit.NewMiner().Grow(3), testkit.P2WPKH(testkit.KeyHash(1), 1)
	payment := miner.Pay(busy, testkit.P2WPKH(testkit.KeyHash(2), 1))
	paid := miner.Mine(miner.Pay(busy), payment)
	server := fakes.NewElectrum(t, miner)
	server.Set(func() { server.MaxHistory = 1 })
	ref, err := open(t, server.Spec()).Locate(t.Context(), payment.TxHash())
	require.NoError(t, err)
	require.Equal(t, paid, ref)
}

func TestATroubleOfItsNodeIsNoAbsence(t *testing.T) {
	miner := testkit.NewMiner().Grow(3)
	server := fakes.NewElectrum(t, miner)
	server.Set(func() { server.NodeStarting = true })
	_, err := open(t, server.Spec()).Locate(t.Context(), miner.At(1).Transactions[0].TxHash())
	require.ErrorContains(t, err, "Loading block index")
	require.NotErrorIs(t, err, headers.ErrNotFound)
}

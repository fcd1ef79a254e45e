package client_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/client"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/prover"
)

const archive = "file:../fixtures/mainnet-574050"

func open(t *testing.T, config client.Config) *client.Client {
	t.Helper()
	c, err := client.Open(t.Context(), config)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, c.Close()) })
	return c
}

// configOf names a scene's node and deployment, as a user would.
func configOf(t *testing.T, s *evmkit.Scene) client.Config {
	text, err := json.Marshal(s.Deployment)
	require.NoError(t, err)
	file := filepath.Join(t.TempDir(), "deployment.json")
	require.NoError(t, os.WriteFile(file, text, 0o600))
	return client.Config{
		Network:    "regtest",
		Bitcoin:    []string{s.Node.Spec()},
		Sync:       headers.SyncOptions{Poll: time.Nanosecond},
		EVM:        s.URL,
		Deployment: file,
	}
}

func payer() client.Signer { return client.NewSigner(crypto.ToECDSAUnsafe(evmkit.Secret(5))) }

func TestAProofVerifiesInEveryFormAndSaysHowFar(t *testing.T) {
	c := open(t, client.Config{Bitcoin: []string{archive}})
	blind := open(t, client.Config{})
	for _, profile := range []prover.Profile{prover.Standard, prover.Full} {
		request := prover.Request{TxID: testkit.Hash(t, testkit.SegwitTx), Vout: 1, Borrower: testkit.Borrower()}
		request.Profile = profile
		result, err := c.Prove(t.Context(), request)
		require.NoError(t, err)
		described, err := c.Describe(t.Context(), result)
		require.NoError(t, err)

		withBOM := append([]byte("\ufeff"), described...)
		for _, proof := range [][]byte{result.Encoded, []byte(hexutil.Encode(result.Encoded)), described, withBOM} {
			verdict, err := c.Verify(t.Context(), proof)
			require.NoError(t, err)
			require.Equal(t, uint64(491_407), verdict.Output.Value)
			require.True(t, verdict.AnchorOnBitcoin)
			require.False(t, verdict.AnchorPublished)
		}
		verdict, err := blind.Verify(t.Context(), result.Encoded)
		require.NoError(t, err)
		require.False(t, verdict.AnchorOnBitcoin)
		require.Contains(t, verdict.Warnings[0], "could be forged")

		_, err = c.Verify(t.Context(), bytes.Replace(described, []byte("491407"), []byte("991407"), 1))
		require.ErrorIs(t, err, prover.MalformedProof)
	}
}

func TestNoClaimMayBeOfNoValue(t *testing.T) {
	c := open(t, client.Config{Bitcoin: []string{archive}})
	request := prover.Request{TxID: testkit.Hash(t, testkit.CoinbaseTx), Borrower: testkit.Borrower()}
	request.Profile = prover.Full
	result, err := c.Prove(t.Context(), request)
	require.NoError(t, err)

	request.Also = []prover.Claim{{Vout: 1, Borrower: testkit.Borrower()}}
	_, err = c.Prove(t.Context(), request)
	require.ErrorContains(t, err, "output 1 has no value")

	// The contracts take such a proof, so one that was made elsewhere is valid.
	result.Proof.Also = request.Also
	verdict, err := c.Verify(t.Context(), result.Proof.Encode())
	require.NoError(t, err)
	require.Contains(t, verdict.Warnings, "output 1 has no value, so it credits nothing")
}

func TestOneClientSeesAPayoutThroughToItsCredit(t *testing.T) {
	s := evmkit.NewScene(t, evmkit.Start(t))
	config := configOf(t, s)
	config.EVMConfirmations = 1
	c := open(t, config)
	config.EVMConfirmations = 2
	cautious := open(t, config)

	// The payment is mined after the clients have synced.
	txid := s.Pay(t, testkit.P2WPKH(testkit.KeyHash(2), 1), testkit.P2WPKH(testkit.KeyHash(1), 900))
	request := prover.Request{TxID: testkit.Hash(t, txid), Borrower: testkit.Borrower()}
	request, err := c.FindOutput(t.Context(), request, nil)
	require.NoError(t, err)
	require.Equal(t, uint32(1), request.Vout)
	requireState := func(of *client.Client, want string) {
		t.Helper()
		state, err := of.State(t.Context(), request)
		require.NoError(t, err)
		require.Equal(t, want, state)
	}
	_, err = c.Prove(t.Context(), request)
	require.ErrorIs(t, err, prover.InsufficientConfirmations)
	requireState(c, "confirming")

	s.Grow(t, 5)
	s.Anchor(t, 168)
	result, err := c.Prove(t.Context(), request)
	require.NoError(t, err)
	receipt, err := c.Submit(t.Context(), result.Encoded, payer())
	require.NoError(t, err)
	require.True(t, receipt.AnchorPublished)
	require.Greater(t, receipt.GasUsed, uint64(21_000))
	sats, err := s.CreditedSats(t.Context(), testkit.Borrower())
	require.NoError(t, err)
	require.Equal(t, uint64(900), sats)
	requireState(c, "credited")
	requireState(cautious, "submitted")

	_, err = c.Submit(t.Context(), result.Encoded, payer())
	require.ErrorIs(t, err, prover.PayoutAlreadyProcessed)
	s.Anchor(t, 170) // one more EVM block
	requireState(cautious, "credited")

	request.Borrower = common.Address{2}
	requireState(c, "unprovable") // this one did not get the credit, and never can
}

func TestTheBytesOfAProofWithoutTheCoinbasesBranchAreCredited(t *testing.T) {
	s := evmkit.NewScene(t, evmkit.Start(t))
	s.Anchor(t, 168)
	txid := s.Pay(t, testkit.P2WPKH(testkit.KeyHash(1), 900))
	s.Grow(t, 5)
	c := open(t, configOf(t, s))
	request := prover.Request{TxID: testkit.Hash(t, txid), Borrower: testkit.Borrower(), Profile: prover.Full}
	result, err := c.Prove(t.Context(), request)
	require.NoError(t, err)
	require.True(t, result.Proof.Unpinned)
	_, err = c.Submit(t.Context(), result.Encoded, payer())
	require.NoError(t, err)
}

func TestCallersShareAClientAndAKey(t *testing.T) {
	s := evmkit.NewScene(t, evmkit.Start(t))
	outputs := slices.Repeat([]*wire.TxOut{testkit.P2WPKH(testkit.KeyHash(1), 100)}, 8)
	txid := testkit.Hash(t, s.Pay(t, outputs...))
	s.Grow(t, 5)
	s.Anchor(t, 168)
	c := open(t, configOf(t, s))

	var callers errgroup.Group
	for vout := range uint32(len(outputs)) {
		callers.Go(func() error {
			result, err := c.Prove(t.Context(), prover.Request{TxID: txid, Vout: vout, Borrower: testkit.Borrower()})
			if err == nil {
				_, err = c.Submit(t.Context(), result.Encoded, payer())
			}
			return err
		})
	}
	require.NoError(t, callers.Wait())
	sats, err := s.CreditedSats(t.Context(), testkit.Borrower())
	require.NoError(t, err)
	require.Equal(t, uint64(800), sats)
}

func TestAnOpenClientLeavesItsDataFolderToOthers(t *testing.T) {
	dir := t.TempDir()
	open(t, client.Config{Bitcoin: []string{archive}, Data: dir})
	stores, err := filepath.Glob(filepath.Join(dir, "mainnet", "headers-574050-*.dat"))
	require.NoError(t, err)
	require.Len(t, stores, 1)

	chain, err := headers.ReadStore(stores[0], headers.Mainnet)
	require.NoError(t, err)
	require.Equal(t, uint32(574350), chain.Tip().Height)
	writer, err := headers.OpenStore(stores[0], chain)
	require.NoError(t, err)
	require.NoError(t, writer.Close())
}

func TestMistakesAreNamed(t *testing.T) {
	for cause, config := range map[string]client.Config{
		"unknown network":  {Network: "litecoin"},
		"it must be file:": {Bitcoin: []string{"ftp://127.0.0.1"}},
		"no such folder":   {Bitcoin: []string{"file:nowhere"}},
		"Config.From":      {Bitcoin: []string{archive}, From: "574050"},
		"go together":      {EVM: "http://127.0.0.1:1"},
		"deployment file":  {EVM: "http://127.0.0.1:1", Deployment: "nowhere.json"},
		"must divide 2016": {Schedule: checkpoint.Schedule{Interval: 40, Depth: 100}},
		"duration":         {BumpAfter: -1},
		"Config.MaxFee":    {MaxFee: big.NewInt(-1)},
	} {
		_, err := client.Open(t.Context(), config)
		require.ErrorContains(t, err, cause)
	}

	c := open(t, client.Config{})
	_, err := c.Prove(t.Context(), prover.Request{})
	require.ErrorContains(t, err, "no Borrower")
	_, err = c.Prove(t.Context(), prover.Request{Borrower: testkit.Borrower()})
	require.ErrorContains(t, err, "set Config.Bitcoin")
	_, err = c.Submit(t.Context(), []byte("00"), payer())
	require.ErrorContains(t, err, "set Config.EVM")
	_, err = c.Verify(t.Context(), nil)
	require.ErrorContains(t, err, "no proof in it")
	require.NoError(t, c.Close())
	_, err = c.Verify(t.Context(), []byte("00"))
	require.ErrorContains(t, err, "closed")
}

func TestASignerNeverPrintsItsKey(t *testing.T) {
	address := evmkit.Key(5).Address().Hex()
	require.Equal(t, strings.Repeat(address, 3), fmt.Sprintf("%v%+v%#v", payer(), payer(), payer()))
}

// The linter sees only a package's own imports. This follows them all the way down.
func TestWhatTheLibraryLinks(t *testing.T) {
	const (
		stores = `pgx|sqlite|riverqueue|keys/vault`
		node   = `go-ethereum/(eth|node)$`
		evm    = `go-ethereum/(rpc|accounts/abi)|cairn/contracts`
	)
	for dir, forbidden := range map[string]string{".": stores + "|" + node, "../prover": stores + "|" + evm} {
		out, err := exec.CommandContext(t.Context(), "go", "list", "-deps", dir).Output()
		require.NoError(t, err)
		linked := strings.Fields(string(out))
		require.Contains(t, linked, "github.com/cairn-spv/cairn/headers")
		for _, pkg := range linked {
			require.NotRegexp(t, forbidden, pkg, "linked by %s", dir)
		}
	}
}

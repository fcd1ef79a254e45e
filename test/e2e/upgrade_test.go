package e2e

import (
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// The payees of the upgrade test.
const (
	// watchedPayee has its payouts found and submitted by the server.
	watchedPayee = iota
	// manualPayee has a proof that the release saves and today's program submits.
	manualPayee
	// latePayee registers after the upgrade.
	latePayee
)

// The amounts of the upgrade test. No two sets of them have the same sum, so a total says which are credited.
const (
	creditedBeforeSats = 1000
	waitingSats        = 2000
	paidAfterSats      = 4000
	savedProofSats     = 8000
)

// installation is a whole system, whose operators keep their files while the program is replaced.
type installation struct {
	*network
	// program is the build of cairn that everyone runs.
	program string

	// syncer only follows headers, owner has a keystore, and operator runs the server.
	syncer, owner, operator user
	// signers hold keys 1 to 3.
	signers    [3]user
	savedProof string
}

func TestTodaysProgramCarriesOnFromTheRelease(t *testing.T) {
	release := testkit.BuildRelease(t)
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		in := newInstallation(t, location)

		in.program = release
		in.setUp()
		records := in.operateUntilAPayoutWaits()

		in.program = binary
		in.readsStoredHeaders()
		in.readsWatcherRecords(records)
		in.submitsSavedProofWithKeystore()
		in.publishesAndCredits()
		in.honoursJournal()
	})
}

func TestAReleasedDeploymentMovesAndCreditsNothingTwice(t *testing.T) {
	t.Parallel()
	in := newInstallation(t, "")
	in.program = testkit.BuildRelease(t)
	in.setUp()
	in.operateUntilAPayoutWaits()

	in.program = binary
	in.owner.run("submit", in.savedProof)
	require.Contains(t, in.owner.run("council", "status")["warning"], "deploy --successor")
	require.Contains(t, in.user(9).run("council", "audit")["warning"], "deploy --successor")

	next := filepath.Join(t.TempDir(), "next.json")
	attestors := strings.Join([]string{account(1), account(2), account(3)}, ",")
	successor := in.owner.run("deploy", "--successor", "--attestors", attestors, "--threshold=2",
		"--start=126", "--challenge-period=1s", "--out", next)
	for _, signer := range in.signers {
		signer.run("council", "hand-over", successor["council"].(string))
	}
	require.NoError(t, os.Rename(next, in.deploymentFile))
	status := in.owner.run("council", "status")
	require.EqualValues(t, 84, status["burial"])
	require.NotContains(t, status, "warning")

	in.grow(45)
	in.pay(watchedPayee, paidAfterSats)
	in.grow(10)
	for key := 1; key <= 2; key++ {
		in.attestorAs(in.signers[key-1], key)
	}
	in.awaitFinal()

	// A server that has lost its records meets the old payouts again.
	operator := in.user(submitterKey)
	operator.watch(watchedPayee, 0)
	in.serverAs(operator)
	operator.awaitStates(watchedPayee, map[string]int{"credited": 3})
	require.EqualValues(t, creditedBeforeSats+waitingSats+paidAfterSats, in.creditedSats(payeeBorrower(watchedPayee)))
	require.Contains(t, in.owner.fails("submit", in.savedProof), "already")
	require.EqualValues(t, savedProofSats, in.creditedSats(payeeBorrower(manualPayee)))
}

func newInstallation(t *testing.T, database string) *installation {
	n := startNodes(t, evmkit.Start(t))
	in := &installation{
		network:    n,
		syncer:     newUser(t, "CAIRN_NETWORK=regtest"),
		owner:      newUser(t, n.env...),
		operator:   n.user(submitterKey),
		signers:    [3]user{n.user(1), n.user(2), n.user(3)},
		savedProof: filepath.Join(t.TempDir(), "proof.json"),
	}
	keystore := filepath.Join(t.TempDir(), "owner.json")
	in.owner = in.owner.with("CAIRN_KEY=keystore:"+keystore, "CAIRN_KEYSTORE_PASSWORD=guards nothing")
	// SQLite's file stays at its default place, because that place is part of the promise too.
	if strings.HasPrefix(database, "postgres") {
		in.operator = in.operator.with("CAIRN_DATABASE=" + database)
	}
	return in
}

// as returns a user who runs the installed program.
func (in *installation) as(u user) user { return u.using(in.program) }

// setUp makes the owner's keystore, deploys the contracts, and registers two payees.
func (in *installation) setUp() {
	owner := in.as(in.owner)
	gasMoney := rpc.To(common.HexToAddress(owner.run("keygen")["address"].(string)), nil)
	gasMoney.Value = (*hexutil.Big)(big.NewInt(params.Ether))
	in.Send(in.t, 0, gasMoney)

	in.deploy(owner, 42)
	in.register(watchedPayee)
	in.register(manualPayee)
}

func (in *installation) register(payee int) {
	in.as(in.owner).run("register", payeeAddress(payee), "--as-owner", "--borrower", payeeBorrower(payee).Hex())
}

// pay mines a payment, and returns its output as TXID:VOUT.
func (in *installation) pay(payee int, sats int64) string {
	payment := in.miner.Pay(testkit.P2WPKH(testkit.KeyHash(payee), sats))
	in.miner.Mine(payment)
	return payment.TxHash().String() + ":0"
}

// publish has attestors 1 and 2 publish the checkpoints that are due.
func (in *installation) publish() {
	var attestors []*daemon
	for key := 1; key <= 2; key++ {
		attestors = append(attestors, in.attestorAs(in.as(in.signers[key-1]), key, "--once", "--quorum-wait=3m"))
	}
	for _, a := range attestors {
		require.Zero(in.t, a.Wait(), a.Stderr.String())
	}
	in.awaitCheckpoints()
}

// operateUntilAPayoutWaits leaves one of everything that Cairn stores, and returns the watcher's records.
func (in *installation) operateUntilAPayoutWaits() []any {
	in.grow(150)
	in.pay(watchedPayee, creditedBeforeSats)
	manualPayout := in.pay(manualPayee, savedProofSats)
	in.grow(37)
	// This payout is in the tip, at height 190, so it lacks confirmations.
	in.pay(watchedPayee, waitingSats)
	in.grow(0)
	in.as(in.syncer).run("sync", "--once", "--bitcoin", in.node.RPC)

	// Checkpoints 42 and 84 are published. Attestor 3 asks for fewer confirmations and has no
	// peers, so it signs 126 and 168 as well, and only its journal knows of that.
	in.publish()
	refusal := in.as(in.signers[2]).fails("attest", "--once", "--depth=20", "--quorum-wait=1ms")
	require.Contains(in.t, refusal, "quorum")

	operator := in.as(in.operator)
	operator.watch(watchedPayee, 150)
	server := in.serverAs(operator)
	operator.awaitStates(watchedPayee, map[string]int{"credited": 1, "confirming": 1})
	require.Zero(in.t, server.Stop())
	require.EqualValues(in.t, creditedBeforeSats, in.creditedSats(payeeBorrower(watchedPayee)))

	operator.run("prove", manualPayout, "--borrower", payeeBorrower(manualPayee).Hex(), "--out", in.savedProof)
	return operator.payouts(watchedPayee)
}

func (in *installation) readsStoredHeaders() {
	// The syncer has no source, so the tip can come only from its store.
	status := in.as(in.syncer).run("status")
	require.Equal(in.t, in.miner.Tip().Hash.String(), status["hash"], "the stored tip")
	require.EqualValues(in.t, in.miner.Tip().Height, status["height"])
}

// readsWatcherRecords runs before any server does, so no new scan can stand in for records that are lost.
func (in *installation) readsWatcherRecords(released []any) {
	records := in.as(in.operator).payouts(watchedPayee)
	require.Len(in.t, records, len(released), "the watcher's records")
	for i := range released {
		require.Subset(in.t, records[i], released[i], "a record may gain fields, but must keep those that it had")
	}
}

func (in *installation) submitsSavedProofWithKeystore() {
	owner := in.as(in.owner)
	require.Subset(in.t, owner.run("verify", in.savedProof), map[string]any{"valid": true, "anchorChecked": true})
	owner.run("submit", in.savedProof)
	require.EqualValues(in.t, savedProofSats, in.creditedSats(payeeBorrower(manualPayee)))
	require.Contains(in.t, in.as(in.operator).fails("submit", in.savedProof), "PayoutAlreadyProcessed")

	// The verifier takes this from its owner alone, so the keystore still gives the key that deployed it.
	in.register(latePayee)
}

func (in *installation) publishesAndCredits() {
	// The new payout is more than 144 blocks above checkpoint 84, so its proof needs checkpoint 126.
	in.grow(45)
	in.pay(watchedPayee, paidAfterSats)
	in.grow(10)
	in.publish()
	for _, signer := range in.signers[:2] {
		// A second folder would mean that the attestor has started afresh.
		require.DirExists(in.t, signer.attestorFile("."))
	}

	operator := in.as(in.operator)
	server := in.serverAs(operator)
	operator.awaitStates(watchedPayee, map[string]int{"credited": 3})
	require.Zero(in.t, server.Stop())
	const total = creditedBeforeSats + waitingSats + paidAfterSats
	require.EqualValues(in.t, total, in.creditedSats(payeeBorrower(watchedPayee)))
	require.LessOrEqual(in.t, in.submissions(), 3, "no payout is submitted twice")
}

// honoursJournal reorgs block 168 away. No published checkpoint is that high, and attestor 3 has not
// run since the upgrade, so only the journal that the release wrote can give it a reason to halt.
func (in *installation) honoursJournal() {
	signed := in.miner.Chain(in.t).Hash(168)
	in.miner.Adopt(in.miner.Fork(160).Grow(90))
	in.grow(0)

	refusal := in.as(in.signers[2]).fails("attest", "--once", "--quorum-wait=1ms")
	require.Contains(in.t, refusal, "has halted")
	require.Contains(in.t, refusal, "signed checkpoint 168")
	require.Contains(in.t, refusal, signed.String())

	// An attestor that has not signed that block goes on.
	in.as(in.signers[0]).run("attest", "--once")
}

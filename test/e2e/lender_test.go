package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/standin"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

// The states of a borrower's account with the lender.
const (
	accountActive uint8 = 1
	accountFrozen uint8 = 2
)

// hashCredit is a network with a manager and the stand-ins for HashCredit's verifier and lender. Key 0 owns all three.
type hashCredit struct {
	*network
	manager, verifier, lender common.Address
}

// startHashCredit returns a network on which Cairn has deployed nothing yet.
func startHashCredit(t *testing.T) hashCredit {
	h := hashCredit{network: startNodes(t, evmkit.Start(t))}
	create := func(code string, args []byte) common.Address {
		return h.Send(t, 0, rpc.Message{Data: append(common.FromHex(code), args...)}).Contract
	}
	owner := evmkit.Key(0).Address()
	h.manager = create(contracts.CheckpointManagerMetaData.Bin, contracts.NewCheckpointManager().PackConstructor(owner))
	h.verifier = create(standin.StandInVerifierMetaData.Bin, standin.NewStandInVerifier().PackConstructor(h.manager))
	h.lender = h.DeployLender(t, h.verifier)
	h.miner.Grow(130)
	return h
}

func (h hashCredit) flags(more ...string) []string {
	return append([]string{"--manager", h.manager.Hex(), "--lender", h.lender.Hex()}, more...)
}

// settle mines and publishes enough for every payout so far to be settled.
func (h hashCredit) settle() {
	h.grow(145)
	h.publishDue()
}

// accountOf returns what the lender knows of a payee's borrower.
func (h hashCredit) accountOf(payee int) standin.IHashCreditLenderAccount {
	h.t.Helper()
	lender := standin.NewStandInLender()
	call := lender.PackGetBorrowerInfo(payeeBorrower(payee))
	account, err := rpc.Read(h.t.Context(), h.Chain.Client, h.lender, call, lender.UnpackGetBorrowerInfo)
	require.NoError(h.t, err)
	return account
}

// obstruct sets what the lender refuses, and the state of payee 1's account.
func (h hashCredit) obstruct(paused, sourcesRefused bool, status uint8) {
	call := standin.NewStandInLender().PackObstruct(paused, sourcesRefused, payeeBorrower(1), status)
	h.Send(h.t, 0, rpc.To(h.lender, call))
}

// sendPrinted sends a transaction that a command or a route has given as JSON.
func (h hashCredit) sendPrinted(key int, call any) {
	h.t.Helper()
	data, printed := field(call, "data").(string)
	if !printed {
		data = field(call, "calldata").(string)
	}
	h.Send(h.t, key, rpc.To(common.HexToAddress(field(call, "to").(string)), common.FromHex(data)))
}

func registerAsOwner(address string, payee int) []string {
	return []string{"register", address, "--as-owner", "--borrower", payeeBorrower(payee).Hex()}
}

// ask gets a route or, given a body, posts to it. It returns the status and the JSON.
func (d *daemon) ask(path string, body map[string]any) (status int, reply map[string]any) {
	d.t.Helper()
	if body == nil {
		status, text := get(d.t, d.address, path)
		require.NoError(d.t, json.Unmarshal([]byte(text), &reply), text)
		return status, reply
	}
	text, err := json.Marshal(body)
	require.NoError(d.t, err)
	url := "http://" + d.address + path
	req, err := http.NewRequestWithContext(d.t.Context(), http.MethodPost, url, bytes.NewReader(text))
	require.NoError(d.t, err)
	req.Header.Set("Content-Type", "application/json")
	resp, err := http.DefaultClient.Do(req)
	require.NoError(d.t, err)
	defer resp.Body.Close()
	require.NoError(d.t, json.NewDecoder(resp.Body).Decode(&reply))
	return resp.StatusCode, reply
}

// askForProof asks for a payout's proof for payee 1, as the page does.
func (d *daemon) askForProof(payout string) (status int, reply map[string]any) {
	d.t.Helper()
	return d.ask("/v1/proofs", map[string]any{"txid": payout, "borrower": payeeBorrower(1)})
}

// publicServer starts a server that needs no API key and whose watcher tries again soon.
func (h hashCredit) publicServer() *daemon {
	u := h.user(submitterKey).with("CAIRN_PUBLIC=true")
	server := u.startDaemon(testkit.FreeAddress(h.t), "serve", "--watch-interval=50ms", "--rate-limit=0")
	awaitReady(h.t, server.address)
	return server
}

// awaitRecord waits until the watcher's only record for an address has a state and a code, and returns it.
func (d *daemon) awaitRecord(address, state, code string) (record any) {
	d.t.Helper()
	testkit.Await(d.t, fmt.Sprintf("the payout to %s to be %s with %s", address, state, code), func() bool {
		records, _ := d.run("watch", "payouts", address)["payouts"].([]any)
		if len(records) != 1 {
			return false
		}
		record = records[0]
		return field(record, "state") == state && field(record, "code") == code
	})
	return record
}

func TestALenderCountsBothProfilesUnderThePolicy(t *testing.T) {
	t.Parallel()
	pool, stranger := newWallet(1), newWallet(2)
	h := startHashCredit(t)
	owner, miner := h.user(0), h.user(5)
	h.deploy(owner, 42, h.flags("--payer", pool.address())...)
	require.Zero(t, h.Ledger)
	policy := owner.run("policy", "show")
	require.Equal(t, "settled", policy["accept"])
	require.EqualValues(t, 720*3600, policy["maxAgeSeconds"])
	require.NotContains(t, fmt.Sprint(policy["warnings"]), "setVerifier")

	require.NotEmpty(t, owner.run(registerAsOwner(payeeAddress(1), 1)...)["lenderTransaction"])
	require.EqualValues(t, crypto.Keccak256Hash([]byte(payeeAddress(1))), h.accountOf(1).AddressHash)
	require.Nil(t, owner.run(registerAsOwner(payeeAddress(1), 1)...)["lenderCall"], "the lender takes a borrower once")

	var paid []string
	for _, sats := range []int64{2000, 4000, 8000, 999, 16_000, 998} {
		paid = append(paid, h.payFrom(pool, sats))
	}
	own := h.payFrom(stranger, 9000)
	h.settle()
	fresh := h.payFrom(pool, 9000)
	h.grow(6)
	for _, profile := range []string{"--profile=standard", "--profile=full"} {
		require.Contains(t, miner.fails(proveArgs(own, profile)...), "UnknownPayer: ")
		require.Contains(t, miner.fails(proveArgs(fresh, profile)...), "NotSettled: ")
	}

	standard, full := miner.save(paid[0], "--profile=standard"), miner.save(paid[1], "--profile=full")
	server := h.publicServer()
	for code, obstruct := range map[string]func(){
		"EnforcedPause":          func() { h.obstruct(true, false, accountActive) },
		"IneligiblePayoutSource": func() { h.obstruct(false, true, accountActive) },
		"BorrowerNotActive":      func() { h.obstruct(false, false, accountFrozen) },
	} {
		obstruct()
		require.Regexp(t, "^"+code+": .*try again later$", miner.fails("submit", standard))
		_, result := miner.try("submit", standard, full)
		require.Equal(t, code, field(result, "results", 1, "error", "code"))
		status, problem := server.askForProof(paid[0])
		require.Equal(t, http.StatusConflict, status)
		require.Equal(t, code, problem["code"])
	}
	h.obstruct(false, false, accountActive)

	notes := miner.run("submit", standard)["notes"]
	require.Equal(t, []any{"the lender's rules count 1000 of its 2000 satoshis"}, notes)
	require.Equal(t, pool.address(), miner.run("submit", full)["payer"])
	h.refusedByBoth("PayoutAlreadyProcessed", full)

	// The last proof is of the same payout as the first, which only the lender can notice.
	inFull, inStandard := miner.save(paid[2], "--profile=full"), miner.save(paid[2], "--profile=standard")
	_, result := miner.try("submit", inFull, standard, miner.save(paid[3]), inStandard)
	require.EqualValues(t, 2, result["credited"])
	require.Equal(t, field(result, "results", 0, "transaction"), field(result, "results", 2, "transaction"))
	require.Contains(t, field(result, "results", 2, "notes", 0), "below the lender's minimum of 1000")
	for _, i := range []int{1, 3} {
		require.Equal(t, "PayoutAlreadyProcessed", field(result, "results", i, "error", "code"))
	}

	batches, err := h.Batches(t.Context(), make([][]byte, 16))
	require.NoError(t, err)
	require.Len(t, slices.Collect(batches), 2, "a proof can cost far more gas at a lender than at a ledger")

	// The page has a wallet send a proof's calldata, and then asks what became of the payout.
	for payout, note := range map[string]string{paid[4]: "count 8000 of its 16000", paid[5]: "counts for nothing"} {
		status, proof := server.askForProof(payout)
		require.Equal(t, http.StatusOK, status, proof)
		require.Equal(t, h.lender.Hex(), proof["to"])
		h.sendPrinted(5, proof)
		_, state := server.ask("/v1/payouts/"+strings.Replace(payout, ":", "/", 1), nil)
		require.Equal(t, "credited", state["state"])
		require.Contains(t, state["note"], note)
	}
	require.EqualValues(t, (2000+4000+8000+16_000)/2, h.accountOf(1).Revenue.Int64())
}

func TestTheWatcherWaitsOutALendersRefusals(t *testing.T) {
	t.Parallel()
	h := startHashCredit(t)
	owner := h.user(0)
	h.deploy(owner, 42, h.flags()...)

	// The last two payouts need the full profile, in which a ledger would get them in one proof.
	taproot := append([]byte{0x51, 32}, testkit.NewWallet(1).PubKey().SerializeCompressed()[1:]...)
	scripts := [][]byte{
		testkit.P2WPKH(testkit.KeyHash(0), 0).PkScript, testkit.P2WPKH(testkit.KeyHash(1), 0).PkScript,
		taproot, newWallet(1).script(),
	}
	var addresses []string
	var outputs []*wire.TxOut
	for i, sats := range []int64{999, 2000, 4000, 6000} {
		addresses = append(addresses, report.ScriptName(headers.Regtest, scripts[i]))
		outputs = append(outputs, wire.NewTxOut(sats, scripts[i]))
	}
	h.miner.Mine(h.miner.Pay(outputs...))
	h.settle()
	h.Send(t, 0, h.SetPubkeyHash(payeeBorrower(1), testkit.KeyHash(1)))
	server := h.publicServer()
	for i, address := range addresses {
		if i != 1 {
			owner.run(registerAsOwner(address, i)...)
		}
	}
	for i, address := range addresses {
		server.run("watch", "add", address, "--borrower", payeeBorrower(i).Hex(), "--start-height=130")
	}
	server.awaitRecord(addresses[0], "credited", "PayoutBelowMinimum")
	server.awaitRecord(addresses[2], "credited", "PartlyCounted")
	server.awaitRecord(addresses[3], "credited", "PartlyCounted")
	sent := h.submissions()

	unknown := server.awaitRecord(addresses[1], "provable", "BorrowerNotRegistered")
	require.Contains(t, field(unknown, "message"), "the lender has not registered")
	h.obstruct(true, true, accountFrozen)
	server.awaitRecord(addresses[1], "provable", "EnforcedPause")
	h.obstruct(false, true, accountFrozen)
	server.awaitRecord(addresses[1], "provable", "BorrowerNotActive")
	h.obstruct(false, true, accountActive)
	server.awaitRecord(addresses[1], "provable", "IneligiblePayoutSource")
	h.obstruct(false, false, accountActive)
	credited := server.awaitRecord(addresses[1], "credited", "PartlyCounted")
	require.Contains(t, field(credited, "message"), "count 1000 of its 2000")

	for payee, counted := range []int64{0, 1000, 2000, 3000} {
		require.Equal(t, counted, h.accountOf(payee).Revenue.Int64())
	}
	require.Equal(t, sent+1, h.submissions(), "a refusal costs no transaction")
}

func TestAKeyThatOwnsNeitherContractPrintsTheOwnersCalls(t *testing.T) {
	t.Parallel()
	h := startHashCredit(t)
	owner, operator := h.user(0), h.user(6)
	h.deploy(operator, 42, h.flags()...)
	// A second run deploys nothing, and says again what is left.
	again := []string{"deploy", "--out", h.deploymentFile, "--lender", h.lender.Hex()}
	left := operator.run(again...)
	require.Equal(t, strings.ToLower(h.Adapter.Hex()), left["adapter"])
	h.sendPrinted(0, left["managerCall"])
	payout := h.payFrom(newWallet(1), 2000)
	h.settle()

	// The operator owns the verifier, and each owner does their half of a registration.
	half := operator.run(registerAsOwner(payeeAddress(1), 1)...)
	require.Nil(t, half["lenderTransaction"])
	require.Contains(t, operator.fails(proveArgs(payout)...), "BorrowerNotRegistered: the lender has not registered")
	h.sendPrinted(0, half["lenderCall"])
	operator.run(registerAsOwner(payeeAddress(2), 2)...)
	require.NotEmpty(t, owner.run(registerAsOwner(payeeAddress(2), 2)...)["lenderTransaction"])
	require.Equal(t, accountActive, h.accountOf(2).Status)

	setVerifier := fmt.Sprintf("setVerifier(%s)", h.Adapter)
	require.Contains(t, fmt.Sprint(operator.run("policy", "show")["warnings"]), setVerifier)
	require.Contains(t, operator.fails(proveArgs(payout)...), setVerifier)
	server := h.publicServer()
	server.watch(1, 130)
	waiting := server.awaitRecord(payeeAddress(1), "provable", "ContractRefused")
	require.Contains(t, field(waiting, "message"), setVerifier)

	h.sendPrinted(0, left["lenderCall"])
	server.awaitRecord(payeeAddress(1), "credited", "PartlyCounted")
	left = operator.run(again...)
	require.Nil(t, left["managerCall"])
	require.Nil(t, left["lenderCall"])
}

func TestALenderOnTheStandardVerifierGetsStandardProofsFromAuto(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42)
	n.grow(120)
	payment := n.miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 2000))
	n.miner.Mine(payment)
	n.settle()
	owner := n.user(0)
	owner.run(registerAsOwner(payeeAddress(1), 1)...)
	prove := proveArgs(payment.TxHash().String()+":0", "--profile=auto")
	require.Equal(t, "full", owner.run(prove...)["profile"])

	text, err := os.ReadFile(n.deploymentFile)
	require.NoError(t, err)
	var d evm.Deployment
	require.NoError(t, json.Unmarshal(text, &d))
	d.Ledger, d.Policy = n.DeployLender(t, d.Verifier), common.Address{}
	text, err = json.Marshal(d)
	require.NoError(t, err)
	writeFile(t, n.deploymentFile, string(text))
	owner.run(registerAsOwner(payeeAddress(1), 1)...)
	proof := owner.run(prove...)
	require.Equal(t, "standard", proof["profile"])
	require.Nil(t, proof["settled"])
}

func TestHashCreditsVerifierRegistersIsBlamedAndIsReplaced(t *testing.T) {
	t.Parallel()
	h := startHashCredit(t)
	owner := h.user(0)
	key := testkit.NewWallet(1)
	address := testkit.Address(headers.Regtest, key.KeyHash())
	payment := h.miner.Pay(testkit.P2WPKH(key.KeyHash(), 2000))
	payout := payment.TxHash().String() + ":0"
	h.miner.Mine(payment)
	h.grow(6)
	anchor, _ := h.miner.Chain(t).Checkpoint(126)
	h.Send(t, 0, council.Checkpoints{Manager: h.manager}.Set(anchor))
	// A file of the first release names the lender as its ledger.
	writeFile(t, h.deploymentFile, fmt.Sprintf(`{"verifier": %q, "ledger": %q}`, h.verifier, h.lender))

	server := h.publicServer()
	route := "/v1/registrations/" + payeeBorrower(1).Hex()
	_, before := server.ask(route, nil)
	require.Subset(t, before, map[string]any{"registered": false, "forOwner": true, "knownToLender": false})
	signed := map[string]any{"borrower": payeeBorrower(1), "address": address}
	signed["signature"] = testkit.NewWallet(2).Sign(before["message"].(string), 39)
	status, _ := server.ask("/v1/registrations", signed)
	require.Equal(t, http.StatusBadRequest, status)
	signed["signature"] = key.Sign(before["message"].(string), 39)
	_, call := server.ask("/v1/registrations", signed)
	require.Subset(t, call, map[string]any{"from": account(0), "forOwner": true})
	h.sendPrinted(0, call)
	owner.run(registerAsOwner(address, 1)...)
	_, after := server.ask(route, nil)
	require.Subset(t, after, map[string]any{"registered": true, "knownToLender": true})

	const blame = "wrong byte order"
	require.Regexp(t, "^InvalidPoW: .*"+blame, owner.fails(proveArgs(payout)...))
	_, problem := server.askForProof(payout)
	require.Contains(t, problem["detail"], blame)
	server.run("watch", "add", address, "--borrower", payeeBorrower(1).Hex(), "--start-height=130")
	require.Contains(t, field(server.awaitRecord(address, "unprovable", "InvalidPoW"), "message"), blame)
	require.Zero(t, server.Stop())

	// The command that the refusal names must not keep that verifier, although the file names it.
	h.deploy(owner, 168, h.flags("--accept=any")...)
	require.NotEqual(t, h.verifier, h.Verifier)
	owner.run(registerAsOwner(address, 1)...)
	owner.run("submit", owner.save(payout))
	require.EqualValues(t, 1000, h.accountOf(1).Revenue.Int64())
}

func TestANewPolicyOrLenderKeepsTheRegistrations(t *testing.T) {
	t.Parallel()
	h := startHashCredit(t)
	owner := h.user(0)
	h.deploy(owner, 42, h.flags()...)
	first := h.Deployment
	owner.run(registerAsOwner(payeeAddress(1), 1)...)
	var paid []string
	for range 3 {
		paid = append(paid, h.payFrom(newWallet(1), 2000))
	}
	h.settle()

	// The lender leads to the verifiers, so a file need not name them.
	writeFile(t, h.deploymentFile, fmt.Sprintf(`{"checkpointManager": %q, "lender": %q}`, h.manager, h.lender))
	h.move("--accept=recent")
	require.NotEqual(t, first.Adapter, h.Adapter)
	require.Equal(t, first.Verifier, h.Verifier)
	require.EqualValues(t, 720*3600, owner.run("policy", "show")["maxAgeSeconds"])
	owner.run("submit", owner.save(paid[0], "--profile=full"))
	require.EqualValues(t, 1000, h.accountOf(1).Revenue.Int64())

	// A batch goes through the adapter, which must therefore be the new lender's own.
	old := h
	h.lender = h.DeployLender(t, h.verifier)
	h.move("--lender", h.lender.Hex())
	owner.run(registerAsOwner(payeeAddress(1), 1)...)
	owner.run("submit", owner.save(paid[1]), owner.save(paid[2]))
	require.EqualValues(t, 2000, h.accountOf(1).Revenue.Int64())
	require.EqualValues(t, 1000, old.accountOf(1).Revenue.Int64())
	asked, err := rpc.ReadAddress(t.Context(), h.Chain.Client, h.Verifier, contracts.NewBtcSpvVerifier().PackLedger())
	require.NoError(t, err)
	require.Equal(t, h.lender, asked)

	elsewhere := []string{"deploy", "--out", filepath.Join(t.TempDir(), "new.json"), "--lender"}
	require.Contains(t, owner.fails(slices.Concat(elsewhere, []string{h.Policy.Hex()})...), "not HashCredit's lending")
}

func TestALendersDefaultsFillWhatALedgersPolicyLeftOpen(t *testing.T) {
	t.Parallel()
	h := startHashCredit(t)
	owner := h.user(0)
	h.deploy(owner, 42, "--payer=coinbase")
	h.move("--lender", h.lender.Hex())

	policy := owner.run("policy", "show")
	require.Equal(t, "settled", policy["accept"])
	require.EqualValues(t, 720*3600, policy["maxAgeSeconds"])
	require.Equal(t, []any{"coinbase"}, policy["payers"])
}

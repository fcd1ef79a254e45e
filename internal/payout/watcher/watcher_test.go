package watcher_test

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/prover"
)

const webhookSecret = "webhook-secret"

// flakyReceiver collects webhook events that are rightly signed, and fails every third delivery.
type flakyReceiver struct {
	mu     sync.Mutex
	calls  int
	events map[string]string // each event's type, by its id
}

func (f *flakyReceiver) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.calls++
	body, _ := io.ReadAll(r.Body)
	stamp, signature, _ := strings.Cut(strings.TrimPrefix(r.Header.Get("Cairn-Signature"), "t="), ",v1=")
	mac := hmac.New(sha256.New, []byte(webhookSecret))
	mac.Write([]byte(stamp + "." + string(body)))
	signed := signature == fmt.Sprintf("%x", mac.Sum(nil))
	var event struct{ ID, Type string }
	if f.calls%3 == 1 || !signed || json.Unmarshal(body, &event) != nil {
		w.WriteHeader(http.StatusInternalServerError)
		return
	}
	f.events[event.ID] = event.Type
}

func (f *flakyReceiver) sortedTypes() []string {
	f.mu.Lock()
	defer f.mu.Unlock()
	return slices.Sorted(maps.Values(f.events))
}

func TestLifeOfAPayout(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		receiver := &flakyReceiver{events: map[string]string{}}
		server := httptest.NewServer(receiver)
		t.Cleanup(server.Close)
		webhook, err := watcher.NewWebhook(server.URL, webhookSecret)
		require.NoError(t, err)
		s := start(t, location, func(w *watcher.Watcher) { w.Webhook = webhook })
		s.watch(1, 190)
		s.Pay(t, output(2, 1), output(1, 900))
		s.await(1, confirming)

		payment := s.Miner.At(200).Transactions[1]
		s.Miner.Adopt(s.Miner.Fork(195).Grow(7))
		s.Grow(t, 0)
		s.await(1, "reorged")
		s.Miner.Mine(payment)
		s.Grow(t, 0)
		s.await(1, confirming)
		s.Grow(t, 5)
		require.Equal(t, uint32(203), s.await(1, "awaiting_checkpoint InvalidCheckpoint")[0].BlockHeight)
		s.Anchor(t, 150)
		require.NotEmpty(t, s.await(1, "credited")[0].EVMTransaction)
		sats, err := s.CreditedSats(t.Context(), testkit.Borrower())
		require.NoError(t, err)
		require.Equal(t, uint64(900), sats)

		s.Miner.Adopt(s.Miner.Fork(202).Grow(20))
		s.Grow(t, 0)
		s.await(1, "credited Reorged")
		events := []string{
			"payout.awaiting_checkpoint",
			"payout.confirming",
			"payout.confirming",
			"payout.credited",
			"payout.credited",
			"payout.provable",
			"payout.reorged",
			"payout.submitted",
		}
		testkit.Await(t, "the events", func() bool { return slices.Equal(receiver.sortedTypes(), events) })
	})
}

func TestLateWatchLooksBackAndEachBlockIsFetchedOnce(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		s := start(t, location, func(w *watcher.Watcher) { w.Sender = nil })
		s.Anchor(t, 168)
		for range 2 {
			s.Pay(t, output(1, 1), output(2, 2), output(3, 3))
		}
		s.Grow(t, 10)
		s.watch(1, 201)
		s.await(1, "provable")
		s.watch(2, 100)
		s.watch(1, 200)
		s.await(1, "provable", "provable")
		s.await(2, "provable PubkeyHashMismatch", "provable PubkeyHashMismatch")
		testkit.Await(t, "one cursor at the tip", func() bool {
			watches, _ := s.DB.Watches(t.Context(), 0, 10)
			return watches[0].NextHeight == 212 && watches[1].NextHeight == 212
		})
		require.Equal(t, 112, s.Node.Requests("getblock"))

		removed, err := s.DB.RemoveWatch(t.Context(), address(2))
		require.NoError(t, err)
		require.True(t, removed)
		s.Pay(t, output(1, 1), output(2, 2))
		s.await(1, confirming, "provable", "provable")
		s.await(2, "provable Unwatched", "provable Unwatched")
		s.watch(2, 9999)
		s.watch(2, 212) // a start is corrected, and what was left off is taken up again
		s.await(2, confirming, "provable PubkeyHashMismatch", "provable PubkeyHashMismatch")

		// Another borrower holds that address, and submits first.
		s.Send(t, 0, s.SetPubkeyHash(common.Address{2}, testkit.KeyHash(2)))
		request := prover.Request{TxID: s.Miner.At(200).Transactions[1].TxHash(), Borrower: common.Address{2}}
		result, err := s.Service.View().Prove(t.Context(), payout.Query{Request: request})
		require.NoError(t, err)
		s.Send(t, 1, s.Submit(result.Encoded))
		s.await(2, confirming, "provable PubkeyHashMismatch", "unprovable CreditedToAnother")
	})
}

func TestCreditUndoneByAnEVMReorgIsSubmittedAgain(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		s := prepare(t, location)
		s.behind(fakes.Quirks{})
		contracts, err := s.Payouts.EVM.Contracts()
		require.NoError(t, err)
		s.Payouts.EVM = payout.Online(contracts, 3)
		s.run(s.Watcher)
		s.Anchor(t, 168)
		var snapshot string
		s.RPC(t, &snapshot, "evm_snapshot")
		s.watch(1, 199)
		s.Pay(t, output(1, 900))
		s.Grow(t, 5)
		credited := func() bool { sats, _ := s.CreditedSats(t.Context(), testkit.Borrower()); return sats == 900 }
		testkit.Await(t, "the credit", credited)
		s.await(1, "submitted")
		s.RPC(t, nil, "evm_revert", snapshot)
		testkit.Await(t, "the second credit", credited)
		s.RPC(t, nil, "anvil_mine", 2)
		s.await(1, "credited")
	})
}

func TestAPoolsBatchGoesInOneSubmission(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		s := start(t, location)
		outputs := []*wire.TxOut{wire.NewTxOut(1, make([]byte, 5000))}
		for range 3 {
			outputs = append(outputs, output(1, 10))
		}
		s.watch(1, 199)
		s.Pay(t, outputs...)
		s.Grow(t, 5)
		s.Anchor(t, 168)
		records := s.await(1, "credited", "credited", "credited")
		for _, record := range records {
			require.NotEmpty(t, record.EVMTransaction)
			require.Equal(t, records[0].EVMTransaction, record.EVMTransaction)
		}
	})
}

func TestAKeyWithoutGasLeavesThePayoutProvableAndSaysWhy(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		s := start(t, location, func(w *watcher.Watcher) { w.Sender.Key = evmkit.Key(200) })
		s.Anchor(t, 168)
		s.watch(1, 199)
		s.Pay(t, output(1, 10))
		s.Grow(t, 5)
		require.Contains(t, s.await(1, "provable Failed")[0].Message, "cannot pay for the gas")
	})
}

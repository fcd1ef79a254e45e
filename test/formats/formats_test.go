package formats

import (
	"encoding/json"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/attestd"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/keys"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

func read(t *testing.T, path string) []byte {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return data
}

// copyFrozen returns the path of a copy of a frozen file. write is called only to freeze
// a sample that is missing, and makes it at a path of the same name.
func copyFrozen(t *testing.T, name string, write func(path string)) string {
	data := testkit.Frozen(t, name, func() []byte {
		path := filepath.Join(t.TempDir(), filepath.Base(name))
		write(path)
		return read(t, path)
	})
	path := filepath.Join(t.TempDir(), filepath.Base(name))
	require.NoError(t, os.WriteFile(path, data, 0o600))
	return path
}

func TestHeaderStore(t *testing.T) {
	_, early := testkit.Replay(t, headers.Mainnet, fixtures.Early())
	chain, err := headers.Mainnet.Genesis().Extend(early.Range(1, 20), time.Now())
	require.NoError(t, err)
	path := copyFrozen(t, "1/stored/headers.dat", func(path string) {
		store, err := headers.OpenStore(path, chain)
		require.NoError(t, err)
		require.NoError(t, store.Close())
	})
	store, err := headers.OpenStore(path, headers.Mainnet.Genesis())
	require.NoError(t, err)
	defer store.Close()
	require.Equal(t, chain.Tip(), store.Chain().Tip())
	require.Zero(t, store.Dropped())
}

// newAttestor returns an attestor of a new council, whose journal is in the folder of path.
func newAttestor(t *testing.T, miner *testkit.Miner, path string) *evmkit.Member {
	chain := evmkit.Start(t)
	useJournal := func(m *evmkit.Member) { m.JournalDir = filepath.Dir(path) }
	return chain.NewMember(t, chain.DeployCouncil(t, 2, 3), 1, miner, useJournal)
}

// writeHaltedJournal leaves the files of an attestor that has signed checkpoint 42, and seen it reorged out.
func writeHaltedJournal(t *testing.T, path string) {
	miner := testkit.NewMiner().Grow(150)
	m := newAttestor(t, miner, path)
	_, err := m.Signatures(t.Context(), checkpoint.Window{High: 42})
	require.NoError(t, err)
	miner.Adopt(miner.Fork(5).Grow(150))
	m.Restart(t)
	_, err = m.Signatures(t.Context(), checkpoint.Window{High: 42})
	require.ErrorIs(t, err, attestor.ErrHalted)
}

func TestJournalAndHalt(t *testing.T) {
	for _, name := range []string{"1/stored/journal.json", "1/stored/halted.json"} {
		path := copyFrozen(t, name, func(path string) { writeHaltedJournal(t, path) })
		// Either file alone must stop an attestor whose chain has another block 42.
		m := newAttestor(t, testkit.NewMiner().Grow(5).Fork(5).Grow(150), path)
		_, err := m.Signatures(t.Context(), checkpoint.Window{High: 42})
		require.ErrorContains(t, err, "signed checkpoint 42", name)
	}
}

func TestCosignature(t *testing.T) {
	cp := checkpoint.Checkpoint{Height: 42, Bits: 7}
	member := common.Address{1}
	key := keys.NewCosigner([32]byte{1})
	digest := checkpoint.Committee{ChainID: 5, Council: common.Address{2}}.RecordDigest(cp)
	path := copyFrozen(t, "1/stored/42-"+cp.BlockHash.String()+"-"+member.Hex()+".json", func(path string) {
		cosignature, err := key.Cosign(digest)
		require.NoError(t, err)
		require.NoError(t, attestd.Record(filepath.Dir(path)).Keep(cp, member, cosignature))
	})
	cosignature, _, err := attestd.Record(filepath.Dir(path)).Find(cp, member)
	require.NoError(t, err)
	require.NoError(t, cosignature.Verify(key.KeyHash(), digest))
}

func TestKeystore(t *testing.T) {
	opts := keys.Options{Password: func(bool) (string, error) { return "a sample that guards nothing", nil }}
	path := copyFrozen(t, "1/stored/keystore.json", func(path string) {
		_, err := keys.Create(t.Context(), "keystore:"+path, opts)
		require.NoError(t, err)
	})
	key, err := keys.Open(t.Context(), "keystore:"+path, opts)
	require.NoError(t, err)
	require.Contains(t, string(read(t, path)), common.Bytes2Hex(key.Address().Bytes()))
}

func TestDeployment(t *testing.T) {
	want := evm.Deployment{
		ChainID: 1, Council: common.Address{2}, CheckpointManager: common.Address{3}, Verifier: common.Address{4},
		FullVerifier: common.Address{5}, Ledger: common.Address{6}, History: common.Address{7}, Block: 8,
	}
	path := copyFrozen(t, "1/stored/deployment.json", func(path string) {
		text, err := json.Marshal(want)
		require.NoError(t, err)
		require.NoError(t, os.WriteFile(path, text, 0o600))
	})
	got, err := evm.ReadDeployment(path)
	require.NoError(t, err)
	require.Equal(t, want, got)
}

func TestDatabase(t *testing.T) {
	watch := db.Watch{
		Address:     testkit.Address(headers.Regtest, testkit.KeyHash(1)),
		Borrower:    testkit.Borrower().Hex(),
		StartHeight: 7,
	}
	payout := db.Record{
		TxID:        testkit.SegwitTx,
		Vout:        1,
		Address:     watch.Address,
		Borrower:    watch.Borrower,
		AmountSats:  900,
		BlockHeight: 7,
		BlockHash:   headers.Ref{}.Hash.String(),
		State:       "confirming",
		Profile:     "auto",
	}
	path := copyFrozen(t, "1/stored/watcher.db", func(path string) {
		database, err := db.Open(t.Context(), path, "regtest")
		require.NoError(t, err)
		require.NoError(t, database.AddWatches(t.Context(), watch))
		cursors, err := database.Cursors(t.Context())
		require.NoError(t, err)
		found := []db.Record{payout}
		require.NoError(t, database.RecordScan(t.Context(), cursors[0], headers.Ref{Height: 7}, found))
		require.NoError(t, database.Close())
	})

	database, err := db.Open(t.Context(), path, "regtest")
	require.NoError(t, err)
	defer database.Close()
	watches, err := database.Watches(t.Context(), 0, 9)
	require.NoError(t, err)
	payouts, err := database.Payouts(t.Context(), watch.Address, 0, 9)
	require.NoError(t, err)
	watch.NextHeight = 8
	require.Equal(t, []db.Watch{watch}, watches)
	require.Equal(t, []db.Record{payout}, payouts)

	// PostgreSQL has the same migrations, so it is enough that those never change.
	first := func() []byte { return read(t, "../../internal/payout/watcher/db/migrations/0001_watcher.sql") }
	require.Equal(t, string(testkit.Frozen(t, "1/stored/0001_watcher.sql", first)), string(first()))
}

// Package testkit is what the tests of every package share: real chain data,
// a regtest miner, and the rule on skipping.
package testkit

import (
	"encoding/csv"
	"encoding/hex"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
)

// Outputs of block 574200 whose values are known.
const (
	MinedBlock = 574200
	CoinbaseTx = "57233bf44b82ef3662479e5c80f71ba00c1ae82e8c9739213841f27a2f3d0d79" // :0 pays 1,300,076,961
	SegwitTx   = "0786af85619c0db9131bb95db52b605e133fe961f2c62c72e2568f40690bbdb7" // :1 pays 491,407
)

// Borrower is an EVM address for tests.
// It has no zero bytes, which would make a proof cheaper than usual.
func Borrower() common.Address {
	return common.HexToAddress("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed")
}

// Need skips a test that lacks something. Where CAIRNTEST_STRICT is set, as
// in CI, it fails the test instead.
func Need(t testing.TB, have bool, what string) {
	t.Helper()
	if have {
		return
	}
	if os.Getenv("CAIRNTEST_STRICT") != "" {
		t.Fatalf("needs %s, and CAIRNTEST_STRICT forbids skipping", what)
	}
	t.Skipf("needs %s", what)
}

// Root returns the repository's folder. A test runs in its package's, which lies within.
func Root() string {
	// If this fails, the caller finds none of its files and reports that.
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	return dir
}

// Shared returns a path within the chain data that is too large to commit.
func Shared(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(Root(), "..", "shared", "chain", name)
	_, err := os.Stat(path)
	Need(t, err == nil, "the chain data in ../shared/chain")
	return path
}

// Rand returns a generator that gives the same numbers in every run.
func Rand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

// Hash reads a hash in explorer order.
func Hash(t testing.TB, text string) chainhash.Hash {
	t.Helper()
	hash, err := chainhash.NewHashFromStr(text)
	require.NoError(t, err)
	return *hash
}

// RawBlock returns block 574200.
func RawBlock(t testing.TB) []byte {
	t.Helper()
	raw, err := fs.ReadFile(fixtures.Payouts(), "574200.blk")
	require.NoError(t, err)
	return raw
}

// Replay validates all of an archive.
func Replay(t testing.TB, network *headers.Network, fsys fs.FS) (archive.Archive, *headers.Chain) {
	t.Helper()
	source, chain, err := archive.Replay(t.Context(), network, fsys)
	require.NoError(t, err)
	return source, chain
}

// Row is a header with its height.
type Row struct {
	Height uint32
	Header headers.Header
}

// HeaderTable reads a CSV file of the shared data with columns height, hash and header.
func HeaderTable(t testing.TB, name string) []Row {
	t.Helper()
	file, err := os.Open(Shared(t, name))
	require.NoError(t, err)
	defer file.Close()
	records, err := csv.NewReader(file).ReadAll()
	require.NoError(t, err)
	var rows []Row
	for _, record := range records[1:] {
		height, err := strconv.ParseUint(record[0], 10, 32)
		require.NoError(t, err)
		raw, err := hex.DecodeString(record[2])
		require.NoError(t, err)
		rows = append(rows, Row{uint32(height), headers.Header(raw)})
	}
	return rows
}

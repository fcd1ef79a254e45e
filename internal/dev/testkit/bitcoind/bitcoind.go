// Package bitcoind runs a real Bitcoin Core for a test, if CAIRNTEST_BITCOIND
// names the program. The node is on regtest, listens on loopback and connects nowhere.
package bitcoind

import (
	"encoding/hex"
	"errors"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/web"
)

const variable, electrumVariable = "CAIRNTEST_BITCOIND", "CAIRNTEST_ELECTRUM_SERVER"

// Available reports whether there is a program to run.
func Available() bool { return os.Getenv(variable) != "" }

// Node is a running Bitcoin Core.
type Node struct {
	// P2P is a value for --bitcoin.
	P2P string

	url, cookie string
	client      *http.Client
}

// Regtest starts an empty node with further options. Without the program it skips
// the test, even where CAIRNTEST_STRICT is set, since Core cannot be built from a Go module.
func Regtest(t testing.TB, options ...string) *Node {
	t.Helper()
	if !Available() {
		t.Skipf("set %s to test against a real Bitcoin Core", variable)
	}
	dir, rpcAddress, p2pAddress := t.TempDir(), testkit.FreeAddress(t), testkit.FreeAddress(t)
	n := &Node{
		P2P:    "p2p://" + p2pAddress,
		url:    "http://" + rpcAddress,
		cookie: filepath.Join(dir, "regtest", ".cookie"),
		client: web.NewClient(testkit.Patience, 1<<20, nil),
	}
	// With -bind given, Core opens no other port for peers, not even the one for Tor.
	process := testkit.Start(t, nil, os.Getenv(variable), append([]string{
		"-regtest", "-datadir=" + dir, "-dbcache=16",
		"-connect=0", "-dnsseed=0", "-fixedseeds=0", "-listenonion=0", "-natpmp=0", "-discover=0",
		"-listen=1", "-bind=" + p2pAddress, "-rpcbind=" + rpcAddress, "-rpcallowip=127.0.0.1",
	}, options...)...)
	testkit.Await(t, "bitcoind to start", func() bool {
		require.True(t, process.Running(), "bitcoind has exited")
		return n.call(t, nil, "getblockcount") == nil
	})
	return n
}

// Spec returns the value for --bitcoin that names the node's RPC.
func (n *Node) Spec() string { return n.url + "?cookie=" + n.cookie }

func (n *Node) urlWithCookie() (string, error) {
	cookie, err := os.ReadFile(n.cookie)
	return strings.Replace(n.url, "//", "//"+string(cookie)+"@", 1), err
}

func (n *Node) call(t testing.TB, result any, method string, params ...any) error {
	url, err := n.urlWithCookie()
	if err != nil {
		return err
	}
	// A test may give the node a work queue of one.
	testkit.Await(t, "room in the work queue", func() bool {
		err = testkit.CallNode(t.Context(), n.client, url, result, method, params...)
		return !errors.Is(err, testkit.ErrNodeBusy)
	})
	return err
}

// Call calls an RPC method and requires success.
func (n *Node) Call(t testing.TB, result any, method string, params ...any) {
	t.Helper()
	require.NoError(t, n.call(t, result, method, params...), method)
}

// forkPoint returns the height of the last block that the node's chain shares
// with a miner's, and the hash of the node's next block, if there is one.
func (n *Node) forkPoint(t testing.TB, miner *testkit.Miner) (height uint32, next string) {
	t.Helper()
	for n.Call(t, &height, "getblockcount"); ; height-- {
		var hash string
		n.Call(t, &hash, "getblockhash", height)
		if block := miner.At(height); block != nil && block.BlockHash().String() == hash {
			return height, next
		}
		next = hash
	}
}

// Follow moves the node to a miner's chain. It leaves its own by invalidateblock, so the new one may be shorter.
func (n *Node) Follow(t testing.TB, miner *testkit.Miner) {
	t.Helper()
	shared, next := n.forkPoint(t, miner)
	if next != "" {
		n.Call(t, nil, "invalidateblock", next)
	}
	for height := shared + 1; height <= miner.Tip().Height; height++ {
		var rejection string
		n.Call(t, &rejection, "submitblock", hex.EncodeToString(testkit.Bytes(miner.At(height))))
		require.Empty(t, rejection, "block %d", height)
	}
	testkit.Await(t, "the indexes", func() bool {
		var indexes map[string]struct {
			Synced bool
			Height uint32 `json:"best_block_height"`
		}
		n.Call(t, &indexes, "getindexinfo")
		for _, index := range indexes {
			if !index.Synced || index.Height < miner.Tip().Height {
				return false
			}
		}
		return true
	})
}

// Announce gives the node the headers of a miner's chain, without the blocks.
func (n *Node) Announce(t testing.TB, miner *testkit.Miner) {
	t.Helper()
	shared, _ := n.forkPoint(t, miner)
	for _, header := range miner.Range(shared+1, miner.Tip().Height) {
		n.Call(t, nil, "submitheader", hex.EncodeToString(header[:]))
	}
}

// Prune deletes the block files that end at or below a height, and returns the
// height of the first block that is left. The node needs -prune=1 and -fastprune.
func (n *Node) Prune(t testing.TB, height uint32) uint32 {
	t.Helper()
	var last int
	n.Call(t, &last, "pruneblockchain", height)
	require.Positive(t, last, "no file ends that low")
	return uint32(last) + 1
}

// ForElectrum returns the options of a node with REST and txindex, and all else that [Node.Electrum] needs.
func ForElectrum() []string {
	if os.Getenv(electrumVariable) == "" {
		return []string{"-txindex", "-rest"}
	}
	return []string{"-txindex", "-rest", "-txospenderindex"}
}

// Electrum starts the program that CAIRNTEST_ELECTRUM_SERVER names, if it names one,
// and returns the value for --bitcoin.
// The program gets the address to listen on and an empty folder, and the node's URL in $NODE.
// It must listen only once it has caught up.
func (n *Node) Electrum(t testing.TB) string {
	t.Helper()
	program := os.Getenv(electrumVariable)
	if program == "" {
		return ""
	}
	address := testkit.FreeAddress(t)
	url, err := n.urlWithCookie()
	require.NoError(t, err)
	process := testkit.Start(t, []string{"NODE=" + url}, program, address, t.TempDir())
	testkit.Await(t, "the Electrum server to start", func() bool {
		require.True(t, process.Running(), process.Stderr.String())
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", address)
		return err == nil && conn.Close() == nil
	})
	return "electrum://" + address
}

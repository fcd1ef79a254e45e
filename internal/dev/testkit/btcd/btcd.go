// Package btcd builds a real btcd from its Go module and runs it for a test.
// The node listens on loopback and connects nowhere else.
package btcd

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/web"
)

// Password is that of the RPC user "cairn".
const Password = "hunter2"

// Node is a running btcd.
type Node struct {
	RPCAddress, P2PAddress string
	// RPC and P2P are values for --bitcoin.
	RPC, P2P string

	url    string
	client *http.Client
}

// goCommand runs the go command and returns the line that it prints.
func goCommand(t testing.TB, args ...string) string {
	t.Helper()
	return strings.TrimSpace(string(testkit.Command(t, "go", args...)))
}

// Regtest starts an empty regtest node with a transaction index and no TLS.
func Regtest(t testing.TB) *Node {
	t.Helper()
	return start(t, t.TempDir(), "http", "--regtest", "--txindex", "--notls", "--nocfilters")
}

// RegtestWithFilters is [Regtest] for a node that serves block filters.
func RegtestWithFilters(t testing.TB) *Node {
	t.Helper()
	return start(t, t.TempDir(), "http", "--regtest", "--txindex", "--notls")
}

// RegtestWithoutIndex is [Regtest] with no transaction index.
func RegtestWithoutIndex(t testing.TB) *Node {
	t.Helper()
	return start(t, t.TempDir(), "http", "--regtest", "--notls", "--nocfilters")
}

// RegtestPruned is [RegtestWithoutIndex] for a node that tells its peers that it prunes.
// The least that btcd can be told to keep is far more than a test mines.
func RegtestPruned(t testing.TB) *Node {
	t.Helper()
	return start(t, t.TempDir(), "http", "--regtest", "--notls", "--nocfilters", "--prune=1536")
}

// EarlyMainnet starts a node with mainnet's blocks up to 14131,
// behind its own TLS certificate and with no transaction index.
func EarlyMainnet(t testing.TB) *Node {
	t.Helper()
	dir := t.TempDir()
	blocks := filepath.Join(dir, "blocks.dat")
	require.NoError(t, os.WriteFile(blocks, earlyBlocks(t), 0o600))
	addblock := goCommand(t, "tool", "-n", "addblock")
	testkit.Command(t, addblock, "--datadir", filepath.Join(dir, "data"), "--infile", blocks)
	return start(t, dir, "https", "--nocfilters")
}

// earlyBlocks returns the block file in btcd's test data, without the zeros at its end, which addblock refuses.
func earlyBlocks(t testing.TB) []byte {
	t.Helper()
	module := goCommand(t, "list", "-m", "-f", "{{.Dir}}", "github.com/btcsuite/btcd")
	padded, err := os.ReadFile(filepath.Join(module, "blockchain", "testdata", "blk_0_to_14131.dat"))
	require.NoError(t, err)
	// Each record is the network's magic number (4 bytes), the block's length (4 bytes) and the block.
	end := 0
	for binary.LittleEndian.Uint32(padded[end:]) != 0 {
		end += 8 + int(binary.LittleEndian.Uint32(padded[end+4:]))
	}
	return padded[:end]
}

func start(t testing.TB, dir, scheme string, args ...string) *Node {
	t.Helper()
	cert := filepath.Join(dir, "rpc.cert")
	n := &Node{RPCAddress: testkit.FreeAddress(t), P2PAddress: testkit.FreeAddress(t)}
	n.url = fmt.Sprintf("%s://cairn:%s@%s", scheme, Password, n.RPCAddress)
	n.P2P = "p2p://" + n.P2PAddress
	n.RPC = n.url
	if scheme == "https" {
		n.RPC += "?cert=" + cert
	}

	// Without a configuration file of its own, btcd would read or create the user's.
	config := filepath.Join(dir, "btcd.conf")
	require.NoError(t, os.WriteFile(config, nil, 0o600))
	// The only peer that btcd may dial is a loopback port that never answers.
	silentPeer := testkit.Listen(t).Addr().String()
	args = append(args,
		"--configfile", config, "--datadir", filepath.Join(dir, "data"), "--logdir", filepath.Join(dir, "logs"),
		"--nodnsseed", "--connect", silentPeer, "--listen", n.P2PAddress, "--nobanning",
		"--rpclisten", n.RPCAddress, "--rpcuser", "cairn", "--rpcpass", Password, "--rpcmaxclients", "50",
		"--rpccert", cert, "--rpckey", filepath.Join(dir, "rpc.key"),
		"--debuglevel", "warn",
	)
	process := testkit.Start(t, nil, goCommand(t, "tool", "-n", "btcd"), args...)
	testkit.Await(t, "btcd to start", func() bool {
		require.True(t, process.Running(), "btcd has exited")
		// This fails until btcd has written its certificate.
		e, err := web.ParseEndpoint(n.RPC)
		if err != nil {
			return false
		}
		n.client = web.NewClient(testkit.Patience, 1<<20, e.TLS)
		return n.call(t, new(int), "getblockcount") == nil
	})
	return n
}

func (n *Node) call(t testing.TB, result any, method string, params ...any) error {
	return testkit.CallNode(t.Context(), n.client, n.url, result, method, params...)
}

// Call calls an RPC method and requires success.
func (n *Node) Call(t testing.TB, result any, method string, params ...any) {
	t.Helper()
	require.NoError(t, n.call(t, result, method, params...), method)
}

// Follow submits the miner's blocks that the node lacks.
func (n *Node) Follow(t testing.TB, miner *testkit.Miner) {
	t.Helper()
	for height := n.forkPoint(t, miner) + 1; height <= miner.Tip().Height; height++ {
		var rejection string
		n.Call(t, &rejection, "submitblock", hex.EncodeToString(testkit.Bytes(miner.At(height))))
		require.Empty(t, rejection, "block %d", height)
	}
}

// forkPoint returns the height of the miner's last block that the node has.
func (n *Node) forkPoint(t testing.TB, miner *testkit.Miner) uint32 {
	t.Helper()
	var height uint32
	n.Call(t, &height, "getblockcount")
	height = min(height, miner.Tip().Height)
	for height > 0 && n.call(t, new(string), "getblockheader", miner.At(height).BlockHash().String(), false) != nil {
		height--
	}
	return height
}

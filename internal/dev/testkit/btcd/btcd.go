// Package btcd builds a real btcd from its Go module and runs it for a test.
// The node listens on loopback and connects nowhere else.
package btcd

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"os"
	"os/exec"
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

func goCommand(t testing.TB, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", args...)
	var stderr bytes.Buffer
	cmd.Dir, cmd.Stderr = testkit.Root(), &stderr
	out, err := cmd.Output()
	require.NoError(t, err, stderr.String())
	return strings.TrimSpace(string(out))
}

// Regtest starts an empty regtest node with a transaction index and no TLS.
func Regtest(t testing.TB) *Node {
	t.Helper()
	return start(t, t.TempDir(), "http", "--regtest", "--txindex", "--notls")
}

// EarlyMainnet starts a node with mainnet's blocks up to 14131,
// behind its own TLS certificate and with no transaction index.
func EarlyMainnet(t testing.TB) *Node {
	t.Helper()
	dir := t.TempDir()
	program := goCommand(t, "tool", "-n", "addblock")
	blocks := filepath.Join(goCommand(t, "list", "-m", "-f", "{{.Dir}}", "github.com/btcsuite/btcd"), "blockchain", "testdata", "blk_0_to_14131.dat")
	padded, err := os.ReadFile(blocks)
	require.NoError(t, err)
	end := 0 // addblock trips over the zeros after the last block
	for binary.LittleEndian.Uint32(padded[end:]) != 0 {
		end += 8 + int(binary.LittleEndian.Uint32(padded[end+4:]))
	}
	blocks = filepath.Join(dir, "blocks.dat")
	require.NoError(t, os.WriteFile(blocks, padded[:end], 0o600))
	require.Zero(t, testkit.Start(t, nil, program, "--datadir", filepath.Join(dir, "data"), "--infile", blocks).Wait())
	return start(t, dir, "https")
}

func start(t testing.TB, dir, scheme string, args ...string) *Node {
	t.Helper()
	program, cert := goCommand(t, "tool", "-n", "btcd"), filepath.Join(dir, "rpc.cert")
	n := &Node{RPCAddress: testkit.FreeAddress(t), P2PAddress: testkit.FreeAddress(t)}
	n.url, n.P2P = fmt.Sprintf("%s://cairn:%s@%s", scheme, Password, n.RPCAddress), "p2p://"+n.P2PAddress
	if n.RPC = n.url; scheme == "https" {
		n.RPC += "?cert=" + cert
	}
	config := filepath.Join(dir, "btcd.conf") // or it would read, and create, the user's own
	require.NoError(t, os.WriteFile(config, nil, 0o600))
	nowhere := testkit.Listen(t).Addr().String() // the only peer that it may dial never answers
	process := testkit.Start(t, nil, program, append(args,
		"--datadir", filepath.Join(dir, "data"), "--logdir", filepath.Join(dir, "logs"), "--rpccert", cert, "--rpckey", filepath.Join(dir, "rpc.key"),
		"--configfile", config, "--nodnsseed", "--connect", nowhere, "--listen", n.P2PAddress, "--rpclisten", n.RPCAddress, "--rpcuser", "cairn", "--rpcpass", Password,
		"--nocfilters", "--nobanning", "--rpcmaxclients", "50", "--debuglevel", "warn")...)
	testkit.Await(t, "btcd to start", func() bool {
		require.True(t, process.Running(), "btcd has exited")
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
	body, _ := json.Marshal(map[string]any{"jsonrpc": "1.0", "id": 1, "method": method, "params": append([]any{}, params...)})
	req, err := http.NewRequestWithContext(t.Context(), http.MethodPost, n.url, bytes.NewReader(body))
	if err != nil {
		return err
	}
	resp, err := web.Do(n.client, req)
	if err != nil {
		return err
	}
	reply := struct {
		Result any
		Error  *struct{ Message string }
	}{Result: result}
	if err := json.Unmarshal(resp.Body, &reply); err != nil || reply.Error == nil {
		return err
	}
	return errors.New(reply.Error.Message)
}

// Call calls an RPC method and requires success.
func (n *Node) Call(t testing.TB, result any, method string, params ...any) {
	t.Helper()
	require.NoError(t, n.call(t, result, method, params...), method)
}

// Follow submits the miner's blocks that the node lacks.
func (n *Node) Follow(t testing.TB, miner *testkit.Miner) {
	t.Helper()
	var next uint32
	n.Call(t, &next, "getblockcount")
	for next = min(next, miner.Tip().Height); n.call(t, new(string), "getblockheader", miner.At(next).BlockHash().String(), false) != nil; {
		next--
	}
	for next++; next <= miner.Tip().Height; next++ {
		var rejection string
		n.Call(t, &rejection, "submitblock", hex.EncodeToString(testkit.Bytes(miner.At(next))))
		require.Empty(t, rejection, "block %d", next)
	}
}

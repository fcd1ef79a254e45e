package e2e

import (
	"fmt"
	"net/http"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
)

func TestEarlyMainnetFromARealNode(t *testing.T) {
	t.Parallel()
	node := btcd.EarlyMainnet(t)
	var tip, block700 string
	node.Call(t, &tip, "getbestblockhash")
	node.Call(t, &block700, "getblockhash", 700)
	prove := []string{"prove", "6f7cf9580f1c2dfb3c4d5d043cdbb128c640e3f20161245aa7372e9666168516:0", "--borrower", testkit.Borrower().Hex()}

	for _, spec := range []string{node.RPC, node.P2P} {
		u := newUser(t, "CAIRN_BITCOIN="+spec)
		status := u.run("sync", "--once")
		require.Equal(t, []any{tip, false}, []any{status["hash"], status["synced"]})
		require.EqualValues(t, 14131, status["height"])
		require.Contains(t, status["reason"], "less work")
		require.Equal(t, true, u.run("status", "--replay")["synced"])

		require.Contains(t, u.fails(prove...), "give the height or hash of its block")
		proof := u.run(append(prove, "--height=728")...)
		require.Equal(t, []any{"p2pkh", 100e8}, []any{proof["scriptType"], proof["amountSats"]})

		late := newUser(t, "CAIRN_BITCOIN="+spec)
		require.Equal(t, proof["proof"], late.run(append(prove, "--block-hash", proof["blockHash"].(string), "--from=700:"+block700)...)["proof"])
		require.EqualValues(t, 700, late.run("sync", "--once")["startHeight"], "the trusted start is remembered")

		archive := filepath.Join(t.TempDir(), "archive")
		u.run("export", archive, "--first=700", "--last=900", "--block=728")
		require.Equal(t, proof["proof"], newUser(t).run(append(prove, "--bitcoin=file:"+archive)...)["proof"])
		require.Contains(t, u.fails("export", archive), "nothing is overwritten")
	}
	withoutCert, _, _ := strings.Cut(node.RPC, "?")
	require.Contains(t, newUser(t).fails("sync", "--once", "--bitcoin", withoutCert), "cert=FILE")
}

func TestDaemonFollowsARetargetBoundaryAndAReorg(t *testing.T) {
	t.Parallel()
	node, miner := btcd.Regtest(t), testkit.NewMiner().Grow(1990)
	payment := miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 5000))
	miner.Mine(payment)
	type daemon struct {
		user
		*testkit.Process
		address string
	}
	var daemons []daemon
	for _, spec := range []string{node.RPC, node.P2P} {
		d := daemon{user: newUser(t, "CAIRN_NETWORK=regtest"), address: testkit.FreeAddress(t)}
		d.Process = d.start("sync", "--bitcoin", spec, "--listen", d.address)
		testkit.Await(t, "the listener", func() bool { status, _ := get(t, d.address, "/healthz"); return status == http.StatusOK })
		status, reason := get(t, d.address, "/readyz")
		require.Equal(t, http.StatusServiceUnavailable, status)
		require.Contains(t, reason, "dates from 2011")
		daemons = append(daemons, d)
	}
	follow := func() {
		node.Follow(t, miner)
		for _, d := range daemons {
			testkit.Await(t, "the tip", func() bool { return d.run("status")["hash"] == miner.Tip().Hash.String() })
		}
	}
	follow()
	miner.Grow(30)
	follow()
	miner.Adopt(miner.Fork(miner.Tip().Height - 10).Grow(11))
	follow()

	for _, d := range daemons {
		awaitReady(t, d.address)
		_, metrics := get(t, d.address, "/metrics")
		require.Contains(t, metrics, "cairn_bitcoin_height 2022\n")
		require.Contains(t, metrics, "cairn_bitcoin_reorgs_total 1\n")
		require.Equal(t, map[string]any{"index": 1.0, "firstHeight": 2016.0, "lastHeight": 4031.0, "bits": float64(0x207fffff), "blocksLeft": 2009.0}, d.run("status")["epoch"])
		require.Contains(t, d.fails("sync", "--bitcoin", node.RPC), fmt.Sprintf("pid %d", d.Cmd.Process.Pid))
		proof := d.run("prove", payment.TxHash().String()+":0", "--borrower", testkit.Borrower().Hex(), "--bitcoin", node.RPC)
		require.Equal(t, []any{1991.0, true}, []any{proof["blockHeight"], proof["synced"]})

		require.Zero(t, d.Stop())
		require.Contains(t, d.Stderr.String(), "depth=10")
		require.NotContains(t, d.Stdout.String()+d.Stderr.String()+metrics, btcd.Password)
	}
}

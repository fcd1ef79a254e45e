package e2e

import (
	"fmt"
	"net/http"
	"path/filepath"
	"slices"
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
	// This is mainnet's first P2PKH output, in block 728.
	const payout = "6f7cf9580f1c2dfb3c4d5d043cdbb128c640e3f20161245aa7372e9666168516:0"
	prove := func(flags ...string) []string {
		return slices.Concat([]string{"prove", payout, "--borrower", testkit.Borrower().Hex()}, flags)
	}

	for _, source := range []string{node.RPC, node.P2P} {
		// The node's chain is valid but far from today's, so only --replay counts it as synced.
		u := newUser(t, "CAIRN_BITCOIN="+source)
		status := u.run("sync", "--once")
		require.Subset(t, status, map[string]any{"hash": tip, "height": 14131.0, "synced": false})
		require.Contains(t, status["reason"], "less work")
		require.Equal(t, true, u.run("status", "--replay")["synced"])

		// The node has no transaction index.
		require.Contains(t, u.fails(prove()...), "give the height or hash of its block")
		proof := u.run(prove("--height=728")...)
		require.Subset(t, proof, map[string]any{"scriptType": "p2pkh", "amountSats": 100e8})
		require.NotEmpty(t, proof["proof"])

		// A sync from a trusted block gives the same proof.
		late := newUser(t, "CAIRN_BITCOIN="+source)
		fromTrusted := late.run(prove("--block-hash", proof["blockHash"].(string), "--from=700:"+block700)...)
		require.Equal(t, proof["proof"], fromTrusted["proof"])
		require.EqualValues(t, 700, late.run("sync", "--once")["startHeight"], "the trusted start is remembered")

		// So does an exported archive.
		archive := filepath.Join(t.TempDir(), "archive")
		u.run("export", archive, "--first=700", "--last=900", "--block=728")
		fromArchive := newUser(t).run(prove("--bitcoin=file:" + archive)...)
		require.Equal(t, proof["proof"], fromArchive["proof"])
		require.Contains(t, u.fails("export", archive), "nothing is overwritten")
	}
	withoutCert, _, _ := strings.Cut(node.RPC, "?")
	require.Contains(t, newUser(t).fails("sync", "--once", "--bitcoin", withoutCert), "cert=FILE")
}

func TestDaemonFollowsARetargetBoundaryAndAReorg(t *testing.T) {
	t.Parallel()
	node := btcd.Regtest(t)
	miner := testkit.NewMiner().Grow(1990)
	payment := miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 5000))
	miner.Mine(payment)

	// The node has only its genesis block so far, so the daemons are alive but not ready.
	var daemons []*daemon
	for _, source := range []string{node.RPC, node.P2P} {
		d := newUser(t, "CAIRN_NETWORK=regtest").startDaemon(testkit.FreeAddress(t), "sync", "--bitcoin", source)
		awaitOK(t, d.address, "/healthz")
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

	wantEpoch := map[string]any{
		"index": 1.0, "firstHeight": 2016.0, "lastHeight": 4031.0, "bits": float64(0x207fffff), "blocksLeft": 2009.0,
	}
	for _, d := range daemons {
		awaitReady(t, d.address)
		_, metrics := get(t, d.address, "/metrics")
		require.Contains(t, metrics, "cairn_bitcoin_height 2022\n")
		require.Contains(t, metrics, "cairn_bitcoin_reorgs_total 1\n")
		require.Equal(t, wantEpoch, d.run("status")["epoch"])

		// A second writer is refused, but a reader works beside the daemon.
		require.Contains(t, d.fails("sync", "--bitcoin", node.RPC), fmt.Sprintf("pid %d", d.Cmd.Process.Pid))
		payout := payment.TxHash().String() + ":0"
		proof := d.run("prove", payout, "--borrower", testkit.Borrower().Hex(), "--bitcoin", node.RPC)
		require.Subset(t, proof, map[string]any{"blockHeight": 1991.0, "synced": true})

		require.Zero(t, d.Stop())
		require.Contains(t, d.Stderr.String(), "depth=10")
		require.NotContains(t, d.Stdout.String()+d.Stderr.String()+metrics, btcd.Password)
	}
}

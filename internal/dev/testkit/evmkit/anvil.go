package evmkit

import (
	"math/big"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// npmFile returns the path of a file of the development packages, and skips the test without it.
func npmFile(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(testkit.Root(), "contracts", "node_modules", name)
	_, err := os.Stat(path)
	testkit.Need(t, err == nil, "the packages that 'npm ci' installs in contracts")
	return path
}

// Anvil starts Foundry's node on loopback, under Cancun rules. It mines each transaction at once.
//
// A test that calls it skips on a clone with only Go, so use [Start] unless a second EVM is the point.
func Anvil(t testing.TB, args ...string) Chain {
	t.Helper()
	program := npmFile(t, "@foundry-rs/anvil-"+runtime.GOOS+"-"+runtime.GOARCH+"/bin/anvil")
	address := testkit.FreeAddress(t)
	host, port, err := net.SplitHostPort(address)
	require.NoError(t, err)
	args = slices.Concat(args, []string{
		"--host", host, "--port", port, "--hardfork", "cancun", "--gas-limit", "75000000", "--silent",
	})
	// Anvil keeps a cache in the home folder.
	process := testkit.Start(t, []string{"HOME=" + t.TempDir()}, program, args...)

	c := Chain{URL: "http://" + address}
	testkit.Await(t, "anvil to start", func() bool {
		require.True(t, process.Running(), "anvil has exited")
		c.Client, err = rpc.Dial(t.Context(), c.URL)
		return err == nil
	})
	t.Cleanup(c.Client.Close)
	for _, account := range Addresses(0, fundedKeys) {
		c.RPC(t, nil, "anvil_setBalance", account, "0xffffffffffffffffffff")
	}
	return c
}

// OnEachChain runs a test on go-ethereum and on anvil, which share no code.
func OnEachChain(t *testing.T, test func(t *testing.T, chain Chain)) {
	t.Parallel()
	t.Run("geth", func(t *testing.T) {
		t.Parallel()
		test(t, Start(t))
	})
	t.Run("anvil", func(t *testing.T) {
		t.Parallel()
		test(t, Anvil(t))
	})
}

// DeploySafe deploys Safe 1.4.1's own bytecode behind its proxy, with keys 1 to n as owners.
func (c Chain) DeploySafe(t testing.TB, threshold, n int64) common.Address {
	t.Helper()
	const artifacts = "@safe-global/safe-contracts/build/artifacts/contracts/"
	safe := readArtifact(t, npmFile(t, artifacts+"Safe.sol/Safe.json"))
	proxy := readArtifact(t, npmFile(t, artifacts+"proxies/SafeProxy.sol/SafeProxy.json"))

	singleton := c.create(t, safe)
	address := c.create(t, proxy, singleton)
	// The Safe has no modules, no fallback handler, and nobody to pay for the setup.
	var nobody common.Address
	owners := Addresses(1, int(n))
	c.call(t, safe, address, "setup",
		owners, big.NewInt(threshold), nobody, []byte{}, nobody, nobody, new(big.Int), nobody)
	return address
}

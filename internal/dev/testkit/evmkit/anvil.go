package evmkit

import (
	"encoding/json"
	"math/big"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// npmFile returns a file of the development packages.
func npmFile(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(testkit.Root(), "contracts", "node_modules", name)
	_, err := os.Stat(path)
	testkit.Need(t, err == nil, "the packages that 'npm ci' installs in contracts")
	return path
}

// Anvil starts Foundry's node on loopback, under Cancun rules. It mines each transaction at once.
func Anvil(t testing.TB, args ...string) Chain {
	t.Helper()
	program := npmFile(t, "@foundry-rs/anvil-"+runtime.GOOS+"-"+runtime.GOARCH+"/bin/anvil")
	host, port, _ := strings.Cut(testkit.FreeAddress(t), ":")
	testkit.Start(t, []string{"HOME=" + t.TempDir()}, program, append(args, "--host", host, "--port", port, "--hardfork", "cancun", "--gas-limit", "75000000", "--silent")...)
	c := Chain{URL: "http://" + host + ":" + port}
	testkit.Await(t, "anvil to start", func() bool {
		c.Client, _ = rpc.Dial(t.Context(), c.URL)
		return c.Client != nil
	})
	t.Cleanup(c.Client.Close)
	for _, account := range Addresses(0, funded) {
		c.RPC(t, nil, "anvil_setBalance", account, "0xffffffffffffffffffff")
	}
	return c
}

// RPC calls a method and requires success.
func (c Chain) RPC(t testing.TB, result any, method string, args ...any) {
	t.Helper()
	conn, err := gethrpc.DialContext(t.Context(), c.URL)
	require.NoError(t, err)
	defer conn.Close()
	require.NoError(t, conn.CallContext(t.Context(), result, method, args...))
}

// Wait moves anvil's clock on.
func (c Chain) Wait(t testing.TB, d time.Duration) {
	c.RPC(t, nil, "evm_increaseTime", int(d.Seconds()))
	c.RPC(t, nil, "evm_mine")
}

// DeploySafe deploys Safe 1.4.1's own bytecode behind its proxy, with keys 1 to n as owners.
func (c Chain) DeploySafe(t testing.TB, threshold, n int64) common.Address {
	t.Helper()
	load := func(name string) (artifact struct {
		ABI      abi.ABI
		Bytecode string
	}) {
		text, err := os.ReadFile(npmFile(t, "@safe-global/safe-contracts/build/artifacts/contracts/"+name))
		require.NoError(t, err)
		require.NoError(t, json.Unmarshal(text, &artifact))
		return artifact
	}
	safe, nobody := load("Safe.sol/Safe.json"), common.Address{}
	singleton := c.Send(t, 0, rpc.Message{Data: common.FromHex(safe.Bytecode)}).Contract
	code := append(common.FromHex(load("proxies/SafeProxy.sol/SafeProxy.json").Bytecode), common.LeftPadBytes(singleton[:], 32)...)
	proxy := c.Send(t, 0, rpc.Message{Data: code}).Contract
	setup, err := safe.ABI.Pack("setup", Addresses(1, int(n)), big.NewInt(threshold), nobody, []byte{}, nobody, nobody, new(big.Int), nobody)
	require.NoError(t, err)
	c.Send(t, 0, rpc.To(proxy, setup))
	return proxy
}

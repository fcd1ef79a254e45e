// Package evmkit gives tests a real EVM. It is apart from testkit so that
// tests of the Bitcoin side need not link go-ethereum's node.
package evmkit

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/demo/devchain"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
)

// fundedKeys is how many of the test keys have gas money.
const fundedKeys = 40

// Secret returns the nth test key's private half.
func Secret(n int) []byte { return crypto.Keccak256([]byte{'k', 'e', 'y', byte(n)}) }

// Key returns the nth test key. Key 0 deploys and owns.
func Key(n int) *memkey.Key { return memkey.New(crypto.ToECDSAUnsafe(Secret(n))) }

// Addresses returns the addresses of n keys, from the first on.
func Addresses(first, n int) []common.Address {
	list := make([]common.Address, n)
	for i := range list {
		list[i] = Key(first + i).Address()
	}
	return list
}

// Chain is an EVM on which the test keys are rich.
type Chain struct {
	Client *rpc.Client
	// URL is the chain's JSON-RPC endpoint, on loopback.
	URL string
}

// Start starts go-ethereum in this process, as a chain that ends with the test. It needs nothing but Go.
//
// It mines each transaction at once, and each block is at least a second later than its parent.
func Start(t testing.TB) Chain {
	t.Helper()
	return StartWithID(t, devchain.DefaultID)
}

// StartWithID is [Start] with another chain id, for a test whose client must not see a development chain.
func StartWithID(t testing.TB, id uint64) Chain {
	t.Helper()
	chain, err := devchain.StartWithID(t.Context(), id, Addresses(0, fundedKeys)...)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, chain.Close()) })
	return Chain{Client: chain.Client, URL: serve(t, chain)}
}

// Sender sends with the nth key. It takes a mined transaction as final, whatever the chain's id.
func (c Chain) Sender(n int) *tx.Sender {
	return &tx.Sender{Client: c.Client, Key: Key(n), Policy: tx.Policy{Confirmations: 1}}
}

// Send sends a message with the nth key, and requires success.
func (c Chain) Send(t testing.TB, n int, msg rpc.Message) *tx.Receipt {
	t.Helper()
	receipt, err := c.Sender(n).Send(t.Context(), msg)
	require.NoError(t, err)
	return receipt
}

// Connect opens a regtest deployment.
func (c Chain) Connect(t testing.TB, d evm.Deployment) *evm.Contracts {
	t.Helper()
	contracts, err := evm.Connect(t.Context(), c.Client, d, headers.Regtest, checkpoint.DefaultSchedule())
	require.NoError(t, err)
	return contracts
}

// Council opens a regtest deployment's multisig, with the nth key paying.
func (c Chain) Council(t testing.TB, d evm.Deployment, n int) attestor.Council {
	t.Helper()
	multisig, err := c.Connect(t, d).Multisig(c.Sender(n))
	require.NoError(t, err)
	return multisig
}

// Verifiers is a deployment with no council: key 0 sets any checkpoint it likes.
type Verifiers struct {
	Chain
	evm.Deployment
	ledger.Payouts
	Checkpoints council.Checkpoints
}

// DeployVerifiers deploys a fresh set for regtest, with a history from block 0.
func (c Chain) DeployVerifiers(t testing.TB) Verifiers {
	t.Helper()
	return c.DeployVerifiersFor(t, headers.Regtest.Params().PowLimitBits, 0)
}

// DeployVerifiersFor deploys a fresh set for the network whose easiest target is limitBits.
func (c Chain) DeployVerifiersFor(t testing.TB, limitBits, historyFrom uint32) Verifiers {
	t.Helper()
	d, err := deploy.Verifiers(t.Context(), c.Sender(0), limitBits, historyFrom)
	require.NoError(t, err)
	return c.openVerifiers(d)
}

func (c Chain) openVerifiers(d evm.Deployment) Verifiers {
	return Verifiers{
		Chain:       c,
		Deployment:  d,
		Payouts:     d.OpenPayouts(c.Client),
		Checkpoints: council.Checkpoints{Client: c.Client, Manager: d.CheckpointManager, History: d.History},
	}
}

// Publish sets a checkpoint, and its history root if it has one.
func (v Verifiers) Publish(t testing.TB, cp checkpoint.Checkpoint) {
	t.Helper()
	v.Send(t, 0, v.Checkpoints.Set(cp))
	if cp.HistoryRoot != (common.Hash{}) {
		v.Send(t, 0, v.Checkpoints.SetRoot(cp))
	}
}

// RevertName returns the name of the Solidity error in err, and requires that there is one.
func RevertName(t testing.TB, err error) string {
	t.Helper()
	var revert *rpc.Revert
	require.ErrorAs(t, err, &revert)
	return revert.Name
}

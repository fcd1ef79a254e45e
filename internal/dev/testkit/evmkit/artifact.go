package evmkit

import (
	"encoding/json"
	"math/big"
	"os"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// artifact is a compiled contract.
type artifact struct {
	ABI      abi.ABI
	Bytecode string
}

func readArtifact(t testing.TB, path string) artifact {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	var a artifact
	require.NoError(t, json.Unmarshal(text, &a), path)
	return a
}

// create deploys a contract with key 0.
func (c Chain) create(t testing.TB, contract artifact, args ...any) common.Address {
	t.Helper()
	packed, err := contract.ABI.Pack("", args...)
	require.NoError(t, err)
	code := append(common.FromHex(contract.Bytecode), packed...)
	return c.Send(t, 0, rpc.Message{Data: code}).Contract
}

// call sends a transaction to a contract with key 0.
func (c Chain) call(t testing.TB, contract artifact, address common.Address, method string, args ...any) {
	t.Helper()
	data, err := contract.ABI.Pack(method, args...)
	require.NoError(t, err)
	c.Send(t, 0, rpc.To(address, data))
}

// releasedCharter is the argument of the released council's constructor.
type releasedCharter struct {
	History         common.Address
	Attestors       []common.Address
	Threshold       uint8
	Pausers         uint8
	Network         [32]byte
	LimitBits       uint32
	StartHeight     uint32
	Interval        uint32
	ChallengePeriod uint32
	Bond            *big.Int
}

// Release holds the settings of [Chain.DeployRelease].
type Release struct {
	Network *headers.Network
	// Start is the height of the first checkpoint.
	Start           uint32
	ChallengePeriod time.Duration
	Bond            *big.Int
	Pausers         uint8
	// Succeeds is a deployment to keep. Only a council is added, and it waits for a hand-over.
	Succeeds *evm.Deployment
}

// DeployRelease is [Chain.DeployCouncil] with the contracts of the last release. It uses their
// frozen ABI and bytecode alone, so no change to today's contracts or bindings alters what it deploys.
func (c Chain) DeployRelease(t testing.TB, threshold, n int, change ...func(*Release)) evm.Deployment {
	t.Helper()
	r := Release{
		Network: headers.Regtest,
		Start:   checkpoint.DefaultInterval,
		Bond:    big.NewInt(params.Ether),
		Pausers: 1,
	}
	for _, f := range change {
		f(&r)
	}
	limitBits := r.Network.Params().PowLimitBits

	var d evm.Deployment
	if r.Succeeds != nil {
		d = *r.Succeeds
	} else {
		d = c.DeployReleasedVerifiers(t, limitBits, r.Start).Deployment
	}
	d.Council = c.create(t, released(t, "AttestorCouncil"), releasedCharter{
		History:         d.History,
		Attestors:       Addresses(1, n),
		Threshold:       uint8(threshold),
		Pausers:         r.Pausers,
		Network:         r.Network.GenesisHash(),
		LimitBits:       limitBits,
		StartHeight:     r.Start,
		Interval:        checkpoint.DefaultInterval,
		ChallengePeriod: uint32(r.ChallengePeriod / time.Second),
		Bond:            r.Bond,
	})
	if r.Succeeds == nil {
		c.call(t, released(t, "CheckpointManager"), d.CheckpointManager, "transferOwnership", d.Council)
	}
	return d
}

// DeployReleasedVerifiers is [Chain.DeployVerifiersFor] with the contracts of the last release.
func (c Chain) DeployReleasedVerifiers(t testing.TB, limitBits, historyFrom uint32) Verifiers {
	t.Helper()
	verifier := released(t, "BtcSpvVerifier")
	fullVerifier := released(t, "FullSpvVerifier")
	owner := Key(0).Address()
	head, err := c.Client.Head(t.Context())
	require.NoError(t, err)

	d := evm.Deployment{ChainID: c.Client.ChainID(), Block: head}
	d.CheckpointManager = c.create(t, released(t, "CheckpointManager"), owner)
	d.Verifier = c.create(t, verifier, owner, d.CheckpointManager)
	d.History = c.create(t, released(t, "HistoryRegistry"), d.CheckpointManager, historyFrom)
	d.FullVerifier = c.create(t, fullVerifier, owner, d.History, d.Verifier, limitBits)
	d.Ledger = c.create(t, released(t, "PayoutLedger"), d.Verifier, d.FullVerifier)
	c.call(t, verifier, d.Verifier, "setLedger", d.Ledger)
	c.call(t, fullVerifier, d.FullVerifier, "setLedger", d.Ledger)
	return c.openVerifiers(d)
}

// released reads a contract of the last release.
func released(t testing.TB, name string) artifact {
	t.Helper()
	return readArtifact(t, testkit.ReleaseData("contracts", "artifacts", name+".json"))
}

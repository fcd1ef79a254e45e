package contracts_test

import (
	"math/big"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// loneChain is a checkpoint chain whose council is key 0, so that a test can make calls that no real council would.
// It has an interval of 42, no burial and no challenge period.
type loneChain struct {
	*bindings.CheckpointChain
	t       *testing.T
	v       evmkit.Verifiers
	address common.Address
}

// chainCreation returns the code that creates a chain for some verifiers' history.
func chainCreation(v evmkit.Verifiers, network *headers.Network, interval uint32) []byte {
	args := bindings.NewCheckpointChain().PackConstructor(bindings.CheckpointChainRules{
		History:   v.History,
		Network:   network.GenesisHash(),
		LimitBits: regtestLimit,
		Interval:  interval,
	})
	return creationOf(&bindings.CheckpointChainMetaData, args)
}

// newLoneChain returns a chain that does not yet own its manager.
func newLoneChain(t *testing.T, network *headers.Network, historyFrom uint32) loneChain {
	c := loneChain{CheckpointChain: bindings.NewCheckpointChain(), t: t}
	c.v = evmkit.Start(t).DeployVerifiersFor(t, regtestLimit, historyFrom)
	c.address = c.v.Send(t, 0, rpc.Message{Data: chainCreation(c.v, network, 42)}).Contract
	return c
}

func (c loneChain) takeManager() {
	c.v.Send(c.t, 0, rpc.To(c.v.CheckpointManager, contracts.NewCheckpointManager().PackTransferOwnership(c.address)))
}

func (c loneChain) accepts(calls ...[]byte) {
	c.t.Helper()
	for _, call := range calls {
		c.v.Send(c.t, 0, rpc.To(c.address, call))
	}
}

func (c loneChain) refuses(table refusals) {
	c.t.Helper()
	table.require(c.t, c.v.Chain, 0, c.address)
}

// madeUp returns a checkpoint and a history root, as the arguments of begin or assume.
func madeUp(height uint32, changes ...func(*bindings.Checkpoint)) (bindings.Checkpoint, [32]byte) {
	cp := bindings.Checkpoint{BlockHash: [32]byte{1}, Height: height, ChainWork: big.NewInt(1), Bits: regtestLimit}
	for _, change := range changes {
		change(&cp)
	}
	return cp, [32]byte{byte(height)}
}

func workOfTwoTo(power uint) func(*bindings.Checkpoint) {
	return func(cp *bindings.Checkpoint) { cp.ChainWork.Lsh(cp.ChainWork, power) }
}

func TestTheChainObeysOnlyItsCouncil(t *testing.T) {
	t.Parallel()
	c := newLoneChain(t, headers.Testnet4, 42)
	c.takeManager()
	c.accepts(c.PackBegin(madeUp(42)), c.PackFinaliseSigned(42), c.PackAssume(madeUp(84)))
	refusals{
		{"begin", "Unauthorized", c.PackBegin(madeUp(126))},
		{"assume", "Unauthorized", c.PackAssume(madeUp(126))},
		{"prove", "Unauthorized", c.PackProve(bindings.Segment{})},
		{"discard", "Unauthorized", c.PackDiscard(84)},
		{"finaliseSigned", "Unauthorized", c.PackFinaliseSigned(84)},
		{"handOver", "Unauthorized", c.PackHandOver(account(1))},
		{"relay", "RelayingIsOff", c.PackRelay(nil)},
		{"finalise", "RelayingIsOff", c.PackFinalise(84)},
	}.require(t, c.v.Chain, 1, c.address)
}

func TestAFirstCheckpointMustFitTheManagerAndTheHistory(t *testing.T) {
	t.Parallel()
	c := newLoneChain(t, headers.Regtest, 84)
	c.refuses(refusals{{"before it owns the manager", "NotInOffice", c.PackBegin(madeUp(84))}})
	c.takeManager()
	noHash := func(cp *bindings.Checkpoint) { cp.BlockHash = [32]byte{} }
	noBits := func(cp *bindings.Checkpoint) { cp.Bits = 0 }
	c.refuses(refusals{
		{"before the history", "InvalidCheckpoint", c.PackBegin(madeUp(42))},
		{"off the schedule", "InvalidCheckpoint", c.PackBegin(madeUp(85))},
		{"no room for more work", "InvalidCheckpoint", c.PackBegin(madeUp(84, workOfTwoTo(120)))},
		{"no hash", "InvalidCheckpoint", c.PackBegin(madeUp(84, noHash))},
		{"no bits", "InvalidCheckpoint", c.PackBegin(madeUp(84, noBits))},
	})
	c.accepts(c.PackBegin(madeUp(84)), c.PackFinaliseSigned(84))
	c.refuses(refusals{{"a height that is final", "InvalidCheckpoint", c.PackBegin(madeUp(84))}})
	c.accepts(c.PackBegin(madeUp(126)))
}

func TestAChainBeginsAtZeroOnlyOnAnEmptyManager(t *testing.T) {
	t.Parallel()
	empty := newLoneChain(t, headers.Regtest, 0)
	empty.takeManager()
	empty.accepts(empty.PackBegin(madeUp(0)))

	used := newLoneChain(t, headers.Regtest, 0)
	used.v.Publish(t, checkpoint.Checkpoint{BlockHash: chainhash.Hash{1}, Bits: regtestLimit})
	used.takeManager()
	require.Equal(t, "InvalidCheckpoint", refusal(t, used.v.Chain, 0, rpc.To(used.address, used.PackBegin(madeUp(0)))))
}

func TestCheckpointsOnTrustComeAndGoInOrder(t *testing.T) {
	t.Parallel()
	c := newLoneChain(t, headers.Testnet4, 0)
	c.takeManager()
	c.refuses(refusals{{"assumed before a first", "UnexpectedHeight", c.PackAssume(madeUp(0))}})
	c.accepts(c.PackBegin(madeUp(42)), c.PackAssume(madeUp(84)))
	c.refuses(refusals{
		{"assumed with a gap", "UnexpectedHeight", c.PackAssume(madeUp(168))},
		{"assumed with too much work", "InvalidCheckpoint", c.PackAssume(madeUp(126, workOfTwoTo(128)))},
		{"final out of turn", "NotPending", c.PackFinaliseSigned(84)},
		{"discarded beyond the last", "NotPending", c.PackDiscard(126)},
	})
	c.accepts(c.PackFinaliseSigned(42), c.PackDiscard(84))
	c.refuses(refusals{
		{"discarded though final", "NotPending", c.PackDiscard(42)},
		{"final though discarded", "NotPending", c.PackFinaliseSigned(84)},
	})
}

func TestASegmentEndsAtTheNextCheckpoint(t *testing.T) {
	t.Parallel()
	c := newLoneChain(t, headers.Regtest, 42)
	c.takeManager()
	first, root := madeUp(42)
	c.accepts(c.PackBegin(first, root))
	prove := func(size int) []byte {
		return c.PackProve(bindings.Segment{ParentHeight: 42, ParentHash: first.BlockHash, Headers: make([]byte, size)})
	}
	c.refuses(refusals{
		{"43 headers", "InvalidHeaderChain", prove(43 * headers.PackedSize)},
		{"no headers", "InvalidHeaderChain", prove(0)},
		{"part of a header", "InvalidHeaderChain", prove(headers.PackedSize + 1)},
	})
}

package council

import (
	"context"
	"errors"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
)

// reread is how many of the latest blocks Recent reads again on its next call.
// That covers EVM reorgs, and nodes that silently clamp a range to their own tip.
const reread = 64

var errNoGasKey = errors.New("there is no key to pay for gas")

// multisig is what Cairn's council and a Safe have in common: they own a manager.
type multisig struct {
	Checkpoints
	address common.Address
	sender  *tx.Sender

	mu sync.Mutex
	// started says that Recent has chosen its first block, and cursor is the block at which it goes on.
	started bool
	cursor  uint64
}

// Config says where a multisig is, and who pays for its transactions.
type Config struct {
	// Checkpoints is the manager that it owns.
	Checkpoints Checkpoints
	Address     common.Address
	// FirstBlock is an EVM block from before the manager's first event.
	FirstBlock uint64
	// Sender is nil for reading only.
	Sender *tx.Sender
}

func newMultisig(c Config) *multisig {
	return &multisig{Checkpoints: c.Checkpoints, address: c.Address, sender: c.Sender, cursor: c.FirstBlock}
}

// Recent implements [attestor.Council]. Its first call looks back [rpc.LookBack] blocks at most.
func (m *multisig) Recent(ctx context.Context) ([]checkpoint.Checkpoint, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	head, err := m.Client.Head(ctx)
	if err != nil {
		return nil, err
	}
	if !m.started {
		m.cursor = max(m.cursor, rpc.BlocksBefore(head, rpc.LookBack))
		m.started = true
	}

	var list []checkpoint.Checkpoint
	collect := func(log *types.Log) error {
		event, err := managerABI.UnpackCheckpointSetEvent(log)
		if err != nil {
			return err
		}
		root, err := m.HistoryRoot(ctx, event.Height)
		list = append(list, checkpoint.Checkpoint{
			Height:      event.Height,
			BlockHash:   event.BlockHash,
			ChainWork:   event.ChainWork,
			Timestamp:   event.Timestamp,
			Bits:        event.Bits,
			HistoryRoot: root,
		})
		return err
	}
	topic := managerABI.GetABI().Events[contracts.CheckpointManagerCheckpointSetEventName].ID
	next, err := m.Client.Logs(ctx, []common.Address{m.Manager}, []any{topic}, min(m.cursor, head), head, collect)

	// A node that has pruned these logs will never serve them. Giving up half
	// of the unread blocks on each call soon reaches those that it has kept.
	if mayBePruned(err) {
		unread := head - min(head, next)
		next += unread / 2
	}
	m.cursor = min(next, rpc.BlocksBefore(head, reread))
	return list, err
}

// mayBePruned reports whether a failure can mean that the node no longer has the logs.
// A busy or rate-limited node still has them, and skipping them would hide checkpoints.
func mayBePruned(err error) bool {
	switch rpc.Classify(err) {
	case rpc.Pruned, rpc.Refused, rpc.Unsupported, rpc.TooLarge:
		return true
	default:
		return false
	}
}

// pendingNumber reads a number as it will be once the node's pool is mined. It returns 0 if the node cannot say.
func (m *multisig) pendingNumber(ctx context.Context, contract common.Address, data []byte) uint64 {
	out, err := m.Client.CallAt(ctx, rpc.To(contract, data), "pending")
	if err != nil {
		return 0
	}
	return common.BytesToHash(out).Big().Uint64()
}

// send waits until a message is final, and returns its transaction's hash. With
// an error it returns a hash only if the transaction was mined and did not revert.
func (m *multisig) send(ctx context.Context, msg rpc.Message) (common.Hash, error) {
	if m.sender == nil {
		return common.Hash{}, errNoGasKey
	}
	mined, err := m.sender.Mine(ctx, msg)
	if err != nil {
		return common.Hash{}, err
	}
	final, err := mined.Final(ctx)
	if rpc.IsRevert(err) {
		return common.Hash{}, err
	}
	if final == nil {
		return mined.TxHash, err
	}
	return final.TxHash, err
}

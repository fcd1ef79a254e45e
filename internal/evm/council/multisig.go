package council

import (
	"cmp"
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

const (
	// reread covers EVM reorgs, and nodes that silently clamp a range to their own tip.
	reread = 64
)

// multisig is what Cairn's council and a Safe have in common: they own a manager.
type multisig struct {
	Checkpoints
	address common.Address
	sender  *tx.Sender

	mu      sync.Mutex
	started bool
	cursor  uint64 // the first block that Recent reads next time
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

// Recent implements [attestor.Council].
func (m *multisig) Recent(ctx context.Context) (list []checkpoint.Checkpoint, _ error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	head, err := m.Client.Head(ctx)
	if err != nil {
		return nil, err
	}
	if !m.started {
		m.cursor, m.started = max(m.cursor, head-min(head, rpc.LookBack)), true
	}
	event := managerABI.GetABI().Events[contracts.CheckpointManagerCheckpointSetEventName].ID
	reached, err := m.Client.Logs(ctx, m.Manager, []any{event}, min(m.cursor, head), head, func(log *types.Log) error {
		set, err := managerABI.UnpackCheckpointSetEvent(log)
		if err != nil {
			return err
		}
		root, err := m.HistoryRoot(ctx, set.Height)
		list = append(list, checkpoint.Checkpoint{Height: set.Height, BlockHash: set.BlockHash, ChainWork: set.ChainWork, Timestamp: set.Timestamp, Bits: set.Bits, HistoryRoot: root})
		return err
	})
	switch rpc.Classify(err) {
	case rpc.Refused, rpc.Unsupported, rpc.TooLarge, rpc.Behind, rpc.RateLimited, rpc.Unavailable:
		// The node may have pruned these logs, so the next call begins later.
		reached += (head - min(head, reached)) / 2
	}
	m.cursor = min(reached, head-min(head, reread))
	return list, err
}

// pendingNumber reads a number as it will be once the node's pool is mined; 0 if the node cannot say.
func (m *multisig) pendingNumber(ctx context.Context, contract common.Address, data []byte) uint64 {
	out, _ := m.Client.CallAt(ctx, rpc.To(contract, data), "pending")
	return common.BytesToHash(out).Big().Uint64()
}

func (m *multisig) send(ctx context.Context, msg rpc.Message) (common.Hash, error) {
	if m.sender == nil {
		return common.Hash{}, errors.New("there is no key to pay for gas")
	}
	mined, err := m.sender.Mine(ctx, msg)
	if err != nil {
		return common.Hash{}, err
	}
	final, err := mined.Final(ctx)
	if rpc.IsRevert(err) {
		return common.Hash{}, err
	}
	return cmp.Or(final, mined).TxHash, err
}

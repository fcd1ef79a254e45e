package evm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
)

const (
	// lookBack is how far a starting attestor reads the manager's events: a week of Creditcoin's blocks.
	lookBack = 40_320
	// reread covers EVM reorgs, and nodes that silently clamp a range to their own tip.
	reread = 64
)

// multisig is what Cairn's council and a Safe have in common: they own a manager.
type multisig struct {
	Checkpoints
	address common.Address
	sender  *Sender

	mu      sync.Mutex
	started bool
	cursor  uint64 // the first block that Recent reads next time
}

// Multisig returns the deployment's council, which may be a Safe. sender pays
// for publishing, and is nil for reading only.
func (c *Contracts) Multisig(sender *Sender) (attestor.Council, error) {
	switch c.kind {
	case councilKind:
		return c.OpenCouncil(sender)
	case safeKind:
		return &safe{c.multisig(sender), c.Schedule}, nil
	}
	return nil, errors.New("the manager's owner is neither an AttestorCouncil nor a Safe: see cairn deploy --manager")
}

func (c *Contracts) multisig(sender *Sender) *multisig {
	return &multisig{Checkpoints: c.Checkpoints, address: c.Council, sender: sender, cursor: c.Block}
}

type multisigKind int

const (
	noKind multisigKind = iota
	councilKind
	safeKind
)

// kindOf tells the two apart by a function that only one has.
func kindOf(ctx context.Context, client *Client, address common.Address) (multisigKind, error) {
	for kind, probe := range map[multisigKind][]byte{councilKind: councilABI.PackNextHeight(), safeKind: safeCall("getThreshold")} {
		out, err := client.Call(ctx, To(address, probe))
		if err != nil && !errors.As(err, new(*Revert)) {
			return noKind, err
		}
		if len(out) == common.HashLength {
			return kind, nil
		}
	}
	return noKind, nil
}

// CheckOwner returns why the multisig cannot publish, if it does not own the manager.
func (c *Contracts) CheckOwner(ctx context.Context) error {
	owner, err := c.Checkpoints.Owner(ctx)
	if err == nil && owner != c.Council {
		err = fmt.Errorf("manager %s is owned by %s, not by the council: its owner must call transferOwnership(%s), which a council does with cairn council hand-over", c.CheckpointManager, owner, c.Council)
	}
	return err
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
		m.cursor, m.started = max(m.cursor, head-min(head, lookBack)), true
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
	if errors.As(err, new(rpc.Error)) { // the node may have pruned these logs, so next time begins later
		reached += (head - min(head, reached)) / 2
	}
	m.cursor = min(reached, head-min(head, reread))
	return list, err
}

// pendingNumber reads a number as it will be once the node's pool is mined; 0 if the node cannot say.
func (m *multisig) pendingNumber(ctx context.Context, contract common.Address, data []byte) uint64 {
	out, _ := m.Client.callAt(ctx, To(contract, data), "pending")
	return common.BytesToHash(out).Big().Uint64()
}

func (m *multisig) send(ctx context.Context, msg Message) (common.Hash, error) {
	if m.sender == nil {
		return common.Hash{}, errors.New("there is no key to pay for gas")
	}
	mined, err := m.sender.Mine(ctx, msg)
	if err != nil {
		return common.Hash{}, err
	}
	final, err := mined.Final(ctx)
	if errors.As(err, new(*Revert)) {
		return common.Hash{}, err
	}
	return cmp.Or(final, mined).TxHash, err
}

package gas

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Creditcoin charges the largest of a call's ordinary gas, 14 for each byte of state that it reads, and 183 for each
// that it adds. The sizes are those of Frontier, on which it is built. The last of the three never decides: a new
// slot comes to 21,228, and takes 22,100 of ordinary gas.
const (
	gasPerByteRead = 14
	// bytesPerContract, besides its code, are its account and its code's metadata.
	bytesPerContract = 96 + 76
	bytesPerSlot     = 116
)

// Bill is what a transaction is charged.
type Bill struct {
	// Gas is from its receipt.
	Gas uint64
	// Creditcoin is computed from what it reads.
	Creditcoin uint64
}

// Mean returns that of some bills.
func Mean(bills []Bill) (sum Bill) {
	for _, bill := range bills {
		sum = Bill{sum.Gas + bill.Gas, sum.Creditcoin + bill.Creditcoin}
	}
	return sum.Each(len(bills))
}

// Each returns one of n equal shares.
func (b Bill) Each(n int) Bill { return Bill{b.Gas / uint64(n), b.Creditcoin / uint64(n)} }

func (m *Meter) bill(ctx context.Context, msg rpc.Message) (Bill, error) {
	read, err := m.bytesRead(ctx, msg)
	if err != nil {
		return Bill{}, err
	}
	cost, err := m.measure(ctx, msg)
	return Bill{cost.Total, max(cost.Total, read*gasPerByteRead)}, err
}

// bytesRead counts a call's data, each contract that it calls, and each slot that it touches.
func (m *Meter) bytesRead(ctx context.Context, msg rpc.Message) (uint64, error) {
	var traced struct{ AccessList types.AccessList }
	msg.From = new(m.sender.Key.Address())
	if err := m.node.CallContext(ctx, &traced, "eth_createAccessList", msg, "latest"); err != nil {
		return 0, fmt.Errorf("list what the call reads: %w", err)
	}
	size := len(msg.Data) + traced.AccessList.StorageKeys()*bytesPerSlot
	called := map[common.Address]bool{*msg.To: true}
	for _, entry := range traced.AccessList {
		called[entry.Address] = true
	}
	for contract := range called {
		code, err := m.sender.Client.Code(ctx, contract)
		if err != nil {
			return 0, err
		}
		size += bytesPerContract + len(code)
	}
	return uint64(size), nil
}

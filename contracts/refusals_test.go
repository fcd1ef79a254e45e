package contracts_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// regtestLimit is the easiest target of regtest.
const regtestLimit = 0x207fffff

// refusals is a table of calls that a contract must refuse, each with the name of its error.
type refusals []struct {
	name, want string
	data       []byte
}

// require sends each call with the nth key. The zero address stands for the creation of a contract.
func (table refusals) require(t *testing.T, chain evmkit.Chain, n int, contract common.Address) {
	t.Helper()
	for _, c := range table {
		msg := rpc.Message{Data: c.data}
		if contract != (common.Address{}) {
			msg.To = &contract
		}
		_, err := chain.Sender(n).Send(t.Context(), msg)
		require.True(t, rpc.IsRevert(err, c.want), "%s: want %s, got %v", c.name, c.want, err)
	}
}

// creationOf returns a contract's creation code with its constructor's arguments.
func creationOf(contract *bind.MetaData, args []byte) []byte {
	return append(common.FromHex(contract.Bin), args...)
}

// createAlone has key 0 create a contract, and so stand where the council or its deployer would.
func createAlone(t testing.TB, chain evmkit.Chain, contract *bind.MetaData, args []byte) common.Address {
	t.Helper()
	return chain.Send(t, 0, rpc.Message{Data: creationOf(contract, args)}).Contract
}

package contracts_test

import (
	"fmt"
	"log"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/contracts"
)

// The bindings pack calls and unpack results. They hold no connection, so any
// EVM client can carry the bytes. This asks a ledger whether it has credited an output.
func Example() {
	ledger := contracts.NewPayoutLedger()

	// A txid goes in Bitcoin's internal byte order, the reverse of what explorers show.
	txid := [32]byte{0xb7, 0xbd, 0x0b}
	calldata := ledger.PackIsPayoutProcessed(txid, 1)
	fmt.Printf("txid: %x\n", calldata[4:36])
	fmt.Printf("vout: %x\n", calldata[36:])

	// This stands for the node's answer to an eth_call with that calldata.
	answer := common.LeftPadBytes([]byte{1}, 32)
	credited, err := ledger.UnpackIsPayoutProcessed(answer)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("credited:", credited)
	// Output:
	// txid: b7bd0b0000000000000000000000000000000000000000000000000000000000
	// vout: 0000000000000000000000000000000000000000000000000000000000000001
	// credited: true
}

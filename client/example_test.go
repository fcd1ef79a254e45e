package client_test

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/client"
	"github.com/cairn-spv/cairn/prover"
)

func Example() {
	c, err := client.Open(context.Background(), client.Config{Bitcoin: []string{"file:../fixtures/mainnet-574050"}})
	if err != nil {
		panic(err)
	}
	defer c.Close()
	txid, _ := chainhash.NewHashFromStr("57233bf44b82ef3662479e5c80f71ba00c1ae82e8c9739213841f27a2f3d0d79")
	miner := common.HexToAddress("0x1111111111111111111111111111111111111111")
	result, err := c.Prove(context.Background(), prover.Request{TxID: *txid, Vout: 0, Borrower: miner})
	if err != nil {
		panic(err)
	}
	fmt.Println(result.Output.Value, "satoshis in block", result.BlockHeight)
	// Output: 1300076961 satoshis in block 574200
}

package evm

import (
	"context"
	"fmt"
	"math/big"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/internal/keys"
)

// Sender sends one account's transactions, one at a time.
type Sender struct {
	Client *Client
	Key    *keys.Key

	mu sync.Mutex
}

// Receipt describes a mined transaction.
type Receipt struct {
	TxHash   common.Hash    `json:"transactionHash"`
	Status   hexutil.Uint64 `json:"status"`
	GasUsed  hexutil.Uint64 `json:"gasUsed"`
	Contract common.Address `json:"-"`
}

// Send simulates a message, sends it and waits until it is mined.
func (s *Sender) Send(ctx context.Context, msg Message) (*Receipt, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	msg.From = new(s.Key.Address())
	gas, err := s.Client.Estimate(ctx, msg)
	if err != nil {
		return nil, err
	}
	nonce, err := s.Client.number(ctx, "eth_getTransactionCount", msg.From, "latest")
	if err != nil {
		return nil, err
	}
	var price hexutil.Big
	if err := s.Client.request(ctx, &price, "eth_gasPrice"); err != nil {
		return nil, err
	}
	tx, err := s.sign(&types.LegacyTx{Nonce: nonce, To: msg.To, Data: msg.Data, Gas: gas, GasPrice: price.ToInt()})
	if err != nil {
		return nil, err
	}
	raw, err := tx.MarshalBinary()
	if err != nil {
		return nil, err
	}
	if err := s.Client.request(ctx, nil, "eth_sendRawTransaction", hexutil.Bytes(raw)); err != nil {
		return nil, err
	}
	for {
		var receipt *Receipt
		if err := s.Client.request(ctx, &receipt, "eth_getTransactionReceipt", tx.Hash()); err == nil && receipt != nil {
			if receipt.Status != 1 {
				return nil, fmt.Errorf("transaction %s failed", tx.Hash())
			}
			receipt.Contract = crypto.CreateAddress(*msg.From, nonce)
			return receipt, nil
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(20 * time.Millisecond):
		}
	}
}

func (s *Sender) sign(data types.TxData) (*types.Transaction, error) {
	signer := types.LatestSignerForChainID(new(big.Int).SetUint64(s.Client.chainID))
	tx := types.NewTx(data)
	signature, err := s.Key.Sign(signer.Hash(tx))
	if err != nil {
		return nil, err
	}
	signature[64] -= 27 // a transaction takes the bare parity
	return tx.WithSignature(signer, signature[:])
}

package fakes

import (
	"encoding/hex"
	"slices"
	"strings"

	"github.com/btcsuite/btcd/btcutil/v2/gcs/builder"
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

func (c *Core) call(q coreRequest) (any, *coreError) {
	if c.WarmingUp {
		return nil, &coreError{coreInWarmup, "Loading block index…"}
	}
	switch q.Method {
	case "getblockcount":
		return c.Miner.Tip().Height, nil
	case "getblockchaininfo":
		return c.chainInfo(), nil
	case "getblockhash":
		if block := c.Miner.At(uint32(q.Params[0].(float64))); block != nil {
			return block.BlockHash().String(), nil
		}
		return nil, &coreError{coreInvalidParameter, "Block height out of range"}
	case "getblockheader", "getblock":
		return c.block(q)
	case "getblockfilter":
		return c.filter(q)
	case "getrawtransaction":
		return c.transaction(q)
	}
	return nil, &coreError{coreMethodNotFound, "Method not found"}
}

func (c *Core) chainInfo() map[string]any {
	tip := c.Miner.Tip().Height
	info := map[string]any{"chain": "regtest", "blocks": tip, "headers": tip, "pruned": c.PruneHeight > 0}
	if c.announced != nil {
		info["headers"] = max(tip, c.announced.Tip().Height)
	}
	if c.PruneHeight > 0 {
		info["pruneheight"] = c.PruneHeight
	}
	return info
}

// downloaded lists the chains whose blocks the node has, the active one first.
func (c *Core) downloaded() []*testkit.Miner { return slices.Concat([]*testkit.Miner{c.Miner}, c.left) }

// chainOf returns a chain that holds a block, and its height there. The chain is nil for an unknown block.
func (c *Core) chainOf(hash chainhash.Hash) (*testkit.Miner, uint32) {
	for _, chain := range append(c.downloaded(), c.announced) {
		if chain == nil {
			continue
		}
		if height := chain.HeightOf(hash); height >= 0 {
			return chain, uint32(height)
		}
	}
	return nil, 0
}

// block serves getblockheader and getblock.
func (c *Core) block(q coreRequest) (any, *coreError) {
	chain, height := c.chainOf(hashOf(q.Params[0]))
	verbose := q.Params[1] == true
	switch {
	case chain == nil:
		return nil, &coreError{coreNotFound, "Block not found"}
	case verbose:
		return map[string]any{"height": height}, nil
	case q.Method == "getblockheader":
		return hex.EncodeToString(c.raw(height, &chain.At(height).Header)), nil
	case chain == c.announced:
		return nil, &coreError{coreMiscError, "Block not available (not fully downloaded)"}
	case height < c.PruneHeight:
		return nil, &coreError{coreMiscError, "Block not available (pruned data)"}
	case q.Params[1] == 3.0:
		c.requests["getblock 3"]++
		return c.verboseBlock(chain, height), nil
	default:
		return hex.EncodeToString(c.raw(height, chain.At(height))), nil
	}
}

// filter serves getblockfilter. It leaves out the scripts that the block spends.
func (c *Core) filter(q coreRequest) (any, *coreError) {
	chain, height := c.chainOf(hashOf(q.Params[0]))
	switch {
	case !c.FilterIndex:
		return nil, &coreError{coreMiscError, "Index is not enabled for filtertype basic"}
	case chain == nil:
		return nil, &coreError{coreNotFound, "Block not found"}
	case c.Indexing:
		return nil, &coreError{
			coreMiscError, "Filter not found. Block filters are still in the process of being indexed.",
		}
	}
	raw := c.Filter
	if raw == nil {
		filter, _ := builder.BuildBasicFilter(chain.At(height), nil) // it fails only for a block of 2^32 scripts
		raw, _ = filter.NBytes()
	}
	return map[string]any{"filter": hex.EncodeToString(raw)}, nil
}

// verboseBlock returns the part of a block at verbosity 3 that tells of its inputs.
func (c *Core) verboseBlock(chain *testkit.Miner, height uint32) map[string]any {
	var txs []any
	for i, tx := range chain.At(height).Transactions {
		var inputs []any
		for _, in := range tx.TxIn {
			spent := in.PreviousOutPoint
			input := map[string]any{"txid": spent.Hash.String(), "vout": spent.Index}
			if i == 0 {
				input = map[string]any{"coinbase": hex.EncodeToString(in.SignatureScript)}
			} else if parent, ref := chain.Find(spent.Hash); parent != nil && !c.NoPrevouts {
				input["prevout"] = map[string]any{"height": ref.Height}
			}
			inputs = append(inputs, input)
		}
		txs = append(txs, map[string]any{"txid": tx.TxHash().String(), "vin": inputs})
	}
	return map[string]any{"height": height, "tx": txs, "padding": strings.Repeat("0", c.Padding)}
}

// noSuchTx is Core's error for a transaction that it does not find.
func noSuchTx(why string) *coreError {
	return &coreError{coreNotFound, why + ". Use gettransaction for wallet transactions."}
}

// transaction serves getrawtransaction, whose third parameter is the one block to search.
func (c *Core) transaction(q coreRequest) (any, *coreError) {
	txid := hashOf(q.Params[0])
	// The index keeps the entry of a transaction whose block has left the chain.
	tx, ref := c.Miner.Find(txid)
	for _, chain := range c.left {
		if tx == nil {
			tx, ref = chain.Find(txid)
		}
	}
	switch {
	case len(q.Params) > 2:
		chain, height := c.chainOf(hashOf(q.Params[2]))
		switch {
		case chain == nil:
			return nil, &coreError{coreNotFound, "Block hash not found"}
		case height < c.PruneHeight || chain == c.announced:
			return nil, &coreError{coreMiscError, "Block not available"}
		case tx == nil || height != ref.Height:
			return nil, noSuchTx("No such transaction found in the provided block")
		}
	case txid == c.Mempool:
		return map[string]any{"txid": txid.String()}, nil
	case !c.TxIndex:
		return nil, noSuchTx("No such mempool transaction. " +
			"Use -txindex or provide a block hash to enable blockchain transaction queries")
	case c.Indexing:
		return nil, noSuchTx("No such mempool transaction. " +
			"Blockchain transactions are still in the process of being indexed")
	case tx == nil:
		return nil, noSuchTx("No such mempool or blockchain transaction")
	}
	if q.Params[1] == 0.0 {
		return hex.EncodeToString(c.raw(ref.Height, tx)), nil
	}
	confirmations := 0
	if c.Miner.HeightOf(ref.Hash) >= 0 {
		confirmations = int(c.Miner.Tip().Height-ref.Height) + 1
	}
	return map[string]any{"txid": txid.String(), "blockhash": ref.Hash.String(), "confirmations": confirmations}, nil
}

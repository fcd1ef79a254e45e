package headers

import (
	"bytes"
	"fmt"
	"math/big"

	"github.com/btcsuite/btcd/chaincfg/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
)

// Network is one Bitcoin network with its consensus parameters.
type Network struct {
	name   string
	params *chaincfg.Params
	// minWork is Bitcoin Core's nMinimumChainWork, in hex.
	minWork string
	// minWorkBy is a height by which the real chain had passed minWork, with room to spare.
	minWorkBy uint32
}

// The five networks.
var (
	Mainnet  = &Network{"mainnet", &chaincfg.MainNetParams, "01128750f82f4c366153a3a030", 1_200_000}
	Testnet3 = &Network{"testnet3", &chaincfg.TestNet3Params, "17dde1c649f3708d14b6", 8_000_000}
	Testnet4 = &Network{"testnet4", &chaincfg.TestNet4Params, "09a0fe15d0177d086304", 1_000_000}
	Signet   = &Network{"signet", &chaincfg.SigNetParams, "0b463ea0a4b8", 1_000_000}
	Regtest  = &Network{"regtest", &chaincfg.RegressionNetParams, "0", MaxHeight}
)

// networks lists the five networks.
func networks() []*Network { return []*Network{Mainnet, Testnet3, Testnet4, Signet, Regtest} }

// NetworkNamed returns the network that prints as name.
func NetworkNamed(name string) (*Network, error) {
	for _, n := range networks() {
		if n.name == name {
			return n, nil
		}
	}
	return nil, fmt.Errorf("unknown network %.40q: use mainnet, testnet3, testnet4, signet or regtest", name)
}

// NetworkOf returns the network with a genesis hash, or nil.
func NetworkOf(genesis chainhash.Hash) *Network {
	for _, n := range networks() {
		if n.GenesisHash() == genesis {
			return n
		}
	}
	return nil
}

// String returns the network's name.
func (n *Network) String() string { return n.name }

// Params returns btcd's parameters of the network. Do not change them.
func (n *Network) Params() *chaincfg.Params { return n.params }

// GenesisHash returns the hash of block 0, which identifies the network.
func (n *Network) GenesisHash() chainhash.Hash { return *n.params.GenesisHash }

// Genesis returns the chain that holds only block 0.
func (n *Network) Genesis() *Chain {
	var raw bytes.Buffer
	_ = n.params.GenesisBlock.Header.Serialize(&raw) // a Buffer takes every write
	return newChain(n, 0, Header(raw.Bytes()), nil)
}

// leastWork returns the chain work that the real chain is known to have passed.
func (n *Network) leastWork() *big.Int {
	work, _ := new(big.Int).SetString(n.minWork, 16)
	return work
}

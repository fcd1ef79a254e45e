package prover

import (
	"bytes"
	"math/bits"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
)

// The prices of a transaction on an EVM.
const (
	gasPerTransaction = 21_000
	gasPerByte        = 16
	gasPerZeroByte    = 4
)

// prices are what a plain ledger executes for each part of a proof, fitted to receipts of go-ethereum.
type prices struct {
	standard, chain, history int
	header, packedHeader     int
	branchNode               int
}

func currentPrices() prices {
	return prices{standard: 72_200, chain: 71_700, history: 64_800, header: 777, packedHeader: 622, branchNode: 560}
}

func firstReleasePrices() prices {
	return prices{standard: 69_100, chain: 76_600, history: 74_500, header: 696, packedHeader: 919, branchNode: 617}
}

// These differ little between releases.
const (
	gasPerRetarget = 12_000
	gasPerPathNode = 150
	gasPerTxByte   = 2
)

// EstimateGas returns roughly what a borrower's first credit by this proof takes, in a transaction of its own.
// It asks no node, so it also serves for a borrower who is not registered yet. It leaves out a lender's own work.
func (p *Proof) EstimateGas() uint64 { return currentPrices().of(p) }

// gasOf is [Proof.EstimateGas] for the release that the verifier is from.
func (p *Prover) gasOf(proof *Proof) uint64 {
	if p.TakesUnpinned {
		return currentPrices().of(proof)
	}
	return firstReleasePrices().of(proof)
}

func (c prices) of(p *Proof) uint64 {
	gas := gasPerTransaction + calldataGas(p.Encode()) + len(p.RawTx)*gasPerTxByte +
		(len(p.Branch)+len(p.Pin.Branch))*c.branchNode
	switch {
	case p.Profile != Full:
		gas += c.standard + len(p.Headers)*c.header
	case p.History != nil:
		gas += c.history + len(p.History.Path)*gasPerPathNode
	default:
		gas += c.chain + len(p.Headers)*c.packedHeader
		if headers.EpochOf(p.CheckpointHeight+uint32(len(p.Headers))) != headers.EpochOf(p.CheckpointHeight) {
			gas += gasPerRetarget
		}
	}
	return uint64(gas)
}

func calldataGas(data []byte) int {
	zeros := bytes.Count(data, []byte{0})
	return zeros*gasPerZeroByte + (len(data)-zeros)*gasPerByte
}

// fullGas is for comparing two links of the full profile, whose proofs differ in nothing else.
func (p *Prover) fullGas(l link) uint64 {
	l.proof.Profile, l.proof.CheckpointHeight = Full, l.anchor.Height
	return p.gasOf(&l.proof)
}

// savingOnceSettled returns how much less than a proof its counterpart from the history takes, and from which height.
func (b *builder) savingOnceSettled(proof *Proof) (gas uint64, at uint32) {
	last := b.settlingCheckpoint()
	if proof.History != nil || proof.Profile == ADR || !b.takesFull() || b.outsideHistory(last) != nil {
		return 0, 0
	}
	at = b.schedule.DueAt(last)
	header, _ := b.chain.Header(b.block.Height)
	then, blocksLeft := b.policy, at-min(at, b.chain.Tip().Height)
	then.Now = then.Now.Add(time.Duration(blocksLeft) * b.chain.Network().Params().TargetTimePerBlock)
	if then.checkAge(header.Time()) != nil {
		return 0, 0
	}

	// The hashes to come are not known, and cost what any other does.
	anyHash := chainhash.DoubleHashH(nil)
	first := b.History.First()
	settled := *proof
	settled.Profile, settled.CheckpointHeight, settled.Headers = Full, last, []headers.Header{header}
	settled.History = &HistoryPath{
		From: first, Height: b.block.Height, Root: common.Hash(anyHash),
		Path: slices.Repeat([]common.Hash{common.Hash(anyHash)}, pathLength(b.block.Height-first, last-first)),
	}
	// A standard proof's branch is never ambiguous, and a full one has its pin already.
	if proof.Profile == Standard && b.TakesUnpinned {
		settled.Unpinned = true
	} else if proof.Profile == Standard && proof.TxIndex > 0 {
		levels := merkle.PinLevels(proof.TxIndex)
		settled.Pin = merkle.Pin{Digest: anyHash, Branch: slices.Repeat([]chainhash.Hash{anyHash}, levels)}
	}
	if now, later := b.gasOf(proof), b.gasOf(&settled); later < now {
		return now - later, at
	}
	return 0, 0
}

// pathLength returns that of a leaf in a history. Below the level at which it meets
// the last leaf, each node has a sibling; above, only one that lies to the right.
func pathLength(leaf, last uint32) int {
	below := bits.Len32(leaf ^ last)
	return below + bits.OnesCount32(leaf>>below)
}

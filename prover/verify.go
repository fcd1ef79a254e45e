package prover

import (
	"math"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/txparse"
)

// Payout is what a proof establishes.
type Payout struct {
	Borrower       common.Address
	TxID           chainhash.Hash
	Vout           uint32
	Output         txparse.Output
	BlockHeight    uint32
	BlockHash      chainhash.Hash
	BlockTimestamp uint32
}

// Verify makes the verifier contract's checks, in its order, with one left to
// [Payout.CheckPubkeyHash]: that the output pays the borrower. anchor is the
// checkpoint at the proof's CheckpointHeight, or the zero value if there is
// none. Its errors are of type [*Refusal].
func Verify(p *Proof, anchor checkpoint.Checkpoint) (Payout, error) {
	if err := p.checkLimits(); err != nil {
		return Payout{}, err
	}
	if err := p.checkHeaders(anchor); err != nil {
		return Payout{}, err
	}
	header := &p.Headers[p.TxBlockIndex]
	if err := merkle.Verify(header.MerkleRoot(), p.RawTx, p.TxIndex, p.Branch); err != nil {
		return Payout{}, refuse(InvalidMerkleProof, "%v", err)
	}
	tx, err := txparse.ParseTx(p.RawTx)
	if err != nil {
		return Payout{}, refuse(InvalidTxOutput, "rawTx is %v", err)
	}
	if tx.HasWitness() {
		return Payout{}, refuse(InvalidTxOutput, "rawTx carries witnesses")
	}
	output, err := keyHashOutput(tx, p.OutputIndex)
	if err != nil {
		return Payout{}, err
	}
	return Payout{
		Borrower: p.Borrower, TxID: tx.ID(), Vout: p.OutputIndex, Output: output,
		BlockHeight: p.CheckpointHeight + 1 + p.TxBlockIndex, BlockHash: header.Hash(), BlockTimestamp: header.Time(),
	}, nil
}

// CheckPubkeyHash checks the payout against what the verifier contract's
// getBorrowerPubkeyHash returns for its borrower.
func (p Payout) CheckPubkeyHash(registered [20]byte) error {
	if registered == [20]byte{} {
		return refuse(BorrowerNotRegistered, "borrower %s has no Bitcoin address on the verifier: register one first", p.Borrower)
	}
	if paid, _ := p.Output.PubkeyHash(); paid != registered {
		return refuse(PubkeyHashMismatch, "output %d pays key hash %x, but borrower %s is registered with %x", p.Vout, paid, p.Borrower, registered)
	}
	return nil
}

func (p *Proof) checkLimits() error {
	count := len(p.Headers)
	switch {
	case count > MaxHeaders:
		return refuse(HeaderChainTooLong, "the proof has %d headers, and the limit is %d", count, MaxHeaders)
	case len(p.Branch) > MaxBranchDepth:
		return refuse(MerkleProofTooLong, "the branch has %d levels, and the limit is %d", len(p.Branch), MaxBranchDepth)
	case len(p.RawTx) > MaxTxSize:
		return tooLarge(len(p.RawTx))
	case int64(p.TxBlockIndex) >= int64(count):
		return refuse(TxBlockIndexOutOfRange, "the transaction is said to be in header %d of %d", p.TxBlockIndex, count)
	}
	if shown := count - int(p.TxBlockIndex); p.Profile != ADR && shown < checkpoint.Confirmations {
		return refuse(InsufficientConfirmations, "the proof shows %d of %d confirmations: build it again", shown, checkpoint.Confirmations)
	}
	return nil
}

func (p *Proof) checkHeaders(anchor checkpoint.Checkpoint) error {
	if anchor.BlockHash == (chainhash.Hash{}) || anchor.Height != p.CheckpointHeight || p.CheckpointHeight > math.MaxUint32-uint32(len(p.Headers)) {
		return refuse(InvalidCheckpoint, "there is no checkpoint at height %d", p.CheckpointHeight)
	}
	if last := p.CheckpointHeight + uint32(len(p.Headers)); headers.EpochOf(last) != headers.EpochOf(anchor.Height) {
		return refuse(RetargetBoundaryCrossing, "a retarget lies between checkpoint %d and header %d", anchor.Height, last)
	}
	target, ok := headers.TargetOf(anchor.Bits)
	if !ok {
		return refuse(InvalidPoW, "the checkpoint's bits, %#08x, name no target", anchor.Bits)
	}
	parent := anchor.BlockHash
	for i := range p.Headers {
		header, height := &p.Headers[i], anchor.Height+1+uint32(i)
		if header.Parent() != parent {
			return refuse(InvalidHeaderChain, "header %d does not follow block %s", height, parent)
		}
		if header.Bits() != anchor.Bits {
			return refuse(DifficultyMismatch, "header %d has bits %#08x, but checkpoint %d has %#08x", height, header.Bits(), anchor.Height, anchor.Bits)
		}
		if parent = header.Hash(); !target.MetBy(&parent) {
			return refuse(InvalidPoW, "the hash of header %d is above its target", height)
		}
	}
	return nil
}

// keyHashOutput returns an output that the standard profile can prove.
func keyHashOutput(tx txparse.Tx, vout uint32) (txparse.Output, error) {
	output, ok := tx.Output(vout)
	if !ok {
		return output, refuse(InvalidTxOutput, "there is no output %d: the transaction's outputs are 0 to %d", vout, tx.NumOutputs()-1)
	}
	if _, ok := output.PubkeyHash(); !ok {
		return output, refuse(InvalidTxOutput, "output %d has a %s script, and this profile takes only p2wpkh and p2pkh: %s", vout, output.Type(), useFull)
	}
	return output, nil
}

func tooLarge(size int) *Refusal {
	return refuse(TxTooLarge, "the transaction has %d bytes without witnesses, and this profile's limit is %d: %s", size, MaxTxSize, useFull)
}

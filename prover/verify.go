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
	// Payer is the script of an output that its transaction spends, or nil if the proof shows none.
	Payer []byte
	// Coinbase says that it is a block reward.
	Coinbase bool
}

// Anchor is what a verifier contract reads from the chain to check one proof.
type Anchor struct {
	// Checkpoint is the one at the proof's CheckpointHeight, or the zero value if there is none.
	checkpoint.Checkpoint
	// End is the checkpoint at the proof's last header, if there is one. Only a [Policy] reads it.
	End checkpoint.Checkpoint

	// The rest is for the full profile.

	// EpochStart and NextEpoch are the checkpoints at the first block of that
	// one's epoch and of the next, where they exist. They matter across a retarget.
	EpochStart, NextEpoch checkpoint.Checkpoint
	// LimitBits is the network's easiest target.
	LimitBits uint32
	// HistoryFrom is the height of the history's first block.
	HistoryFrom uint32
	// Now is the verifier's clock, in Unix seconds. With 0, no header's time is too new.
	Now int64
}

// Verify makes the verifier contract's checks, in its order, with one left to
// [Registration.Check]: that each output pays its borrower. It returns one
// payout for each claim. Its errors are of type [*Refusal].
func Verify(p *Proof, anchor Anchor) ([]Payout, error) {
	if err := p.checkSizes(); err != nil {
		return nil, err
	}
	if err := p.checkBlock(anchor); err != nil {
		return nil, err
	}
	header := &p.Headers[p.TxBlockIndex]
	if err := p.checkBranch(header.MerkleRoot()); err != nil {
		return nil, refuse(InvalidMerkleProof, "%v", err)
	}
	tx, err := parseStripped("rawTx", p.RawTx)
	if err != nil {
		return nil, err
	}
	payouts, err := claimedOutputs(p.Profile, tx, p.Claims())
	if err != nil {
		return nil, err
	}
	payer, err := p.Parent.payer(tx)
	if err != nil {
		return nil, err
	}
	txid, blockHash := tx.ID(), header.Hash()
	for i := range payouts {
		payouts[i].TxID = txid
		payouts[i].BlockHeight = p.BlockHeight()
		payouts[i].BlockHash = blockHash
		payouts[i].BlockTimestamp = header.Time()
		payouts[i].Payer = payer
		payouts[i].Coinbase = isCoinbase(tx)
	}
	return payouts, nil
}

// parseStripped reads a transaction of a proof. name is for the refusal.
func parseStripped(name string, raw []byte) (txparse.Tx, error) {
	tx, err := txparse.ParseTx(raw)
	if err != nil {
		return tx, refuse(InvalidTxOutput, "%s is %v", name, err)
	}
	if tx.HasWitness() {
		return tx, refuse(InvalidTxOutput, "%s carries witnesses", name)
	}
	return tx, nil
}

func (p *Proof) checkSizes() error {
	switch {
	case p.Parent != nil && len(p.Parent.RawTx) > MaxFullTxSize:
		return refuse(TxTooLarge, "the payer's parent transaction has %d bytes without witnesses, and the limit is %d",
			len(p.Parent.RawTx), MaxFullTxSize)
	case len(p.Headers) > MaxHeaders:
		return refuse(HeaderChainTooLong, "the proof has %d headers, and the limit is %d", len(p.Headers), MaxHeaders)
	case len(p.Branch) > MaxBranchDepth:
		return refuse(MerkleProofTooLong, "the branch has %d levels, and the limit is %d",
			len(p.Branch), MaxBranchDepth)
	}
	return checkTxSize(p.Profile, len(p.RawTx))
}

func checkTxSize(profile Profile, size int) error {
	if size <= profile.maxTxSize() {
		return nil
	}
	advice := profile.adviseFull()
	if size > MaxFullTxSize {
		advice = ""
	}
	return refuse(TxTooLarge, "the transaction has %d bytes without witnesses, and this profile's limit is %d%s",
		size, profile.maxTxSize(), advice)
}

// checkBlock ties the payout's header to the anchor.
func (p *Proof) checkBlock(anchor Anchor) error {
	count := len(p.Headers)
	shown := count - int(p.TxBlockIndex)
	switch {
	case int64(p.TxBlockIndex) >= int64(count):
		return refuse(TxBlockIndexOutOfRange, "the transaction is said to be in header %d of %d", p.TxBlockIndex, count)
	case p.Profile == Full && p.History != nil && count == 1:
		return p.checkHistory(anchor)
	case p.Profile != ADR && shown < checkpoint.Confirmations:
		return refuse(InsufficientConfirmations, "the proof shows %d of %d confirmations: build it again",
			shown, checkpoint.Confirmations)
	case !anchor.Set() || anchor.Height != p.CheckpointHeight || p.CheckpointHeight > math.MaxUint32-uint32(count):
		return refuse(InvalidCheckpoint, "there is no checkpoint at height %d", p.CheckpointHeight)
	case p.History != nil:
		return refuse(MalformedProof, "it has both a history path and a chain of headers")
	case p.Profile == Full:
		return p.checkPackedChain(anchor)
	case nextEpochStart(anchor.Height) <= uint64(anchor.Height)+uint64(count):
		return refuse(RetargetBoundaryCrossing, "a retarget lies between checkpoint %d and header %d",
			anchor.Height, anchor.Height+uint32(count))
	}
	_, err := checkRun(anchor.Checkpoint, p.Headers)
	return err
}

// checkRun checks that headers follow a block, with its bits and their work done, and returns the last.
func checkRun(after checkpoint.Checkpoint, run []headers.Header) (checkpoint.Checkpoint, error) {
	target, ok := headers.TargetOf(after.Bits)
	if !ok {
		return after, refuse(InvalidPoW, "the bits %#08x name no target", after.Bits)
	}
	for i := range run {
		header := &run[i]
		after.Height++
		if header.Parent() != after.BlockHash {
			return after, refuse(InvalidHeaderChain, "header %d does not follow block %s",
				after.Height, after.BlockHash)
		}
		if header.Bits() != after.Bits {
			return after, refuse(DifficultyMismatch, "header %d has bits %#08x, but the checkpoint asks for %#08x",
				after.Height, header.Bits(), after.Bits)
		}
		after.BlockHash = header.Hash()
		if !target.MetBy(&after.BlockHash) {
			return after, refuse(InvalidPoW, "the hash of header %d is above its target", after.Height)
		}
	}
	return after, nil
}

func (p *Proof) checkBranch(root chainhash.Hash) error {
	if p.Profile == Full && (p.hasPin() || p.TxIndex == 0) {
		return merkle.VerifyPinned(root, p.RawTx, p.TxIndex, p.Branch, p.Pin)
	}
	return merkle.Verify(root, p.RawTx, p.TxIndex, p.Branch)
}

// claimedOutputs returns the outputs that some claims name, if the profile can prove them.
func claimedOutputs(profile Profile, tx txparse.Tx, claims []Claim) ([]Payout, error) {
	if len(claims) > 1 && profile != Full {
		return nil, refuse(InvalidTxOutput, "this profile proves one output at a time%s", profile.adviseFull())
	}
	payouts := make([]Payout, 0, len(claims))
	for vout, output := range tx.Outputs() {
		next := claims[len(payouts)]
		if next.Vout != vout {
			continue
		}
		if _, ok := output.PubkeyHash(); !ok && profile != Full {
			return nil, refuse(InvalidTxOutput,
				"output %d has a %s script, and this profile takes only p2wpkh and p2pkh%s",
				vout, output.Type(), profile.adviseFull())
		}
		payouts = append(payouts, Payout{Borrower: next.Borrower, Vout: vout, Output: output})
		if len(payouts) == len(claims) {
			return payouts, nil
		}
	}
	vout := claims[len(payouts)].Vout
	if int64(vout) < int64(tx.NumOutputs()) {
		return nil, refuse(InvalidTxOutput, "output %d is claimed twice, or out of order", vout)
	}
	return nil, refuse(InvalidTxOutput, "there is no output %d: the transaction's outputs are 0 to %d",
		vout, tx.NumOutputs()-1)
}

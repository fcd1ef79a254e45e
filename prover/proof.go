package prover

import (
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// The limits of the standard and adr profiles.
const (
	MaxHeaders     = checkpoint.MaxHeaders
	MaxBranchDepth = 20
	MaxTxSize      = 4096
)

// Profile names a proof's layout and rules.
type Profile string

// The profiles.
const (
	// Standard is what BtcSpvVerifier takes. Its headers end at the payout's sixth confirmation.
	Standard Profile = "standard"
	// ADR is the seven-field layout whose headers end at the payout's block.
	// It cannot show confirmations, and Cairn's contracts do not take it.
	ADR Profile = "adr"
)

// ParseProfile returns the profile with a name; "" means [Standard].
func ParseProfile(name string) (Profile, error) {
	switch profile := Profile(name); profile {
	case "":
		return Standard, nil
	case Standard, ADR:
		return profile, nil
	}
	return "", fmt.Errorf("unknown profile %.40q: use standard or adr", name)
}

// lastHeader returns the height at which the headers of a proof for the block at height end.
func (p Profile) lastHeader(height uint32) uint32 {
	if p == ADR {
		return height
	}
	return height + checkpoint.Confirmations - 1
}

// Proof is a decoded proof. Nothing in it is checked until [Verify] passes.
type Proof struct {
	Profile          Profile
	CheckpointHeight uint32
	// Headers follow the checkpoint.
	Headers []headers.Header
	// TxBlockIndex is the header whose block holds the transaction.
	TxBlockIndex uint32
	// RawTx has no witness.
	RawTx  []byte
	Branch []chainhash.Hash
	// TxIndex is the position in the block. The contract's field is wider;
	// [Decode] reads any value that does not fit as the largest that does.
	TxIndex     uint64
	OutputIndex uint32
	Borrower    common.Address
}

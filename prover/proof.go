package prover

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
)

// The limits of a proof.
const (
	MaxHeaders     = checkpoint.MaxHeaders
	MaxBranchDepth = 20
	// MaxTxSize is for the standard and adr profiles.
	MaxTxSize = 4096
	// MaxFullTxSize and MaxClaims are for the full profile. The first also bounds a [Parent].
	MaxFullTxSize = 100_000
	MaxClaims     = 2000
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
	// Full is what FullSpvVerifier takes: any script, large transactions,
	// several outputs, across a retarget, or from the history.
	Full Profile = "full"
	// Auto is for requests only. It gives whichever of [Standard] and [Full] takes less gas. A [Prover] that has
	// neither Published nor Policy knows of no deployment, and acts as with PreferStandard.
	Auto Profile = "auto"
)

// ParseProfile returns the profile with a name; "" means [Standard].
func ParseProfile(name string) (Profile, error) {
	switch profile := Profile(name); profile {
	case "":
		return Standard, nil
	case Standard, ADR, Full, Auto:
		return profile, nil
	}
	return "", fmt.Errorf("unknown profile %.40q: use standard, full, auto or adr", name)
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
	// Headers follow the checkpoint, or are the payout's one if History is set.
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
	// Parent is nil unless the proof shows who paid. Only a policy takes one that does.
	Parent *Parent

	// The rest is for the full profile.

	// AnchorBits are those that the checkpoint is said to have.
	AnchorBits uint32
	History    *HistoryPath
	Pin        merkle.Pin
	// Unpinned says that Pin is left out, so that no pair of nodes on the branch may read as a transaction.
	Unpinned bool
	// Also lists further outputs, by rising index.
	Also []Claim
}

// HistoryPath puts a block into the history that a checkpoint commits to.
type HistoryPath struct {
	// From is the height of the history's first block, and Height that of this one.
	From, Height uint32
	Root         common.Hash
	Path         []common.Hash
}

// Claim says that an output pays a borrower.
type Claim struct {
	Vout     uint32
	Borrower common.Address
}

// Claims lists all the outputs that the proof is about.
func (p *Proof) Claims() []Claim { return append([]Claim{{p.OutputIndex, p.Borrower}}, p.Also...) }

// BlockHeight returns the height that the proof gives the payout's block.
func (p *Proof) BlockHeight() uint32 {
	if p.History != nil {
		return p.History.Height
	}
	return p.CheckpointHeight + 1 + p.TxBlockIndex
}

// Encode returns the bytes that a verifier contract takes.
func (p *Proof) Encode() []byte {
	encode := p.encodeABI
	if p.Profile == Full {
		encode = p.encodePacked
	}
	if p.Parent == nil {
		return encode()
	}
	out := binary.BigEndian.AppendUint32([]byte{kindPayer}, p.Parent.Input)
	out = binary.BigEndian.AppendUint32(out, uint32(len(p.Parent.RawTx)))
	return slices.Concat(out, p.Parent.RawTx, encode())
}

// cutParent splits a proof that shows who paid into the parent and the rest. Any other proof has no parent.
func cutParent(encoded []byte) (_ *Parent, rest []byte, _ error) {
	if len(encoded) == 0 || encoded[0] != kindPayer {
		return nil, encoded, nil
	}
	r := &reader{data: encoded, pos: 1}
	parent := &Parent{Input: r.number("the payer's input", 4)}
	parent.RawTx = r.take("the parent", uint64(r.number("the parent", 4)))
	if len(parent.RawTx) == 0 {
		r.fail("its parent transaction is empty")
		return nil, encoded, r.fault
	}
	return parent, encoded[r.pos:], nil
}

// ProfileOf guesses a proof's profile from its layout, for tools that explain
// whatever they are given. A verifier must not let a proof choose its own
// rules: an [ADR] proof shows no confirmations.
func ProfileOf(encoded []byte) Profile {
	_, encoded, _ = cutParent(encoded) // if that fails, the proof is taken as it is
	switch {
	case len(encoded) > 0 && encoded[0] != 0:
		return Full
	case len(encoded) >= 3*wordSize && bytes.Equal(encoded[2*wordSize:3*wordSize], appendWord(nil, adrHead)):
		return ADR
	}
	return Standard
}

// Decode reads a proof of the profile that the caller expects. Like the
// contracts, it takes only the one encoding that [Proof.Encode] gives. Its
// errors are of type [*Refusal].
func Decode(profile Profile, encoded []byte) (p *Proof, _ error) {
	parent, rest, err := cutParent(encoded)
	switch actual := ProfileOf(encoded); {
	case err != nil:
	case actual != profile:
		err = refuse(MalformedProof, "the proof is laid out for the %s profile, not for %.20q", actual, string(profile))
	case profile == Full:
		p, err = decodePacked(rest)
	default:
		p, err = decodeABI(profile, rest)
	}
	if err == nil && parent != nil {
		p.Parent = &Parent{Input: parent.Input, RawTx: bytes.Clone(parent.RawTx)}
	}
	return p, err
}

func (p Profile) maxTxSize() int {
	if p == Full {
		return MaxFullTxSize
	}
	return MaxTxSize
}

// adviseFull ends the reason for a payout that is beyond the profile.
func (p Profile) adviseFull() string {
	if p == Full {
		return ""
	}
	return ": use the full profile"
}

package prover

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
)

// The first byte of a full proof, or of a parent that stands before a proof. That of the ABI profiles is 0.
const (
	kindChain   = 1
	kindHistory = 2
	kindPayer   = 3
	// kindUnpinned is added to either of the first two for a proof without the coinbase's branch.
	kindUnpinned = 3
)

func appendHashes[H ~[32]byte](out []byte, hashes []H) []byte {
	for _, hash := range hashes {
		out = append(out, hash[:]...)
	}
	return out
}

// encodePacked writes the full profile. docs/proofs.md gives the layout.
func (p *Proof) encodePacked() []byte {
	const fixedFields, claimSize = 256, 24
	size := fixedFields + len(p.Headers)*headers.PackedSize + 3*MaxBranchDepth*wordSize + len(p.RawTx)
	out := make([]byte, 0, size+len(p.Also)*claimSize)
	if p.History != nil {
		out = p.appendHistory(out)
	} else {
		out = p.appendChain(out)
	}
	if p.Unpinned {
		out[0] += kindUnpinned
	}

	out = binary.BigEndian.AppendUint32(out, uint32(p.TxIndex))
	out = append(out, byte(len(p.Branch)))
	out = appendHashes(out, p.Branch)
	if p.hasPin() {
		out = append(out, p.Pin.Digest[:]...)
		out = appendHashes(out, p.Pin.Branch)
	}
	out = binary.BigEndian.AppendUint32(out, uint32(len(p.RawTx)))
	out = append(out, p.RawTx...)

	out = binary.BigEndian.AppendUint16(out, uint16(1+len(p.Also)))
	for _, claim := range p.Claims() {
		out = binary.BigEndian.AppendUint32(out, claim.Vout)
		out = append(out, claim.Borrower[:]...)
	}
	return out
}

// hasPin is false for the coinbase, whose own branch shows the depth of the tree.
func (p *Proof) hasPin() bool { return p.TxIndex != 0 && !p.Unpinned }

func (p *Proof) appendHistory(out []byte) []byte {
	out = append(out, kindHistory)
	out = binary.BigEndian.AppendUint32(out, p.CheckpointHeight)
	out = append(out, p.History.Root[:]...)
	out = binary.BigEndian.AppendUint32(out, p.History.From)
	out = binary.BigEndian.AppendUint32(out, p.History.Height)
	out = append(out, p.Headers[0][:]...)
	out = append(out, byte(len(p.History.Path)))
	return appendHashes(out, p.History.Path)
}

func (p *Proof) appendChain(out []byte) []byte {
	anchorHash := p.Headers[0].Parent()
	lastBits := p.Headers[len(p.Headers)-1].Bits()
	out = append(out, kindChain)
	out = binary.BigEndian.AppendUint32(out, p.CheckpointHeight)
	out = append(out, anchorHash[:]...)
	out = binary.BigEndian.AppendUint32(out, p.AnchorBits)
	out = binary.BigEndian.AppendUint32(out, lastBits)
	out = append(out, byte(p.TxBlockIndex), byte(len(p.Headers)))
	return headers.AppendPacked(out, p.Headers)
}

// number reads a big-endian integer of up to four bytes.
func (r *reader) number(field string, size uint64) (n uint32) {
	for _, b := range r.take(field, size) {
		n = n<<8 | uint32(b)
	}
	return n
}

func readHashes[H ~[32]byte](r *reader, field string, count uint32) (list []H) {
	raw := r.take(field, uint64(count)*wordSize)
	list = slices.Grow(list, len(raw)/wordSize)
	for ; len(raw) > 0; raw = raw[wordSize:] {
		list = append(list, H(raw))
	}
	return list
}

func decodePacked(encoded []byte) (*Proof, error) {
	r := &reader{data: encoded}
	p := &Proof{Profile: Full}
	kind := r.number("its kind", 1)
	p.CheckpointHeight = r.number("checkpointHeight", 4)
	var anchor [32]byte
	copy(anchor[:], r.take("its anchor", wordSize))
	p.Unpinned = kind > kindUnpinned
	switch kind {
	case kindChain, kindChain + kindUnpinned:
		p.readChain(r, anchor)
	case kindHistory, kindHistory + kindUnpinned:
		p.readHistory(r, anchor)
	default:
		r.fail("its first byte, %d, is that of no profile", kind)
	}

	p.TxIndex = uint64(r.number("txIndex", 4))
	p.Branch = readHashes[chainhash.Hash](r, "the branch", r.number("the branch", 1))
	if p.hasPin() {
		copy(p.Pin.Digest[:], r.take("the coinbase's branch", wordSize))
		p.Pin.Branch = readHashes[chainhash.Hash](r, "the coinbase's branch", uint32(merkle.PinLevels(p.TxIndex)))
	}
	p.RawTx = bytes.Clone(r.take("rawTx", uint64(r.number("rawTx", 4))))
	count := r.number("the claims", 2)
	if count == 0 || count > MaxClaims {
		r.fail("it claims %d outputs, not 1 to %d", count, MaxClaims)
	}
	for i := uint32(0); i < count && r.fault == nil; i++ {
		claim := Claim{Vout: r.number("the claims", 4)}
		copy(claim.Borrower[:], r.take("the claims", common.AddressLength))
		if i == 0 {
			p.OutputIndex, p.Borrower = claim.Vout, claim.Borrower
		} else {
			p.Also = append(p.Also, claim)
		}
	}
	if err := r.finish(); err != nil {
		return nil, err
	}
	return p, nil
}

func (p *Proof) readHistory(r *reader, root common.Hash) {
	p.History = &HistoryPath{Root: root}
	p.History.From = r.number("historyFrom", 4)
	p.History.Height = r.number("blockHeight", 4)
	p.Headers = make([]headers.Header, 1)
	copy(p.Headers[0][:], r.take("the header", headers.Size))
	p.History.Path = readHashes[common.Hash](r, "the history path", r.number("the history path", 1))
}

// readChain restores the headers. A packed one leaves out its parent, which is
// the hash of the one before, and its bits, which change only at a retarget.
func (p *Proof) readChain(r *reader, parent chainhash.Hash) {
	p.AnchorBits = r.number("bits", 4)
	lastBits := r.number("lastBits", 4)
	p.TxBlockIndex = r.number("txBlockIndex", 1)
	count := r.number("headers", 1)
	packed := r.take("headers", uint64(count)*headers.PackedSize)

	bits := p.AnchorBits
	height := uint64(p.CheckpointHeight)
	for one := range slices.Chunk(packed, headers.PackedSize) {
		height++
		if height%headers.EpochLength == 0 {
			bits = lastBits
		}
		header := headers.Unpack([headers.PackedSize]byte(one), parent, bits)
		p.Headers = append(p.Headers, header)
		parent = header.Hash()
	}
	if len(p.Headers) == 0 || bits != lastBits {
		r.fail("it has no header, or gives new bits without a retarget")
	}
}

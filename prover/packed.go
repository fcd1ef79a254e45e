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

// The first byte of a full proof. That of the ABI profiles is 0.
const (
	kindChain   = 1
	kindHistory = 2
)

func appendHashes[H ~[32]byte](out []byte, hashes []H) []byte {
	for _, hash := range hashes {
		out = append(out, hash[:]...)
	}
	return out
}

// encodePacked writes the full profile. docs/proofs.md gives the layout.
func (p *Proof) encodePacked() []byte {
	be := binary.BigEndian
	out := make([]byte, 0, 256+len(p.Headers)*headers.PackedSize+3*MaxBranchDepth*wordSize+len(p.RawTx)+len(p.Also)*24)
	if h := p.History; h != nil {
		out = append(be.AppendUint32(append(out, kindHistory), p.CheckpointHeight), h.Root[:]...)
		out = append(be.AppendUint32(be.AppendUint32(out, h.From), h.Height), p.Headers[0][:]...)
		out = appendHashes(append(out, byte(len(h.Path))), h.Path)
	} else {
		parent := p.Headers[0].Parent()
		out = append(be.AppendUint32(append(out, kindChain), p.CheckpointHeight), parent[:]...)
		out = be.AppendUint32(be.AppendUint32(out, p.AnchorBits), p.Headers[len(p.Headers)-1].Bits())
		out = headers.AppendPacked(append(out, byte(p.TxBlockIndex), byte(len(p.Headers))), p.Headers)
	}
	out = appendHashes(append(be.AppendUint32(out, uint32(p.TxIndex)), byte(len(p.Branch))), p.Branch)
	if p.TxIndex != 0 {
		out = appendHashes(append(out, p.Pin.Digest[:]...), p.Pin.Branch)
	}
	out = append(be.AppendUint32(out, uint32(len(p.RawTx))), p.RawTx...)
	out = be.AppendUint16(out, uint16(1+len(p.Also)))
	for _, claim := range p.Claims() {
		out = append(be.AppendUint32(out, claim.Vout), claim.Borrower[:]...)
	}
	return out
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
	for list = slices.Grow(list, len(raw)/wordSize); len(raw) > 0; raw = raw[wordSize:] {
		list = append(list, H(raw))
	}
	return list
}

func decodePacked(encoded []byte) (*Proof, error) {
	r, p := &reader{data: encoded}, &Proof{Profile: Full}
	kind := r.number("its kind", 1)
	p.CheckpointHeight = r.number("checkpointHeight", 4)
	var anchor [32]byte
	copy(anchor[:], r.take("its anchor", wordSize))
	switch kind {
	case kindChain:
		p.readChain(r, anchor)
	case kindHistory:
		p.History = &HistoryPath{Root: anchor, From: r.number("historyFrom", 4), Height: r.number("blockHeight", 4)}
		p.Headers = make([]headers.Header, 1)
		copy(p.Headers[0][:], r.take("the header", headers.Size))
		p.History.Path = readHashes[common.Hash](r, "the history path", r.number("the history path", 1))
	default:
		r.fail("its first byte, %d, is that of no profile", kind)
	}

	p.TxIndex = uint64(r.number("txIndex", 4))
	p.Branch = readHashes[chainhash.Hash](r, "the branch", r.number("the branch", 1))
	if p.TxIndex != 0 {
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

// readChain puts the packed headers together again.
func (p *Proof) readChain(r *reader, parent chainhash.Hash) {
	p.AnchorBits = r.number("bits", 4)
	bits, lastBits := p.AnchorBits, r.number("lastBits", 4)
	p.TxBlockIndex = r.number("txBlockIndex", 1)
	packed, crossed := r.take("headers", uint64(r.number("headers", 1))*headers.PackedSize), false
	for height := uint64(p.CheckpointHeight) + 1; len(packed) > 0; height, packed = height+1, packed[headers.PackedSize:] {
		if height%headers.EpochLength == 0 {
			bits, crossed = lastBits, true
		}
		header := headers.Unpack([headers.PackedSize]byte(packed), parent, bits)
		p.Headers, parent = append(p.Headers, header), header.Hash()
	}
	if len(p.Headers) == 0 || (!crossed && lastBits != bits) {
		r.fail("it has no header, or gives new bits without a retarget")
	}
}

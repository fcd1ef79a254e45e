package prover

import (
	"bytes"
	"encoding/binary"
	"math"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/headers"
)

// The standard and adr profiles are the ABI encoding of one tuple. They differ
// in one field, txBlockIndex, so the size of the tuple's head tells them apart.
const (
	wordSize      = 32
	standardHead  = 8 * wordSize
	adrHead       = 7 * wordSize
	abiHeaderSize = 4 * wordSize // a length word, then the header padded to three words
)

func padded(size int) int { return (size + wordSize - 1) / wordSize * wordSize }

func appendWord(out []byte, n uint64) []byte {
	return binary.BigEndian.AppendUint64(append(out, make([]byte, wordSize-8)...), n)
}

func appendBytes(out, data []byte) []byte {
	out = appendWord(out, uint64(len(data)))
	out = append(out, data...)
	return append(out, make([]byte, padded(len(data))-len(data))...)
}

func appendHeaders(out []byte, list []headers.Header) []byte {
	for i := range list {
		out = appendWord(out, uint64(len(list)*wordSize+i*abiHeaderSize))
	}
	for i := range list {
		out = appendBytes(out, list[i][:])
	}
	return out
}

func (p *Proof) encodeABI() []byte {
	head := standardHead
	if p.Profile == ADR {
		head = adrHead
	}
	txAt := head + wordSize + len(p.Headers)*(wordSize+abiHeaderSize)
	branchAt := txAt + wordSize + padded(len(p.RawTx))

	out := make([]byte, 0, wordSize+branchAt+wordSize+len(p.Branch)*wordSize)
	out = appendWord(out, wordSize)
	out = appendWord(out, uint64(p.CheckpointHeight))
	out = appendWord(out, uint64(head))
	if p.Profile != ADR {
		out = appendWord(out, uint64(p.TxBlockIndex))
	}
	out = appendWord(out, uint64(txAt))
	out = appendWord(out, uint64(branchAt))
	out = appendWord(out, p.TxIndex)
	out = appendWord(out, uint64(p.OutputIndex))
	out = append(out, make([]byte, wordSize-common.AddressLength)...)
	out = append(out, p.Borrower[:]...)

	out = appendWord(out, uint64(len(p.Headers)))
	out = appendHeaders(out, p.Headers)
	out = appendBytes(out, p.RawTx)
	out = appendWord(out, uint64(len(p.Branch)))
	return appendHashes(out, p.Branch)
}

// word64 reads an ABI word. One that does not fit reads as the largest uint64.
func (r *reader) word64(field string) uint64 {
	word := r.take(field, wordSize)
	if word == nil {
		return 0
	}
	if !allZero(word[:wordSize-8]) {
		return math.MaxUint64
	}
	return binary.BigEndian.Uint64(word[wordSize-8:])
}

func (r *reader) word32(field string) uint32 {
	n := r.word64(field)
	if n > math.MaxUint32 {
		r.fail("%s does not fit 32 bits", field)
	}
	return uint32(n)
}

func (r *reader) zeros(field string, size int) {
	if !allZero(r.take(field, uint64(size))) {
		r.fail("the padding of %s is not zero", field)
	}
}

// offset returns the position as an offset from the tuple's start.
func (r *reader) offset() uint32 { return uint32(r.pos - wordSize) }

func allZero(data []byte) bool { return len(bytes.TrimLeft(data, "\x00")) == 0 }

func decodeABI(profile Profile, encoded []byte) (*Proof, error) {
	r := reader{data: encoded}
	p := &Proof{Profile: profile}
	if r.word64("its first word") != wordSize {
		r.fail("it is not the ABI encoding of one tuple")
	}
	p.CheckpointHeight = r.word32("checkpointHeight")
	switch r.word64("the offset of headers") {
	case standardHead:
		p.TxBlockIndex = r.word32("txBlockIndex")
	case adrHead:
	default:
		r.fail("the offset of headers is that of no profile")
	}
	txAt := r.word32("the offset of rawTx")
	branchAt := r.word32("the offset of merkleProof")
	if p.Profile == ADR {
		p.TxIndex = uint64(r.word32("txIndex"))
	} else {
		p.TxIndex = r.word64("txIndex")
	}
	p.OutputIndex = r.word32("outputIndex")
	r.zeros("borrower", wordSize-common.AddressLength)
	copy(p.Borrower[:], r.take("borrower", common.AddressLength))

	count := r.word64("headers")
	if txAt < r.offset() {
		r.fail("the offset of rawTx points before the headers")
	}
	list := r.take("headers", uint64(txAt-r.offset()))
	p.RawTx = bytes.Clone(r.take("rawTx", r.word64("rawTx")))
	r.zeros("rawTx", padded(len(p.RawTx))-len(p.RawTx))
	if branchAt != r.offset() {
		r.fail("merkleProof does not directly follow rawTx")
	}
	p.Branch = readHashes[chainhash.Hash](&r, "merkleProof", r.word32("the length of merkleProof"))
	if err := r.finish(); err != nil {
		return nil, err
	}

	// The headers are read from where the one valid encoding has them. Encoding
	// them again then shows whether the offsets, lengths and padding agree.
	p.Headers = make([]headers.Header, len(list)/(wordSize+abiHeaderSize))
	for i := range p.Headers {
		p.Headers[i] = headers.Header(list[len(p.Headers)*wordSize+i*abiHeaderSize+wordSize:])
	}
	if count != uint64(len(p.Headers)) || !bytes.Equal(list, appendHeaders(nil, p.Headers)) {
		return nil, refuse(InvalidHeaderChain, "headers is not a list of %d-byte strings", headers.Size)
	}
	if p.Profile == ADR && count > 0 {
		p.TxBlockIndex = uint32(count - 1)
	}
	return p, nil
}

package headers

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"math/big"

	"github.com/btcsuite/btcd/chainhash/v2"
)

// A store's file is a preamble followed by one record per block, from the
// trusted start on. Integers are little-endian unless noted.
//
//	preamble  "CAIRNHDR", version (4), genesis hash (32), start height (4),
//	          start's chain work (32, big-endian, 0 if unknown), CRC-32C (4)
//	record    header (80), CRC-32C of the header (4)
//
// Each record's checksum continues from the one before, so a record is good
// only on top of the very records that it was written on. Whatever a crash or
// a concurrent reorg leaves behind, the good prefix is a chain that was valid.
const (
	logMagic     = "CAIRNHDR"
	logVersion   = 1
	preambleSize = 8 + 4 + 32 + 4 + 32 + crc32.Size
	recordSize   = Size + crc32.Size
	logBuffer    = 1 << 16
)

var (
	errLogDamaged = errors.New("the header store is damaged at its very beginning")
	// ErrNewerStore means that a later version of Cairn wrote the store.
	ErrNewerStore = errors.New(
		"the header store was written by a newer version of Cairn: upgrade, or use another data folder")
)

func castagnoli() *crc32.Table { return crc32.MakeTable(crc32.Castagnoli) }

func encodePreamble(c *Chain) []byte {
	genesis := c.network.GenesisHash()
	var work [32]byte
	if c.startWork != nil {
		c.startWork.FillBytes(work[:])
	}
	out := binary.LittleEndian.AppendUint32([]byte(logMagic), logVersion)
	out = append(out, genesis[:]...)
	out = binary.LittleEndian.AppendUint32(out, c.start)
	out = append(out, work[:]...)
	return binary.LittleEndian.AppendUint32(out, crc32.Checksum(out, castagnoli()))
}

// recordOffset returns where the record of a height begins.
func recordOffset(c *Chain, height uint32) int64 {
	return preambleSize + int64(height-c.start)*recordSize
}

// writeRecords writes the records from height to c's tip. sum is the checksum
// of the record before them, or 0.
func writeRecords(w io.Writer, c *Chain, height, sum uint32) error {
	buffered := bufio.NewWriterSize(w, min(logBuffer, int(c.tip.Height+1-height)*recordSize))
	table := castagnoli()
	var record [recordSize]byte
	for ; height <= c.tip.Height; height++ {
		header := c.at(height)
		sum = crc32.Update(sum, table, header[:])
		copy(record[:], header[:])
		binary.LittleEndian.PutUint32(record[Size:], sum)
		if _, err := buffered.Write(record[:]); err != nil {
			return err
		}
	}
	return buffered.Flush()
}

// readLog returns the chain in the good prefix of a store's file. It does not
// repeat the validation that the headers passed before they were written.
func readLog(r io.Reader, network *Network) (*Chain, error) {
	c, sum, err := readLogStart(r, network)
	if err != nil {
		return nil, err
	}
	table := castagnoli()
	buffer := make([]byte, logBuffer/recordSize*recordSize)
	for good := true; good; {
		n, err := io.ReadFull(r, buffer)
		if err != nil && !isShort(err) {
			return nil, err
		}
		good = err == nil
		for rest := buffer[:n]; len(rest) >= recordSize; rest = rest[recordSize:] {
			sum = crc32.Update(sum, table, rest[:Size])
			if sum != binary.LittleEndian.Uint32(rest[Size:]) {
				good = false
				break
			}
			c.push((*Header)(rest))
		}
	}
	c.tip.Hash = c.at(c.tip.Height).Hash()
	return c.seal(), nil
}

// readLogStart reads the preamble and the first record. It returns the chain
// that holds only the trusted start, and that record's checksum.
func readLogStart(r io.Reader, network *Network) (*Chain, uint32, error) {
	var head [preambleSize + recordSize]byte
	_, err := io.ReadFull(r, head[:])
	if isShort(err) {
		return nil, 0, errLogDamaged
	}
	if err != nil {
		return nil, 0, err
	}
	le := binary.LittleEndian
	var (
		magic       = string(head[:8])
		version     = le.Uint32(head[8:])
		genesis     = chainhash.Hash(head[12:])
		height      = le.Uint32(head[44:])
		work        = new(big.Int).SetBytes(head[48:80])
		preambleSum = le.Uint32(head[80:])
		first       = Header(head[preambleSize:])
		firstSum    = le.Uint32(head[preambleSize+Size:])
	)
	table := castagnoli()
	// The checksum comes first, so that a damaged version is not taken for a newer one.
	if magic != logMagic || preambleSum != crc32.Checksum(head[:preambleSize-crc32.Size], table) {
		return nil, 0, errLogDamaged
	}
	if version != logVersion {
		return nil, 0, fmt.Errorf("format %d: %w", version, ErrNewerStore)
	}
	if genesis != network.GenesisHash() || firstSum != crc32.Checksum(first[:], table) {
		return nil, 0, errLogDamaged
	}
	if work.Sign() == 0 {
		work = nil
	}
	c, err := NewChain(network, height, first, work)
	if err != nil {
		return nil, 0, errLogDamaged
	}
	return c, firstSum, nil
}

func isShort(err error) bool { return errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) }

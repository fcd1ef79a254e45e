package txparse

import (
	"encoding/binary"
	"errors"
	"fmt"
)

// ErrMalformed is wrapped by every error that the parsers return.
var ErrMalformed = errors.New("malformed Bitcoin data")

// cursor reads Bitcoin's serialization. After the first fault it keeps that
// error and reads only zeros, so callers check once, at the end.
type cursor struct {
	data []byte
	pos  int
	err  error
}

func (c *cursor) fail(format string, args ...any) {
	if c.err == nil {
		c.err = fmt.Errorf("%w: %s", ErrMalformed, fmt.Sprintf(format, args...))
	}
	c.pos = len(c.data)
}

func (c *cursor) left() int { return len(c.data) - c.pos }

func (c *cursor) skip(n int) {
	if n > c.left() {
		c.failShort()
		return
	}
	c.pos += n
}

func (c *cursor) failShort() { c.fail("it ends early, after %d bytes", len(c.data)) }

// count reads a compact size that counts items of at least one byte each.
func (c *cursor) count() int {
	if c.pos < len(c.data) && c.data[c.pos] < 0xfd {
		c.pos++
		return int(c.data[c.pos-1])
	}
	return c.wideCount()
}

// wideCount reads a compact size of 3, 5 or 9 bytes. It is apart from count to
// keep the usual case, a single byte, short.
func (c *cursor) wideCount() int {
	if c.left() == 0 {
		c.failShort()
		return 0
	}
	start := c.pos
	width, least := 2, uint64(0xfd)
	switch c.data[start] {
	case 0xfe:
		width, least = 4, 1<<16
	case 0xff:
		width, least = 8, 1<<32
	}
	c.skip(1 + width)
	if c.err != nil {
		return 0
	}
	var padded [8]byte
	copy(padded[:], c.data[start+1:c.pos])
	n := binary.LittleEndian.Uint64(padded[:])
	switch {
	case n < least:
		c.fail("the count at byte %d is not in its shortest form", start)
	case n > uint64(c.left()):
		c.fail("the count at byte %d is %d, but only %d bytes follow", start, n, c.left())
	default:
		return int(n)
	}
	return 0
}

// finish reports the first fault, or bytes left over.
func (c *cursor) finish() error {
	if c.left() > 0 {
		c.fail("%d bytes are left over at its end", c.left())
	}
	return c.err
}

package input

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
)

// No JSON that Cairn reads comes near these.
const (
	maxDepth  = 16
	maxFields = 100
)

// ErrShape is wrapped by the error for JSON that is over a limit of its [Shape].
var ErrShape = errors.New("over the limit")

// Shape bounds how many parts a JSON text has. A bound on its size is not
// enough, since a decoded value can take hundreds of times the memory of its text.
type Shape struct {
	// Items bounds each list.
	Items int
	// Values bounds the items and fields of the whole text.
	Values int
}

// Limit returns a reader of JSON, in any encoding that [Decode] takes, which
// fails as soon as the text is over a limit. Its syntax is left to the decoder.
func (s Shape) Limit(r io.Reader) io.Reader { return &shapeReader{source: r, limits: s} }

// shapeReader counts the parts of the JSON that passes through it.
type shapeReader struct {
	source io.Reader
	limits Shape

	// pair holds the latest two bytes, and order is set if the first two show UTF-16.
	pair  [2]byte
	read  int
	order binary.ByteOrder

	inString, escaped bool
	// open[:depth] are the lists and objects that have begun and not ended.
	open   [maxDepth]container
	depth  int
	values int
}

type container struct {
	isObject bool
	// expecting is true from the opening bracket, or a comma, until a part begins.
	expecting bool
	parts     int
}

func (s *shapeReader) Read(p []byte) (int, error) {
	n, err := s.source.Read(p)
	for _, b := range p[:n] {
		if err := s.takeByte(b); err != nil {
			return 0, err
		}
	}
	return n, err
}

// takeByte joins the bytes of UTF-16, since one half of a letter may look like a quote.
func (s *shapeReader) takeByte(b byte) error {
	s.pair = [2]byte{s.pair[1], b}
	s.read++
	switch {
	case s.read == 1:
		return nil
	case s.read == 2:
		if s.order = utf16Order(s.pair[:]); s.order == nil {
			return errors.Join(s.take(rune(s.pair[0])), s.take(rune(b)))
		}
	case s.order == nil:
		return s.take(rune(b))
	case s.read%2 == 1:
		return nil
	}
	return s.take(rune(s.order.Uint16(s.pair[:])))
}

func (s *shapeReader) take(c rune) error {
	if s.inString {
		s.inString = s.escaped || c != '"'
		s.escaped = !s.escaped && c == '\\'
		return nil
	}
	switch c {
	case ' ', '\t', '\r', '\n':
		return nil
	case ']', '}':
		s.depth = max(s.depth-1, 0)
		return nil
	case ',':
		if s.depth > 0 {
			s.open[s.depth-1].expecting = true
		}
		return nil
	}
	if err := s.countPart(); err != nil {
		return err
	}
	s.inString = c == '"'
	if c == '[' || c == '{' {
		if s.depth == maxDepth {
			return fmt.Errorf("its lists and objects are nested %w of %d levels", ErrShape, maxDepth)
		}
		s.open[s.depth] = container{isObject: c == '{', expecting: true}
		s.depth++
	}
	return nil
}

// countPart counts an item or a field, if one begins here.
func (s *shapeReader) countPart() error {
	if s.depth == 0 || !s.open[s.depth-1].expecting {
		return nil
	}
	inner := &s.open[s.depth-1]
	inner.expecting = false
	inner.parts++
	s.values++
	switch {
	case inner.isObject && inner.parts > maxFields:
		return fmt.Errorf("an object is %w of %d fields", ErrShape, maxFields)
	case !inner.isObject && inner.parts > s.limits.Items:
		return fmt.Errorf("a list is %w of %d items", ErrShape, s.limits.Items)
	case s.values > s.limits.Values:
		return fmt.Errorf("it is %w of %d items and fields in all", ErrShape, s.limits.Values)
	}
	return nil
}

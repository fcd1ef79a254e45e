// Package input reads what people type, paste and save: hex, txids, addresses
// and text files. It takes every spelling that has one meaning, and names the
// cause where it refuses.
package input

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"unicode/utf16"
	"unicode/utf8"
)

// MaxFileSize bounds a proof, config or deployment file.
const MaxFileSize = 4 << 20

// Some Windows tools begin or end a text file with these.
const (
	byteOrderMark = "\ufeff"
	dosEndOfFile  = "\x1a"
)

// ReadFile returns a text file as UTF-8, under the rules of [Decode].
func ReadFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	text, err := Read(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return text, nil
}

// Read is [ReadFile] for a stream.
func Read(r io.Reader) ([]byte, error) {
	// The extra byte tells a text that is over the limit from one that just fits.
	raw, err := io.ReadAll(io.LimitReader(r, MaxFileSize+1))
	if err != nil {
		return nil, err
	}
	if len(raw) > MaxFileSize {
		return nil, fmt.Errorf("it is over the limit of %d bytes", MaxFileSize)
	}
	return Decode(raw)
}

// Decode turns UTF-8 or UTF-16, with or without a byte-order mark and with
// any line ending, into plain UTF-8 with LF.
func Decode(raw []byte) ([]byte, error) {
	text := raw
	if order := utf16Order(raw); order != nil {
		text = fromUTF16(raw, order)
	}
	text = bytes.TrimLeft(text, byteOrderMark)
	text = bytes.TrimRight(text, dosEndOfFile)
	if !utf8.Valid(text) {
		text = repairComments(text)
	}
	if !utf8.Valid(text) || bytes.IndexByte(text, 0) >= 0 {
		return nil, errors.New("it is not UTF-8 or UTF-16 text: save it as UTF-8")
	}
	text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
	return bytes.ReplaceAll(text, []byte("\r"), []byte("\n")), nil
}

// utf16Order returns the byte order of UTF-16 text, and nil for any other. Text
// without a byte-order mark is recognised by its first character: that is ASCII,
// so one of its two bytes is zero.
func utf16Order(raw []byte) binary.ByteOrder {
	if len(raw) < 2 || len(raw)%2 != 0 {
		return nil
	}
	switch {
	case raw[0] == 0xff && raw[1] == 0xfe, raw[0] != 0 && raw[1] == 0:
		return binary.LittleEndian
	case raw[0] == 0xfe && raw[1] == 0xff, raw[0] == 0 && raw[1] != 0:
		return binary.BigEndian
	}
	return nil
}

func fromUTF16(raw []byte, order binary.ByteOrder) []byte {
	units := make([]uint16, len(raw)/2)
	for i := range units {
		units[i] = order.Uint16(raw[2*i:])
	}
	return []byte(string(utf16.Decode(units)))
}

// repairComments replaces the bytes that are not UTF-8 on lines that begin with
// #. An editor that saves in an old code page writes such bytes for accented
// letters, and in a comment they change no meaning.
func repairComments(text []byte) []byte {
	repaired := make([]byte, 0, len(text))
	for line := range bytes.Lines(text) {
		if bytes.HasPrefix(bytes.TrimSpace(line), []byte("#")) {
			line = bytes.ToValidUTF8(line, []byte("?"))
		}
		repaired = append(repaired, line...)
	}
	return repaired
}

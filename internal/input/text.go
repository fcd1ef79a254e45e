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
	var order binary.ByteOrder
	switch {
	case len(raw) < 2:
	// Without a mark, UTF-16 shows in the zero byte of its first, ASCII, character.
	case raw[0] == 0xff && raw[1] == 0xfe, raw[0] != 0 && raw[1] == 0:
		order = binary.LittleEndian
	case raw[0] == 0xfe && raw[1] == 0xff, raw[0] == 0 && raw[1] != 0:
		order = binary.BigEndian
	}
	if order != nil && len(raw)%2 == 0 {
		units := make([]uint16, len(raw)/2)
		for i := range units {
			units[i] = order.Uint16(raw[2*i:])
		}
		raw = []byte(string(utf16.Decode(units)))
	}
	raw = bytes.TrimRight(bytes.TrimLeft(raw, "\ufeff"), "\x1a") // 0x1a ends files that some Windows tools write
	if !utf8.Valid(raw) {                                        // a comment in an old code page changes no meaning
		lines := bytes.SplitAfter(raw, []byte("\n"))
		for i, line := range lines {
			if bytes.HasPrefix(bytes.TrimSpace(line), []byte("#")) {
				lines[i] = bytes.ToValidUTF8(line, []byte("?"))
			}
		}
		raw = bytes.Join(lines, nil)
	}
	if !utf8.Valid(raw) || bytes.IndexByte(raw, 0) >= 0 {
		return nil, errors.New("it is not UTF-8 or UTF-16 text: save it as UTF-8")
	}
	return bytes.ReplaceAll(bytes.ReplaceAll(raw, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n")), nil
}

package input_test

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/input"
)

// encodings returns a text in each encoding that a request may have.
func encodings(text string) []string {
	all := []string{text, "\ufeff" + text}
	for _, order := range []binary.AppendByteOrder{binary.LittleEndian, binary.BigEndian} {
		for _, mark := range []string{"", "\ufeff"} {
			var raw []byte
			for _, unit := range utf16.Encode([]rune(mark + text)) {
				raw = order.AppendUint16(raw, unit)
			}
			all = append(all, string(raw))
		}
	}
	return all
}

func TestShapeCountsAlikeInEveryEncoding(t *testing.T) {
	shape := input.Shape{Items: 3, Values: 200}
	fields := func(n int) string { return "{" + strings.Repeat(`"k":0,`, n-1) + `"k":0}` }
	nested := func(n int) string { return strings.Repeat("[", n) + strings.Repeat("]", n) }
	for text, refusal := range map[string]string{
		`[1, [ ], {"a": [1, 2, 3]}]`: "",
		`["a,b,c,d", "\",[,,,", 3]`:  "",
		fields(100):                  "",
		nested(16):                   "",
		`[1, 2, 3, 4]`:               "a list is over the limit of 3 items",
		`["\\", 2, 3, 4]`:            "3 items",
		// In UTF-16, one byte of this letter is that of a quote.
		`["•", 2, 3, 4]`: "3 items",
		fields(101):      "an object is over the limit of 100 fields",
		nested(17):       "nested over the limit of 16 levels",
		"[" + fields(100) + "," + fields(99) + "]": "200 items and fields in all",
	} {
		for _, encoded := range encodings(text) {
			got, err := io.ReadAll(shape.Limit(iotest.OneByteReader(strings.NewReader(encoded))))
			if refusal == "" {
				require.NoError(t, err, text)
				require.Equal(t, encoded, string(got))
				continue
			}
			require.ErrorIs(t, err, input.ErrShape, text)
			require.ErrorContains(t, err, refusal)
		}
	}
}

// countValues counts the items and fields of valid JSON, as the standard decoder sees them.
func countValues(t *testing.T, decoder *json.Decoder) (values int) {
	first, err := decoder.Token()
	require.NoError(t, err)
	if _, opens := first.(json.Delim); !opens {
		return 0
	}
	for decoder.More() {
		if first == json.Delim('{') {
			countValues(t, decoder) // the field's name
		}
		values += 1 + countValues(t, decoder)
	}
	_, err = decoder.Token()
	require.NoError(t, err)
	return values
}

func FuzzShape(f *testing.F) {
	for _, text := range []string{`{"a":[1,"•\"",{}],"b":"\\"}`, `[[],[0,0,0],[0,0,0]]`, `]],[`} {
		for _, encoded := range encodings(text) {
			f.Add(encoded)
		}
	}
	// With so few values, no other limit is reached first.
	const limit = 8
	f.Fuzz(func(t *testing.T, raw string) {
		_, refusal := io.ReadAll(input.Shape{Items: limit, Values: limit}.Limit(strings.NewReader(raw)))
		text, err := input.Decode([]byte(raw))
		if err != nil || !json.Valid(text) {
			return
		}
		decoder := json.NewDecoder(strings.NewReader(string(text)))
		decoder.UseNumber()
		require.Equal(t, countValues(t, decoder) > limit, errors.Is(refusal, input.ErrShape))
	})
}

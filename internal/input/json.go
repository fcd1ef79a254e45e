package input

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
)

// Object reads one JSON object and returns its fields under lower-case
// names. It refuses a name that appears twice, since readers differ on which
// of the two counts.
func Object(text []byte) (map[string]json.RawMessage, error) {
	text = bytes.TrimFunc(text, isBlank)

	// Unmarshal checks the syntax of the whole text, and refuses a second value after the first.
	var whole json.RawMessage
	if err := json.Unmarshal(text, &whole); err != nil {
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			return nil, fmt.Errorf("line %d is not valid JSON: %w", lineAt(text, syntax.Offset), err)
		}
		return nil, err
	}

	// The fields are read one by one, because decoding into a map would hide a repeated name.
	decoder := json.NewDecoder(bytes.NewReader(whole))
	if open, _ := decoder.Token(); open != json.Delim('{') {
		return nil, errors.New("it must be one JSON object")
	}
	fields := map[string]json.RawMessage{}
	for decoder.More() {
		key, err := decoder.Token()
		if err != nil {
			return nil, err
		}
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return nil, err
		}
		name := strings.ToLower(Trim(fmt.Sprint(key)))
		if _, twice := fields[name]; twice {
			return nil, fmt.Errorf("the field %.40q appears twice", key)
		}
		fields[name] = value
	}
	return fields, nil
}

// ForEach decodes a JSON array one item at a time, since millions of empty
// items would take many times the memory of their text.
func ForEach[T any](array []byte, visit func(T) error) error {
	decoder := json.NewDecoder(bytes.NewReader(array))
	if open, _ := decoder.Token(); open != json.Delim('[') {
		return errors.New("a list is missing")
	}
	for decoder.More() {
		var item T
		if err := decoder.Decode(&item); err != nil {
			return err
		}
		if err := visit(item); err != nil {
			return err
		}
	}
	// A list that is cut short has no closing bracket.
	_, err := decoder.Token()
	return err
}

// lineAt returns the number, from 1, of the line that holds a byte offset.
func lineAt(text []byte, offset int64) int {
	before := text[:min(int(offset), len(text))]
	return 1 + bytes.Count(before, []byte("\n"))
}

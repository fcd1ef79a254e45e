package watcher

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

// List is a watch list as HashCredit keeps it: a JSON array of btc_address, borrower and enabled.
type List []listEntry

type listEntry struct {
	db.Watch
	disabled bool
}

// Imported says what became of each entry of a [List].
type Imported struct {
	Added   int       `json:"added"`
	Known   int       `json:"alreadyWatched" doc:"Entries that were watched before, or that repeat an earlier one"`
	Skipped []Skipped `json:"skipped" doc:"The disabled entries"`
}

// Skipped is a disabled entry.
type Skipped struct {
	Entry   int    `json:"entry" doc:"Its position, from 1"`
	Address string `json:"address,omitempty" doc:"Absent if the entry has no valid one"`
	Watched bool   `json:"watched" doc:"The address is watched all the same, since an import removes nothing"`
}

// ParseList reads a list whose watches begin at a height. Its error names the first bad entry.
func ParseList(network *headers.Network, text []byte, start uint32) (List, error) {
	var entries []json.RawMessage
	if err := json.Unmarshal([]byte(input.Trim(string(text))), &entries); err != nil || entries == nil {
		if errors.As(err, new(*json.SyntaxError)) {
			// The reader of objects finds the same fault, and names its line.
			_, err = input.Object(text)
			return nil, err
		}
		return nil, errors.New(`it must be a JSON array, as in [{"btc_address": "…", "borrower": "0x…"}]`)
	}
	if len(entries) > db.MaxWatches {
		return nil, fmt.Errorf("its %d entries are over the limit of %d", len(entries), db.MaxWatches)
	}
	list := make(List, len(entries))
	for i, entry := range entries {
		var err error
		if list[i], err = parseEntry(network, entry, start); err != nil {
			return nil, fmt.Errorf("entry %d: %w", i+1, err)
		}
	}
	return list, nil
}

func parseEntry(network *headers.Network, text []byte, start uint32) (entry listEntry, _ error) {
	fields, err := input.Object(text)
	if err != nil {
		return entry, err
	}
	address, addressErr := textField(fields, "btc_address")
	switch string(fields["enabled"]) {
	case "", "true":
	case "false":
		// An entry may have been disabled because it is wrong, so it is not held to anything.
		entry.Address, _ = CanonicalAddress(network, address)
		entry.disabled = true
		return entry, nil
	default:
		// HashCredit would take "false" in quotes as enabled, which its writer can hardly have meant.
		return entry, errors.New(`"enabled" must be true or false, without quotes`)
	}
	if addressErr != nil {
		return entry, addressErr
	}
	borrower, err := textField(fields, "borrower")
	if err != nil {
		return entry, err
	}
	entry.Watch, err = NewWatch(network, address, borrower, start)
	return entry, err
}

func textField(fields map[string]json.RawMessage, name string) (text string, _ error) {
	if json.Unmarshal(fields[name], &text) != nil || text == "" {
		return "", fmt.Errorf("it has no %q with text in it", name)
	}
	// The address decoder's error would send such a character to the terminal as it is.
	if strings.ContainsFunc(input.Trim(text), unicode.IsControl) {
		return "", fmt.Errorf("its %q has a control character in it: %.100q", name, text)
	}
	return text, nil
}

// Import adds all the enabled entries, or none.
func (l List) Import(ctx context.Context, database *db.DB) (Imported, error) {
	stored, err := database.Watches(ctx, 0, db.MaxWatches)
	if err != nil {
		return Imported{}, err
	}
	watched := map[string]db.Watch{}
	for _, w := range stored {
		watched[w.Address] = w
	}

	result := Imported{Skipped: []Skipped{}}
	var watches []db.Watch
	for i, entry := range l {
		known, isKnown := watched[entry.Address]
		switch {
		case entry.disabled:
			result.Skipped = append(result.Skipped, Skipped{Entry: i + 1, Address: entry.Address})
			continue
		case !isKnown:
			result.Added++
		case known.Borrower != entry.Borrower:
			return Imported{}, fmt.Errorf("%w: entry %d gives %s to %s, but a watch or an earlier entry gives it to %s",
				db.ErrWatchRefused, i+1, entry.Address, entry.Borrower, known.Borrower)
		default:
			result.Known++
			// A later start would skip the blocks that are not scanned yet, and lose their payouts.
			entry.StartHeight = min(entry.StartHeight, known.StartHeight)
		}
		watched[entry.Address] = entry.Watch
		watches = append(watches, entry.Watch)
	}
	for i, skipped := range result.Skipped {
		_, result.Skipped[i].Watched = watched[skipped.Address]
	}
	return result, database.AddWatches(ctx, watches...)
}

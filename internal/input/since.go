package input

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// Since is where a list begins: at a height, or at a time. The zero value leaves that open.
type Since struct {
	Height *uint32
	Time   time.Time
}

var groupedNumber = regexp.MustCompile(`^\d{1,3}(,\d{3})+$`)

// ParseSince reads a height, a date or a time. Without a zone, those are in UTC.
func ParseSince(text string) (Since, error) {
	if text = Trim(text); text == "" {
		return Since{}, nil
	}
	if groupedNumber.MatchString(text) {
		text = strings.ReplaceAll(text, ",", "")
	}
	if height, err := strconv.ParseUint(text, 10, 32); err == nil {
		return Since{Height: new(uint32(height))}, nil
	}
	layouts := []string{time.DateOnly, "2006-01", "2006/01/02", "2006-01-02 15:04", time.DateTime, time.RFC3339}
	for _, layout := range layouts {
		if at, err := time.Parse(layout, text); err == nil {
			return Since{Time: at}, nil
		}
	}
	return Since{}, errors.New("it must be a block's height, or a date with the year first, such as 2025-03-31")
}

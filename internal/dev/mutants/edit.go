package main

import (
	"cmp"
	"slices"
	"strings"
)

// edit replaces a span of a text. An empty span makes it an insertion.
type edit struct {
	span
	text string
}

// edits are changes to one text, each placed by the offsets of the original. They may not overlap.
type edits []edit

func (e *edits) replace(s span, text string) { *e = append(*e, edit{s, text}) }

func (e *edits) insert(at int, text string) { e.replace(span{at, at}, text) }

func (e *edits) wrap(s span, before, after string) {
	e.insert(s.start, before)
	e.insert(s.end, after)
}

// apply returns the changed text. Edits at one offset keep the order in which they were made.
func (e edits) apply(text string) string {
	byOffset := func(a, b edit) int { return cmp.Compare(a.start, b.start) }
	var out strings.Builder
	done := 0
	for _, change := range slices.SortedStableFunc(slices.Values(e), byOffset) {
		out.WriteString(text[done:change.start])
		out.WriteString(change.text)
		done = change.end
	}
	return out.String() + text[done:]
}

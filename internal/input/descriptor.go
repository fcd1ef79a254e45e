package input

import (
	"errors"
	"regexp"
	"strings"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/txparse"
)

var (
	descriptorStart = regexp.MustCompile(`^[a-z_]+\(`)
	// oneKey captures the functions that open a descriptor, its key after any origin, and the brackets that close it.
	oneKey = regexp.MustCompile(`^((?:[a-z]+\()+)(?:\[[^\]]*\])?([^(),]+)(\)+)$`)
)

func parseDescriptor(text string, network *headers.Network) (Series, error) {
	text, checksum, hasChecksum := strings.Cut(text, "#")
	if hasChecksum && checksum != descriptorChecksum(text) {
		return Series{}, errors.New("the descriptor does not match its checksum: " +
			"look for a character that is wrong or missing")
	}
	if parts := oneKey.FindStringSubmatch(text); parts != nil {
		switch key := parts[2]; parts[1] + parts[3] {
		case "pkh()":
			return seriesOf(txparse.P2PKH, key, network)
		case "wpkh()":
			return seriesOf(txparse.P2WPKH, key, network)
		case "sh(wpkh())":
			return seriesOf(txparse.P2SH, key, network)
		case "tr()":
			return seriesOf(txparse.P2TR, key, network)
		case "addr()":
			script, err := BitcoinAddress(key, network)
			return Series{script: script}, err
		}
	}
	return Series{}, errors.New("a descriptor must be pkh(KEY), wpkh(KEY), sh(wpkh(KEY)), tr(KEY) or addr(ADDRESS)")
}

// descriptorChecksum is that of BIP-380.
func descriptorChecksum(text string) string {
	const (
		alphabet = "0123456789()[],'/*abcdefgh@:$%{}IJKLMNOPQRSTUVWXYZ&+-.;<=>?!^_|~ijklmnopqrstuvwxyzABCDEFGH`#\"\\ "
		digits   = "qpzry9x8gf2tvdw0s3jn54khce6mua7l"
	)
	sum := uint64(1)
	feed := func(symbol int) {
		top := sum >> 35
		sum = sum&(1<<35-1)<<5 ^ uint64(symbol)
		for bit, generator := range []uint64{0xf5dee51989, 0xa9fdca3312, 0x1bab10e32d, 0x3706b1677a, 0x644d626ffd} {
			sum ^= top >> bit & 1 * generator
		}
	}
	// A character gives its low five bits at once. Its high ones follow after every third.
	high := 0
	for i := range len(text) {
		position := max(strings.IndexByte(alphabet, text[i]), 0)
		feed(position % 32)
		if high = 3*high + position/32; i%3 == 2 || i == len(text)-1 {
			feed(high)
			high = 0
		}
	}
	checksum := make([]byte, 8)
	for range checksum {
		feed(0)
	}
	for i := range checksum {
		checksum[i] = digits[(sum^1)>>(5*(7-i))&31]
	}
	return string(checksum)
}

package input

import (
	"errors"
	"fmt"
	"regexp"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/txparse"
)

// wrappedAddress captures the address in a payment request (BIP-21), or in the link to an explorer's page of it.
var wrappedAddress = regexp.MustCompile(
	`(?i)^(?:bitcoin:(?://)?|\S*/address(?:es)?/(?:[a-z]+/)?)(\w{20,})(?:[/?#].*)?$`)

func bareAddress(text string) string {
	text = Trim(text)
	if wrapped := wrappedAddress.FindStringSubmatch(text); wrapped != nil {
		return wrapped[1]
	}
	return text
}

// BitcoinAddress returns the output script of an address, which may be in a bitcoin: link or an explorer's.
// Errors repeat the text only if it is an address.
func BitcoinAddress(text string, network *headers.Network) ([]byte, error) {
	if err := RefuseSecret(text); err != nil {
		return nil, err
	}
	script, err := txparse.AddressScript(bareAddress(text), network.Params())
	if err == nil {
		return script, nil
	}
	switch raw, _ := Hex(text); {
	case len(raw) == 20:
		return nil, errors.New("it is an EVM address, not a Bitcoin address")
	case len(raw) == 32, explorerLink.MatchString(text):
		return nil, errors.New("it is not a Bitcoin address, but a txid or a private key in hex: " +
			"a txid is for cairn prove")
	case isBitcoinAddress(text):
		return nil, fmt.Errorf("%w: see --network", err)
	}
	return nil, err
}

// isBitcoinAddress reports whether a text is an address of any network.
func isBitcoinAddress(text string) bool {
	for _, network := range []*headers.Network{headers.Mainnet, headers.Testnet3, headers.Regtest} {
		if _, err := txparse.AddressScript(bareAddress(text), network.Params()); err == nil {
			return true
		}
	}
	return false
}

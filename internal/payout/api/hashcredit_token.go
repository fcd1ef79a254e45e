package api

import (
	"crypto/rand"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/txparse"
)

const (
	claimLifetime = 15 * time.Minute
	// clockSkew lets one server complete a claim that another has just started.
	clockSkew = time.Minute
)

// tokenForm captures a claim's borrower, address, nonce and expiry.
var tokenForm = regexp.MustCompile(`^(\w+)\.(\w+)\.([A-Z2-7]{26,52})\.(\d{1,12})$`)

// claim is a borrower's word that an address is theirs. Its token spells it out
// and needs no seal: the signatures cover every part, and anybody may start any
// claim. So the server keeps no state and no secret, and a claim outlives a restart.
type claim struct {
	borrower common.Address
	address  string
	script   []byte
	nonce    string
	expires  int64
}

func newClaim(network *headers.Network, borrower, address string, now time.Time) (c claim, err error) {
	if c.borrower, err = input.Address(borrower); err != nil {
		return c, fmt.Errorf("borrower: %w", err)
	}
	if c.script, err = input.BitcoinAddress(address, network); err != nil {
		return c, fmt.Errorf("btc_address: %w", err)
	}
	c.address = txparse.Output{Script: c.script}.Address(network.Params())
	c.nonce, c.expires = rand.Text(), now.Add(claimLifetime).Unix()
	return c, nil
}

func (c claim) token() string {
	return fmt.Sprintf("%s.%s.%s.%d", c.borrower, c.address, c.nonce, c.expires)
}

// parseClaim reads a token that has not expired.
func parseClaim(network *headers.Network, token string, now time.Time) (claim, error) {
	parts := tokenForm.FindStringSubmatch(input.Trim(token))
	if parts == nil {
		return claim{}, errors.New("it is not a token of this service's /claim/start")
	}
	c, err := newClaim(network, parts[1], parts[2], now)
	if err != nil {
		return c, err
	}
	c.nonce = parts[3]
	c.expires, _ = strconv.ParseInt(parts[4], 10, 64) // twelve digits always fit
	switch {
	case c.expires < now.Unix():
		return c, errors.New("it has expired: start the claim again")
	case c.expires > now.Add(claimLifetime+clockSkew).Unix():
		return c, errors.New("it lasts longer than any that /claim/start gives")
	}
	return c, nil
}

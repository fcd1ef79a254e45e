package report

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// Coinbase is the payer's name for a block reward.
const Coinbase = "coinbase"

// ScriptName returns a script's address or, if it has none, its hex.
func ScriptName(network *headers.Network, script []byte) string {
	return cmp.Or(txparse.Output{Script: script}.Address(network.Params()), hexutil.Encode(script))
}

// Policy describes what a lender accepts.
type Policy struct {
	Accept        string `json:"accept" enum:"settled,recent,any"`
	MaxAgeSeconds uint32 `json:"maxAgeSeconds" doc:"0 for none"`
	ChecksPayers  bool   `json:"checksPayers" doc:"If so, only payments by the payers count"`
	// Payers holds addresses, scripts in hex and [Coinbase].
	Payers         []string `json:"payers"`
	MovesForbidden bool     `json:"movesForbidden" doc:"Only the owner can move a Bitcoin key to another borrower"`
	Summary        string   `json:"summary" doc:"The rules in a sentence"`
	Warnings       []string `json:"warnings" doc:"What the rules leave open"`
}

// NewPolicy describes a policy.
func NewPolicy(network *headers.Network, p prover.Policy) Policy {
	out := Policy{
		Accept:        string(p.Accept),
		MaxAgeSeconds: uint32(p.MaxAge / time.Second),
		ChecksPayers:  p.ChecksPayers,
		Payers:        []string{},
		Warnings:      []string{},
	}
	for _, script := range p.Payers {
		out.Payers = append(out.Payers, ScriptName(network, script))
	}
	if p.Coinbase {
		out.Payers = append(out.Payers, Coinbase)
	}

	rules := []string{map[prover.Accept]string{
		prover.AcceptAny:     "has 6 confirmations",
		prover.AcceptRecent:  "is below a final checkpoint, or has 6 confirmations on one of the newest",
		prover.AcceptSettled: "is below a final checkpoint",
	}[p.Accept]}
	if p.Accept == prover.AcceptAny {
		out.warn("six blocks mined on any old checkpoint forge a payout of any size: see --accept")
	}
	if p.MaxAge != 0 {
		rules = append(rules, "is at most "+age(p.MaxAge)+" old")
	} else {
		out.warn("a payout of any age counts: see --max-age")
	}
	switch {
	case !p.ChecksPayers:
		out.warn("borrowers can pay themselves the same coins again and again: see --payer")
	case len(out.Payers) == 0:
		out.warn("the last payer has been removed, so no payout counts: see cairn policy add-payer")
		fallthrough
	default:
		rules = append(rules, "comes from a listed payer")
	}
	out.Summary = "A payout counts if it " + strings.Join(rules, ", and ") + "."
	return out
}

func (p *Policy) warn(text string) { p.Warnings = append(p.Warnings, text) }

func age(d time.Duration) string {
	if day := 24 * time.Hour; d > day && d%day == 0 {
		return fmt.Sprintf("%d days", d/day)
	}
	return d.String()
}

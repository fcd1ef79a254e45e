package main

import (
	"bytes"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/prover"
)

// policyFlags are those with which "cairn deploy" sets the lender's policy.
type policyFlags struct {
	accept, lender string
	maxAge         time.Duration
	payers         []string
}

func (p *policyFlags) addPolicyFlags(f *pflag.FlagSet) {
	f.StringVar(&p.accept, "accept", "",
		"which blocks count: settled, recent or any (default: any; settled with --lender)")
	f.DurationVar(&p.maxAge, "max-age", 0, "how old a payout may be (default: any age; 720h with --lender)")
	f.StringSliceVar(&p.payers, "payer", nil,
		"count only payments from this Bitcoin `address`, or block rewards for \"coinbase\"; repeatable")
	f.StringVar(&p.lender, "lender", "", "`address` of HashCredit's lending contract")
}

// policy returns the one that the flags describe, or nil if none of them is given.
func (p *policyFlags) policy(f *pflag.FlagSet, network *headers.Network) (*deploy.Policy, error) {
	if !slices.ContainsFunc([]string{"accept", "max-age", "payer", "lender"}, f.Changed) {
		return nil, nil
	}
	// An empty variable must not pass for a choice, and leave a ledger that takes everything.
	if (f.Changed("payer") && len(p.payers) == 0) || (f.Changed("accept") && p.accept == "") ||
		(f.Changed("lender") && p.lender == "") {
		return nil, usagef("--accept, --payer and --lender must not be empty")
	}
	policy := &deploy.Policy{Accept: prover.Accept(strings.ToLower(input.Trim(p.accept)))}
	if f.Changed("max-age") {
		policy.MaxAge = &p.maxAge
	}
	for i, text := range p.payers {
		script, err := payout.ParsePayer(text, network)
		if err != nil {
			return nil, usagef("--payer, number %d: %w", i+1, err)
		}
		policy.Payers = append(policy.Payers, script)
	}
	slices.SortFunc(policy.Payers, bytes.Compare)
	policy.Payers = slices.CompactFunc(policy.Payers, bytes.Equal)
	return policy, nil
}

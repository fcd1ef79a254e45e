package evm

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// findPolicy asks the ledger or the lender for its policy, and that for its verifiers. What
// the chain says counts: a file that left the policy out would have proofs built that cannot pass.
func (c *Contracts) findPolicy(ctx context.Context) (err error) {
	if err := c.findLender(ctx); err != nil {
		return err
	}
	enforcer := c.Ledger
	if c.Lender != (common.Address{}) {
		enforcer = c.Adapter
	}
	if enforcer != (common.Address{}) {
		if c.Policy, err = rpc.ReadAddress(ctx, c.Client, enforcer, adapterABI.PackPolicy()); err != nil {
			return err
		}
	}
	if c.Policy == (common.Address{}) {
		return nil
	}
	return c.Client.ReadAll(ctx, c.Policy,
		rpc.Field(policyABI.PackVerifier(), policyABI.UnpackVerifier, &c.Verifier),
		rpc.Field(policyABI.PackFullVerifier(), policyABI.UnpackFullVerifier, &c.FullVerifier),
	)
}

// errNoLender means that an address does not answer as HashCredit's lending contract does.
var errNoLender = errors.New("is not HashCredit's lending contract: it has no getBorrowerInfo")

// CheckLender refuses an address that is neither zero nor such a contract.
func CheckLender(ctx context.Context, client *rpc.Client, lender common.Address) error {
	if lender == (common.Address{}) {
		return nil
	}
	account, err := client.Call(ctx, rpc.To(lender, lenderABI.PackGetBorrowerInfo(lender)))
	if err := rpc.IgnoreRevert(err); err != nil {
		return err
	}
	if _, err := lenderABI.UnpackGetBorrowerInfo(account); err != nil {
		return fmt.Errorf("%s %w", lender, errNoLender)
	}
	return nil
}

// findLender checks the lender, which a file of the first release names as its ledger, and finds its verifier.
func (c *Contracts) findLender(ctx context.Context) error {
	candidate := cmp.Or(c.Lender, c.Ledger)
	err := CheckLender(ctx, c.Client, candidate)
	if errors.Is(err, errNoLender) && c.Lender == (common.Address{}) {
		return nil
	} else if err != nil || candidate == (common.Address{}) {
		return err
	}
	c.Lender = candidate
	verifier, err := c.lendersVerifier(ctx)
	if err != nil {
		return err
	}
	// An adapter in the file may be waiting for the lender's owner.
	if c.Adapter != (common.Address{}) {
		c.BypassesAdapter = verifier != c.Adapter
		return nil
	}
	policy, err := rpc.ReadAddress(ctx, c.Client, verifier, adapterABI.PackPolicy())
	if policy != (common.Address{}) {
		c.Adapter = verifier
	} else {
		c.Verifier, c.BypassesAdapter = cmp.Or(c.Verifier, verifier), true
	}
	return err
}

func (c *Contracts) lendersVerifier(ctx context.Context) (common.Address, error) {
	return rpc.ReadAddress(ctx, c.Client, c.Lender, lenderABI.PackVerifier())
}

// AdapterCall returns the call that the lender's owner has yet to make, if the lender does not use the adapter.
func (c *Contracts) AdapterCall(ctx context.Context) (*rpc.Message, error) {
	if c.Adapter == (common.Address{}) {
		return nil, nil
	}
	verifier, err := c.lendersVerifier(ctx)
	if err != nil || verifier == c.Adapter {
		return nil, err
	}
	return new(rpc.To(c.Lender, lenderABI.PackSetVerifier(c.Adapter))), nil
}

package ledger

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// MaxPayers is the most that a policy lists.
const MaxPayers = 256

// Accepts returns the values of PayoutPolicy.Accept, in its order.
func Accepts() []prover.Accept {
	return []prover.Accept{prover.AcceptAny, prover.AcceptRecent, prover.AcceptSettled}
}

// ErrNoPolicy means that something needs a policy contract, and the deployment has none.
var ErrNoPolicy = errors.New("the deployment has no policy: move to a ledger with one, by " +
	"cairn deploy --deployment FILE --out NEW with --accept, --max-age or --payer")

// ReadPolicy implements [prover.PolicyReader].
func (p Payouts) ReadPolicy(ctx context.Context) (prover.Policy, error) {
	policy := prover.Policy{Accept: prover.AcceptAny, OneOutput: p.at.Lender != common.Address{}}
	if p.at.Policy == (common.Address{}) {
		return policy, nil
	}
	terms, err := rpc.Read(ctx, p.client, p.at.Policy, policyABI.PackTerms(), policyABI.UnpackTerms)
	if err != nil {
		return policy, err
	}
	if int(terms.Rules.Accept) >= len(Accepts()) || len(terms.Rules.Payers) > MaxPayers {
		return policy, fmt.Errorf("policy %s has terms that this version of Cairn does not know", p.at.Policy)
	}
	policy.Accept = Accepts()[terms.Rules.Accept]
	policy.RecentSpan = terms.Rules.RecentSpan
	policy.MaxAge = time.Duration(terms.Rules.MaxAge) * time.Second
	policy.ChecksPayers = terms.ChecksPayers
	isCoinbase := func(script []byte) bool { return len(script) == 0 }
	policy.Payers = slices.DeleteFunc(slices.Clone(terms.Rules.Payers), isCoinbase)
	policy.Coinbase = len(policy.Payers) < len(terms.Rules.Payers)
	policy.Latest = terms.LatestCheckpoint
	policy.Now = time.Unix(terms.Time.Int64(), 0)
	return policy, nil
}

// AddPayer returns the message with which the policy's owner lists a script. The empty one stands for block rewards.
func (p Payouts) AddPayer(script []byte) rpc.Message {
	return rpc.To(p.at.Policy, policyABI.PackAddPayer(script))
}

// RemovePayer returns the message that undoes [Payouts.AddPayer].
func (p Payouts) RemovePayer(script []byte) rpc.Message {
	return rpc.To(p.at.Policy, policyABI.PackRemovePayer(script))
}

// OwnerOf returns the owner of one of the deployment's contracts.
func (p Payouts) OwnerOf(ctx context.Context, contract common.Address) (common.Address, error) {
	return rpc.Read(ctx, p.client, contract, policyABI.PackOwner(), policyABI.UnpackOwner)
}

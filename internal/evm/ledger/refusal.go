package ledger

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// Explain says why a contract has refused a proof that Cairn found valid. It leaves other errors as they are.
func (p Payouts) Explain(ctx context.Context, err error) error {
	err = asRefusal(err)
	refusal, refused := errors.AsType[*prover.Refusal](err)
	if !refused || refusal.Code == prover.PayoutAlreadyProcessed || p.at.Adapter == (common.Address{}) {
		return err
	}
	// The proof was built for the adapter, so what any other verifier says of it would mislead.
	verifier, failure := rpc.Read(ctx, p.client, p.at.Lender, lenderABI.PackVerifier(), lenderABI.UnpackVerifier)
	if failure != nil || verifier == p.at.Adapter {
		return err
	}
	return &prover.Refusal{
		Code: prover.ContractRefused,
		Reason: fmt.Sprintf("the lender's verifier is %s, not this deployment's adapter: "+
			"its owner must call setVerifier(%s), unless the deployment file is out of date", verifier, p.at.Adapter),
		Passing: true,
	}
}

// asRefusal puts a revert into words, and says whether its cause can pass.
func asRefusal(err error) error {
	revert, ok := errors.AsType[*rpc.Revert](err)
	if !ok {
		return err
	}
	refusal := &prover.Refusal{Code: cmp.Or(prover.Code(revert.Name), prover.ContractRefused), Reason: revert.Error()}
	switch refusal.Code {
	case "EnforcedPause":
		refusal.Reason, refusal.Passing = "the lender is paused", true
	case "BorrowerNotActive":
		refusal.Reason, refusal.Passing = "the lender has frozen or closed this borrower's account", true
	case "IneligiblePayoutSource":
		refusal.Reason, refusal.Passing = "the lender's pool registry does not admit this transaction", true
	case "ZeroAmount":
		refusal.Reason = "the lender takes no output without value"
	case prover.NotSettled:
		refusal.Reason, refusal.Passing = "newer checkpoints have outdated the proof, which must be built again", true
	case prover.InvalidCheckpoint, prover.InvalidHeaderChain:
		refusal.Reason, refusal.Passing = "the proof's checkpoint is no longer there, as when a pending one "+
			"is replaced: build the proof again", true
	case prover.InvalidPoW:
		refusal.Reason = "the proof's work is valid, so this verifier compares hashes in the wrong byte order, " +
			"as HashCredit's own does: the lender's owner can replace it with cairn deploy --lender"
	default:
	}
	return refusal
}

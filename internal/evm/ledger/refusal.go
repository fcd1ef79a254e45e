package ledger

import (
	"cmp"
	"errors"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// AsRefusal explains why a contract has refused a proof that Cairn found valid. It leaves other errors as they are.
func AsRefusal(err error) error {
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
	case prover.InvalidPoW:
		refusal.Reason = "the proof's work is valid, so this verifier compares hashes in the wrong byte order, " +
			"as HashCredit's own does: the lender's owner can replace it with cairn deploy --lender"
	default:
	}
	return refusal
}

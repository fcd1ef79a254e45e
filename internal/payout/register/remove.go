package register

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/txparse"
)

// Names lists a borrower's addresses. A script that the full verifier's owner has bound is known only by its hash.
func Names(network *headers.Network, bound ledger.Bound) []string {
	names := []string{}
	for _, script := range bound.Scripts {
		names = append(names, report.ScriptName(network, script))
	}
	if hash := bound.OwnersScript(); hash != (common.Hash{}) {
		names = append(names, hash.Hex())
	}
	return names
}

// Remove returns the step that unbinds a request's address from its borrower. It takes no signature.
func Remove(ctx context.Context, contracts *evm.Contracts, r Request) (Step, error) {
	s, err := r.survey(ctx, contracts)
	switch keyHash, hasKey := s.keyHash(); {
	case err != nil:
		return Step{}, err
	case !s.bound.Covers(txparse.Output{Script: r.Script}):
		return Step{}, InputError{fmt.Errorf("borrower %s is not registered with that address", r.Borrower)}
	case s.history.Listed && s.history.Borrower == r.Borrower:
		return Step{Call: new(contracts.RemoveAddress(r.Script)), ForOwner: r.AsOwner}, nil
	case hasKey && keyHash == s.bound.PubkeyHash:
		return Step{Call: new(contracts.SetPubkeyHash(r.Borrower, [20]byte{})), ForOwner: true}, nil
	}
	return Step{Call: new(contracts.UnsetScript(r.Borrower)), ForOwner: true}, nil
}

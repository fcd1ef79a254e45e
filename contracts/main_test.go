package contracts_test

import (
	"log"
	"os"
	"testing"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/dev/mutants/probe"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
)

// TestMain lets the mutants command run these tests on contracts that lack a check.
func TestMain(m *testing.M) {
	code, err := probe.Run(m.Run,
		&contracts.AttestorCouncilMetaData,
		&contracts.AttestorSetMetaData,
		&contracts.BtcSpvVerifierMetaData,
		&contracts.CheckpointManagerMetaData,
		&contracts.FullSpvVerifierMetaData,
		&contracts.HeaderProofMetaData,
		&contracts.HistoryRegistryMetaData,
		&contracts.PayoutLedgerMetaData,
		&contracts.VoteBookMetaData,
		&bindings.CheckpointChainMetaData,
		&bindings.LenderAdapterMetaData,
		&bindings.OwnershipMetaData,
		&bindings.PayoutPolicyMetaData,
		&bindings.PolicyLedgerMetaData,
	)
	if err != nil {
		log.Fatal(err)
	}
	os.Exit(code)
}

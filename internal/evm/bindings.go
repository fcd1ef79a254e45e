package evm

import (
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
)

// The bindings only pack and unpack; they hold no state.
var (
	managerABI  = contracts.NewCheckpointManager()
	verifierABI = contracts.NewBtcSpvVerifier()
	ledgerABI   = contracts.NewPayoutLedger()
	fullABI     = contracts.NewFullSpvVerifier()
	historyABI  = contracts.NewHistoryRegistry()
	councilABI  = contracts.NewAttestorCouncil()
	setABI      = contracts.NewAttestorSet()
	voteBookABI = contracts.NewVoteBook()

	allContracts = []*bind.MetaData{
		&contracts.CheckpointManagerMetaData, &contracts.BtcSpvVerifierMetaData,
		&contracts.PayoutLedgerMetaData, &contracts.AttestorCouncilMetaData,
		&contracts.FullSpvVerifierMetaData, &contracts.HistoryRegistryMetaData,
		&contracts.AttestorSetMetaData, &contracts.VoteBookMetaData, &contracts.HeaderProofMetaData,
	}
)

func toBinding(c checkpoint.Checkpoint) contracts.Checkpoint {
	return contracts.Checkpoint{BlockHash: c.BlockHash, Height: c.Height, ChainWork: c.Work(), Timestamp: c.Timestamp, Bits: c.Bits}
}

func fromBinding(c contracts.Checkpoint) checkpoint.Checkpoint {
	return checkpoint.Checkpoint{BlockHash: c.BlockHash, Height: c.Height, ChainWork: c.ChainWork, Timestamp: c.Timestamp, Bits: c.Bits}
}

func packSignatures(signatures []checkpoint.Signature) []byte {
	var packed []byte
	for _, signature := range signatures {
		packed = append(packed, signature[:]...)
	}
	return packed
}

package testkit

import (
	"encoding/hex"

	"github.com/cairn-spv/cairn/prover"
)

// ProofParts returns a standard proof as the JSON object that HashCredit's prover saves.
func ProofParts(proof *prover.Proof) map[string]any {
	chain, branch := []string{}, []string{}
	for _, header := range proof.Headers {
		chain = append(chain, hex.EncodeToString(header[:]))
	}
	for _, node := range proof.Branch {
		branch = append(branch, hex.EncodeToString(node[:]))
	}
	return map[string]any{
		"checkpointHeight": proof.CheckpointHeight,
		"headers":          chain,
		"txBlockIndex":     proof.TxBlockIndex,
		"rawTx":            hex.EncodeToString(proof.RawTx),
		"merkleProof":      branch,
		"txIndex":          proof.TxIndex,
		"outputIndex":      proof.OutputIndex,
		"borrower":         proof.Borrower.Hex(),
	}
}

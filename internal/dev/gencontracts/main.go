// Command gencontracts compiles the Solidity sources with the solc pinned in
// package.json, and writes the artifacts and the Go bindings. It runs in the
// contracts folder.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/accounts/abi/abigen"

	"github.com/cairn-spv/cairn/internal/dev/solc"
)

// Exported bindings are promised for good, so those that only Cairn itself uses stay internal.
var (
	public = []string{
		"AttestorCouncil", "AttestorSet", "BtcSpvVerifier", "CheckpointManager", "FullSpvVerifier",
		"HeaderProof", "HistoryRegistry", "PayoutLedger", "VoteBook",
	}
	internal = []string{
		"CheckpointChain", "IHashCreditLender", "LenderAdapter", "Ownership", "PayoutPolicy", "PolicyLedger",
	}
	standIns = []string{"StandInLender", "StandInVerifier"}

	// unbound holds what a public contract has only for other contracts, or has from one.
	unbound = map[string][]string{
		"AttestorSet":     {"config"},
		"BtcSpvVerifier":  {"book"},
		"FullSpvVerifier": {"sources"},
		"PayoutLedger": {
			"DifficultyMismatch", "HeaderChainTooLong", "InsufficientConfirmations", "InvalidCheckpoint",
			"InvalidHeaderChain", "InvalidMerkleProof", "InvalidPoW", "InvalidTxOutput", "MerkleProofTooLong",
			"RetargetBoundaryCrossing", "TimeTooNew", "TxBlockIndexOutOfRange", "TxTooLarge",
		},
	}
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "gencontracts:", err)
		os.Exit(1)
	}
}

func run() error {
	contracts, err := compile()
	if err != nil {
		return err
	}
	// The folder is made anew, so that a deleted contract leaves no artifact behind.
	if err := os.RemoveAll("artifacts"); err != nil {
		return err
	}
	if err := os.Mkdir("artifacts", 0o755); err != nil {
		return err
	}
	for _, name := range slices.Concat(public, internal) {
		if contracts[name].EVM.Bytecode.Object == "" {
			continue // an interface
		}
		if err := writeArtifact(name, contracts[name]); err != nil {
			return err
		}
	}
	return errors.Join(
		writeBindings("bindings.gen.go", "contracts", public, contracts),
		writeBindings("../internal/evm/bindings/bindings.gen.go", "bindings", internal, contracts),
		writeBindings("../internal/dev/testkit/standin/bindings.gen.go", "standin", standIns, contracts),
	)
}

func writeBindings(path, pkg string, names []string, contracts map[string]solc.Contract) error {
	var abis, bytecodes []string
	for _, name := range names {
		// The bindings would declare the result type of eip712Domain once for each contract that has it.
		bound, err := without(contracts[name].ABI, append(unbound[name], "eip712Domain"))
		if err != nil {
			return err
		}
		abis = append(abis, string(bound))
		bytecodes = append(bytecodes, contracts[name].EVM.Bytecode.Object)
	}
	bindings, err := abigen.BindV2(names, abis, bytecodes, pkg, nil, nil)
	if err != nil {
		return err
	}
	return os.WriteFile(path, []byte(bindings), 0o644)
}

func writeArtifact(name string, c solc.Contract) error {
	artifact := map[string]any{"abi": c.ABI, "bytecode": "0x" + c.EVM.Bytecode.Object}
	text, err := json.MarshalIndent(artifact, "", "  ")
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join("artifacts", name+".json"), append(text, '\n'), 0o644)
}

// without drops the functions and errors of some names from an ABI.
func without(abi json.RawMessage, names []string) ([]byte, error) {
	var entries []json.RawMessage
	if err := json.Unmarshal(abi, &entries); err != nil {
		return nil, err
	}
	isNamed := func(raw json.RawMessage) bool {
		var entry struct{ Name string }
		return json.Unmarshal(raw, &entry) == nil && slices.Contains(names, entry.Name)
	}
	return json.Marshal(slices.DeleteFunc(entries, isNamed))
}

func compile() (map[string]solc.Contract, error) {
	sources := map[string]string{}
	for _, pattern := range []string{"src/*.sol", "standin/*.sol"} {
		found, err := solc.ReadSources(".", pattern)
		if err != nil {
			return nil, err
		}
		maps.Copy(sources, found)
	}
	return solc.Compile(context.Background(), ".", sources)
}

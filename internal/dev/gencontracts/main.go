// Command gencontracts compiles the Solidity sources with the solc pinned in
// package.json, and writes the artifacts and the Go bindings. It runs in the
// contracts folder.
package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/accounts/abi/abigen"

	"github.com/cairn-spv/cairn/internal/dev/solc"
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
	names := slices.Sorted(maps.Keys(contracts))
	for _, name := range names {
		if err := writeArtifact(name, contracts[name]); err != nil {
			return err
		}
	}
	public := slices.DeleteFunc(names, func(name string) bool { return name == internalContract })
	if err := writeBindings("bindings.gen.go", "contracts", public, contracts); err != nil {
		return err
	}
	return writeBindings(internalBindings, "chainabi", []string{internalContract}, contracts)
}

// Exported bindings are promised for good. Only Cairn itself calls this contract from Go, so its own stay internal.
const (
	internalContract = "CheckpointChain"
	internalBindings = "../internal/evm/chainabi/bindings.gen.go"
)

func writeBindings(path, pkg string, names []string, contracts map[string]solc.Contract) error {
	var abis, bytecodes []string
	for _, name := range names {
		bound, err := withoutDomain(contracts[name].ABI)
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

// withoutDomain drops eip712Domain, whose result type the bindings would declare once for each contract that has it.
func withoutDomain(abi json.RawMessage) ([]byte, error) {
	var entries []json.RawMessage
	if err := json.Unmarshal(abi, &entries); err != nil {
		return nil, err
	}
	isDomain := func(entry json.RawMessage) bool { return bytes.Contains(entry, []byte(`"name":"eip712Domain"`)) }
	return json.Marshal(slices.DeleteFunc(entries, isDomain))
}

func compile() (map[string]solc.Contract, error) {
	sources, err := solc.ReadSources(".")
	if err != nil {
		return nil, err
	}
	return solc.Compile(context.Background(), ".", sources)
}

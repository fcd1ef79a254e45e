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
	var abis, bytecodes []string
	for _, name := range names {
		c := contracts[name]
		if err := writeArtifact(name, c); err != nil {
			return err
		}
		bound, err := withoutDomain(c.ABI)
		if err != nil {
			return err
		}
		abis = append(abis, string(bound))
		bytecodes = append(bytecodes, c.EVM.Bytecode.Object)
	}
	bindings, err := abigen.BindV2(names, abis, bytecodes, "contracts", nil, nil)
	if err != nil {
		return err
	}
	return os.WriteFile("bindings.gen.go", []byte(bindings), 0o644)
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
	paths, err := filepath.Glob("src/*.sol")
	if err != nil {
		return nil, err
	}
	sources := map[string]string{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		sources[filepath.ToSlash(path)] = string(text)
	}
	return solc.Compile(context.Background(), ".", sources)
}

// Command gencontracts compiles the Solidity sources with the solc pinned in
// package.json, and writes the artifacts and the Go bindings. It runs in the
// contracts folder.
package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/accounts/abi/abigen"
)

// compileScript hands standard input to solc and resolves imports from node_modules.
const compileScript = `
const fs = require("fs");
const read = (path) => ({ contents: fs.readFileSync("node_modules/" + path, "utf8") });
process.stdout.write(require("solc").compile(fs.readFileSync(0, "utf8"), { import: read }));
`

type compiled struct {
	ABI json.RawMessage
	EVM struct{ Bytecode struct{ Object string } }
}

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
	if err := errors.Join(os.RemoveAll("artifacts"), os.Mkdir("artifacts", 0o755)); err != nil {
		return err
	}
	names := slices.Sorted(maps.Keys(contracts))
	var abis, bytecodes []string
	for _, name := range names {
		c := contracts[name]
		artifact, err := json.MarshalIndent(map[string]any{"abi": c.ABI, "bytecode": "0x" + c.EVM.Bytecode.Object}, "", "  ")
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join("artifacts", name+".json"), append(artifact, '\n'), 0o644); err != nil {
			return err
		}
		bound, err := withoutDomain(c.ABI)
		if err != nil {
			return err
		}
		abis, bytecodes = append(abis, string(bound)), append(bytecodes, c.EVM.Bytecode.Object)
	}
	bindings, err := abigen.BindV2(names, abis, bytecodes, "contracts", nil, nil)
	if err != nil {
		return err
	}
	return os.WriteFile("bindings.gen.go", []byte(bindings), 0o644)
}

// withoutDomain drops eip712Domain, whose result type the bindings would declare once for each contract that has it.
func withoutDomain(abi json.RawMessage) ([]byte, error) {
	var entries []json.RawMessage
	if err := json.Unmarshal(abi, &entries); err != nil {
		return nil, err
	}
	return json.Marshal(slices.DeleteFunc(entries, func(entry json.RawMessage) bool { return bytes.Contains(entry, []byte(`"name":"eip712Domain"`)) }))
}

// compile returns the contracts that can be deployed and called: no library,
// interface or abstract contract.
func compile() (map[string]compiled, error) {
	paths, err := filepath.Glob("src/*.sol")
	if err != nil {
		return nil, err
	}
	sources, wanted := map[string]any{}, map[string]any{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		sources[filepath.ToSlash(path)] = map[string]string{"content": string(text)}
		wanted[filepath.ToSlash(path)] = map[string][]string{"*": {"abi", "evm.bytecode.object"}}
	}
	request, err := json.Marshal(map[string]any{
		"language": "Solidity",
		"sources":  sources,
		"settings": map[string]any{
			"evmVersion": "cancun",
			"viaIR":      true,
			"optimizer":  map[string]any{"enabled": true, "runs": 10_000},
			// Without a metadata hash, editing a comment leaves the bytecode as it is.
			"metadata":        map[string]any{"bytecodeHash": "none"},
			"outputSelection": wanted,
		},
	})
	if err != nil {
		return nil, err
	}
	node := exec.CommandContext(context.Background(), "node", "-e", compileScript)
	node.Stdin, node.Stderr = bytes.NewReader(request), os.Stderr
	output, err := node.Output()
	if err != nil {
		return nil, fmt.Errorf("run solc through node: %w", err)
	}
	var reply struct {
		Errors    []struct{ FormattedMessage string }
		Contracts map[string]map[string]compiled
	}
	if err := json.Unmarshal(output, &reply); err != nil {
		return nil, fmt.Errorf("read solc's output: %w", err)
	}
	var complaints []error
	for _, e := range reply.Errors { // warnings count too
		complaints = append(complaints, errors.New(e.FormattedMessage))
	}
	contracts := map[string]compiled{}
	for _, inFile := range reply.Contracts {
		for name, c := range inFile {
			if c.EVM.Bytecode.Object != "" && bytes.Contains(c.ABI, []byte(`"type":"constructor"`)) {
				contracts[name] = c
			}
		}
	}
	return contracts, errors.Join(complaints...)
}

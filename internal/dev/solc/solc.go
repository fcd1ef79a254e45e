// Package solc runs the Solidity compiler that contracts/package.json pins, with Cairn's settings.
package solc

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

// compileScript hands standard input to solc and resolves imports from node_modules.
const compileScript = `
const fs = require("fs");
const read = (path) => ({ contents: fs.readFileSync("node_modules/" + path, "utf8") });
process.stdout.write(require("solc").compile(fs.readFileSync(0, "utf8"), { import: read }));
`

// Contract is a compiled contract.
type Contract struct {
	ABI json.RawMessage
	EVM struct{ Bytecode struct{ Object string } }
}

// Compile takes sources by path, and returns the contracts that have a constructor, by name. dir holds node_modules.
func Compile(ctx context.Context, dir string, texts map[string]string) (map[string]Contract, error) {
	sources, wanted := map[string]any{}, map[string]any{}
	for path, text := range texts {
		sources[path], wanted[path] = map[string]string{"content": text}, map[string][]string{"*": {"abi", "evm.bytecode.object"}}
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
	node := exec.CommandContext(ctx, "node", "-e", compileScript)
	node.Dir, node.Stdin, node.Stderr = dir, bytes.NewReader(request), os.Stderr
	output, err := node.Output()
	if err != nil {
		return nil, fmt.Errorf("run solc through node: %w", err)
	}
	var reply struct {
		Errors []struct {
			Severity, FormattedMessage string
			SourceLocation             struct{ File string }
		}
		Contracts map[string]map[string]Contract
	}
	if err := json.Unmarshal(output, &reply); err != nil {
		return nil, fmt.Errorf("read solc's output: %w", err)
	}
	var complaints []error
	for _, e := range reply.Errors { // warnings count too, except those about a dependency
		if e.Severity == "error" || !strings.HasPrefix(e.SourceLocation.File, "@") {
			complaints = append(complaints, errors.New(e.FormattedMessage))
		}
	}
	contracts := map[string]Contract{}
	for _, inFile := range reply.Contracts {
		for name, c := range inFile {
			if c.EVM.Bytecode.Object != "" && bytes.Contains(c.ABI, []byte(`"type":"constructor"`)) {
				contracts[name] = c
			}
		}
	}
	return contracts, errors.Join(complaints...)
}

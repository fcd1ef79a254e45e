// Package solc runs the Solidity compiler that contracts/package.json pins, with Cairn's settings.
package solc

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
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
	// EVM.Bytecode.Object is the creation code in hexadecimal, without "0x".
	EVM struct{ Bytecode struct{ Object string } }
}

// output is the part of solc's standard JSON output that Cairn reads.
type output struct {
	Errors []struct {
		Severity, FormattedMessage string
		SourceLocation             struct{ File string }
	}
	// Contracts is keyed by file, and then by name.
	Contracts map[string]map[string]Contract
}

// Compile takes sources by path, and returns their contracts, libraries and
// interfaces by name. dir holds node_modules. A warning is an error, unless it is about a dependency.
func Compile(ctx context.Context, dir string, texts map[string]string) (map[string]Contract, error) {
	request, err := standardInput(texts)
	if err != nil {
		return nil, err
	}
	var out output
	if err := run(ctx, dir, request, &out); err != nil {
		return nil, err
	}
	return out.byName(), out.err()
}

// run hands solc a request in standard JSON, and decodes its output into out.
func run(ctx context.Context, dir string, request []byte, out any) error {
	node := exec.CommandContext(ctx, "node", "-e", compileScript)
	node.Dir = dir
	node.Stdin = bytes.NewReader(request)
	node.Stderr = os.Stderr
	reply, err := node.Output()
	if err != nil {
		return fmt.Errorf("run solc through node: %w", err)
	}
	if err := json.Unmarshal(reply, out); err != nil {
		return fmt.Errorf("read solc's output: %w", err)
	}
	return nil
}

// standardInput returns solc's standard JSON input for some sources.
func standardInput(texts map[string]string) ([]byte, error) {
	sources := map[string]any{}
	wanted := map[string]any{}
	for path, text := range texts {
		sources[path] = map[string]string{"content": text}
		wanted[path] = map[string][]string{"*": {"abi", "evm.bytecode.object"}}
	}
	return json.Marshal(map[string]any{
		"language": "Solidity",
		"sources":  sources,
		"settings": map[string]any{
			"evmVersion": "cancun",
			"viaIR":      true,
			"optimizer":  map[string]any{"enabled": true, "runs": 200},
			// Without a metadata hash, editing a comment leaves the bytecode as it is.
			"metadata":        map[string]any{"bytecodeHash": "none"},
			"outputSelection": wanted,
		},
	})
}

func (o output) err() error {
	var errs []error
	for _, e := range o.Errors {
		inDependency := strings.HasPrefix(e.SourceLocation.File, "@")
		if e.Severity == "error" || !inDependency {
			errs = append(errs, errors.New(e.FormattedMessage))
		}
	}
	return errors.Join(errs...)
}

func (o output) byName() map[string]Contract {
	contracts := map[string]Contract{}
	for _, inFile := range o.Contracts {
		maps.Copy(contracts, inFile)
	}
	return contracts
}

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"

	"github.com/cairn-spv/cairn/internal/dev/mutants/probe"
	"github.com/cairn-spv/cairn/internal/dev/solc"
)

// buildContracts compiles the contracts in dir with a switch on each check, and writes the [probe.Build] to path.
func buildContracts(ctx context.Context, dir, path string) ([]check, error) {
	sources, err := solc.ReadSources(dir, "src/*.sol")
	if err != nil {
		return nil, err
	}
	trees, err := solc.Parse[node](ctx, dir, sources)
	if err != nil {
		return nil, err
	}
	rewritten, checks := rewrite(sources, trees)
	contracts, err := solc.Compile(ctx, dir, rewritten)
	if err != nil {
		return nil, fmt.Errorf("compile the rewritten contracts: %w", err)
	}
	build := probe.Build{}
	for name, contract := range contracts {
		build[name] = contract.EVM.Bytecode.Object
	}
	text, err := json.Marshal(build)
	if err != nil {
		return nil, err
	}
	return checks, os.WriteFile(path, text, 0o600)
}

package solc

import (
	"context"
	"encoding/json"
	"io/fs"
	"os"
)

// ReadSources returns the Solidity files that match a pattern, by their paths from dir.
func ReadSources(dir, pattern string) (map[string]string, error) {
	folder := os.DirFS(dir)
	paths, err := fs.Glob(folder, pattern)
	if err != nil {
		return nil, err
	}
	texts := map[string]string{}
	for _, path := range paths {
		text, err := fs.ReadFile(folder, path)
		if err != nil {
			return nil, err
		}
		texts[path] = string(text)
	}
	return texts, nil
}

// Parse takes sources by path, and returns their syntax trees, each decoded from JSON into a Tree.
// It resolves no names and follows no imports, so it is fast. dir holds node_modules.
func Parse[Tree any](ctx context.Context, dir string, texts map[string]string) (map[string]Tree, error) {
	sources := map[string]any{}
	for path, text := range texts {
		sources[path] = map[string]string{"content": text}
	}
	request, err := json.Marshal(map[string]any{
		"language": "Solidity",
		"sources":  sources,
		"settings": map[string]any{
			"stopAfter":       "parsing",
			"outputSelection": map[string]any{"*": map[string][]string{"": {"ast"}}},
		},
	})
	if err != nil {
		return nil, err
	}
	var out struct {
		output
		Sources map[string]struct{ AST Tree }
	}
	if err := run(ctx, dir, request, &out); err != nil {
		return nil, err
	}
	trees := map[string]Tree{}
	for path, source := range out.Sources {
		trees[path] = source.AST
	}
	return trees, out.err()
}

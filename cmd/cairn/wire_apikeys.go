package main

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/internal/input"
)

const (
	apiKeyVariable  = "CAIRN_API_KEY"
	minAPIKeyLength = 8
)

func (s *keySettings) addAPIKeyFlag(f *pflag.FlagSet) {
	f.StringVar(&s.apiKeyFile, "api-key-file", "",
		"`file` of API keys, one per line (default $"+apiKeyVariable+", comma-separated)")
}

func (a *app) apiKeys() ([]string, error) {
	list := strings.FieldsFunc(a.getenv(apiKeyVariable), func(r rune) bool { return r == ',' || r == ' ' })
	if a.apiKeyFile != "" {
		text, err := input.ReadFile(a.apiKeyFile)
		if err != nil {
			return nil, fmt.Errorf("--api-key-file: %w", err)
		}
		if list = strings.Fields(string(text)); len(list) == 0 {
			return nil, fmt.Errorf("--api-key-file: %s holds no key", a.apiKeyFile)
		}
	}
	for i, key := range list {
		if len(key) < minAPIKeyLength {
			return nil, usagef("API key %d is shorter than %d characters", i+1, minAPIKeyLength)
		}
	}
	return list, nil
}

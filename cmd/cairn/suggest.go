package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
)

// refuseSecrets looks at the arguments before anything can quote one. Seed words may come as many.
func refuseSecrets(args []string) error {
	const fewestWords = 12
	for i, arg := range args {
		_, value, _ := strings.Cut(arg, "=")
		words := strings.Join(args[i:min(len(args), i+fewestWords)], " ")
		numbered := strings.Join(args[i:min(len(args), i+2*fewestWords)], " ")
		for _, text := range []string{arg, value, words, numbered} {
			// A key in a service's URL may look like one of Bitcoin's, and is never quoted.
			if err := input.RefuseSecret(text); err != nil && !strings.Contains(text, "://") {
				return fmt.Errorf("an argument: %w", err)
			}
		}
	}
	return nil
}

// noSuchCommand is the check on the arguments of a command that only holds others. It says what may have been meant.
func noSuchCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, _, err := input.Outpoint(args[0]); err == nil {
		return errors.New(`a txid is no command; did you mean "cairn prove"?`)
	}
	for _, network := range []*headers.Network{headers.Mainnet, headers.Testnet3, headers.Regtest} {
		if _, err := input.Wallet(args[0], network); err == nil {
			return errors.New(`an address is no command; did you mean "cairn payouts"?`)
		}
	}
	cmd.SuggestionsMinimumDistance = 2
	var meant []string
	for _, name := range cmd.SuggestionsFor(args[0]) {
		meant = append(meant, fmt.Sprintf("%q", cmd.CommandPath()+" "+name))
	}
	if len(meant) == 0 {
		return fmt.Errorf("unknown command %.30q", args[0])
	}
	return fmt.Errorf("unknown command %.30q; did you mean %s?", args[0], strings.Join(meant, " or "))
}

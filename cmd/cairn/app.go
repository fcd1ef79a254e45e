package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/input/config"
	"github.com/cairn-spv/cairn/internal/web"
)

// app is one run of the command line.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	getenv         func(string) string

	settings
	log *slog.Logger
	// started tells a command's own errors from cobra's, which are all about usage.
	started bool
	closers []func() error
}

// usageError is a mistake in how the command was called.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// run returns the exit code.
func (a *app) run(ctx context.Context, args []string) int {
	root := a.rootCommand(args)
	root.SetArgs(args)
	cmd, err := root, refuseSecrets(args)
	if err == nil {
		cmd, err = root.ExecuteContextC(ctx)
	}
	for _, closer := range slices.Backward(a.closers) {
		if closeErr := closer(); closeErr != nil {
			a.log.Warn("could not close cleanly", "error", closeErr)
		}
	}
	if err == nil {
		return 0
	}
	if !a.started {
		// Parsing may have stopped before it came to --json.
		fromEnv, _ := strconv.ParseBool(a.getenv(config.Variable("json")))
		a.json = a.json || fromEnv || slices.Contains(args, "--json")
		// It quotes an argument that is out of place.
		err = usageError{errors.New(web.RedactURLs(err.Error()))}
	}
	a.printError(cmd, err)
	if errors.As(err, new(usageError)) {
		return 2
	}
	return 1
}

// onExit closes something when the command ends.
func (a *app) onExit(closer func() error) { a.closers = append(a.closers, closer) }

func (a *app) rootCommand(args []string) *cobra.Command {
	root := &cobra.Command{
		Use:   "cairn",
		Short: "Prove Bitcoin payouts to an EVM chain",
		Long: `Cairn proves Bitcoin payouts to an EVM chain, and runs the attestors whose
checkpoints those proofs start from. Try "cairn demo" first.

Every flag can also be a variable (--min-sources is CAIRN_MIN_SOURCES) or a key
in the TOML file that --config names, in that order of precedence.`,
		SilenceUsage: true, SilenceErrors: true,
		Args: noSuchCommand,
	}
	askedVersion := root.Flags().Bool("version", false, "print the version")
	root.RunE = func(cmd *cobra.Command, _ []string) error {
		if *askedVersion {
			return a.printVersion()
		}
		return cmd.Help()
	}
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		known := func(flag string) bool { return anyHasFlag(root, flag) }
		if err := config.Apply(cmd.Flags(), known, a.getenv); err != nil {
			return err
		}
		if err := a.startLog(); err != nil {
			return err
		}
		if err := cmd.ValidateRequiredFlags(); err != nil {
			return err
		}
		if err := a.schedule.Validate(); err != nil {
			return err
		}
		a.started = true
		return nil
	}
	root.SetIn(a.stdin)
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	a.addGlobalFlags(root.PersistentFlags())
	root.AddCommand(
		a.demoCommand(), a.versionCommand(),
		a.syncCommand(), a.statusCommand(), a.exportCommand(),
		a.payoutsCommand(), a.registerCommand(), a.claimCommand(),
		a.proveCommand(), a.verifyCommand(), a.submitCommand(),
		a.serveCommand(), a.watchCommand(),
		a.keygenCommand(), a.deployCommand(), a.attestCommand(), a.councilCommand(), a.policyCommand(),
	)
	root.AddCommand(a.doctorCommand(root, args))
	return root
}

func anyHasFlag(cmd *cobra.Command, flag string) bool {
	return cmd.Flags().Lookup(flag) != nil || cmd.PersistentFlags().Lookup(flag) != nil ||
		slices.ContainsFunc(cmd.Commands(), func(sub *cobra.Command) bool { return anyHasFlag(sub, flag) })
}

// oneArg accepts exactly one argument, and says which if it is missing.
func oneArg(what string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) != 1 {
			return fmt.Errorf("give one argument, %s, not %d", what, len(args))
		}
		return nil
	}
}

// group returns a command that only holds others.
func group(name, short string) *cobra.Command {
	return &cobra.Command{
		Use: name, Short: short, Args: noSuchCommand,
		RunE: func(cmd *cobra.Command, _ []string) error {
			var names []string
			for _, sub := range cmd.Commands() {
				names = append(names, sub.Name())
			}
			return usagef("say what to do: %s", strings.Join(names, ", "))
		},
	}
}

package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

// doctorCommand takes every flag of the other commands, which must be in the root already.
// Two commands may give one name different types, so those of the command that args name come first.
func (a *app) doctorCommand(root *cobra.Command, args []string) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "doctor [COMMAND] [ITS FLAGS]",
		Short: "Check a set-up from end to end, and say what to do",
		Long: `Check a set-up from end to end, and say what to do. It sends no transaction,
stores nothing, and exits with 1 on a fault.

Put "doctor" before any command to check what that command would use, with the
same flags, variables and --config. Without a command, it checks all that is set.`,
		Example: `  cairn doctor --config cairn.toml
  cairn doctor serve --bitcoin p2p --evm https://evm.example --deployment deployment.json`,
	}
	c := &checkup{app: a, root: root, flags: cmd.Flags()}
	c.listen.add(c.flags, "", "", 0)
	c.serving.add(c.flags)
	c.attesting.add(c.flags)
	named, _, _ := root.Find(args[slices.Index(args, "doctor")+1:]) // the root, if they name none
	if named != root {
		c.flags.AddFlagSet(copyFlags(named.LocalFlags()))
	}
	for _, other := range descendants(root) {
		c.flags.AddFlagSet(copyFlags(other.LocalFlags()))
	}
	c.flags.VisitAll(func(f *pflag.Flag) { f.Hidden = true })
	c.flags.BoolVar(&c.useSecretID, "use-secret-id", false,
		"log in with AppRole to try the keys, which takes one of the secret id's uses")

	// This runs before variables and the settings file are read, which may well hold other commands' settings.
	cmd.Args = func(_ *cobra.Command, args []string) error { return c.choose(args) }
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		c.run(cmd.Context())
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		return a.printFindings(c.Report)
	}
	return cmd
}

// descendants returns the commands below one, at every depth.
func descendants(cmd *cobra.Command) (all []*cobra.Command) {
	for _, sub := range cmd.Commands() {
		all = append(append(all, sub), descendants(sub)...)
	}
	return all
}

// copyFlags returns flags that set the same values, and of which none is required.
func copyFlags(flags *pflag.FlagSet) *pflag.FlagSet {
	copies := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.VisitAll(func(f *pflag.Flag) {
		copied := *f
		copied.Annotations = nil
		copies.AddFlag(&copied)
	})
	return copies
}

// choose finds the command that the arguments name, and refuses a flag that it would refuse.
func (c *checkup) choose(args []string) (err error) {
	if len(args) == 0 {
		return nil
	}
	if c.command, args, err = c.root.Find(args); err != nil {
		return err
	} else if c.command.HasSubCommands() {
		return cmp.Or(noSuchCommand(c.command, args),
			fmt.Errorf("name one of the commands of %s", c.command.CommandPath()))
	}
	c.name = strings.Fields(c.command.CommandPath())[1]
	c.flags.Visit(func(f *pflag.Flag) {
		if !c.takes(f.Name) && f.Hidden {
			err = fmt.Errorf("%s has no flag --%s", c.command.CommandPath(), f.Name)
		}
	})
	return err
}

func (a *app) printFindings(findings diagnosis.Report) error {
	count := map[diagnosis.Verdict]int{}
	for i, f := range findings {
		findings[i].Message = strings.Join(strings.Fields(web.RedactCredentials(f.Message)), " ")
		count[f.Verdict]++
	}
	result := struct {
		OK       bool             `json:"ok"`
		Findings diagnosis.Report `json:"findings"`
	}{!findings.Failed(), findings}
	err := a.print(result, func(t *table) {
		for _, f := range findings {
			t.row(string(f.Verdict), "%s: %s", f.Subject, f.Message)
		}
		t.line("\nFaults: %d. Warnings: %d.", count[diagnosis.Fault], count[diagnosis.Warning])
	})
	if err == nil && !result.OK {
		return errReported
	}
	return err
}

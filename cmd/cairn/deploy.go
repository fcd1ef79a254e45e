package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/input"
)

type deployFlags struct {
	attestors           []string
	threshold, pausers  uint32
	manager, out, bond  string
	period              time.Duration
	successor           bool
	historyFrom, burial *optionalDecimal
	policyFlags
}

func (a *app) deployCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "deploy --attestors A,B,C --threshold N --start HEIGHT --out FILE",
		Short: "Deploy and wire the contracts",
		Long: `Deploy and wire the contracts. --key pays, and owns the verifiers. The manager is given
for good to a contract that has no owner, and the council signs for it.

--manager puts the council in charge of a CheckpointManager that exists. --deployment
keeps every contract that its file names, which also finishes a run that failed half-way.

--accept, --max-age and --payer set the lender's policy. With a --deployment that has
a ledger, they move it to a new one; --attestors, --threshold and --start may then be
left out. --lender has HashCredit's lending contract count the payouts, with no ledger.`,
		Args: cobra.NoArgs,
	}
	var d deployFlags
	f := cmd.Flags()
	f.StringSliceVar(&d.attestors, "attestors", nil, "the attestors' `addresses`")
	f.Var((*decimal)(&d.threshold), "threshold", "signatures that a checkpoint needs; more than half")
	f.DurationVar(&d.period, "challenge-period", deploy.DefaultChallengePeriod,
		"time for which a checkpoint can be challenged; 0 for none")
	d.burial = addOptionalDecimal(f, "burial",
		"proven blocks that must lie on a signed checkpoint (default: 84; 0 on a test network or with no period)")
	f.StringVar(&d.bond, "bond", fmt.Sprint(deploy.DefaultBond), "`coins` that an outsider puts up to challenge")
	f.Var((*decimal)(&d.pausers), "pausers", "attestors who can pause (default: 3, or as many as a quorum can spare)")
	f.BoolVar(&d.successor, "successor", false, "deploy only a new council for --deployment's contracts")
	f.StringVar(&d.manager, "manager", "", "`address` of a CheckpointManager to take over")
	d.historyFrom = addOptionalDecimal(f, "history-from",
		"first block of the history, which may lie far before --start (default: --start)")
	f.StringVar(&d.out, "out", "", "deployment `file` to write")
	d.addPolicyFlags(f)
	a.addEVMFlags(f)
	a.addScheduleFlags(f)
	a.addStartFlag(f)
	a.addSenderFlags(f)
	for _, name := range []string{"out", "evm", "key"} {
		_ = cmd.MarkFlagRequired(name) // it fails only for a flag that does not exist
	}
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		plan, err := a.deployPlan(d, f)
		if err != nil {
			return err
		}
		return a.deploy(cmd.Context(), plan, d.out)
	}
	return cmd
}

func parseAddresses(flag string, texts []string) ([]common.Address, error) {
	list := make([]common.Address, len(texts))
	for i, text := range texts {
		address, err := input.Address(text)
		if err != nil {
			return nil, usagef("%s, address %d: %w", flag, i+1, err)
		}
		list[i] = address
	}
	return list, nil
}

func (a *app) deployPlan(d deployFlags, f *pflag.FlagSet) (plan deploy.Plan, err error) {
	network, err := a.bitcoinNetwork()
	if err != nil {
		return plan, err
	}
	plan = deploy.Plan{
		Threshold:       int(d.threshold),
		Network:         network,
		Schedule:        a.schedule,
		HistoryFrom:     d.historyFrom.value,
		ChallengePeriod: d.period,
		Burial:          d.burial.or(deploy.DefaultBurial(network, d.period)),
		Pausers:         int(d.pausers),
	}
	if plan.Bond, err = evm.ParseAmount(d.bond, params.Ether); err != nil {
		return plan, usagef("--bond: %w", err)
	}
	if plan.Attestors, err = parseAddresses("--attestors", d.attestors); err != nil {
		return plan, err
	}
	if plan.Policy, err = d.policy(f, network); err != nil {
		return plan, err
	}
	missing := slices.DeleteFunc([]string{"attestors", "start", "threshold"}, f.Changed)
	plan.KeepCouncil = plan.Policy != nil && a.deploymentFile != "" && !d.successor && !f.Changed("attestors")
	if len(missing) > 0 && !plan.KeepCouncil {
		return plan, usagef(`required flag(s) "%s" not set`, strings.Join(missing, `", "`))
	}
	if err := plan.Validate(); err != nil {
		return plan, usageError{err}
	}
	plan.Existing, err = a.contractsToKeep(d)
	return plan, err
}

// contractsToKeep returns what --deployment, --manager and --lender name, less a council that is to be succeeded.
func (a *app) contractsToKeep(d deployFlags) (kept evm.Deployment, err error) {
	resuming := filepath.Clean(a.deploymentFile) == filepath.Clean(d.out)
	if a.deploymentFile != "" {
		kept, err = evm.ReadDeployment(a.deploymentFile)
		// One config file may name the deployment for all commands, before it exists.
		notYetMade := resuming && errors.Is(err, fs.ErrNotExist)
		if err != nil && !notYetMade {
			return kept, err
		}
	}
	if info, err := os.Stat(d.out); err == nil && info.Size() > 0 && !resuming {
		return kept, fmt.Errorf("%s exists, and may be the only record of a deployment: choose another --out", d.out)
	}
	if d.successor {
		if resuming || kept.Council == (common.Address{}) {
			return kept, usagef("--successor needs a --deployment that names a council, and another file as --out")
		}
		kept.Council = common.Address{}
	}
	if d.manager != "" {
		if kept.CheckpointManager, err = input.Address(d.manager); err != nil {
			return kept, usagef("--manager: %w", err)
		}
	}
	if d.lender != "" {
		if kept.Lender, err = input.Address(d.lender); err != nil {
			return kept, usagef("--lender: %w", err)
		}
	}
	return kept, nil
}

func (a *app) deploy(ctx context.Context, plan deploy.Plan, out string) error {
	client, err := rpc.Dial(ctx, a.evmEndpoints()...)
	if err != nil {
		return err
	}
	a.closeOnExit(client)
	_, sender, err := a.openSender(ctx, client)
	if err != nil {
		return err
	}
	// The file is opened first: gas must not be spent on addresses that cannot be saved.
	file, err := os.OpenFile(out, os.O_WRONLY|os.O_CREATE, 0o644)
	if err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	if err := file.Close(); err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	defer removeIfEmpty(out)
	deployment, failure := deploy.Run(ctx, sender, plan)
	before := plan.Existing
	before.ChainID = deployment.ChainID
	before.Block = deployment.Block
	if failure != nil && deployment == before {
		return failure // no contract is new, so there is nothing to save
	}
	if err := saveDeployment(out, deployment); err != nil {
		return errors.Join(err, failure)
	}
	if failure != nil {
		return fmt.Errorf("%w; what was deployed is in %s: run the same command with --deployment %[2]s to finish",
			failure, out)
	}
	return a.printDeployment(ctx, client, deployment, plan, out)
}

// saveDeployment writes a deployment file. Its error holds the file's text, so that no address is lost.
func saveDeployment(path string, deployment evm.Deployment) error {
	var text bytes.Buffer
	if err := errors.Join(writeJSON(&text, deployment), os.WriteFile(path, text.Bytes(), 0o644)); err != nil {
		return fmt.Errorf("save the deployment, which is %s: %w", &text, err)
	}
	return nil
}

// removeIfEmpty keeps a run that deployed nothing from leaving a file that the next would take for a deployment.
func removeIfEmpty(path string) {
	if info, err := os.Lstat(path); err == nil && info.Mode().IsRegular() && info.Size() == 0 {
		_ = os.Remove(path) // the run's own error is the one to report
	}
}

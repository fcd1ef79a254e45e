package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/inspect"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

func (a *app) verifyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify FILE",
		Short: "Check a saved proof and explain it",
		Long: `Check a saved proof and explain it. FILE holds the JSON of "cairn prove" or
bare hex; "-" is standard input.

With --bitcoin the proof is checked against Bitcoin's headers. With --evm it is
checked against the published checkpoint, the borrower's registration and the
ledger. With neither, it can only be shown to agree with itself.`,
		Example: "  cairn verify proof.json --bitcoin file:fixtures/mainnet-574050",
		Args:    oneArg("the proof's FILE"),
	}
	a.addBitcoinFlags(cmd.Flags())
	a.addEVMFlags(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		saved, err := a.readProof(args[0])
		if err != nil {
			return err
		}
		inspector, err := a.inspector(cmd.Context())
		if err != nil {
			return err
		}
		verdict, err := inspector.Check(cmd.Context(), saved)
		if err != nil {
			return err
		}
		return a.print(verdict, func(t *table) { t.verdict(verdict) })
	}
	return cmd
}

func (a *app) readProof(path string) (saved report.Saved, err error) {
	var text []byte
	if path == "-" {
		text, err = input.Read(a.stdin)
	} else {
		text, err = input.ReadFile(path)
	}
	if err != nil {
		return saved, err
	}
	if saved, err = report.ParseSaved(text); err != nil {
		return saved, fmt.Errorf("%s: %w", path, err)
	}
	return saved, nil
}

func (a *app) inspector(ctx context.Context) (in inspect.Inspector, err error) {
	network, err := a.bitcoinNetwork()
	if err != nil {
		return in, err
	}
	contracts, err := a.openContracts(ctx, network)
	if err != nil || len(a.bitcoin) == 0 {
		return inspect.New(network, nil, contracts), err
	}
	service, err := a.syncedHeaders(ctx)
	if err != nil {
		return in, err
	}
	return inspect.New(network, service.Store.Chain(), contracts), nil
}

func (t *table) verdict(v inspect.Verdict) {
	if v.AnchorChecked {
		t.row("Verdict", "valid")
	} else {
		t.row("Verdict", "valid in itself, but its anchor was not checked")
	}
	t.payout(v.Payout)
	if v.AnchorOnBitcoin {
		t.row("Anchor", "checked against Bitcoin's validated headers")
	}
	if v.AnchorPublished {
		t.row("Anchor", "checked against the published checkpoint")
	}
	for _, warning := range v.Warnings {
		t.row("Warning", "%s", warning)
	}
}

package main

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/client"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

func (a *app) submitCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "submit FILE",
		Short: "Send a saved proof to the ledger",
		Long:  "Send a saved proof to the ledger. Any key may pay; the credit goes to the proof's borrower.",
		Args:  oneArg("the proof's FILE"),
	}
	a.addEVMFlags(cmd.Flags())
	a.addSenderFlags(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		network, err := a.bitcoinNetwork()
		if err != nil {
			return err
		}
		receipt, err := a.submit(cmd.Context(), args[0])
		if err != nil {
			return err
		}
		result := struct {
			report.Payout
			Transaction common.Hash `json:"transaction"`
			GasUsed     uint64      `json:"gasUsed"`
		}{payout.Verdict(receipt.Verdict).Report(network).Payout, receipt.Transaction, receipt.GasUsed}
		return a.print(result, func(t *table) {
			t.payout(result.Payout)
			t.row("Credited", "in transaction %s, for %s gas", result.Transaction, report.Grouped(result.GasUsed))
			for _, warning := range receipt.Warnings {
				t.row("Note", "%s", warning)
			}
		})
	}
	return cmd
}

func (a *app) submit(ctx context.Context, path string) (*client.Receipt, error) {
	proof, err := a.readProof(path)
	if err != nil {
		return nil, err
	}
	if err := a.needEVM(); err != nil {
		return nil, err
	}
	if err := a.completePolicy(); err != nil {
		return nil, err
	}
	c, err := a.openClient(ctx)
	if err != nil {
		return nil, err
	}
	// Nobody is asked for a password only to hear that the proof is bad.
	if _, err := c.Verify(ctx, proof); err != nil {
		return nil, err
	}
	key, err := a.openKey(ctx, "--key", a.key)
	if err != nil {
		return nil, err
	}
	return c.Submit(ctx, proof, key)
}

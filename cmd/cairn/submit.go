package main

import (
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/inspect"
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
		ctx := cmd.Context()
		saved, err := a.readProof(args[0])
		if err != nil {
			return err
		}
		network, contracts, err := a.needContracts(ctx)
		if err != nil {
			return err
		}
		if contracts.Ledger == (common.Address{}) {
			return errors.New("the deployment file names no ledger")
		}
		verdict, err := inspect.New(network, nil, contracts).Check(ctx, saved)
		if err != nil {
			return err
		}
		_, sender, err := a.openSender(ctx, contracts.Client)
		if err != nil {
			return err
		}
		receipt, err := sender.Send(ctx, contracts.Submit(saved.Encoded))
		if err != nil {
			return payout.AsRefusal(err)
		}
		result := struct {
			report.Payout
			Transaction common.Hash `json:"transaction"`
			GasUsed     uint64      `json:"gasUsed"`
		}{verdict.Payout, receipt.TxHash, uint64(receipt.GasUsed)}
		return a.print(result, func(t *table) {
			t.payout(verdict.Payout)
			t.row("Credited", "in transaction %s, for %s gas", receipt.TxHash, report.Grouped(result.GasUsed))
			for _, warning := range verdict.Warnings {
				t.row("Note", "%s", warning)
			}
		})
	}
	return cmd
}

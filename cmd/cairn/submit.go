package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/client"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// maxProofFiles bounds the files of one command, which are all held in memory.
const maxProofFiles = 1000

func (a *app) submitCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "submit FILE...",
		Short: "Send saved proofs to the ledger or the lending contract",
		Long: `Send saved proofs to the ledger or the lender, in as few transactions as fit. Any key
may pay; each credit goes to its proof's borrower. One bad or spent proof does not
spoil the rest, but the exit code is then 1.

--bitcoin is used only for a proof from HashCredit's API, which must be built again.`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 || len(args) > maxProofFiles {
				return fmt.Errorf("give the proof's FILE, or up to %d of them", maxProofFiles)
			}
			return nil
		},
	}
	a.addBitcoinFlags(cmd.Flags())
	a.addEVMFlags(cmd.Flags())
	a.addSenderFlags(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		network, err := a.bitcoinNetwork()
		if err != nil {
			return err
		}
		outcomes, err := a.submit(cmd.Context(), paths)
		if err != nil {
			return err
		}
		if len(paths) > 1 {
			return a.printSubmissions(network, paths, outcomes)
		}
		if outcomes[0].Err != nil {
			return outcomes[0].Err
		}
		credit := describeReceipt(network, outcomes[0].Receipt)
		return a.print(credit, func(t *table) { t.credit(credit) })
	}
	return cmd
}

// submit returns an outcome for each file.
func (a *app) submit(ctx context.Context, paths []string) ([]client.Outcome, error) {
	outcomes := make([]client.Outcome, len(paths))
	proofs := make([][]byte, len(paths))
	for i, path := range paths {
		proofs[i], outcomes[i].Err = a.readProof(path)
	}
	isGood := func(o client.Outcome) bool { return o.Err == nil }
	if !slices.ContainsFunc(outcomes, isGood) {
		return outcomes, nil
	}
	if err := a.needEVM(); err != nil {
		return nil, err
	}
	if err := a.completePolicy(); err != nil {
		return nil, err
	}
	// One config file may name a source for all commands, and a sync would only hold this one up.
	if !slices.ContainsFunc(proofs, isADR) {
		a.bitcoin = nil
	}
	c, err := a.openClient(ctx)
	if err != nil {
		return nil, err
	}

	// Nobody is asked for a password only to hear that the proofs are bad.
	var good [][]byte
	for i, proof := range proofs {
		if isGood(outcomes[i]) {
			if _, outcomes[i].Err = c.Verify(ctx, proof); isGood(outcomes[i]) {
				good = append(good, proof)
			}
		}
	}
	if len(good) == 0 {
		return outcomes, nil
	}
	key, err := a.openKey(ctx, "--key", a.key)
	if err != nil {
		return nil, err
	}
	sent, err := c.SubmitAll(ctx, good, key)
	for i := 0; len(sent) > 0; i++ {
		if isGood(outcomes[i]) {
			outcomes[i], sent = sent[0], sent[1:]
		}
	}
	return outcomes, err
}

func isADR(text []byte) bool {
	saved, err := report.ParseSaved(text)
	return err == nil && prover.ProfileOf(saved.Encoded) == prover.ADR
}

// credit has field names that are a public interface.
type credit struct {
	report.Payout
	Transaction common.Hash `json:"transaction"`
	GasUsed     uint64      `json:"gasUsed"`
	Notes       []string    `json:"notes,omitempty"`
}

func describeReceipt(network *headers.Network, r *client.Receipt) *credit {
	return &credit{payout.Verdict(r.Verdict).Report(network).Payout, r.Transaction, r.GasUsed, r.Warnings}
}

func (t *table) credit(c *credit) {
	t.payout(c.Payout)
	t.row("Credited", "in transaction %s, for %s gas", c.Transaction, report.Grouped(c.GasUsed))
	for _, note := range c.Notes {
		t.row("Note", "%s", note)
	}
}

// submission is the outcome for one of several files: a credit or an error.
type submission struct {
	File string `json:"file"`
	*credit
	Error *report.Error `json:"error,omitempty"`

	errorText string
}

func (a *app) printSubmissions(network *headers.Network, paths []string, outcomes []client.Outcome) error {
	var result struct {
		Credited int          `json:"credited"`
		Results  []submission `json:"results"`
	}
	var incomplete error
	for i, outcome := range outcomes {
		s := submission{File: paths[i]}
		if outcome.Err == nil {
			s.credit = describeReceipt(network, outcome.Receipt)
			result.Credited++
		} else {
			s.Error = new(report.Error)
			*s.Error, s.errorText = describeError(outcome.Err)
			incomplete = errReported
		}
		result.Results = append(result.Results, s)
	}
	err := a.print(result, func(t *table) {
		for _, s := range result.Results {
			t.row("File", "%q", s.File)
			if s.credit != nil {
				t.credit(s.credit)
			} else {
				t.line("%s", s.errorText)
			}
			t.line("")
		}
		t.line("%d of %d proofs were credited.", result.Credited, len(paths))
	})
	return cmp.Or(err, incomplete)
}

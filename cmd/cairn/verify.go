package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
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
		proof, err := a.readProof(args[0])
		if err != nil {
			return err
		}
		network, err := a.bitcoinNetwork()
		if err != nil {
			return err
		}
		c, err := a.openClient(cmd.Context())
		if err != nil {
			return err
		}
		verdict, err := c.Verify(cmd.Context(), proof)
		if err != nil {
			return err
		}
		described := payout.Verdict(*verdict).Report(network)
		return a.print(described, func(t *table) { t.verdict(described) })
	}
	return cmd
}

// readProof returns the text of a proof file. It is parsed here too, so that a
// file without a proof is named before anything is synced.
func (a *app) readProof(path string) (text []byte, err error) {
	if path == "-" {
		text, err = input.Read(a.stdin)
	} else {
		text, err = input.ReadFile(path)
	}
	if err != nil {
		return nil, err
	}
	if _, err := report.ParseSaved(text); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return text, nil
}

func (t *table) verdict(v report.Verdict) {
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

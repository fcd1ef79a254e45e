package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/client"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

func (a *app) proveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "prove TXID:VOUT --borrower ADDRESS",
		Short: "Build the proof of a payout",
		Long: `Build the proof of a payout, syncing the headers that it needs.

With --evm the proof starts from a published checkpoint, which for a full proof
may still be pending. It meets the lender's policy, and registration and earlier
credits are checked. Without, it starts from the schedule's checkpoint.

The proof goes to standard output as hex, and its description to standard error.`,
		Example: `  cairn prove 57233bf44b82ef3662479e5c80f71ba00c1ae82e8c9739213841f27a2f3d0d79:0 \
    --borrower 0x1111111111111111111111111111111111111111 \
    --bitcoin file:fixtures/mainnet-574050 --out proof.json`,
		Args: oneArg("TXID:VOUT"),
	}
	f := cmd.Flags()
	var form payout.Form
	f.StringVar(&form.Borrower, "borrower", "", "the borrower's EVM `address`")
	f.StringVar(&form.Profile, "profile", string(prover.Standard),
		"standard, full, auto (the cheapest that the deployment takes) or adr")
	also := f.StringSlice("also", nil, "a further output for the same full proof, as `VOUT:BORROWER`; repeatable")
	f.StringVar(&form.Address, "address", "", "the Bitcoin `address` paid, which picks the output if VOUT is left out")
	f.BoolVar(&form.AllowCredited, "allow-credited", false,
		"prove it even if the ledger has credited it, for a contract that keeps its own record")
	out := f.String("out", "", "write the proof to this `file`, as JSON")
	height := addOptionalDecimal(f, "height", "height of the transaction's block, for a source that cannot find it")
	f.StringVar(&form.BlockHash, "block-hash", "", "`hash` of the transaction's block, in place of --height")
	anchor := addOptionalDecimal(f, "checkpoint", "height of the checkpoint to start from (default: the cheapest)")
	a.addBitcoinFlags(f)
	a.addEVMFlags(f)
	a.addScheduleFlags(f)
	a.addStartFlag(f)
	a.addHistoryFlag(f)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		form.TxID = args[0]
		form.Height = height.value
		form.Checkpoint = anchor.value
		for _, text := range *also {
			vout, borrower, _ := strings.Cut(text, ":")
			claim := payout.FormClaim{Borrower: borrower}
			if err := (*decimal)(&claim.Vout).Set(vout); err != nil {
				return usagef("--also takes VOUT:BORROWER; as for VOUT, %w", err)
			}
			form.Also = append(form.Also, claim)
		}
		proof, err := a.prove(cmd.Context(), form)
		if err != nil {
			return err
		}
		return a.printProof(proof, *out)
	}
	return cmd
}

func (a *app) prove(ctx context.Context, form payout.Form) (proof report.Proof, _ error) {
	query, err := a.parseQuery(form)
	if err != nil {
		return proof, err
	}
	c, err := a.openClient(ctx)
	if err != nil {
		return proof, err
	}
	if !query.HasVout {
		if query.Request, err = c.FindOutput(ctx, query.Request, query.Script); err != nil {
			return proof, err
		}
	}
	result, err := c.Prove(ctx, query.Request)
	if err != nil {
		return proof, withState(ctx, c, query.Request, err)
	}
	if err := query.CheckAddress(result); err != nil {
		return proof, err
	}
	described, err := c.Describe(ctx, result)
	if err != nil {
		return proof, err
	}
	err = json.Unmarshal(described, &proof)
	return proof, err
}

// parseQuery finds the mistakes of usage, before anything is synced.
func (a *app) parseQuery(form payout.Form) (payout.Query, error) {
	network, err := a.bitcoinNetwork()
	if err != nil {
		return payout.Query{}, err
	}
	query, err := form.Parse(network)
	if err != nil {
		return query, usageError{err}
	}
	if !query.HasVout && query.Script == nil && len(a.evmEndpoints()) == 0 {
		return query, usagef("%w: write %s:VOUT, counting from 0, or give --address", payout.ErrWhichOutput, query.TxID)
	}
	return query, a.needBitcoin()
}

// refusedInState is a refusal together with the state of its payout.
type refusedInState struct {
	error
	state   string
	profile prover.Profile
}

func (r refusedInState) Unwrap() error { return r.error }

// withState adds the payout's state to a refusal. If that cannot be found out, the refusal still stands.
func withState(ctx context.Context, c *client.Client, req prover.Request, err error) error {
	if !errors.As(err, new(*prover.Refusal)) || errors.Is(err, prover.TxNotFound) {
		return err
	}
	// A chosen checkpoint or a further output may be the cause, and a state knows of neither.
	if req.Checkpoint != nil || len(req.Also) > 0 {
		return err
	}
	if state, unknown := c.State(ctx, req); unknown == nil {
		return refusedInState{err, state, req.Profile}
	}
	return err
}

func (a *app) printProof(proof report.Proof, path string) error {
	if path != "" {
		var text bytes.Buffer
		if err := writeJSON(&text, proof); err != nil {
			return err
		}
		if err := os.WriteFile(path, text.Bytes(), 0o644); err != nil {
			return fmt.Errorf("save the proof: %w", err)
		}
	}
	err := writeTable(a.stderr, func(t *table) {
		if !a.json {
			t.payout(proof.Payout)
			t.gas(proof)
		}
		if !proof.AnchorPublished {
			t.row("Note",
				"checkpoint %d was chosen by the schedule or by --checkpoint; add --evm to check that it is published",
				proof.CheckpointHeight)
			if proof.HistoryFrom != nil {
				t.row("Note", "only a deployment whose history begins at %d takes it; see --history-from",
					*proof.HistoryFrom)
			}
		}
	})
	if err != nil {
		return err
	}
	return a.print(proof, func(t *table) {
		if path == "" {
			t.line("%s", proof.Proof)
		} else {
			t.line("Saved to %s", path)
		}
	})
}

func (t *table) gas(proof report.Proof) {
	if proof.GasEstimate > 0 {
		t.row("Gas", "about %s", report.Grouped(proof.GasEstimate))
	}
	if settled := proof.Settled; settled != nil {
		t.row("Once settled", "about %s, with --profile auto from block %d on",
			report.Grouped(settled.GasEstimate), settled.Height)
	}
}

package main

import (
	"bytes"
	"context"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/report"
	"github.com/cairn-spv/cairn/prover"
)

func (a *app) proveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "prove TXID:VOUT --borrower ADDRESS",
		Short: "Build the proof of a payout",
		Long: `Build the proof of a payout, syncing the headers that it needs.

With --evm the proof starts from a published checkpoint, and registration and
replay are checked. Without, it starts from the schedule's.

The proof goes to standard output as hex, and its description to standard error.`,
		Example: `  cairn prove 57233bf44b82ef3662479e5c80f71ba00c1ae82e8c9739213841f27a2f3d0d79:0 \
    --borrower 0x1111111111111111111111111111111111111111 \
    --bitcoin file:fixtures/mainnet-574050 --out proof.json`,
		Args: oneArg("TXID:VOUT"),
	}
	f := cmd.Flags()
	borrower := f.String("borrower", "", "the borrower's EVM `address`")
	profile := f.String("profile", string(prover.Standard), "standard or adr")
	out := f.String("out", "", "write the proof to this `file`, as JSON")
	height := optionalDecimal(f, "height", "height of the transaction's block, for a source that cannot find it")
	block := f.String("block-hash", "", "`hash` of the transaction's block, in place of --height")
	anchor := optionalDecimal(f, "checkpoint", "height of the checkpoint to start from (default: the nearest)")
	a.addBitcoinFlags(f)
	a.addEVMFlags(f)
	a.addScheduleFlags(f)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		request, err := parseRequest(args[0], *borrower, *profile)
		if err != nil {
			return err
		}
		request.Height, request.Checkpoint = height(), anchor()
		if *block != "" {
			hash, err := input.Hash(*block)
			if err != nil {
				return usagef("--block-hash: %w", err)
			}
			request.BlockHash = &hash
		}
		proof, err := a.prove(cmd.Context(), request)
		if err != nil {
			return err
		}
		return a.printProof(proof, *out)
	}
	return cmd
}

func parseRequest(outpoint, borrower, profile string) (request prover.Request, err error) {
	txid, vout, err := input.Outpoint(outpoint)
	if err != nil {
		return request, usageError{err}
	}
	if vout == nil {
		return request, usagef("say which output is the payout: %s:VOUT, counting from 0", txid)
	}
	request.TxID, request.Vout = txid, *vout
	if borrower == "" {
		return request, usagef("give --borrower, the EVM address to be credited")
	}
	if request.Borrower, err = input.Address(borrower); err != nil {
		return request, usagef("--borrower: %w", err)
	}
	if request.Profile, err = prover.ParseProfile(profile); err != nil {
		return request, usagef("--profile: %w", err)
	}
	return request, nil
}

func (a *app) prove(ctx context.Context, request prover.Request) (report.Proof, error) {
	network, err := a.bitcoinNetwork()
	if err != nil {
		return report.Proof{}, err
	}
	contracts, err := a.openContracts(ctx, network)
	if err != nil {
		return report.Proof{}, err
	}
	service, err := a.syncedHeaders(ctx)
	if err != nil {
		return report.Proof{}, err
	}
	p := &prover.Prover{Source: service.Blocks, Schedule: a.schedule}
	if contracts != nil {
		p = contracts.Prover(service.Blocks)
	}
	result, err := p.Prove(ctx, service.Store.Chain(), request)
	if err != nil {
		return report.Proof{}, err
	}
	proof := report.NewProof(network, result, contracts != nil)
	proof.Synced = service.Syncer.Synced() == nil
	return proof, nil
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
		}
		if !proof.AnchorPublished {
			t.row("Note", "checkpoint %d was chosen by the schedule or by --checkpoint; add --evm to check that it is published", proof.CheckpointHeight)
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

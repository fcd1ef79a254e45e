package main

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/register"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/txparse"
)

// registration is the state of "cairn register", and its JSON.
type registration struct {
	Address  string         `json:"address"`
	Borrower common.Address `json:"borrower"`
	register.Step
	Transaction common.Hash `json:"transaction,omitzero"`
	// LenderCall registers the borrower with a lender that does not know them yet. Only its owner can send it.
	LenderCall        *rpc.Message `json:"lenderCall,omitempty"`
	LenderTransaction common.Hash  `json:"lenderTransaction,omitzero"`

	borrowerText, signature string
	asOwner                 bool
	// boundBefore says that the verifier has the address already, so that only the lender's call is left.
	boundBefore bool
}

func (a *app) registerCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "register BITCOIN-ADDRESS",
		Short: "Bind a Bitcoin address to a borrower",
		Long: `Bind a Bitcoin address to a borrower, in two steps.

1. Run it with --borrower or --key. It prints a message: sign that in your Bitcoin wallet.
2. Run it again with --signature. With the borrower's --key it sends the
   transaction; without, it prints the transaction for a wallet to send.

Only P2WPKH and P2PKH addresses can register themselves. For any other, step 2
checks the signature (BIP-322 simple or BIP-137) and prints the transaction for
the verifier's owner, who sends it with --as-owner. The owner may leave the
signature out, and may give an output script in 0x hex in place of an address.
Where the deployment has a lender, --as-owner registers the borrower there too.

An address has one borrower, and a borrower one address of each of those two
sorts. The command says what a registration replaces.`,
		Args: oneArg("the BITCOIN-ADDRESS"),
	}
	var r registration
	f := cmd.Flags()
	f.StringVar(&r.borrowerText, "borrower", "", "the borrower's EVM `address` (default: that of --key)")
	f.StringVar(&r.signature, "signature", "", "the wallet's signature, in `base64`")
	f.BoolVar(&r.asOwner, "as-owner", false, "--key is the verifier's owner")
	a.addEVMFlags(f)
	a.addSenderFlags(f)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		r.Address = input.Trim(args[0])
		if err := a.register(cmd.Context(), &r); err != nil {
			return err
		}
		return a.print(r, func(t *table) { t.registration(r) })
	}
	return cmd
}

func (a *app) register(ctx context.Context, r *registration) error {
	network, contracts, err := a.openContracts(ctx)
	if err != nil {
		return err
	}
	script, err := txparse.AddressScript(r.Address, network.Params())
	if r.asOwner {
		script, err = payout.ParseScript(r.Address, network)
	}
	if err != nil {
		return usageError{err}
	}
	var sender *tx.Sender
	if a.key != "" {
		if _, sender, err = a.openSender(ctx, contracts.Client); err != nil {
			return err
		}
	}
	switch {
	case r.borrowerText != "":
		if r.Borrower, err = input.Address(r.borrowerText); err != nil {
			return usagef("--borrower: %w", err)
		}
	case sender == nil || r.asOwner:
		return usagef("give --borrower")
	default:
		r.Borrower = sender.Key.Address()
	}
	r.Step, err = register.Prepare(ctx, contracts, register.Request{
		Network: network, Script: script, Borrower: r.Borrower, Signature: r.signature, AsOwner: r.asOwner,
	})
	if err != nil || r.Call == nil {
		return err
	}
	if known, err := contracts.KnownToLender(ctx, r.Borrower); err != nil {
		return err
	} else if !known {
		r.LenderCall = new(contracts.RegisterWithLender(r.Borrower, report.ScriptName(network, script)))
		bound, err := contracts.Registration(ctx, r.Borrower)
		if err != nil {
			return err
		}
		// The lender's owner need not own the verifier to finish what the borrower has begun.
		r.boundBefore = r.asOwner && bound.Covers(txparse.Output{Script: script})
	}
	// Without the key that must send the call, there is only something to print.
	if sender == nil || r.ForOwner != r.asOwner {
		return nil
	}
	return r.send(ctx, contracts, sender)
}

func (r *registration) send(ctx context.Context, contracts *evm.Contracts, sender *tx.Sender) error {
	if !r.asOwner && sender.Key.Address() != r.Borrower {
		return usagef("only the borrower, %s, can send this, and --key is %s", r.Borrower, sender.Key.Address())
	}
	if !r.boundBefore {
		receipt, err := sender.Send(ctx, *r.Call)
		if err != nil {
			return err
		}
		r.Transaction = receipt.TxHash
	}
	if !r.asOwner || r.LenderCall == nil {
		return nil
	}
	receipt, err := sendIfOwner(ctx, contracts, sender, *r.LenderCall)
	if err != nil {
		return fmt.Errorf("the address is bound, but the lender does not know the borrower; run this again: %w", err)
	}
	if receipt != nil {
		r.LenderTransaction = receipt.TxHash
	}
	return nil
}

func (t *table) registration(r registration) {
	switch {
	case r.boundBefore:
		t.line("%s is bound to %s already.", r.Address, r.Borrower)
	case r.Transaction != common.Hash{} && r.LenderCall != nil && r.LenderTransaction == common.Hash{}:
		t.line("%s is now bound to %s (transaction %s).", r.Address, r.Borrower, r.Transaction)
	case r.Transaction != common.Hash{}:
		t.line("Payouts to %s are now credited to %s (transaction %s).", r.Address, r.Borrower, r.Transaction)
	case r.Call != nil && r.ForOwner:
		t.call("the verifier's owner", *r.Call)
	case r.Call != nil:
		t.call(r.Borrower.Hex(), *r.Call)
	default:
		t.line("In your Bitcoin wallet, sign this one line with %s:\n\n%s\n\n"+
			"Then run this command again with --signature.", r.Address, r.Message)
	}
	if r.Replaces != "" {
		t.line("This replaces %s, whose payouts no longer count for this borrower.", r.Replaces)
	}
	if r.MovesFrom != (common.Address{}) {
		t.line("This moves the address from borrower %s.", r.MovesFrom)
	}
	if r.LenderTransaction != (common.Hash{}) {
		t.line("The lender has registered the borrower too (transaction %s).", r.LenderTransaction)
	} else if r.LenderCall != nil {
		t.line("The lender must register the borrower too.")
		t.call("the lender's owner", *r.LenderCall)
	}
}

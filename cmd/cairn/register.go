package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/headers"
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

	borrowerText, signature, signatureFile string
	asOwner, add, remove, list             bool
	// boundBefore says that the verifier has the address already, so that only the lender's call is left.
	boundBefore bool
	// legacy says that it is a P2PKH address, for which every wallet signs.
	legacy bool
}

func (a *app) registerCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "register BITCOIN-ADDRESS",
		Short: "Bind a Bitcoin address to a borrower, or list or remove those bound",
		Long: `Bind a Bitcoin address to a borrower, in two steps.

1. Run it with --borrower or --key. It prints a message: sign that in your Bitcoin wallet.
2. Run it again with --signature. With the borrower's --key it sends the
   transaction; without, it prints the transaction for a wallet to send.

The address replaces the borrower's others, and the command says which; with
--add they stay. Several addresses can sign one message and be added in turn.

P2PKH, P2WPKH, nested SegWit and Taproot addresses register themselves. For one
with a script behind it, step 2 checks the signature and prints the transaction
for the verifier's owner, who sends it with --as-owner. The owner may leave the
signature out, and may give an output script in 0x hex in place of an address.
Where the deployment has a lending contract, --as-owner registers the borrower
there too.`,
	}
	var r registration
	f := cmd.Flags()
	f.StringVar(&r.borrowerText, "borrower", "", "the borrower's EVM `address` (default: that of --key)")
	f.StringVar(&r.signature, "signature", "", "the wallet's `signature`, BIP-137 or BIP-322, as the wallet copies it")
	f.StringVar(&r.signatureFile, "signature-file", "", "`file` with the signature, or - for standard input")
	f.BoolVar(&r.asOwner, "as-owner", false, "--key is the verifier's owner")
	f.BoolVar(&r.add, "add", false, "keep the borrower's other addresses")
	f.BoolVar(&r.remove, "remove", false, "unbind the address, which takes no signature")
	f.BoolVar(&r.list, "list", false, "list the borrower's addresses")
	a.addEVMFlags(f)
	a.addSenderFlags(f)
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if r.list && len(args) == 0 {
			return nil
		}
		return oneArg("the BITCOIN-ADDRESS")(cmd, args)
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if r.list && (len(args) > 0 || r.remove) || r.add && r.remove {
			return usagef("give --list alone, or an address with at most one of --add and --remove")
		}
		if r.list {
			return a.listAddresses(cmd.Context(), &r)
		}
		if err := a.register(cmd.Context(), &r, args[0]); err != nil {
			return err
		}
		return a.print(r, func(t *table) { t.registration(r) })
	}
	return cmd
}

// openBorrower finds out who the borrower is. The sender is nil without --key.
func (a *app) openBorrower(ctx context.Context, r *registration, client *rpc.Client) (sender *tx.Sender, err error) {
	if a.key != "" && (!r.list || r.borrowerText == "") {
		if _, sender, err = a.openSender(ctx, client); err != nil {
			return nil, err
		}
	}
	switch {
	case r.borrowerText != "":
		if r.Borrower, err = input.Address(r.borrowerText); err != nil {
			return nil, usagef("--borrower: %w", err)
		}
	case sender == nil || r.asOwner:
		return nil, usagef("give --borrower")
	default:
		r.Borrower = sender.Key.Address()
	}
	return sender, nil
}

func (a *app) listAddresses(ctx context.Context, r *registration) error {
	network, contracts, err := a.openContracts(ctx)
	if err != nil {
		return err
	}
	if _, err := a.openBorrower(ctx, r, contracts.Client); err != nil {
		return err
	}
	bound, err := contracts.Registration(ctx, r.Borrower)
	if err != nil {
		return err
	}
	names := register.Names(network, bound)
	return a.print(map[string]any{"borrower": r.Borrower, "addresses": names}, func(t *table) {
		for _, name := range names {
			t.line("%s", name)
		}
		if len(names) == 0 {
			t.line("Borrower %s has no Bitcoin address.", r.Borrower)
		}
	})
}

// request reads the address and the signature.
func (a *app) request(r *registration, address string, network *headers.Network) (register.Request, error) {
	request := register.Request{Network: network, Signature: r.signature, AsOwner: r.asOwner, Add: r.add}
	parse := input.BitcoinAddress
	if r.asOwner {
		parse = payout.ParseScript
	}
	var err error
	if request.Script, err = parse(input.Trim(address), network); err != nil {
		return request, usagef("the address: %w", err)
	}
	r.Address = report.ScriptName(network, request.Script)
	r.legacy = txparse.Output{Script: request.Script}.Type() == txparse.P2PKH
	if r.signatureFile == "" {
		return request, nil
	}
	text, err := input.ReadSecretFile(r.signatureFile)
	if r.signatureFile == "-" {
		text, err = input.Read(a.stdin)
	}
	if err == nil && input.Trim(string(text)) == "" {
		err = errors.New("it is empty")
	}
	if err != nil {
		return request, fmt.Errorf("--signature-file: %w", err)
	}
	request.Signature = string(text)
	return request, nil
}

func (a *app) register(ctx context.Context, r *registration, address string) error {
	network, contracts, err := a.openContracts(ctx)
	if err != nil {
		return err
	}
	request, err := a.request(r, address, network)
	if err != nil {
		return err
	}
	sender, err := a.openBorrower(ctx, r, contracts.Client)
	if err != nil {
		return err
	}
	request.Borrower = r.Borrower
	next := register.Prepare
	if r.remove {
		next = register.Remove
	}
	if r.Step, err = next(ctx, contracts, request); err != nil || r.Call == nil {
		return err
	}
	if known, err := contracts.KnownToLender(ctx, r.Borrower); err != nil {
		return err
	} else if !known && !r.remove {
		r.LenderCall = new(contracts.RegisterWithLender(r.Borrower, r.Address))
		bound, err := contracts.Registration(ctx, r.Borrower)
		if err != nil {
			return err
		}
		// The lender's owner need not own the verifier to finish what the borrower has begun.
		r.boundBefore = r.asOwner && bound.Covers(txparse.Output{Script: request.Script})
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
	case r.Transaction != common.Hash{} && r.remove:
		t.line("Payouts to %s no longer count for %s (transaction %s).", r.Address, r.Borrower, r.Transaction)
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
		if !r.legacy {
			t.line("\n%s\n", register.CoreAdvice)
		}
	}
	if r.Replaces != "" {
		t.line("This replaces %s, whose payouts no longer count for this borrower. --add keeps other addresses.",
			r.Replaces)
	}
	if r.MovesFrom != (common.Address{}) {
		t.line("The address's previous borrower, %s, loses it with this registration.", r.MovesFrom)
	}
	if r.LenderTransaction != (common.Hash{}) {
		t.line("The lender has registered the borrower too (transaction %s).", r.LenderTransaction)
	} else if r.LenderCall != nil {
		t.line("The lender must register the borrower too.")
		t.call("the lender's owner", *r.LenderCall)
	}
}

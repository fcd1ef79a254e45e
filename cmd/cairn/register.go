package main

import (
	"context"
	"errors"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/register"
	"github.com/cairn-spv/cairn/txparse"
)

// registration is the state of "cairn register", and its JSON.
type registration struct {
	Address  string         `json:"address"`
	Borrower common.Address `json:"borrower"`
	Message  string         `json:"message,omitempty"`
	// Call is the transaction to send, once there is a signature.
	Call *rpc.Message `json:"call,omitempty"`
	// ForOwner says that only the verifier's owner can send it.
	ForOwner    bool        `json:"forOwner"`
	Transaction common.Hash `json:"transaction,omitzero"`

	borrowerText, signature string
	asOwner                 bool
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
signature out, and may give an output script in 0x hex in place of an address.`,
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
	// The owner may give a script. Hex as long as an EVM address is more likely one given by mistake.
	if r.asOwner && strings.HasPrefix(r.Address, "0x") && len(r.Address) != len(common.Address{}.Hex()) {
		script, err = input.Hex(r.Address)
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
	if err := r.prepare(ctx, contracts, script); err != nil {
		return err
	}
	// Without a call yet, or without the key that must send it, there is only something to print.
	if r.Call == nil || sender == nil || r.ForOwner != r.asOwner {
		return nil
	}
	if !r.asOwner && sender.Key.Address() != r.Borrower {
		return usagef("only the borrower, %s, can send this, and --key is %s", r.Borrower, sender.Key.Address())
	}
	receipt, err := sender.Send(ctx, *r.Call)
	if err == nil {
		r.Transaction = receipt.TxHash
	}
	return err
}

// prepare fills in the message and, if it can be made yet, the call.
func (r *registration) prepare(ctx context.Context, contracts *evm.Contracts, script []byte) (err error) {
	keyHash, hasKey := txparse.Output{Script: script}.PubkeyHash()
	byOwner := contracts.SetPubkeyHash(r.Borrower, keyHash)
	r.ForOwner = r.asOwner || !hasKey
	if !hasKey {
		byOwner = contracts.SetScript(r.Borrower, script)
		if contracts.FullVerifier == (common.Address{}) {
			return errors.New(
				"only p2wpkh and p2pkh addresses can be registered, because the deployment has no fullVerifier")
		}
	}
	if r.asOwner && r.signature == "" {
		r.Call = &byOwner
		return nil
	}
	if r.Message, err = contracts.RegistrationMessage(ctx, r.Borrower); err != nil || r.signature == "" {
		return err
	}
	if r.ForOwner {
		r.Call = &byOwner
		return register.Verify(script, r.Message, r.signature)
	}
	signed, err := register.New(script, r.Message, r.signature)
	r.Call = new(contracts.Register(signed))
	return err
}

func (t *table) registration(r registration) {
	switch {
	case r.Transaction != common.Hash{}:
		t.line("Payouts to %s are now credited to %s (transaction %s).", r.Address, r.Borrower, r.Transaction)
	case r.Call != nil:
		sender := r.Borrower.Hex()
		if r.ForOwner {
			sender = "the verifier's owner"
		}
		t.line("Send this transaction from %s:", sender)
		t.row("To", "%s", r.Call.To)
		t.row("Data", "%s", r.Call.Data)
	default:
		t.line("In your Bitcoin wallet, sign this one line with %s:\n\n%s\n\n"+
			"Then run this command again with --signature.", r.Address, r.Message)
	}
}

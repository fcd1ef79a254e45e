package evm

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

const deploymentSubject = "deployment"

// Setup is what a command is told of the EVM side.
type Setup struct {
	Endpoints []string
	// File is the deployment file, or empty for a command that needs none.
	File     string
	Network  *headers.Network
	Schedule checkpoint.Schedule
	// Confirmations is as for [rpc.Client.FinalBlock].
	Confirmations uint32
}

// Diagnose checks each endpoint, and then the deployment's wiring. It sends no transaction. For further
// checks it returns what it could open, or nil: a client, which the caller must close, and the contracts.
func Diagnose(ctx context.Context, s Setup) (r diagnosis.Report, client *rpc.Client, c *Contracts) {
	var d Deployment
	var err error
	if s.File != "" {
		d, err = ReadDeployment(s.File)
	}
	r, client = rpc.Diagnose(ctx, s.Endpoints, d.ChainID, s.Confirmations)
	switch {
	case s.File == "":
	case err != nil:
		r.Fail(deploymentSubject, "%v: --deployment names the file that cairn deploy wrote", err)
	case client == nil:
		r.Warn(deploymentSubject, "it is not checked until an endpoint is mended")
	case d.diagnoseCode(ctx, client, &r):
		if c, err = Connect(ctx, client, d, s.Network, s.Schedule); err != nil {
			r.Fail(deploymentSubject, "%v", err)
			return r, client, nil
		}
		r = append(r, c.diagnoseWiring(ctx)...)
	}
	return r, client, c
}

// diagnoseCode reports whether there is a contract at each address. The council may be a plain account.
func (d Deployment) diagnoseCode(ctx context.Context, client *rpc.Client, r *diagnosis.Report) (all bool) {
	all = true
	for _, named := range []struct {
		field   string
		address common.Address
	}{
		{"checkpointManager", d.CheckpointManager}, {"verifier", d.Verifier}, {"fullVerifier", d.FullVerifier},
		{"history", d.History}, {"policy", d.Policy}, {"ledger", d.Ledger},
		{"lender", d.Lender}, {"adapter", d.Adapter},
	} {
		if named.address == (common.Address{}) {
			continue
		}
		code, err := client.Code(ctx, named.address)
		if err != nil {
			r.Fail(deploymentSubject, "%v", err)
			return false
		}
		if len(code) == 0 {
			r.Fail(deploymentSubject, "there is no contract at its %s, %s: correct the file, or --evm if the chain "+
				"is another or has been reset", named.field, named.address)
			all = false
		}
	}
	if all {
		r.OK(deploymentSubject, "there is a contract at each address")
	}
	return all
}

// diagnoseWiring checks what [Connect] lets pass, because some commands can work despite it.
func (c *Contracts) diagnoseWiring(ctx context.Context) (r diagnosis.Report) {
	if err := c.CheckOwner(ctx); err != nil {
		r.Fail(deploymentSubject, "%v", err)
	}
	if call, err := c.AdapterCall(ctx); err != nil {
		r.Fail(deploymentSubject, "%v", err)
	} else if call != nil {
		r.Fail(deploymentSubject, "the lender does not use the adapter: its owner must call setVerifier(%s)", c.Adapter)
	}

	ledgerABI, verifierABI := contracts.NewPayoutLedger(), contracts.NewBtcSpvVerifier()
	for _, link := range []struct {
		from, to string
		contract common.Address
		getter   []byte
		want     common.Address
		// add is Fail where proofs would be built for the wrong contract, and Warn where only a view is wrong.
		add func(subject, format string, args ...any)
	}{
		{"ledger", "verifier", c.Ledger, ledgerABI.PackVerifier(), c.Verifier, r.Fail},
		{"ledger", "fullVerifier", c.Ledger, ledgerABI.PackFullVerifier(), c.FullVerifier, r.Fail},
		{"fullVerifier", "verifier", c.FullVerifier, fullABI.PackKeyRegistry(), c.Verifier, r.Fail},
		{"adapter", "lender", c.Adapter, adapterABI.PackLender(), c.Lender, r.Fail},
		{"verifier", "ledger", c.Verifier, verifierABI.PackLedger(), c.Creditor(), r.Warn},
		{"fullVerifier", "ledger", c.FullVerifier, verifierABI.PackLedger(), c.Creditor(), r.Warn},
	} {
		// A file of the first release names the lender as its ledger, and the adapter is then that one's verifier.
		if link.contract == (common.Address{}) || link.want == (common.Address{}) || link.contract == c.Lender {
			continue
		}
		has, err := rpc.ReadAddress(ctx, c.Client, link.contract, link.getter)
		if err != nil {
			r.Fail(deploymentSubject, "%v", err)
		} else if has != link.want && has != (common.Address{}) {
			link.add(deploymentSubject, "its %s uses %s as the %s, not %s: the file mixes two deployments, "+
				"or is out of date", link.from, has, link.to, link.want)
		}
	}
	if len(r) == 0 {
		r.OK(deploymentSubject, "its contracts point at each other")
	}
	return r
}

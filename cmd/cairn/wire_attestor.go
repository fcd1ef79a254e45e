package main

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/attestd"
	"github.com/cairn-spv/cairn/internal/attestd/peer"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys"
	"github.com/cairn-spv/cairn/internal/web/alert"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

const maxPeers = 2 * checkpoint.MaxAttestors

func (a *app) addPeerFlags(f *pflag.FlagSet) {
	f.StringArrayVar(&a.peers, "peer", nil, "another attestor's `URL`[?cert=FILE&key-file=FILE]; repeatable")
	a.addAPIKeyFlag(f)
}

// openPeers sends each peer the first API key, unless its URL names another.
func (a *app) openPeers(contracts *evm.Contracts, network *headers.Network) ([]attestd.Peer, error) {
	if len(a.peers) > maxPeers {
		return nil, usagef("%d peers are over the limit of %d", len(a.peers), maxPeers)
	}
	apiKeys, err := a.apiKeys()
	if err != nil {
		return nil, err
	}
	apiKey := ""
	if len(apiKeys) > 0 {
		apiKey = apiKeys[0]
	}
	domain := peer.Domain{ChainID: contracts.Client.ChainID(), Council: &contracts.Council, Network: network.String()}
	var clients []attestd.Peer
	for i, url := range a.peers {
		client, err := peer.NewClient(url, apiKey, domain)
		if err != nil {
			return nil, usagef("--peer %d: %w", i+1, err)
		}
		if slices.ContainsFunc(clients, func(c attestd.Peer) bool { return c.String() == client.String() }) {
			return nil, usagef("--peer %s is given twice", client)
		}
		clients = append(clients, client)
	}
	return clients, nil
}

// attestorParts is an attestor as it is put together.
type attestorParts struct {
	attestor.Config
	network   *headers.Network
	contracts *evm.Contracts
	sender    *tx.Sender
	peers     []attestd.Peer
	headers   *bitcoin.Service
	job       *attestd.Job
}

// openAttestor opens the EVM side, the key and the journal.
func (a *app) openAttestor(ctx context.Context, o attestFlags) (_ *attestorParts, err error) {
	p := &attestorParts{Config: attestor.Config{
		MinSources:    int(o.minSources),
		Depth:         a.schedule.Depth,
		FallbackDelay: o.fallbackDelay,
		QuorumWait:    o.quorumWait,
		VoteOnChain:   o.voteOnChain,
		Relay:         o.relay,
	}}
	if p.network, p.contracts, err = a.openContracts(ctx); err != nil {
		return nil, err
	}
	if err := o.checkWatching(p.contracts); err != nil {
		return nil, err
	}
	if o.sends() {
		if p.Signer, p.sender, err = a.openSender(ctx, p.contracts.Client); err != nil {
			return nil, err
		}
	}
	if p.Council, err = p.contracts.Multisig(p.sender); err != nil {
		return nil, err
	}
	if council, ok := p.Council.(*council.Council); ok {
		council.PostBond = o.postBond
	} else if o.postBond || o.voteOnChain || o.pqKey != "" {
		return nil, usagef(
			"--post-bond, --vote-on-chain and --pq-key need an AttestorCouncil, and this manager's owner is a Safe")
	}
	if o.watchOnly {
		p.Signer = nil
		// A watcher has no folder for an audit log, and must still say what it has paid for.
		if p.sender != nil {
			p.Audit = a.log
		}
		return p, nil
	}
	if o.pqKey != "" {
		if p.Cosigner, err = a.openCosigner(ctx, p.Council, p.Signer.Address(), o.pqKey); err != nil {
			return nil, err
		}
	}
	if err := p.contracts.CheckOwner(ctx); err != nil && !o.clearHalt {
		return nil, err
	}
	dir, err := a.networkDir(p.network)
	if err != nil {
		return nil, err
	}
	dir = attestd.JournalDir(dir, p.contracts.Client.ChainID(), p.contracts.Council, p.Signer.Address())
	if p.Journal, err = attestor.OpenJournal(dir); err != nil {
		return nil, err
	}
	a.onExit(p.Journal.Close)
	p.Record = attestd.Record(filepath.Join(dir, "cosignatures"))
	p.Audit = attestd.OpenAuditLog(filepath.Join(dir, "audit.jsonl"), a.log)
	return p, nil
}

// openCosigner opens --pq-key, which must be the key that a member has registered.
func (a *app) openCosigner(
	ctx context.Context, council attestor.Council, member common.Address, reference string,
) (attestor.Cosigner, error) {
	cosigner, err := keys.OpenCosigner(ctx, reference, a.keyOptions(), member)
	if err != nil {
		return nil, keyError("--pq-key", err)
	}
	state, err := council.State(ctx)
	if err != nil {
		return nil, err
	}
	if state.CosignKeys[member] != cosigner.KeyHash() {
		return nil, fmt.Errorf("--pq-key is not the key that %s has registered: see cairn council register-key", member)
	}
	return cosigner, nil
}

// attestDaemon adds the Bitcoin side, the peers, the job and the listener.
func (a *app) attestDaemon(ctx context.Context, p *attestorParts, o attestFlags, s jobSettings) (d daemon, err error) {
	if p.peers, err = a.openPeers(p.contracts, p.network); err != nil {
		return d, err
	}
	for _, peer := range p.peers {
		p.Peers = append(p.Peers, peer)
	}
	if p.headers, err = a.openHeaders(ctx, bitcoin.Shared); err != nil {
		return d, err
	}
	if err := o.checkSources(len(p.headers.Syncer.Sources())); err != nil {
		return d, err
	}
	p.Headers = p.headers.Syncer
	member, err := attestor.New(p.Config)
	if err != nil {
		return d, err
	}
	p.job = a.attestJob(member, p, o, s)
	d, guard, err := a.listener(o.listenFlags)
	if err != nil {
		return d, err
	}
	routes := monitor.Routes(p.job.Ready,
		p.headers.Measure, p.job.Measure, p.contracts.Client.Measure, a.vaultSession().Measure)
	server := &peer.Server{Attestor: member, Council: p.Council, Network: p.network, Guard: guard, Audit: p.Audit}
	routes.Handle("POST "+peer.Path, server.Handler())
	d.handler = routes
	return d, nil
}

func (a *app) attestJob(member *attestor.Attestor, p *attestorParts, o attestFlags, s jobSettings) *attestd.Job {
	job := &attestd.Job{
		Attestor:  member,
		LagAlert:  o.lagAlert,
		SingleRun: o.once,
		Log:       a.log,
		Alerts:    &alert.Notifier{Source: member.String(), Webhooks: s.webhooks, Log: a.log},
		Synced: func() error {
			if _, err := p.headers.Backed(); err != nil {
				return err
			}
			_, err := p.Headers.Agreed(p.MinSources)
			return err
		},
	}
	switch {
	case o.once: // the peers of a single run are up only for their own, so their silence would mean nothing
	case p.Signer != nil:
		job.Circle = &attestd.Circle{Self: p.Signer.Address(), Peers: p.peers, Partial: o.voteOnChain}
	case len(p.peers) > 0:
		job.Circle = &attestd.Circle{Peers: p.peers, Partial: true}
	}
	if p.sender != nil {
		job.Wallet = &attestd.Wallet{
			KeysReady: func(ctx context.Context) error {
				return cmp.Or(keys.Ready(ctx, p.Signer), keys.Ready(ctx, p.sender.Key))
			},
			KeyWarning: a.vaultSession().Warning,
			CanPay:     p.sender.Ready,
			Balance: func(ctx context.Context) (*big.Int, error) {
				return p.contracts.Client.Balance(ctx, p.sender.Key.Address())
			},
			MinBalance: s.minBalance,
		}
	}
	return job
}

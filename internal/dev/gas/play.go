package gas

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/prover"
)

// BatchSize is how many payouts share a transaction.
const BatchSize = 30

// warmUp is how many checkpoints a council publishes before it reuses storage.
const warmUp = 6

// Ledger is a kind of ledger, with the proofs that auto picks for it.
type Ledger int

// The kinds.
const (
	NoPolicy Ledger = iota
	// WithPolicy accepts what is recent, and within a maximum age.
	WithPolicy
	// WithPayer also lists a payer.
	WithPayer
	// OnCreditcoin has no policy, and no proof starts at a pending checkpoint.
	OnCreditcoin
)

// Credits are the bills of a scene's payouts, all but the borrower's first, on one kind of ledger.
type Credits struct {
	// Fresh is for each at six confirmations, and Settled for each once its checkpoint is final.
	Fresh, Settled []Bill
	// InBatch is one settled payout's share of a transaction; zero if the scene has too few.
	InBatch Bill
	// First is for the borrower's first payout, settled.
	First Bill
}

// Figures are all that a scene costs.
type Figures struct {
	Credits map[Ledger]*Credits
	// Council is for each checkpoint after the first few, with the finalisation that follows it.
	Council []Bill
}

// play is a scene on its way through a deployment.
type play struct {
	*Meter
	*Scene
	committee *committee
}

// Play has a council follow a scene block by block, and each payout credited as soon as it has six
// confirmations. Then it has them credited again once settled, singly and in a batch, each time by a new ledger.
func (m *Meter) Play(ctx context.Context, s *Scene, kinds ...Ledger) (Figures, error) {
	f := Figures{Credits: map[Ledger]*Credits{}}
	c, err := m.deployCommittee(ctx, s.bitcoin, s.first)
	if err != nil {
		return f, err
	}
	p := play{m, s, c}
	for _, script := range s.scripts {
		register := contracts.NewBtcSpvVerifier().PackAddBorrowerAddress(testkit.Borrower(), script)
		if _, err := m.sender.Send(ctx, rpc.To(c.deployment.Verifier, register)); err != nil {
			return f, err
		}
	}
	ledgers := map[Ledger]*evm.Contracts{}
	for _, kind := range kinds {
		f.Credits[kind] = &Credits{}
		if ledgers[kind], err = p.newLedger(ctx, kind); err != nil {
			return f, err
		}
	}
	if err := p.follow(ctx, ledgers, &f); err != nil {
		return f, err
	}
	for kind, credits := range f.Credits {
		credits.Fresh = credits.Fresh[1:]
		if err := p.settle(ctx, kind, credits); err != nil {
			return f, err
		}
	}
	f.Council = f.Council[warmUp:]
	return f, nil
}

// follow does what is due at each tip.
func (p play) follow(ctx context.Context, ledgers map[Ledger]*evm.Contracts, f *Figures) error {
	publishing := p.committee.plan.Schedule.Before(p.committee.Burial)
	opening, _ := p.bitcoin.Header(p.bitcoin.Start().Height)
	known, err := headers.NewChain(p.bitcoin.Network(), p.bitcoin.Start().Height, opening, nil)
	next, waiting := p.first, p.payouts
	for tip := p.first; err == nil && tip <= p.bitcoin.Tip().Height; tip++ {
		if known, err = known.Extend(p.bitcoin.Range(known.Tip().Height+1, tip), time.Now()); err != nil {
			return err
		}
		if tip == publishing.DueAt(next) {
			var bill Bill
			bill, err = p.publishAndFinalise(ctx, p.committee, known, next)
			f.Council, next = append(f.Council, bill), next+publishing.Interval
		}
		for ; len(waiting) > 0 && *waiting[0].Height+checkpoint.Confirmations-1 == tip; waiting = waiting[1:] {
			for kind, ledger := range ledgers {
				bill, failure := p.credit(ctx, kind, ledger, known, waiting[0])
				f.Credits[kind].Fresh, err = append(f.Credits[kind].Fresh, bill), cmp.Or(err, failure)
			}
		}
	}
	return err
}

// settle measures a sample of the payouts once they are settled.
func (p play) settle(ctx context.Context, kind Ledger, credits *Credits) error {
	singly, err := p.newLedger(ctx, kind)
	if err != nil {
		return err
	}
	// A stride that shares no factor with the interval meets each position in it once, all over the scene.
	payouts := p.payouts[1:]
	spread := func(n int) (list []prover.Request) {
		for i := range min(n, len(payouts)) {
			list = append(list, payouts[i*47%len(payouts)])
		}
		return list
	}
	if credits.First, err = p.credit(ctx, kind, singly, p.bitcoin, p.payouts[0]); err != nil {
		return err
	}
	for _, request := range spread(checkpoint.DefaultInterval) {
		bill, err := p.credit(ctx, kind, singly, p.bitcoin, request)
		if err != nil {
			return err
		}
		credits.Settled = append(credits.Settled, bill)
	}
	if len(payouts) < BatchSize {
		return nil
	}
	together, err := p.newLedger(ctx, kind)
	if err != nil {
		return err
	}
	credits.InBatch, err = p.credit(ctx, kind, together, p.bitcoin, spread(BatchSize)...)
	return err
}

// newLedger deploys one that follows no other.
func (p play) newLedger(ctx context.Context, kind Ledger) (*evm.Contracts, error) {
	plan := p.committee.plan
	plan.Existing, plan.KeepCouncil = p.committee.deployment, true
	plan.Existing.Ledger = common.Address{}
	if kind == WithPolicy || kind == WithPayer {
		plan.Policy = &deploy.Policy{Accept: prover.AcceptRecent, MaxAge: new(100 * 365 * 24 * time.Hour)}
	}
	if kind == WithPayer {
		plan.Policy.Payers = [][]byte{p.payer}
	}
	d, err := deploy.Run(ctx, p.sender, plan)
	if err != nil {
		return nil, err
	}
	return evm.Connect(ctx, p.sender.Client, d, plan.Network, plan.Schedule)
}

// credit proves some payouts as the commands do, submits them in one transaction, and returns each one's share.
func (p play) credit(
	ctx context.Context, kind Ledger, ledger *evm.Contracts, chain *headers.Chain, requests ...prover.Request,
) (Bill, error) {
	builder := payout.Online(ledger, 1).Prover(p.source)
	if kind == OnCreditcoin {
		builder.Pending = nil
	}
	var proofs [][]byte
	var proved []prover.Payout
	for _, request := range requests {
		request.Borrower, request.Profile = testkit.Borrower(), prover.Auto
		result, err := builder.Prove(ctx, chain, request)
		if err != nil {
			return Bill{}, fmt.Errorf("prove the payout in block %d: %w", *request.Height, err)
		}
		proofs, proved = append(proofs, result.Encoded), append(proved, result.Payout)
	}
	msg := ledger.Submit(proofs[0])
	if len(proofs) > 1 {
		msg = rpc.To(ledger.Creditor(), contracts.NewPayoutLedger().PackSubmitPayouts(proofs))
	}
	bill, err := p.bill(ctx, msg)
	// A batch succeeds even if it refuses some proofs, which would make it look cheaper.
	for _, one := range proved {
		if credited, failure := ledger.Credited(ctx, one); !credited {
			return bill, cmp.Or(err, failure, fmt.Errorf("%s was not credited", one.TxID))
		}
	}
	return bill.Each(len(proofs)), err
}

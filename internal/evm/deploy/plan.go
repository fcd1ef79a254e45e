package deploy

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// The terms of a challenge.
const (
	// DefaultChallengePeriod is the period to offer a user who names none. A [Plan] does not apply it.
	DefaultChallengePeriod = 30 * time.Minute
	// DefaultBond is in whole coins.
	DefaultBond = 100

	maxChallengePeriod = 7 * 24 * time.Hour
)

const defaultPausers = 3

// DefaultBurial returns the burial to offer a user who names none. It is 0 for a
// council that is to be final at once, and where blocks cost next to nothing.
func DefaultBurial(network *headers.Network, challengePeriod time.Duration) uint32 {
	if challengePeriod == 0 || (network != headers.Mainnet && network != headers.Regtest) {
		return 0
	}
	return 84
}

// Plan describes the contracts to deploy.
type Plan struct {
	Attestors []common.Address
	// Threshold is how many attestors must sign a checkpoint.
	Threshold int
	Network   *headers.Network
	Schedule  checkpoint.Schedule
	// HistoryFrom is the first block of the history. Nil means the first checkpoint.
	HistoryFrom *uint32
	// ChallengePeriod is 0 for none.
	ChallengePeriod time.Duration
	// Burial is how many proven blocks must lie on a signed checkpoint. With 0, checkpoints rest on the signers' word.
	// A successor has its predecessor's chain, and so its burial and, with one, its challenge period.
	Burial uint32
	// Bond is what a challenge costs an outsider, in wei. Nil means [DefaultBond] coins.
	Bond *big.Int
	// Pausers is how many attestors can pause. 0 means 3, or as many as a quorum can spare if that is fewer.
	Pausers int
	// Policy is the lender's, or nil to leave that as it is.
	Policy *Policy
	// Existing lists contracts to keep: a manager to take over, a lender, or those of a run that failed half-way.
	Existing evm.Deployment
	// KeepCouncil leaves whoever signs for the existing manager as it is, and all that describes a council unread.
	KeepCouncil bool

	// chain is the CheckpointChain that owns the existing manager, if one does.
	chain common.Address
	// next is the lowest height that the existing manager still takes, or 0 if it has no checkpoint.
	next uint32
	// limitBits stands in for a Network.
	limitBits uint32
}

// Validate finds what the contracts would refuse, before any gas is spent.
func (p Plan) Validate() error {
	if err := p.Policy.validate(); err != nil || p.KeepCouncil {
		return err
	}
	if p.historyFrom() > p.Schedule.Start {
		return fmt.Errorf("the history must begin at or before the first checkpoint, %d", p.Schedule.Start)
	}
	if p.ChallengePeriod < 0 || p.ChallengePeriod > maxChallengePeriod || p.ChallengePeriod%time.Second != 0 {
		return fmt.Errorf("the challenge period must be whole seconds, from 0 to %s", maxChallengePeriod)
	}
	if p.Burial > checkpoint.EpochLength {
		return fmt.Errorf("the burial must be at most %d blocks", checkpoint.EpochLength)
	}
	if p.Burial > 0 && p.ChallengePeriod == 0 {
		return errors.New("a burial needs a challenge period, in which a heavier chain can be relayed")
	}
	if p.Bond != nil && p.Bond.Sign() <= 0 {
		return errors.New("the bond must be above 0")
	}
	majority := len(p.Attestors)/2 + 1
	if p.Pausers < 0 || p.Pausers > majority {
		return fmt.Errorf("a pause must take from 1 to %d attestors, a majority", majority)
	}
	committee := checkpoint.Committee{Attestors: p.Attestors, Threshold: p.Threshold}
	return errors.Join(committee.Validate(), p.Schedule.Validate())
}

func (p Plan) historyFrom() uint32 {
	if p.HistoryFrom != nil {
		return *p.HistoryFrom
	}
	return p.Schedule.Start
}

func (p Plan) pausers() int {
	if p.Pausers != 0 {
		return p.Pausers
	}
	spare := len(p.Attestors) - p.Threshold
	return min(defaultPausers, max(1, spare))
}

func (p Plan) bond() *big.Int {
	if p.Bond != nil {
		return p.Bond
	}
	return new(big.Int).Mul(big.NewInt(DefaultBond), big.NewInt(params.Ether))
}

func (p Plan) easiestBits() uint32 {
	if p.Network == nil {
		return p.limitBits
	}
	return p.Network.Params().PowLimitBits
}

// charter returns the argument of the council's constructor.
func (p Plan) charter(history common.Address) contracts.AttestorCouncilCharter {
	return contracts.AttestorCouncilCharter{
		History:         history,
		Attestors:       p.Attestors,
		Threshold:       uint8(p.Threshold),
		Pausers:         uint8(p.pausers()),
		Network:         p.Network.GenesisHash(),
		LimitBits:       p.easiestBits(),
		StartHeight:     p.Schedule.Start,
		Interval:        p.Schedule.Interval,
		ChallengePeriod: uint32(p.ChallengePeriod / time.Second),
		Bond:            p.bond(),
		Chain:           p.chain,
	}
}

// rules returns the argument of the chain's constructor.
func (p Plan) rules(history common.Address) bindings.CheckpointChainRules {
	return bindings.CheckpointChainRules{
		History:         history,
		Network:         p.Network.GenesisHash(),
		LimitBits:       p.easiestBits(),
		Interval:        p.Schedule.Interval,
		Burial:          p.Burial,
		ChallengePeriod: uint32(p.ChallengePeriod / time.Second),
	}
}

// checkExisting checks that the contracts to keep agree with the rest of the
// plan, and takes over what they have fixed. A manager that is handed to the wrong council is lost for good.
func (p *Plan) checkExisting(ctx context.Context, client *rpc.Client) error {
	if err := p.Existing.Check(client); err != nil {
		return err
	}
	if p.Existing.CheckpointManager == (common.Address{}) {
		withoutManager := evm.Deployment{
			ChainID: p.Existing.ChainID, Block: p.Existing.Block, Lender: p.Existing.Lender,
		}
		if p.Existing != withoutManager || p.KeepCouncil {
			return errors.New("the contracts to keep must include their checkpointManager")
		}
		return evm.CheckLender(ctx, client, p.Existing.Lender)
	}
	existing, err := evm.Connect(ctx, client, p.Existing, p.Network, p.Schedule)
	if err != nil {
		return err
	}
	if existing.Tree != nil && p.HistoryFrom != nil && *p.HistoryFrom != existing.Tree.First() {
		return fmt.Errorf("the deployment's history begins at %d, and that cannot change", existing.Tree.First())
	}
	if err := p.chooseVerifiers(ctx, existing); err != nil {
		return err
	}
	if err := p.checkPolicy(ctx, existing); err != nil {
		return err
	}
	if p.KeepCouncil {
		p.Schedule = existing.Schedule
		return nil
	}
	if p.next, err = existing.Checkpoints.Next(ctx); err != nil {
		return err
	}
	if p.Existing.Council != (common.Address{}) {
		return p.checkCouncil(ctx, existing)
	}

	// A manager never leaves a chain, so a new council must be one for that chain.
	predecessor := existing.Charter()
	p.chain = predecessor.Chain
	if p.chain != (common.Address{}) && predecessor.Interval != p.Schedule.Interval {
		return fmt.Errorf("the deployment's interval is %d, and that cannot change", predecessor.Interval)
	}
	if predecessor.Open {
		// Its first checkpoint is derived like any other, so it has no start or period of its own.
		p.Schedule.Start = predecessor.Start
		p.ChallengePeriod = predecessor.ChallengePeriod
		return nil
	}
	return p.checkStart()
}

// checkStart checks that a new council could publish its first checkpoint: a manager's heights only rise.
func (p Plan) checkStart() error {
	if p.next > p.Schedule.Start {
		return fmt.Errorf("the manager has a checkpoint at %d, so the council must start above it: %d leaves no gap",
			p.next-1, p.Schedule.AtOrAbove(p.next))
	}
	return nil
}

// gapWarning says which heights the start would leave without a checkpoint for good, or is empty.
func (p Plan) gapWarning() string {
	if p.next == 0 {
		return ""
	}
	gapless := checkpoint.Schedule{Interval: p.Schedule.Interval}.AtOrAbove(p.next)
	if gapless >= p.Schedule.Start {
		return ""
	}
	return fmt.Sprintf("the manager's latest checkpoint is at %d, so --start %d strands heights %d to %d: "+
		"they can never get a checkpoint, and payouts there may have no standard proof; --start %d leaves no gap",
		p.next-1, p.Schedule.Start, p.next, p.Schedule.Start-1, gapless)
}

// checkCouncil checks that the existing council is the one that the plan describes.
func (p Plan) checkCouncil(ctx context.Context, existing *evm.Contracts) error {
	council, err := existing.Multisig(nil)
	if err != nil {
		return err
	}
	state, err := council.State(ctx)
	if err != nil {
		return err
	}
	sameAttestors := slices.Equal(state.Committee.Attestors, p.Attestors)
	if !sameAttestors || state.Committee.Threshold != p.Threshold || existing.Schedule != p.Schedule {
		return fmt.Errorf("the deployment already has council %s, with other attestors, threshold or schedule: "+
			"to replace it, add --successor and a new --out", p.Existing.Council)
	}
	return nil
}

package evm

import (
	"context"
	"errors"
	"math/big"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/merkle"
)

// Charter is what a council fixes at deployment.
type Charter struct {
	Network                    chainhash.Hash
	Start, Interval            uint32
	ChallengePeriod            time.Duration
	Bond                       *big.Int
	Pausers                    uint8
	Set, VoteBook, HeaderProof common.Address
}

func readCharter(ctx context.Context, client *Client, council common.Address) (c Charter, _ error) {
	var period uint32
	err := client.readAll(ctx, council,
		field(councilABI.PackNetwork(), councilABI.UnpackNetwork, (*[32]byte)(&c.Network)),
		field(councilABI.PackStartHeight(), councilABI.UnpackStartHeight, &c.Start),
		field(councilABI.PackInterval(), councilABI.UnpackInterval, &c.Interval),
		field(councilABI.PackChallengePeriod(), councilABI.UnpackChallengePeriod, &period),
		field(councilABI.PackBond(), councilABI.UnpackBond, &c.Bond),
		field(councilABI.PackPausers(), councilABI.UnpackPausers, &c.Pausers),
		field(councilABI.PackAttestorSet(), councilABI.UnpackAttestorSet, &c.Set),
		field(councilABI.PackVoteBook(), councilABI.UnpackVoteBook, &c.VoteBook),
		field(councilABI.PackHeaderProof(), councilABI.UnpackHeaderProof, &c.HeaderProof),
	)
	c.ChallengePeriod = time.Duration(period) * time.Second
	return c, err
}

// Council is an AttestorCouncil contract. It implements [attestor.Council] and [attestor.Court].
type Council struct {
	*multisig
	Charter
	// PostBond lets it challenge for someone who is no attestor.
	PostBond bool

	tree *merkle.History
}

// OpenCouncil returns the deployment's AttestorCouncil. sender is nil for reading only.
func (c *Contracts) OpenCouncil(sender *Sender) (*Council, error) {
	if c.kind != councilKind {
		return nil, errors.New("the deployment has no AttestorCouncil")
	}
	return &Council{multisig: c.multisig(sender), Charter: c.charter, tree: c.Tree}, nil
}

// The values of CheckpointQueue.Dispute.
const (
	disputeOpen      = 1
	disputeDismissed = 2
)

// State implements [attestor.Council].
func (c *Council) State(ctx context.Context) (attestor.State, error) {
	s, err := Read(ctx, c.Client, c.address, councilABI.PackStatus(), councilABI.UnpackStatus)
	if err != nil {
		return attestor.State{}, err
	}
	if len(s.CosignKeys) != len(s.Attestors) {
		return attestor.State{}, errors.New("the council's status is malformed")
	}
	state := attestor.State{
		Committee: checkpoint.Committee{ChainID: c.Client.chainID, Council: c.address, Network: c.Network, Attestors: s.Attestors, Threshold: int(s.Threshold), Term: s.Term},
		Start:     c.Start, Interval: c.Interval, Next: s.NextFinal, History: c.tree, CosignKeys: map[common.Address]common.Hash{},
		ChallengePeriod: c.ChallengePeriod, Time: unix(s.Time), PausedUntil: unix(s.PausedUntil), Successor: s.Successor,
	}
	for i, member := range s.Attestors {
		if s.SuspendedSeats>>i&1 == 1 {
			state.Committee.Suspended = append(state.Committee.Suspended, member)
		}
		if s.CosignKeys[i] != (common.Hash{}) {
			state.CosignKeys[member] = s.CosignKeys[i]
		}
	}
	for _, e := range s.Pending {
		cp := checkpoint.Checkpoint{Height: state.Next, BlockHash: e.BlockHash, ChainWork: e.ChainWork, Timestamp: e.Timestamp, Bits: e.Bits, HistoryRoot: e.HistoryRoot}
		state.Pending = append(state.Pending, attestor.Pending{Checkpoint: cp, ReadyAt: unix(e.ReadyAt), Challenged: e.Dispute == disputeOpen, Dismissed: e.Dispute == disputeDismissed})
		state.Next += c.Interval
	}
	latest, published, err := c.Latest(ctx)
	if published {
		state.Latest = &latest
		latest.HistoryRoot, err = c.HistoryRoot(ctx, latest.Height)
	}
	return state, err
}

func unix(seconds *big.Int) time.Time { return time.Unix(seconds.Int64(), 0).UTC() }

// InFlight implements [attestor.Council].
func (c *Council) InFlight(ctx context.Context, height uint32) bool {
	return c.pendingNumber(ctx, c.address, councilABI.PackNextHeight()) > uint64(height)
}

// Attestation returns a signed checkpoint as the contracts take it.
func Attestation(signed checkpoint.Signed) contracts.Attestation {
	a := contracts.Attestation{Checkpoint: toBinding(signed.Checkpoint), HistoryRoot: signed.HistoryRoot, Signatures: packSignatures(signed.Signatures), Headers: signed.Headers}
	for _, peak := range signed.Peaks {
		a.Peaks = append(a.Peaks, peak)
	}
	return a
}

// Publication returns the message that publishes a batch.
func (c *Council) Publication(batch ...checkpoint.Signed) Message {
	attestations := make([]contracts.Attestation, len(batch))
	for i, signed := range batch {
		attestations[i] = Attestation(signed)
	}
	return To(c.address, councilABI.PackPublish(attestations))
}

// Publish implements [attestor.Council].
func (c *Council) Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error) {
	return c.send(ctx, c.Publication(batch...))
}

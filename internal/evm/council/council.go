// Package council reads and calls the contracts that publish checkpoints: the
// manager, and the AttestorCouncil or Safe that owns it.
package council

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
	"github.com/cairn-spv/cairn/internal/evm/rpc"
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

// ReadCharter reads an AttestorCouncil's charter.
func ReadCharter(ctx context.Context, client *rpc.Client, council common.Address) (c Charter, _ error) {
	var period uint32
	err := client.ReadAll(ctx, council,
		rpc.Field(councilABI.PackNetwork(), councilABI.UnpackNetwork, (*[32]byte)(&c.Network)),
		rpc.Field(councilABI.PackStartHeight(), councilABI.UnpackStartHeight, &c.Start),
		rpc.Field(councilABI.PackInterval(), councilABI.UnpackInterval, &c.Interval),
		rpc.Field(councilABI.PackChallengePeriod(), councilABI.UnpackChallengePeriod, &period),
		rpc.Field(councilABI.PackBond(), councilABI.UnpackBond, &c.Bond),
		rpc.Field(councilABI.PackPausers(), councilABI.UnpackPausers, &c.Pausers),
		rpc.Field(councilABI.PackAttestorSet(), councilABI.UnpackAttestorSet, &c.Set),
		rpc.Field(councilABI.PackVoteBook(), councilABI.UnpackVoteBook, &c.VoteBook),
		rpc.Field(councilABI.PackHeaderProof(), councilABI.UnpackHeaderProof, &c.HeaderProof),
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

// Open returns an AttestorCouncil. tree is the history that its checkpoints commit to.
func Open(c Config, charter Charter, tree *merkle.History) *Council {
	return &Council{multisig: newMultisig(c), Charter: charter, tree: tree}
}

// The values of CheckpointQueue.Dispute.
const (
	disputeOpen      = 1
	disputeDismissed = 2
)

// State implements [attestor.Council].
func (c *Council) State(ctx context.Context) (attestor.State, error) {
	s, err := rpc.Read(ctx, c.Client, c.address, councilABI.PackStatus(), councilABI.UnpackStatus)
	if err != nil {
		return attestor.State{}, err
	}
	if len(s.CosignKeys) != len(s.Attestors) {
		return attestor.State{}, errors.New("the council's status is malformed")
	}
	state := attestor.State{
		Committee: checkpoint.Committee{ChainID: c.Client.ChainID(), Council: c.address, Network: c.Network, Attestors: s.Attestors, Threshold: int(s.Threshold), Term: s.Term},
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
func (c *Council) Publication(batch ...checkpoint.Signed) rpc.Message {
	attestations := make([]contracts.Attestation, len(batch))
	for i, signed := range batch {
		attestations[i] = Attestation(signed)
	}
	return rpc.To(c.address, councilABI.PackPublish(attestations))
}

// Publish implements [attestor.Council].
func (c *Council) Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error) {
	return c.send(ctx, c.Publication(batch...))
}

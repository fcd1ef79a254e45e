package attestd

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Status describes a deployment's checkpoints and committee. Its field names are a public interface.
type Status struct {
	ChainID uint64              `json:"chainId"`
	Latest  *bitcoin.Checkpoint `json:"latestCheckpoint"`
	// OnChain says whether the latest checkpoint is on the validated chain. It is
	// absent if the headers cannot tell.
	OnChain    *bool  `json:"onChain,omitempty"`
	NextHeight uint32 `json:"nextHeight"`
	// Pending counts the checkpoints that are signed and not final.
	Pending   int    `json:"pending"`
	NextDueAt uint32 `json:"nextDueAt"`
	// Lag counts the checkpoints that are due and not published. It is absent without headers.
	Lag *int `json:"lag,omitempty"`
	// CoveredTo is the highest block that the published checkpoints can anchor.
	CoveredTo  uint32      `json:"coveredTo"`
	Threshold  int         `json:"threshold,omitempty"`
	ConfigHash string      `json:"configHash,omitempty"`
	Attestors  []Account   `json:"attestors"`
	GasAccount *Account    `json:"gasAccount,omitempty"`
	Peers      []PeerState `json:"peers"`
	// Quorum says whether the peers could make one. It is absent without a committee.
	Quorum *Quorum `json:"quorum,omitempty"`
	// Warning says what the checkpoints are open to, unless work decides them.
	Warning string `json:"warning,omitempty"`
}

// Account is an address with its balance, in coins.
type Account struct {
	Address string `json:"address"`
	Balance string `json:"balance"`
}

// PeerState is how a peer answered. It counts towards a quorum unless it has an error.
type PeerState struct {
	Name     string `json:"name"`
	Attestor string `json:"attestor,omitempty"`
	Error    string `json:"error,omitempty"`
}

// AccountOf looks a balance up.
func AccountOf(ctx context.Context, client *rpc.Client, address common.Address) (Account, error) {
	balance, err := client.Balance(ctx, address)
	return Account{address.Hex(), evm.Coins(balance)}, err
}

// ReadStatus reads a deployment's status. chain may be nil.
func ReadStatus(
	ctx context.Context, contracts *evm.Contracts, chain *headers.Chain, peers []Peer,
) (Status, error) {
	s := Status{
		ChainID:    contracts.Client.ChainID(),
		NextHeight: contracts.Schedule.Start,
		Warning:    contracts.Warning(),
		Attestors:  []Account{},
		Peers:      []PeerState{},
	}
	latest, published, err := contracts.Checkpoints.Latest(ctx)
	if err != nil {
		return s, err
	}
	if published {
		s.Latest = new(bitcoin.NewCheckpoint(latest))
		s.NextHeight = contracts.Schedule.AtOrAbove(latest.Height + 1)
		s.CoveredTo = checkpoint.Reach(latest.Height)
	}
	// A deployment without a multisig has no committee to describe, which is no fault.
	var committee checkpoint.Committee
	if multisig, err := contracts.Multisig(nil); err == nil {
		if committee, err = s.readCommittee(ctx, contracts.Client, multisig); err != nil {
			return s, err
		}
	}
	s.NextDueAt = contracts.Publishing().DueAt(s.NextHeight)
	if chain != nil {
		s.Lag = new(contracts.Publishing().Lag(s.NextHeight, chain.Tip().Height))
		if ours, known := chain.Checkpoint(latest.Height); known && published {
			s.OnChain = new(ours.SameBlock(latest))
		}
	}

	// Whoever asks is no attestor here, and the members that it was not told of may well be running.
	circle := Circle{Peers: peers, Partial: true}
	answers := circle.probe(ctx)
	s.Quorum = circle.count(committee, nil, answers)
	for _, a := range answers {
		state := PeerState{Name: a.name, Attestor: a.Self}
		if a.err != nil {
			state.Error = a.err.Error()
		}
		s.Peers = append(s.Peers, state)
	}
	return s, nil
}

// readCommittee fills in what the multisig knows, and the attestors' balances.
func (s *Status) readCommittee(
	ctx context.Context, client *rpc.Client, multisig attestor.Council,
) (checkpoint.Committee, error) {
	state, err := multisig.State(ctx)
	if err != nil {
		return state.Committee, err
	}
	s.NextHeight = state.Next
	s.Threshold = state.Committee.Threshold
	s.ConfigHash = state.Committee.ConfigHash().Hex()
	s.Pending = len(state.Pending)
	for _, address := range state.Committee.Attestors {
		account, err := AccountOf(ctx, client, address)
		if err != nil {
			return state.Committee, err
		}
		s.Attestors = append(s.Attestors, account)
	}
	return state.Committee, nil
}

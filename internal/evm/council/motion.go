package council

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

const (
	// voteLife is how long a signed vote may take to be mined.
	voteLife = time.Hour
	// voteHeadroom is gas for the case that others' votes land first, and this one carries the motion out.
	voteHeadroom = 1_000_000
)

// Motion is something that attestors vote on.
type Motion struct {
	kind uint8
	data []byte
}

// The values of the contracts' enum Motion.
const (
	motionPause = iota
	motionResume
	motionRotate
	motionChallenge
	motionDismiss
	motionCancel
	motionHandOver
	motionSweep
	motionRegisterKey
)

func newMotion(kind uint8, types []string, values ...any) Motion {
	arguments := make(abi.Arguments, len(types))
	for i, name := range types {
		arguments[i].Type, _ = abi.NewType(name, "", nil) // Pack fails for a type that is none
	}
	data, err := arguments.Pack(values...)
	if err != nil {
		panic(err) // the types are fixed by the functions below
	}
	return Motion{kind, data}
}

// Pause stops publishing for a day, or extends a pause.
func Pause() Motion { return Motion{kind: motionPause} }

// Resume ends a pause.
func Resume() Motion { return Motion{kind: motionResume} }

// Rotate changes the set. Votes add up only if they list the addresses in one order.
func Rotate(leaving, joining []common.Address, threshold uint8) Motion {
	return newMotion(motionRotate, []string{"address[]", "address[]", "uint8"}, leaving, joining, threshold)
}

// Rule passes a verdict on a pending checkpoint.
func Rule(verdict attestor.Verdict, cp checkpoint.Checkpoint) Motion {
	kinds := map[attestor.Verdict]uint8{attestor.Challenge: motionChallenge, attestor.Dismiss: motionDismiss, attestor.Cancel: motionCancel}
	return newMotion(kinds[verdict], []string{"uint32", "bytes32"}, cp.Height, cp.BlockHash)
}

// HandOver gives the manager to another contract.
func HandOver(successor common.Address) Motion {
	return newMotion(motionHandOver, []string{"address"}, successor)
}

// Sweep lets a recipient withdraw the bonds that the council has kept.
func Sweep(recipient common.Address) Motion {
	return newMotion(motionSweep, []string{"address"}, recipient)
}

// RegisterKey registers the hash of an attestor's ML-DSA key.
func RegisterKey(member common.Address, keyHash common.Hash) Motion {
	return newMotion(motionRegisterKey, []string{"address", "bytes32"}, member, keyHash)
}

// Standing is where a motion stands, or would with one more vote.
type Standing struct {
	// ID names the motion's record in the vote book.
	ID            common.Hash
	Votes, Needed int
	// Consents must vote too.
	Consents []common.Address
	Passes   bool

	digest func(deadline uint64) common.Hash
	time   time.Time
}

// Preview returns what a vote would do, or why it would be refused. Nothing is
// signed: a node that saw a signature could cast it.
func (c *Council) Preview(ctx context.Context, voter common.Address, m Motion) (Standing, error) {
	state, err := c.State(ctx)
	if err != nil {
		return Standing{}, err
	}
	p, err := rpc.Read(ctx, c.Client, c.VoteBook, voteBookABI.PackPreview(m.kind, m.data, voter), voteBookABI.UnpackPreview)
	if err != nil {
		return Standing{}, err
	}
	return Standing{
		ID: p.Id, Votes: int(p.Votes.Int64()), Needed: int(p.Terms.Votes.Int64()), Consents: p.Terms.Consents, Passes: p.Passes, time: state.Time,
		digest: func(deadline uint64) common.Hash {
			return state.Committee.VoteDigest(c.VoteBook, m.kind, m.data, p.Terms.Round, deadline)
		},
	}, nil
}

// SignVote returns the message that casts a vote.
func (c *Council) SignVote(ctx context.Context, signer attestor.Signer, m Motion) (rpc.Message, Standing, error) {
	standing, err := c.Preview(ctx, signer.Address(), m)
	if err != nil {
		return rpc.Message{}, standing, err
	}
	// A chain that mines only on demand shows an old time.
	deadline := uint64(max(standing.time.Unix(), time.Now().Unix()) + int64(voteLife.Seconds()))
	signature, err := signer.Sign(ctx, standing.digest(deadline))
	msg := rpc.To(c.VoteBook, voteBookABI.PackVote(m.kind, m.data, deadline, signature[:]))
	msg.Headroom = voteHeadroom
	return msg, standing, err
}

// CheckSuccessor refuses a contract that could not carry on: the manager cannot be taken back.
func (c *Council) CheckSuccessor(ctx context.Context, successor common.Address) error {
	kind, err := KindOf(ctx, c.Client, successor)
	if err != nil || kind == SafeKind {
		return err
	}
	if kind == OtherKind {
		return fmt.Errorf("%s is neither an AttestorCouncil nor a Safe: see cairn deploy --successor", successor)
	}
	var (
		registry, after common.Address
		first           uint32
		network         [32]byte
	)
	if err := c.Client.ReadAll(ctx, successor,
		rpc.Field(councilABI.PackHistory(), councilABI.UnpackHistory, &registry),
		rpc.Field(councilABI.PackSuccessor(), councilABI.UnpackSuccessor, &after),
		rpc.Field(councilABI.PackNextFinal(), councilABI.UnpackNextFinal, &first),
		rpc.Field(councilABI.PackNetwork(), councilABI.UnpackNetwork, &network),
	); err != nil {
		return err
	}
	latest, published, err := c.Latest(ctx)
	switch {
	case err != nil:
		return err
	case registry != c.History || network != c.Network || after != common.Address{}:
		return fmt.Errorf("council %s has retired, or is for other contracts or another network: see cairn deploy --successor", successor)
	case published && (first <= latest.Height || first > checkpoint.Reach(latest.Height)):
		return fmt.Errorf("council %s starts at %d, but the manager has reached %d: pause, and deploy one that starts at the next checkpoint", successor, first, latest.Height)
	}
	return nil
}

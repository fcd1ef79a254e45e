package council

import (
	"context"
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
	// voteHeadroom is extra gas for a vote. Other votes may be mined after its
	// estimate, so that it is this one that completes the motion and carries it out.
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

// newMotion ABI-encodes a motion's values, given their Solidity types.
func newMotion(kind uint8, types []string, values ...any) Motion {
	arguments := make(abi.Arguments, len(types))
	for i, name := range types {
		parsed, err := abi.NewType(name, "", nil)
		if err != nil {
			panic(err) // The types are fixed by the functions below.
		}
		arguments[i].Type = parsed
	}
	data, err := arguments.Pack(values...)
	if err != nil {
		panic(err) // So are the types of the values.
	}
	return Motion{kind, data}
}

// Pause stops publishing for a day, or extends a pause.
func Pause() Motion { return Motion{kind: motionPause} }

// Resume ends a pause.
func Resume() Motion { return Motion{kind: motionResume} }

// Rotate changes the attestors and the threshold. Votes add up only if they list the addresses in one order.
func Rotate(leaving, joining []common.Address, threshold uint8) Motion {
	return newMotion(motionRotate, []string{"address[]", "address[]", "uint8"}, leaving, joining, threshold)
}

// VerdictMotion passes a verdict on a pending checkpoint.
func VerdictMotion(verdict attestor.Verdict, cp checkpoint.Checkpoint) Motion {
	kinds := map[attestor.Verdict]uint8{
		attestor.Challenge: motionChallenge,
		attestor.Dismiss:   motionDismiss,
		attestor.Cancel:    motionCancel,
	}
	return newMotion(kinds[verdict], []string{"uint32", "bytes32"}, cp.Height, cp.BlockHash)
}

// HandOver gives the right to sign to another council. One of the first release gives the manager itself.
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

// VotePreview is where a motion would stand after one more vote.
type VotePreview struct {
	// ID names the motion's record in the vote book.
	ID common.Hash
	// Votes counts the attestors' votes, of which the motion takes Needed.
	Votes, Needed int
	// Consents are the accounts that must vote too, whether or not they are attestors.
	Consents []common.Address
	// Passes says that this vote would carry the motion out.
	Passes bool

	// digest returns what the voter signs.
	digest func(deadline uint64) common.Hash
	// time is that of the latest EVM block.
	time time.Time
}

// Preview returns what a vote would do, or why it would be refused. Nothing is
// signed: a node that saw a signature could cast it.
func (c *Council) Preview(ctx context.Context, voter common.Address, m Motion) (VotePreview, error) {
	state, err := c.State(ctx)
	if err != nil {
		return VotePreview{}, err
	}
	call := voteBookABI.PackPreview(m.kind, m.data, voter)
	preview, err := rpc.Read(ctx, c.Client, c.VoteBook, call, voteBookABI.UnpackPreview)
	if err != nil {
		return VotePreview{}, err
	}
	return VotePreview{
		ID:       preview.Id,
		Votes:    int(preview.Votes.Int64()),
		Needed:   int(preview.Terms.Votes.Int64()),
		Consents: preview.Terms.Consents,
		Passes:   preview.Passes,
		time:     state.Time,
		digest: func(deadline uint64) common.Hash {
			return state.Committee.VoteDigest(c.VoteBook, m.kind, m.data, preview.Terms.Round, deadline)
		},
	}, nil
}

// SignVote returns the message that casts a vote, which anyone may send within an hour, and what the vote would do.
func (c *Council) SignVote(ctx context.Context, signer attestor.Signer, m Motion) (rpc.Message, VotePreview, error) {
	preview, err := c.Preview(ctx, signer.Address(), m)
	if err != nil {
		return rpc.Message{}, preview, err
	}
	// The deadline counts from the later of the two clocks, because the latest
	// block of a chain that mines only on demand can be old.
	now := max(preview.time.Unix(), time.Now().Unix())
	deadline := uint64(now) + uint64(voteLife.Seconds())
	signature, err := signer.Sign(ctx, preview.digest(deadline))
	if err != nil {
		return rpc.Message{}, preview, err
	}
	msg := rpc.To(c.VoteBook, voteBookABI.PackVote(m.kind, m.data, deadline, signature[:]))
	msg.Headroom = voteHeadroom
	return msg, preview, nil
}

package council

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// BondedChallenge returns the message with which anyone challenges a checkpoint.
func (c *Council) BondedChallenge(cp checkpoint.Checkpoint) rpc.Message {
	msg := rpc.To(c.address, councilABI.PackChallenge(cp.Height, cp.BlockHash))
	msg.Value = (*hexutil.Big)(c.Bond)
	return msg
}

// Finalisation returns the message that finalises the checkpoints up to a height.
func (c *Council) Finalisation(upTo uint32) rpc.Message {
	return rpc.To(c.address, councilABI.PackFinalise(upTo))
}

// Withdrawal returns the message that pays an account what it is owed.
func (c *Council) Withdrawal(account common.Address) rpc.Message {
	return rpc.To(c.address, councilABI.PackWithdraw(account))
}

// ConflictReport returns the message that suspends whoever signed both in one term.
func (c *Council) ConflictReport(a, b checkpoint.Signed, configHash common.Hash) rpc.Message {
	return rpc.To(c.address, councilABI.PackReportConflict(Attestation(a), Attestation(b), configHash))
}

// Clearance returns the message that deletes a record of votes that has passed or expired.
func (c *Council) Clearance(id common.Hash) rpc.Message {
	return rpc.To(c.VoteBook, voteBookABI.PackClear([][32]byte{id}))
}

// ignoring drops the refusals that mean that the thing is done already.
func ignoring(err error, names ...string) error {
	if rpc.IsRevert(err, names...) {
		return nil
	}
	return err
}

// Judge implements [attestor.Court]. It does not wait for finality: the next run repeats what a reorg undoes.
func (c *Council) Judge(ctx context.Context, signer attestor.Signer, verdict attestor.Verdict, cp checkpoint.Checkpoint) (_ bool, err error) {
	msg := c.BondedChallenge(cp)
	switch {
	case c.sender == nil, signer == nil && (!c.PostBond || verdict != attestor.Challenge):
		return false, nil
	case signer != nil:
		msg, _, err = c.SignVote(ctx, signer, Rule(verdict, cp))
	}
	if err == nil {
		_, err = c.sender.Mine(ctx, msg)
	}
	return err == nil, ignoring(err, "AlreadyVoted", "AlreadyChallenged", "NotChallenged", "NotPending")
}

// Finalise implements [attestor.Court].
func (c *Council) Finalise(ctx context.Context, upTo uint32) error {
	_, err := c.send(ctx, c.Finalisation(upTo))
	return err
}

// CheckpointVote returns the message that casts a checkpoint's first signature as a vote.
func (c *Council) CheckpointVote(signed checkpoint.Signed) rpc.Message {
	msg := rpc.To(c.VoteBook, voteBookABI.PackVoteCheckpoint(Attestation(signed)))
	msg.Headroom = voteHeadroom
	return msg
}

// Vote implements [attestor.Court].
func (c *Council) Vote(ctx context.Context, signed checkpoint.Signed) error {
	_, err := c.send(ctx, c.CheckpointVote(signed))
	return ignoring(err, "AlreadyVoted")
}

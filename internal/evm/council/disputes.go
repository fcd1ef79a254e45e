package council

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// BondedChallenge returns the message with which anyone challenges a checkpoint, for the bond.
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

// ConflictReport returns the message that suspends whoever signed both of two
// conflicting checkpoints. configHash names the term in which they were signed.
func (c *Council) ConflictReport(a, b checkpoint.Signed, configHash common.Hash) rpc.Message {
	return rpc.To(c.address, councilABI.PackReportConflict(Attestation(a), Attestation(b), configHash))
}

// ClearVotes returns the message that deletes a record of votes that has passed or expired.
func (c *Council) ClearVotes(id common.Hash) rpc.Message {
	return rpc.To(c.VoteBook, voteBookABI.PackClear([][32]byte{id}))
}

// Judge implements [attestor.Court]. It does not wait for finality, because the
// attestor's next run repeats a verdict that a reorg has undone.
func (c *Council) Judge(
	ctx context.Context, signer attestor.Signer, verdict attestor.Verdict, cp checkpoint.Checkpoint,
) (bool, error) {
	if c.sender == nil {
		return false, nil
	}
	var err error
	switch {
	case signer != nil:
		err = c.castVote(ctx, signer, VerdictMotion(verdict, cp))
	case c.PostBond && verdict == attestor.Challenge:
		_, err = c.sender.Mine(ctx, c.BondedChallenge(cp))
	default:
		return false, nil
	}
	// These refusals mean that the verdict has been given already, or is no longer needed.
	if rpc.IsRevert(err, "AlreadyVoted", "AlreadyChallenged", "NotChallenged", "ChallengeLapsed", "NotPending") {
		return false, nil
	}
	return err == nil, err
}

// castVote signs a vote and waits until it is mined.
func (c *Council) castVote(ctx context.Context, signer attestor.Signer, m Motion) error {
	msg, _, err := c.SignVote(ctx, signer, m)
	if err != nil {
		return err
	}
	_, err = c.sender.Mine(ctx, msg)
	return err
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
	if rpc.IsRevert(err, "AlreadyVoted") {
		return nil
	}
	return err
}

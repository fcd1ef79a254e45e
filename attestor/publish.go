package attestor

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// publish sends a batch of consecutive checkpoints. If the council
// has moved on meanwhile, it returns no publication and no error.
func (a *Attestor) publish(
	ctx context.Context, s snapshot, batch []checkpoint.Signed, signers [][]common.Address,
) ([]Publication, error) {
	select {
	case a.publishing <- struct{}{}:
		defer func() { <-a.publishing }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	state, err := a.cfg.Council.State(ctx)
	if err != nil {
		return nil, err
	}
	if s.outdatedBy(state) {
		return nil, nil
	}
	if err := a.Halted(); err != nil {
		return nil, err
	}
	if err := a.relayBefore(ctx, s, batch[0].Height); err != nil {
		return nil, err
	}
	var txHash common.Hash
	err = a.sends.routine(ctx, func(ctx context.Context) (err error) {
		txHash, err = a.cfg.Council.Publish(ctx, batch)
		return err
	})
	if txHash == (common.Hash{}) {
		// A transaction that lost the race to another attestor's is no failure.
		if state, stateErr := a.cfg.Council.State(ctx); stateErr == nil && s.outdatedBy(state) {
			return nil, nil
		}
		return nil, fmt.Errorf("publish checkpoint %d: %w", batch[0].Height, err)
	}
	published := make([]Publication, len(batch))
	for i, signed := range batch {
		published[i] = Publication{signed.Checkpoint, signers[i], txHash}
		a.cfg.Audit.Info("published",
			"height", signed.Height, "blockHash", signed.BlockHash.String(),
			"signers", signers[i], "transaction", txHash.Hex())
	}
	return published, err
}

// Process publishes a checkpoint whose signatures someone else has gathered.
// If it is published already, the result has no transaction hash.
func (a *Attestor) Process(ctx context.Context, signed checkpoint.Signed) (Publication, error) {
	publication, err := a.process(ctx, signed)
	return publication, a.auditRefusal("process", err)
}

func (a *Attestor) process(ctx context.Context, signed checkpoint.Signed) (Publication, error) {
	result := Publication{Checkpoint: signed.Checkpoint}
	s, err := a.takeSnapshot(ctx)
	if err != nil {
		return result, err
	}
	// A multisig's own digest includes its nonce. That has moved on since an
	// earlier height was published, so those signatures can no longer be checked.
	if s.NextDigest == nil || signed.Height >= s.Next {
		signed.Signatures, result.Signers, err = s.quorumOf(signed)
		if err != nil {
			return result, err
		}
	}
	if signed.Height > s.Next || s.schedule.AtOrAbove(signed.Height) != signed.Height {
		return result, fmt.Errorf("checkpoint %d is %w: the council takes %d next",
			signed.Height, ErrOutOfOrder, s.Next)
	}
	if err := s.checkOnChain("the", signed.Checkpoint); err != nil {
		return result, err
	}
	if signed.Height < s.Next {
		return result, nil // it is published already
	}
	if err := a.checkCanPublish(s, signed.Height); err != nil {
		return result, err
	}
	published, err := a.publish(ctx, s, []checkpoint.Signed{s.withProof(signed)}, [][]common.Address{result.Signers})
	if len(published) > 0 {
		return published[0], err
	}
	if err != nil {
		return result, err
	}
	// The council has moved on: past this height, or into a term in which these signatures are void.
	state, err := a.cfg.Council.State(ctx)
	if err != nil {
		return result, err
	}
	if state.Next <= signed.Height {
		return result, fmt.Errorf(
			"%w: the council changed before checkpoint %d was published, so gather the signatures again",
			checkpoint.ErrInvalidSignature, signed.Height)
	}
	return result, nil
}

// quorumOf checks every signature of a checkpoint, and returns a quorum of them with their signers.
func (s snapshot) quorumOf(signed checkpoint.Signed) ([]checkpoint.Signature, []common.Address, error) {
	tally := s.Committee.NewTally(s.digest(signed.Checkpoint))
	for i, signature := range signed.Signatures {
		if _, err := tally.Add(signature); err != nil {
			return nil, nil, fmt.Errorf("signature %d: %w", i, err)
		}
	}
	return tally.Quorum()
}

// checkCanPublish fails unless the council is open, and this attestor has the block at full depth and a key.
func (a *Attestor) checkCanPublish(s snapshot, height uint32) error {
	if err := s.checkOpen(); err != nil {
		return err
	}
	if s.chain.Confirmations(height) < s.schedule.Depth || height < s.chain.Start().Height {
		return fmt.Errorf("%w: this attestor does not have block %d at a depth of %d",
			headers.ErrNotSynced, height, s.schedule.Depth)
	}
	if a.cfg.Signer == nil {
		return errors.New("this attestor only watches")
	}
	return nil
}

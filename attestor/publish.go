package attestor

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// publish sends a batch that begins at the view's next height, unless the council has moved on meanwhile.
func (a *Attestor) publish(ctx context.Context, v view, batch []checkpoint.Signed, signers [][]common.Address) ([]Publication, error) {
	select {
	case a.publishing <- struct{}{}:
		defer func() { <-a.publishing }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	overtaken := func() (bool, error) {
		state, err := a.cfg.Council.State(ctx)
		return err == nil && v.overtakenBy(state), err
	}
	if done, err := overtaken(); done || err != nil {
		return nil, err
	}
	if err := a.Halted(); err != nil {
		return nil, err
	}
	txHash, err := a.cfg.Council.Publish(ctx, batch)
	if txHash == (common.Hash{}) {
		if done, _ := overtaken(); done {
			return nil, nil
		}
		return nil, fmt.Errorf("publish checkpoint %d: %w", batch[0].Height, err)
	}
	published := make([]Publication, len(batch))
	for i, signed := range batch {
		published[i] = Publication{signed.Checkpoint, signers[i], txHash}
		a.cfg.Audit.Info("published", "height", signed.Height, "blockHash", signed.BlockHash.String(), "signers", signers[i], "transaction", txHash.Hex())
	}
	return published, err
}

// Process publishes a checkpoint whose signatures someone else has gathered.
// If it is published already, the result has no transaction hash.
func (a *Attestor) Process(ctx context.Context, signed checkpoint.Signed) (Publication, error) {
	publication, err := a.process(ctx, signed)
	return publication, a.audited("process", err)
}

func (a *Attestor) process(ctx context.Context, signed checkpoint.Signed) (Publication, error) {
	result := Publication{Checkpoint: signed.Checkpoint}
	v, err := a.look(ctx)
	if err != nil {
		return result, err
	}
	// A multisig's own form is over a nonce, which publishing has used up.
	if v.NextDigest == nil || signed.Height >= v.Next {
		tally := v.Committee.NewTally(v.digest(signed.Checkpoint))
		for i, signature := range signed.Signatures {
			if _, err := tally.Add(signature); err != nil {
				return result, fmt.Errorf("signature %d: %w", i, err)
			}
		}
		if signed.Signatures, result.Signers, err = tally.Quorum(); err != nil {
			return result, err
		}
	}
	if signed.Height > v.Next || v.schedule.AtOrAbove(signed.Height) != signed.Height {
		return result, fmt.Errorf("checkpoint %d is %w: the council takes %d next", signed.Height, ErrOutOfOrder, v.Next)
	}
	if err := v.contradicts("the", signed.Checkpoint); err != nil {
		return result, err
	}
	switch closed := v.closed(); {
	case signed.Height < v.Next:
		return result, nil
	case closed != nil:
		return result, closed
	case v.chain.Confirmations(signed.Height) < a.cfg.Depth || signed.Height < v.chain.Start().Height:
		return result, fmt.Errorf("%w: this attestor does not have block %d at a depth of %d", headers.ErrNotSynced, signed.Height, a.cfg.Depth)
	case a.cfg.Signer == nil:
		return result, errors.New("this attestor only watches")
	}
	published, err := a.publish(ctx, v, []checkpoint.Signed{v.withProof(signed)}, [][]common.Address{result.Signers})
	if len(published) > 0 {
		return published[0], err
	} else if err != nil {
		return result, err
	}
	// The council has moved on: past this height, or into a term in which these signatures are void.
	state, err := a.cfg.Council.State(ctx)
	if err == nil && state.Next <= signed.Height {
		err = fmt.Errorf("%w: the council changed before checkpoint %d was published, so gather the signatures again", checkpoint.ErrInvalidSignature, signed.Height)
	}
	return result, err
}

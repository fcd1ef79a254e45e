package attestor

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
)

// Signatures signs the due checkpoints within a window, up to [MaxBatch]. A
// peer chooses only the heights: what is signed comes from this attestor's own headers.
// If none is due it still fails if it could not sign, so that peers learn of that in time.
func (a *Attestor) Signatures(ctx context.Context, heights checkpoint.Window) (signed []checkpoint.Signed, _ error) {
	s, err := a.takeSnapshot(ctx)
	if err == nil {
		signed, err = a.sign(ctx, s, heights)
	}
	if err == nil && len(signed) == 0 {
		err = a.checkMeans(ctx)
	}
	return signed, a.auditRefusal("sign", err)
}

func (a *Attestor) sign(ctx context.Context, s snapshot, heights checkpoint.Window) ([]checkpoint.Signed, error) {
	if err := a.checkMember(s); err != nil {
		return nil, err
	}
	allowed, err := a.commitDue(s, heights)
	if err != nil {
		return nil, err
	}
	signed := make([]checkpoint.Signed, len(allowed))
	for i, cp := range allowed {
		digest := s.digest(cp)
		signature, err := a.cfg.Signer.Sign(ctx, digest)
		if err != nil {
			return nil, fmt.Errorf("sign checkpoint %d: %w", cp.Height, err)
		}
		a.auditSignature(cp, digest)
		signed[i] = checkpoint.Signed{Checkpoint: cp, Signatures: []checkpoint.Signature{signature}}
		if err := a.cosign(s, &signed[i]); err != nil {
			return nil, err
		}
	}
	return signed, nil
}

// commitDue writes to the journal the first due checkpoints in a window that it allows, and returns them.
// The journal is on disk before a signature exists, so a crash cannot lose the record of one.
func (a *Attestor) commitDue(s snapshot, heights checkpoint.Window) ([]checkpoint.Checkpoint, error) {
	due, err := s.due(heights)
	if err != nil {
		return nil, err
	}
	allowed, err := a.cfg.Journal.commit(due, s.Committee.Term, s.Burial > 0)
	if err != nil || len(due) == 0 || (len(allowed) > 0 && allowed[0].Height == due[0].Height) {
		return allowed, err
	}
	withheld := fmt.Errorf(
		"this attestor has signed another block at height %d, or in a later term, and never signs a second",
		due[0].Height)
	if !s.canSkip() {
		return nil, fmt.Errorf(`%w: see the runbook under "halt"`, withheld)
	}
	if due[0].Height == s.Next {
		// The run does not fail, so only this tells an operator why the checkpoint is late.
		_ = a.auditRefusal("withhold", fmt.Errorf("%w: a later checkpoint will vouch for the new one", withheld))
	}
	if len(allowed) > 0 {
		return allowed, nil
	}
	// A reorg can take a whole batch of signed blocks, and then the next height to sign lies beyond it.
	return a.commitDue(s, checkpoint.Window{Low: due[len(due)-1].Height + 1, High: heights.High})
}

// maxLogged bounds the memory that keeps a repeated signature out of the audit log.
const maxLogged = 4096

func (a *Attestor) auditSignature(cp checkpoint.Checkpoint, digest common.Hash) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.logged[digest] {
		return
	}
	if len(a.logged) == maxLogged {
		clear(a.logged)
	}
	a.logged[digest] = true
	a.cfg.Audit.Info("signed", "height", cp.Height, "blockHash", cp.BlockHash.String(), "digest", digest.Hex())
}

package attestor

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
)

// Signatures signs the due checkpoints within a window, up to [MaxBatch]. A
// peer chooses only the heights: what is signed comes from this attestor's own headers.
func (a *Attestor) Signatures(ctx context.Context, heights checkpoint.Window) (signed []checkpoint.Signed, _ error) {
	s, err := a.takeSnapshot(ctx)
	if err == nil {
		signed, err = a.sign(ctx, s, heights)
	}
	return signed, a.auditRefusal("sign", err)
}

func (a *Attestor) sign(ctx context.Context, s snapshot, heights checkpoint.Window) ([]checkpoint.Signed, error) {
	if a.cfg.Signer == nil {
		return nil, errors.New("this attestor only watches")
	}
	if self := a.cfg.Signer.Address(); !s.Committee.Active(self) {
		return nil, fmt.Errorf("this attestor's key, %s, is not in the council, or is suspended", self)
	}
	due, err := s.due(heights)
	if err != nil {
		return nil, err
	}
	// The journal is on disk before a signature exists, so a crash cannot lose the record of one.
	allowed, err := a.cfg.Journal.commit(due, s.Committee.Term, s.Burial > 0)
	if err != nil {
		return nil, err
	}
	withheld := len(due) > 0 && (len(allowed) == 0 || allowed[0].Height != due[0].Height)
	if withheld && !s.canSkip() {
		return nil, fmt.Errorf("this attestor has signed another block at height %d, or in a later term, "+
			`and never signs a second: see the runbook under "halt"`, due[0].Height)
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

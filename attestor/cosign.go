package attestor

import (
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
)

// Cosigner holds an attestor's ML-DSA key.
type Cosigner interface {
	Cosign(digest common.Hash) (checkpoint.Cosignature, error)
}

// Record keeps co-signatures that have been verified.
type Record interface {
	Keep(cp checkpoint.Checkpoint, attestor common.Address, cosignature checkpoint.Cosignature) error
}

func (a *Attestor) cosign(v view, signed *checkpoint.Signed) error {
	if a.cfg.Cosigner == nil {
		return nil
	}
	cosignature, err := a.cfg.Cosigner.Cosign(v.Committee.RecordDigest(signed.Checkpoint))
	if err == nil {
		signed.Cosignature = &cosignature
		err = a.keep(v, a.cfg.Signer.Address(), *signed)
	}
	if err != nil {
		return fmt.Errorf("co-sign checkpoint %d: %w", signed.Height, err)
	}
	return nil
}

// keep verifies a co-signature, if there is one, and records it. A record that fails stops nothing.
func (a *Attestor) keep(v view, signer common.Address, signed checkpoint.Signed) error {
	if signed.Cosignature == nil {
		return nil
	}
	if err := signed.Cosignature.Verify(v.CosignKeys[signer], v.Committee.RecordDigest(signed.Checkpoint)); err != nil {
		return err
	}
	if a.cfg.Record != nil {
		_ = a.audited("record", a.cfg.Record.Keep(signed.Checkpoint, signer, *signed.Cosignature))
	}
	return nil
}

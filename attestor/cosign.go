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

// cosign adds this attestor's co-signature, if it has an ML-DSA key.
func (a *Attestor) cosign(s snapshot, signed *checkpoint.Signed) error {
	if a.cfg.Cosigner == nil {
		return nil
	}
	cosignature, err := a.cfg.Cosigner.Cosign(s.Committee.RecordDigest(signed.Checkpoint))
	if err == nil {
		signed.Cosignature = &cosignature
		err = a.recordCosignature(s, a.cfg.Signer.Address(), *signed)
	}
	if err != nil {
		return fmt.Errorf("co-sign checkpoint %d: %w", signed.Height, err)
	}
	return nil
}

// recordCosignature verifies a co-signature, if there is one, and stores it. A
// failure to store it is only logged, because publishing does not depend on the record.
func (a *Attestor) recordCosignature(s snapshot, signer common.Address, signed checkpoint.Signed) error {
	if signed.Cosignature == nil {
		return nil
	}
	digest := s.Committee.RecordDigest(signed.Checkpoint)
	if err := signed.Cosignature.Verify(s.CosignKeys[signer], digest); err != nil {
		return err
	}
	if a.cfg.Record != nil {
		_ = a.auditRefusal("record", a.cfg.Record.Keep(signed.Checkpoint, signer, *signed.Cosignature))
	}
	return nil
}

package attestor

import (
	"context"
	"errors"
	"fmt"
)

// Check says why the attestor could not do its job now, if it could not. It
// signs and sends nothing, and may be called during a run. With an error it
// still returns the council's state, if it has read that.
//
// A [Signer] whose key can stop working tells so by a method Ready(context.Context) error.
func (a *Attestor) Check(ctx context.Context) (State, error) {
	if a.cfg.Journal != nil {
		a.cfg.Journal.recheck()
		a.cfg.Journal.probe()
	}
	s, err := a.takeSnapshot(ctx)
	if err != nil || a.cfg.Signer == nil {
		return s.State, err
	}
	if err := a.checkMember(s); err != nil {
		return s.State, err
	}
	if err := a.checkMeans(ctx); err != nil {
		return s.State, err
	}
	return s.State, s.checkOpen()
}

func (a *Attestor) checkMember(s snapshot) error {
	if a.cfg.Signer == nil {
		return errors.New("this attestor only watches")
	}
	if self := a.cfg.Signer.Address(); !s.Committee.Active(self) {
		return fmt.Errorf("this attestor's key, %s, is not in the council, or is suspended", self)
	}
	return nil
}

// checkMeans fails if the journal or the key would fail the next signature.
func (a *Attestor) checkMeans(ctx context.Context) error {
	if err := a.cfg.Journal.unwritable(); err != nil {
		return err
	}
	if key, expires := a.cfg.Signer.(interface{ Ready(context.Context) error }); expires {
		return key.Ready(ctx)
	}
	return nil
}

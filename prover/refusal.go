package prover

import (
	"errors"
	"fmt"
	"slices"
)

// Code names why a payout or a proof is refused. The contracts' errors have
// the same names. A Code is an error, so errors.Is(err, prover.TxTooLarge) works.
type Code string

// The refusal codes.
const (
	MalformedProof            Code = "MalformedProof"
	InvalidCheckpoint         Code = "InvalidCheckpoint"
	HeaderChainTooLong        Code = "HeaderChainTooLong"
	InvalidHeaderChain        Code = "InvalidHeaderChain"
	InvalidPoW                Code = "InvalidPoW"
	DifficultyMismatch        Code = "DifficultyMismatch"
	RetargetBoundaryCrossing  Code = "RetargetBoundaryCrossing"
	TxBlockIndexOutOfRange    Code = "TxBlockIndexOutOfRange"
	InsufficientConfirmations Code = "InsufficientConfirmations"
	InvalidMerkleProof        Code = "InvalidMerkleProof"
	MerkleProofTooLong        Code = "MerkleProofTooLong"
	TxTooLarge                Code = "TxTooLarge"
	InvalidTxOutput           Code = "InvalidTxOutput"
	PubkeyHashMismatch        Code = "PubkeyHashMismatch"
	BorrowerNotRegistered     Code = "BorrowerNotRegistered"
	PayoutAlreadyProcessed    Code = "PayoutAlreadyProcessed"
	TimeTooNew                Code = "TimeTooNew"
	PayoutTooOld              Code = "PayoutTooOld"
	UnknownPayer              Code = "UnknownPayer"
	NotSettled                Code = "NotSettled"
	TxNotFound                Code = "TxNotFound" // off chain only
	// ContractRefused is for a contract that declines for a reason of its own, or is missing.
	ContractRefused Code = "ContractRefused"
)

func (c Code) Error() string { return string(c) }

// Refusal is a decision against a payout or a proof, as opposed to a failure
// to reach one.
type Refusal struct {
	Code Code
	// Reason says what is wrong and, where there is one, the way out.
	Reason string
	// WaitUntil is the Bitcoin height from which the same request can
	// succeed, or 0 if no height is known to help.
	WaitUntil uint32
	// Passing says that the cause lies with the EVM or a source, and can end at any time.
	Passing bool
}

// WaitingHelps reports whether the same request can succeed later.
func (r *Refusal) WaitingHelps() bool { return r.WaitUntil != 0 || r.Passing }

func (r *Refusal) Error() string { return fmt.Sprintf("%s: %s", r.Code, r.Message()) }

// Message returns the reason, followed by whether waiting helps.
func (r *Refusal) Message() string {
	switch {
	case r.WaitUntil != 0:
		return fmt.Sprintf("%s; try again once Bitcoin reaches height %d", r.Reason, r.WaitUntil)
	case r.Passing:
		return r.Reason + "; try again later"
	}
	return r.Reason + "; waiting will not help"
}

// Unwrap returns the code.
func (r *Refusal) Unwrap() error { return r.Code }

// asRefusal returns the refusal in an error, or nil.
func asRefusal(err error) *Refusal {
	refusal, _ := errors.AsType[*Refusal](err)
	return refusal
}

func refuse(code Code, format string, args ...any) *Refusal {
	return &Refusal{Code: code, Reason: fmt.Sprintf(format, args...)}
}

// until marks the refusal as one that passes at a height.
func (r *Refusal) until(height uint32) *Refusal {
	r.WaitUntil = height
	return r
}

func (r *Refusal) passing() *Refusal {
	r.Passing = true
	return r
}

// isLasting reports whether an error is a refusal that no wait will lift.
func isLasting(err error) bool {
	refusal := asRefusal(err)
	return refusal != nil && !refusal.WaitingHelps()
}

// leastFinal chooses which error to report when two ways to a proof have both
// failed. A source's failure comes first, since that way may work after all;
// then the shorter wait. Of two lasting refusals it takes the second.
func leastFinal(first, second error) error {
	a, b := asRefusal(first), asRefusal(second)
	switch {
	case a == nil:
		return first
	case b == nil || a.WaitUntil == 0:
		return second
	case b.WaitUntil == 0 || a.WaitUntil <= b.WaitUntil:
		return first
	}
	return second
}

// OnlyCredited reports whether a [Registry] refused a payout for no other reason than that it has been credited.
func OnlyCredited(err error) bool {
	return errors.Is(err, PayoutAlreadyProcessed) && !isUnregistered(err)
}

func isUnregistered(err error) bool {
	return errors.Is(err, BorrowerNotRegistered) || errors.Is(err, PubkeyHashMismatch)
}

// isAboutPayout reports whether a refusal holds for the payout in every profile.
func isAboutPayout(err error) bool {
	return slices.ContainsFunc([]Code{PayoutAlreadyProcessed, PayoutTooOld, TimeTooNew, UnknownPayer},
		func(code Code) bool { return errors.Is(err, code) })
}

package register

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/txparse"
)

// messageLife is the verifier's MESSAGE_LIFE: a signature is good until this many others have registered.
const messageLife = 64

// InputError is a fault of the address or the signature, and not of a node.
type InputError struct{ error }

func (e InputError) Unwrap() error { return e.error }

// ErrOutdated means that a signature is the address's, over a message that no longer counts.
var ErrOutdated = errors.New("that signature is from before the last registration of this address " +
	"or this borrower, which voids it: if the address is not registered yet, sign the present message")

// Request asks to bind a borrower to the address with a script.
type Request struct {
	Network  *headers.Network
	Script   []byte
	Borrower common.Address
	// Signature is empty at first. The owner needs none.
	Signature string
	AsOwner   bool
	// Add keeps the borrower's other addresses.
	Add bool
}

// Step is what comes next in a registration. Its JSON is a public interface.
type Step struct {
	// Message is what the Bitcoin wallet must sign.
	Message string `json:"message,omitempty"`
	// Call is the transaction to send, once there is a signature.
	Call *rpc.Message `json:"call,omitempty"`
	// ForOwner says that only the verifier's owner can send it.
	ForOwner bool `json:"forOwner"`
	Effects
}

// Effects says what else a registration changes.
type Effects struct {
	// Replaces lists the addresses, or the hash of the script, that the borrower loses, with commas between them.
	Replaces string `json:"replaces,omitempty"`
	// MovesFrom is the borrower whose address it was last.
	MovesFrom common.Address `json:"movesFrom,omitzero"`
}

// situation is a request with what the verifiers know of its borrower and its address.
type situation struct {
	Request
	contracts *evm.Contracts
	// lists says that the verifier takes many addresses, and every form of signature.
	lists   bool
	bound   ledger.Bound
	history ledger.History
}

func (r Request) survey(ctx context.Context, contracts *evm.Contracts) (s situation, err error) {
	s = situation{Request: r, contracts: contracts}
	if s.lists, err = contracts.ListsAddresses(ctx); err != nil {
		return s, err
	}
	if s.bound, err = contracts.Registration(ctx, r.Borrower); err != nil {
		return s, err
	}
	s.history, err = contracts.HistoryOf(ctx, r.Script)
	return s, err
}

func (s situation) keyHash() ([20]byte, bool) { return txparse.Output{Script: s.Script}.PubkeyHash() }

// Prepare checks a request as far as it goes.
func Prepare(ctx context.Context, contracts *evm.Contracts, r Request) (Step, error) {
	s, err := r.survey(ctx, contracts)
	if err == nil {
		err = s.checkRoom()
	}
	if err != nil {
		return Step{}, err
	}
	if r.AsOwner && r.Signature == "" {
		return s.step("", true, new(s.ownersCall())), nil
	}

	message, forOwner, err := Message(ctx, contracts, r.Borrower)
	if err != nil {
		return Step{}, err
	}
	_, hasKey := s.keyHash()
	mayHaveKey := hasKey || s.lists && txparse.Output{Script: r.Script}.Type() != txparse.P2WSH
	forOwner = forOwner || r.AsOwner || !mayHaveKey
	step := s.step(message, forOwner, nil)
	if !forOwner {
		err = checkMove(ctx, contracts, step.MovesFrom)
	}
	if err != nil || r.Signature == "" {
		return step, err
	}
	return s.signedStep(ctx, message, forOwner)
}

// checkRoom refuses an address that the deployment could not keep, or never credit.
func (s situation) checkRoom() error {
	_, hasKey := s.keyHash()
	isNew := !s.bound.Covers(txparse.Output{Script: s.Script})
	switch {
	case !hasKey && s.contracts.FullVerifier == (common.Address{}):
		return InputError{errors.New(
			"only p2wpkh and p2pkh addresses can be registered, because the deployment has no fullVerifier")}
	case s.Add && isNew && !s.lists && s.replaced(true) != nil:
		return InputError{errors.New("this deployment's verifier holds one address of a sort for each borrower, " +
			"so another can only replace it: the lender can move to new verifiers")}
	case s.Add && isNew && len(Names(s.Network, s.bound)) >= ledger.MaxAddresses:
		return InputError{
			fmt.Errorf("the borrower has %d addresses, which is the limit: remove one", ledger.MaxAddresses),
		}
	}
	return nil
}

// signedStep checks the request's signature, and returns the step that sends it.
func (s situation) signedStep(ctx context.Context, message string, forOwner bool) (Step, error) {
	oldest, err := s.contracts.OldestMessage(ctx, s.Borrower, s.Script, s.Add)
	if err != nil {
		return Step{}, err
	}
	var key ledger.SignedKey
	number, err := findSigned(message, oldest, func(signed string) (err error) {
		if key, err = New(s.Script, signed, s.Signature); errors.Is(err, errNotOneKey) {
			forOwner, err = true, nil
		}
		return err
	})
	switch {
	case err != nil:
		return Step{}, err
	case forOwner:
		return s.step(message, true, new(s.ownersCall())), nil
	case s.lists:
		key.Number = number
		return s.step(message, false, new(s.contracts.RegisterAddress(s.Script, key, s.Add))), nil
	case key.BIP322:
		return Step{}, InputError{errors.New("the signature is good, but this deployment's verifier checks only " +
			"BIP-137: choose the wallet's standard or Electrum format, or have the verifier's owner register you")}
	}
	return s.step(message, false, new(s.contracts.Register(key))), nil
}

func (s situation) ownersCall() rpc.Message {
	switch keyHash, hasKey := s.keyHash(); {
	case s.lists && s.Add:
		return s.contracts.AddAddress(s.Borrower, s.Script)
	case hasKey:
		return s.contracts.SetPubkeyHash(s.Borrower, keyHash)
	}
	return s.contracts.SetScript(s.Borrower, s.Script)
}

func (s situation) step(message string, forOwner bool, call *rpc.Message) Step {
	step := Step{Message: message, ForOwner: forOwner, Call: call}
	step.Replaces = strings.Join(s.replaced(forOwner), ", ")
	if s.history.Borrower != s.Borrower {
		step.MovesFrom = s.history.Borrower
	}
	return step
}

// replaced names what the borrower loses.
func (s situation) replaced(byOwner bool) (names []string) {
	id := ledger.AddressID(s.Script)
	switch _, hasKey := s.keyHash(); {
	case s.lists && s.Add:
	case byOwner && !hasKey:
		if old := s.bound.OwnersScript(); old != (common.Hash{}) && old != id {
			names = append(names, old.Hex())
		}
	default:
		for _, script := range s.bound.Scripts {
			if ledger.AddressID(script) != id {
				names = append(names, report.ScriptName(s.Network, script))
			}
		}
	}
	return names
}

// Message returns what a borrower's Bitcoin wallet must sign. ownerOnly says that the
// verifier has no message of its own, so that its owner is the one who checks the signature.
func Message(
	ctx context.Context, contracts *evm.Contracts, borrower common.Address,
) (message string, ownerOnly bool, _ error) {
	message, err := contracts.RegistrationMessage(ctx, borrower)
	if !errors.Is(err, ledger.ErrOwnerRegisters) {
		return message, false, err
	}
	return fmt.Sprintf("Cairn: credit payouts to this Bitcoin address to borrower %#x on chain %d, verifier %#x",
		borrower, contracts.Client.ChainID(), contracts.Verifier), true, nil
}

// findSigned has check try the newest message and then, as the verifier does, those
// that it gave before others registered. They differ in the number at their end, which it returns.
func findSigned(newest string, oldest uint64, check func(message string) error) (number uint64, _ error) {
	err := check(newest)
	cut := strings.LastIndexByte(newest, ' ') + 1
	latest, _ := strconv.ParseUint(newest[cut:], 10, 64) // a message without a number has none before it
	for number = latest; errors.Is(err, ErrNotSigned) && number > 1 && latest-number+1 < messageLife; {
		number--
		if err = check(fmt.Sprint(newest[:cut], number)); err == nil && (oldest == 0 || number < oldest) {
			err = ErrOutdated
		}
	}
	if err != nil {
		return 0, InputError{err}
	}
	return number, nil
}

func checkMove(ctx context.Context, contracts *evm.Contracts, from common.Address) error {
	if from == (common.Address{}) {
		return nil
	}
	forbidden, err := contracts.MovesForbidden(ctx)
	if forbidden {
		return InputError{fmt.Errorf("this address has been borrower %s's, and the lender forbids moves: "+
			"only the verifier's owner can bind it to another", from)}
	}
	return err
}

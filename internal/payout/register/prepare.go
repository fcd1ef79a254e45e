package register

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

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
	"or this borrower, which voids it: sign the present message")

// Request asks to bind a borrower to the address with a script.
type Request struct {
	Network  *headers.Network
	Script   []byte
	Borrower common.Address
	// Signature is empty at first. The owner needs none.
	Signature string
	AsOwner   bool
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
	// Replaces is the address, or the hash of the script, that the borrower loses.
	Replaces string `json:"replaces,omitempty"`
	// MovesFrom is the borrower whose address it was last.
	MovesFrom common.Address `json:"movesFrom,omitzero"`
}

// Prepare checks a request as far as it goes.
func Prepare(ctx context.Context, contracts *evm.Contracts, r Request) (step Step, err error) {
	keyHash, hasKey := txparse.Output{Script: r.Script}.PubkeyHash()
	byOwner := contracts.SetPubkeyHash(r.Borrower, keyHash)
	if !hasKey {
		byOwner = contracts.SetScript(r.Borrower, r.Script)
		if contracts.FullVerifier == (common.Address{}) {
			return step, InputError{errors.New(
				"only p2wpkh and p2pkh addresses can be registered, because the deployment has no fullVerifier")}
		}
	}
	if step.Effects, err = r.effects(ctx, contracts); err != nil {
		return step, err
	}
	if r.AsOwner && r.Signature == "" {
		step.Call, step.ForOwner = &byOwner, true
		return step, nil
	}

	message, ownerOnly, err := Message(ctx, contracts, r.Borrower)
	step.Message, step.ForOwner = message, r.AsOwner || ownerOnly || !hasKey
	if err == nil && !step.ForOwner {
		err = checkMove(ctx, contracts, step.MovesFrom)
	}
	if err != nil || r.Signature == "" {
		return step, err
	}
	oldest, err := contracts.OldestMessage(ctx, r.Borrower, keyHash)
	if err != nil {
		return step, err
	}
	err = findSigned(message, oldest, func(signed string) error {
		if step.ForOwner {
			step.Call = &byOwner
			return Verify(r.Script, signed, r.Signature)
		}
		key, err := New(r.Script, signed, r.Signature)
		step.Call = new(contracts.Register(key))
		return err
	})
	return step, err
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
// that it gave before others registered. They differ in the number at their end.
func findSigned(newest string, oldest uint64, check func(message string) error) error {
	err := check(newest)
	cut := strings.LastIndexByte(newest, ' ') + 1
	latest, _ := strconv.ParseUint(newest[cut:], 10, 64) // a message without a number has none before it
	for back := uint64(1); errors.Is(err, ErrNotSigned) && back < min(latest, messageLife); back++ {
		err = check(fmt.Sprint(newest[:cut], latest-back))
		if err == nil && (oldest == 0 || latest-back < oldest) {
			err = ErrOutdated
		}
	}
	if err != nil {
		return InputError{err}
	}
	return nil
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

func (r Request) effects(ctx context.Context, contracts *evm.Contracts) (e Effects, _ error) {
	bound, err := contracts.Registration(ctx, r.Borrower)
	if err != nil {
		return e, err
	}
	switch keyHash, hasKey := (txparse.Output{Script: r.Script}).PubkeyHash(); {
	case hasKey && bound.PubkeyHash != [20]byte{} && bound.PubkeyHash != keyHash:
		// The verifier keeps only the key's hash, which a legacy address shares with this one.
		e.Replaces = report.ScriptName(r.Network, append([]byte{0, byte(len(keyHash))}, bound.PubkeyHash[:]...))
	case !hasKey && bound.ScriptHash != common.Hash{} && bound.ScriptHash != crypto.Keccak256Hash(r.Script):
		e.Replaces = hexutil.Encode(bound.ScriptHash[:])
	}
	history, err := contracts.HistoryOf(ctx, r.Script)
	if history.Borrower != r.Borrower {
		e.MovesFrom = history.Borrower
	}
	return e, err
}

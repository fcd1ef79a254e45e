package ledger

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// MaxAddresses is the most that a verifier lists for one borrower.
const MaxAddresses = 64

// AddressID returns the name of an address on the verifier: its key's hash,
// which P2WPKH and P2PKH share, or else the hash of its script.
func AddressID(script []byte) (id common.Hash) {
	if keyHash, _ := (txparse.Output{Script: script}).PubkeyHash(); keyHash != [20]byte{} {
		copy(id[:], keyHash[:])
		return id
	}
	return crypto.Keccak256Hash(script)
}

// Bound is all that the verifiers bind a borrower to.
type Bound struct {
	// Registration has the first address of each sort, which is all that a verifier of the first release knows.
	prover.Registration
	// Scripts are those of the addresses on the standard verifier.
	Scripts [][]byte
}

// Registered reports whether the borrower has any address.
func (b Bound) Registered() bool { return b.Registration != prover.Registration{} }

func (b Bound) lists(id common.Hash) bool {
	return slices.ContainsFunc(b.Scripts, func(script []byte) bool { return AddressID(script) == id })
}

// Covers reports whether an output pays the borrower.
func (b Bound) Covers(output txparse.Output) bool {
	return b.lists(AddressID(output.Script)) || b.Registration.Covers(output)
}

// Check is [prover.Registration.Check] for all the borrower's addresses.
func (b Bound) Check(profile prover.Profile, payout prover.Payout) error {
	if b.lists(AddressID(payout.Output.Script)) {
		return nil
	}
	return b.Registration.Check(profile, payout)
}

// OwnersScript returns the hash of the script that the full verifier's owner has bound by that alone, or zero.
func (b Bound) OwnersScript() common.Hash {
	if b.lists(b.ScriptHash) {
		return common.Hash{}
	}
	return b.ScriptHash
}

// PubkeyHash returns a borrower's first registered key hash, or zero.
func (p Payouts) PubkeyHash(ctx context.Context, borrower common.Address) ([20]byte, error) {
	call := verifierABI.PackGetBorrowerPubkeyHash(borrower)
	return rpc.Read(ctx, p.client, p.at.Verifier, call, verifierABI.UnpackGetBorrowerPubkeyHash)
}

// Registration reads what a borrower is bound to, on the verifiers that the deployment has.
func (p Payouts) Registration(ctx context.Context, borrower common.Address) (b Bound, err error) {
	if p.at.FullVerifier != (common.Address{}) {
		call := fullABI.PackGetBorrowerScriptHash(borrower)
		b.ScriptHash, err = rpc.Read(ctx, p.client, p.at.FullVerifier, call, fullABI.UnpackGetBorrowerScriptHash)
	}
	if err != nil || p.at.Verifier == (common.Address{}) {
		return b, err
	}
	if b.PubkeyHash, err = p.PubkeyHash(ctx, borrower); err != nil || !b.Registered() {
		return b, err
	}
	call := verifierABI.PackAddressesOf(borrower)
	b.Scripts, err = rpc.Read(ctx, p.client, p.at.Verifier, call, verifierABI.UnpackAddressesOf)
	// One that is known only by its hash is in ScriptHash.
	b.Scripts = slices.DeleteFunc(b.Scripts, func(script []byte) bool { return len(script) == 0 })
	if rpc.IsRevert(err) && b.PubkeyHash != [20]byte{} {
		b.Scripts = [][]byte{KeyScript(b.PubkeyHash)}
	}
	return b, rpc.IgnoreRevert(err)
}

// KeyScript returns the P2WPKH script of a key hash, which stands for it where its address is not known.
func KeyScript(keyHash [20]byte) []byte { return append([]byte{0, byte(len(keyHash))}, keyHash[:]...) }

// ListsAddresses reports whether the verifier takes many addresses for a borrower, and signatures of every kind.
// HashCredit's does not, nor does that of the first release.
func (p Payouts) ListsAddresses(ctx context.Context) (bool, error) {
	if p.at.Verifier == (common.Address{}) {
		return false, nil
	}
	ownership, err := rpc.ReadAddress(ctx, p.client, p.at.Verifier, verifierABI.PackOwnership())
	return ownership != common.Address{}, err
}

// History says whose an address has been. It is zero on verifiers of the first release.
type History struct {
	// Borrower is the last to be bound to it.
	Borrower common.Address
	// Listed says that the standard verifier still has it for that borrower.
	Listed bool
	// Moves counts the times that it has gone there from one borrower to another.
	Moves uint32
}

// HistoryOf reads the history of the address with a script.
func (p Payouts) HistoryOf(ctx context.Context, script []byte) (h History, err error) {
	if p.at.Verifier != (common.Address{}) {
		call := verifierABI.PackBindings(AddressID(script))
		binding, err := rpc.Read(ctx, p.client, p.at.Verifier, call, verifierABI.UnpackBindings)
		if err := rpc.IgnoreRevert(err); err != nil {
			return h, err
		}
		h = History{binding.Borrower, binding.Active, binding.Moves}
	}
	if h.Borrower != (common.Address{}) || p.at.FullVerifier == (common.Address{}) {
		return h, nil
	}
	call := fullABI.PackLastBorrowerOf(crypto.Keccak256Hash(script))
	h.Borrower, err = rpc.ReadAddress(ctx, p.client, p.at.FullVerifier, call)
	return h, err
}

// MostMoves returns the most times that any of a borrower's addresses has gone from one borrower to another.
func (p Payouts) MostMoves(ctx context.Context, bound Bound) (most uint32, _ error) {
	if !bound.Registered() || p.at.Verifier == (common.Address{}) {
		return 0, nil
	}
	ids := []common.Hash{bound.ScriptHash}
	for _, script := range bound.Scripts {
		ids = append(ids, AddressID(script))
	}
	bindings := make([]contracts.BindingsOutput, len(ids))
	getters := make([]rpc.Getter, len(ids))
	for i, id := range ids {
		getters[i] = rpc.Field(verifierABI.PackBindings(id), verifierABI.UnpackBindings, &bindings[i])
	}
	err := p.client.ReadAll(ctx, p.at.Verifier, getters...)
	for _, binding := range bindings {
		most = max(most, binding.Moves)
	}
	return most, rpc.IgnoreRevert(err)
}

package prover

import (
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/txparse"
)

// Registration is what the verifiers bind a borrower to. It is zero for one who is not registered.
type Registration struct {
	// PubkeyHash is from getBorrowerPubkeyHash. It counts in every profile.
	PubkeyHash [20]byte
	// ScriptHash is from getBorrowerScriptHash. It counts in the full profile.
	ScriptHash common.Hash
}

// Covers reports whether an output pays the borrower.
func (r Registration) Covers(output txparse.Output) bool {
	paid, hasKey := output.PubkeyHash()
	if hasKey && paid == r.PubkeyHash && paid != [20]byte{} {
		return true
	}
	return r.ScriptHash != common.Hash{} && crypto.Keccak256Hash(output.Script) == r.ScriptHash
}

// Check makes a verifier's last check, on the registration of the payout's borrower.
func (r Registration) Check(profile Profile, p Payout) error {
	if profile != Full {
		r.ScriptHash = common.Hash{}
	}
	switch {
	case r == Registration{}:
		return refuse(BorrowerNotRegistered, "borrower %s has no Bitcoin address on the verifier: register one first",
			p.Borrower)
	case !r.Covers(p.Output):
		return refuse(PubkeyHashMismatch,
			"output %d pays no Bitcoin address that borrower %s is registered with", p.Vout, p.Borrower)
	}
	return nil
}

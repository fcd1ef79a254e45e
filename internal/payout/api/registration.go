package api

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/register"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

func (s *Server) addRegistrationRoutes(api huma.API) {
	route(api, http.MethodGet, "/v1/registrations/{borrower}", "getRegistration",
		"Give a borrower's registration, and the message to sign for one", s.registration)
	route(api, http.MethodPost, "/v1/registrations", "prepareRegistration",
		"Check a signed message, and give the transaction that the borrower must send", s.register)
}

// Registration describes what a borrower is bound to.
type Registration struct {
	Borrower   string `json:"borrower"`
	Registered bool   `json:"registered"`
	PubkeyHash string `json:"pubkeyHash,omitempty"`
	ScriptHash string `json:"scriptHash,omitempty"`
	Message    string `json:"message" doc:"What the Bitcoin wallet must sign"`
	ForOwner   bool   `json:"forOwner,omitempty" doc:"The verifier lets only its owner register a borrower"`
	KeyMoves   uint32 `json:"keyMoves,omitempty" doc:"How often the borrower's key has gone from one borrower to another"`
	// KnownToLender is present where proofs go to a lender.
	KnownToLender *bool `json:"knownToLender,omitempty" doc:"The lender's owner has registered the borrower too"`
}

// openBorrower reads a borrower's address, for a route that needs a deployment.
func (s *Server) openBorrower(text string) (*evm.Contracts, common.Address, error) {
	contracts, err := s.Payouts.EVM.Contracts()
	if err != nil {
		return nil, common.Address{}, err
	}
	borrower, err := input.Address(text)
	if err != nil {
		return nil, borrower, invalid(fmt.Errorf("borrower: %w", err))
	}
	return contracts, borrower, nil
}

func (s *Server) registration(ctx context.Context, in *struct {
	Borrower string `path:"borrower" maxLength:"200"`
}) (Registration, error) {
	contracts, borrower, err := s.openBorrower(in.Borrower)
	if err != nil {
		return Registration{}, err
	}
	out := Registration{Borrower: borrower.Hex()}
	bound, err := contracts.Registration(ctx, borrower)
	if err != nil {
		return out, err
	}
	out.Registered = bound != prover.Registration{}
	if bound.PubkeyHash != [20]byte{} {
		out.PubkeyHash = hexutil.Encode(bound.PubkeyHash[:])
		history, err := contracts.HistoryOfKey(ctx, bound.PubkeyHash)
		if err != nil {
			return out, err
		}
		out.KeyMoves = history.Moves
	}
	if bound.ScriptHash != (common.Hash{}) {
		out.ScriptHash = bound.ScriptHash.Hex()
	}
	if contracts.Lender != (common.Address{}) {
		known, err := contracts.KnownToLender(ctx, borrower)
		if err != nil {
			return out, err
		}
		out.KnownToLender = &known
	}
	out.Message, out.ForOwner, err = register.Message(ctx, contracts, borrower)
	return out, err
}

// SignedMessage is a wallet's signature over a borrower's registration message.
type SignedMessage struct {
	Borrower  string `json:"borrower" maxLength:"200"`
	Address   string `json:"address" maxLength:"200" doc:"A P2WPKH or P2PKH address"`
	Signature string `json:"signature" maxLength:"500" doc:"In base64"`
}

// Call is a transaction for a wallet to send.
type Call struct {
	From      string `json:"from"`
	To        string `json:"to"`
	Calldata  string `json:"calldata"`
	ForOwner  bool   `json:"forOwner,omitempty" doc:"from is the verifier's owner, who needs the signature too"`
	Replaces  string `json:"replaces,omitempty" doc:"The address that the borrower loses"`
	MovesFrom string `json:"movesFrom,omitempty" doc:"The borrower whose address it was last"`
}

func (s *Server) register(ctx context.Context, in *struct{ Body SignedMessage }) (Call, error) {
	contracts, borrower, err := s.openBorrower(in.Body.Borrower)
	if err != nil {
		return Call{}, err
	}
	script, err := txparse.AddressScript(input.Trim(in.Body.Address), s.network().Params())
	if err != nil {
		return Call{}, invalid(err)
	}
	if err := register.CheckType(script); err != nil {
		return Call{}, invalid(err)
	}
	request := register.Request{Network: s.network(), Script: script, Borrower: borrower, Signature: in.Body.Signature}
	step, err := register.Prepare(ctx, contracts, request)
	if err != nil {
		return Call{}, err
	}
	if step.Call == nil {
		return Call{}, invalid(errors.New("the signature is empty"))
	}
	from := borrower
	if step.ForOwner {
		from, err = contracts.OwnerOf(ctx, contracts.Verifier)
	}
	call := Call{From: from.Hex(), To: step.Call.To.Hex(), Calldata: hexutil.Encode(step.Call.Data)}
	call.ForOwner, call.Replaces = step.ForOwner, step.Replaces
	if step.MovesFrom != (common.Address{}) {
		call.MovesFrom = step.MovesFrom.Hex()
	}
	return call, err
}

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
)

func (s *Server) addRegistrationRoutes(api huma.API) {
	route(api, http.MethodGet, "/v1/registrations/{borrower}", "getRegistration",
		"Give a borrower's registration, and the message to sign for one", s.registration)
	route(api, http.MethodPost, "/v1/registrations", "prepareRegistration",
		"Check a signed message, and give the transaction that the borrower must send", s.register)
	route(api, http.MethodPost, "/v1/registrations/removals", "prepareRemoval",
		"Give the transaction that unbinds one of a borrower's addresses", s.unregister)
}

// Registration describes what a borrower is bound to.
type Registration struct {
	Borrower   string   `json:"borrower"`
	Registered bool     `json:"registered"`
	Addresses  []string `json:"addresses" doc:"All of them; a script that the owner has bound is known only by its hash"`
	PubkeyHash string   `json:"pubkeyHash,omitempty"`
	ScriptHash string   `json:"scriptHash,omitempty"`
	Message    string   `json:"message" doc:"What the Bitcoin wallet must sign"`
	CoreAdvice string   `json:"coreAdvice" doc:"How a Bitcoin Core wallet can sign it"`
	ForOwner   bool     `json:"forOwner,omitempty" doc:"The verifier lets only its owner register a borrower"`
	KeyMoves   uint32   `json:"keyMoves,omitempty" doc:"The most times that any of the addresses has gone from one borrower to another"`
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
	out := Registration{Borrower: borrower.Hex(), CoreAdvice: register.CoreAdvice}
	bound, err := contracts.Registration(ctx, borrower)
	if err != nil {
		return out, err
	}
	out.Registered, out.Addresses = bound.Registered(), register.Names(s.network(), bound)
	if bound.PubkeyHash != [20]byte{} {
		out.PubkeyHash = hexutil.Encode(bound.PubkeyHash[:])
	}
	if out.KeyMoves, err = contracts.MostMoves(ctx, bound); err != nil {
		return out, err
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

// Binding names a borrower and one of their addresses.
type Binding struct {
	Borrower string `json:"borrower" maxLength:"200"`
	Address  string `json:"address" maxLength:"200" doc:"A Bitcoin address"`
}

// SignedMessage is a wallet's signature over a borrower's registration message.
type SignedMessage struct {
	Binding
	Signature string `json:"signature" maxLength:"20000" doc:"BIP-137 or BIP-322, in base64, hex or an armoured block"`
	Add       bool   `json:"add,omitempty" doc:"Keep the borrower's other addresses"`
}

// Call is a transaction for a wallet to send.
type Call struct {
	From      string `json:"from"`
	To        string `json:"to"`
	Calldata  string `json:"calldata"`
	ForOwner  bool   `json:"forOwner,omitempty" doc:"from is the verifier's owner, who needs the signature too"`
	Replaces  string `json:"replaces,omitempty" doc:"The addresses that the borrower loses"`
	MovesFrom string `json:"movesFrom,omitempty" doc:"The borrower whose address it was last"`
}

func (s *Server) register(ctx context.Context, in *struct{ Body SignedMessage }) (Call, error) {
	request := register.Request{Signature: in.Body.Signature, Add: in.Body.Add}
	return s.prepare(ctx, in.Body.Binding, request, register.Prepare)
}

func (s *Server) unregister(ctx context.Context, in *struct{ Body Binding }) (Call, error) {
	return s.prepare(ctx, in.Body, register.Request{}, register.Remove)
}

// prepare completes a request with a binding, and describes the call that next gives for it.
func (s *Server) prepare(
	ctx context.Context, binding Binding, request register.Request,
	next func(context.Context, *evm.Contracts, register.Request) (register.Step, error),
) (Call, error) {
	contracts, borrower, err := s.openBorrower(binding.Borrower)
	if err != nil {
		return Call{}, err
	}
	request.Network, request.Borrower = s.network(), borrower
	if request.Script, err = input.BitcoinAddress(binding.Address, request.Network); err != nil {
		return Call{}, invalid(fmt.Errorf("address: %w", err))
	}
	step, err := next(ctx, contracts, request)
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

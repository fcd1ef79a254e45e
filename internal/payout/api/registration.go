package api

import (
	"context"
	"fmt"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/register"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

func (s *Server) addRegistrationRoutes(api huma.API) {
	route(api, http.MethodGet, "/v1/registrations/{borrower}", "getRegistration", "Give a borrower's registration, and the message to sign for one",
		func(ctx context.Context, in *struct {
			Borrower string `path:"borrower" maxLength:"200"`
		}) (Registration, error) {
			return s.registration(ctx, in.Borrower)
		})
	route(api, http.MethodPost, "/v1/registrations", "prepareRegistration", "Check a signed message, and give the transaction that the borrower must send", s.register)
}

// Registration describes what a borrower is bound to.
type Registration struct {
	Borrower   string `json:"borrower"`
	Registered bool   `json:"registered"`
	PubkeyHash string `json:"pubkeyHash,omitempty"`
	ScriptHash string `json:"scriptHash,omitempty"`
	Message    string `json:"message" doc:"What the Bitcoin wallet must sign"`
}

func (s *Server) registration(ctx context.Context, text string) (Registration, error) {
	if s.Payouts.Contracts == nil {
		return Registration{}, needsEVM()
	}
	borrower, err := input.Address(text)
	if err != nil {
		return Registration{}, invalid(fmt.Errorf("borrower: %w", err))
	}
	out := Registration{Borrower: borrower.Hex()}
	bound, err := s.Payouts.Contracts.Registration(ctx, borrower)
	if err != nil {
		return out, err
	}
	if out.Registered = bound != (prover.Registration{}); bound.PubkeyHash != [20]byte{} {
		out.PubkeyHash = hexutil.Encode(bound.PubkeyHash[:])
	}
	if bound.ScriptHash != (common.Hash{}) {
		out.ScriptHash = bound.ScriptHash.Hex()
	}
	out.Message, err = s.Payouts.Contracts.RegistrationMessage(ctx, borrower)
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
	From     string `json:"from"`
	To       string `json:"to"`
	Calldata string `json:"calldata"`
}

func (s *Server) register(ctx context.Context, in *struct{ Body SignedMessage }) (Call, error) {
	current, err := s.registration(ctx, in.Body.Borrower)
	if err != nil {
		return Call{}, err
	}
	script, err := txparse.AddressScript(input.Trim(in.Body.Address), s.Payouts.Headers.Store.Chain().Network().Params())
	if err != nil {
		return Call{}, invalid(err)
	}
	signed, err := register.New(script, current.Message, in.Body.Signature)
	if err != nil {
		return Call{}, invalid(err)
	}
	call := s.Payouts.Contracts.Register(signed)
	return Call{current.Borrower, call.To.Hex(), hexutil.Encode(call.Data)}, nil
}

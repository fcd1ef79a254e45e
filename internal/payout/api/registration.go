package api

import (
	"context"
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
	}
	if bound.ScriptHash != (common.Hash{}) {
		out.ScriptHash = bound.ScriptHash.Hex()
	}
	out.Message, err = contracts.RegistrationMessage(ctx, borrower)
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
	contracts, borrower, err := s.openBorrower(in.Body.Borrower)
	if err != nil {
		return Call{}, err
	}
	message, err := contracts.RegistrationMessage(ctx, borrower)
	if err != nil {
		return Call{}, err
	}
	script, err := txparse.AddressScript(input.Trim(in.Body.Address), s.network().Params())
	if err != nil {
		return Call{}, invalid(err)
	}
	signed, err := register.New(script, message, in.Body.Signature)
	if err != nil {
		return Call{}, invalid(err)
	}
	call := contracts.Register(signed)
	return Call{borrower.Hex(), call.To.Hex(), hexutil.Encode(call.Data)}, nil
}

package api

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/register"
	"github.com/cairn-spv/cairn/txparse"
)

// howToRegister ends the refusals of HashCredit's ways to register.
const howToRegister = `register on this service's page, or with "cairn register BITCOIN-ADDRESS"`

func (s *Server) addClaimRoutes(api huma.API) {
	route(api, http.MethodPost, "/claim/start", "hashCreditStartClaim",
		"Give a message with which a borrower claims an address, for HashCredit's clients", s.startClaim)
	route(api, http.MethodPost, "/claim/complete", "hashCreditCompleteClaim",
		"Check a claim's signatures and register nothing, for HashCredit's clients", s.completeClaim)
	route(api, http.MethodPost, "/claim/extract-sig-params", "hashCreditSignatureParts",
		"Take a Bitcoin signature apart, for HashCredit's clients and verifier", s.signatureParts)
	route(api, http.MethodPost, "/claim/register-and-grant", "hashCreditRegisterAndGrant",
		"Always refuse to grant credit, for HashCredit's clients", refuseGrant)
}

// ClaimRequest names a borrower and the address that they claim.
type ClaimRequest struct {
	_        struct{} `additionalProperties:"true"`
	Borrower string   `json:"borrower" required:"false" maxLength:"200"`
	Address  string   `json:"btc_address" required:"false" maxLength:"200"`
}

// StartedClaim holds the message for both wallets to sign.
type StartedClaim struct {
	Outcome
	Borrower  string  `json:"borrower"`
	Address   string  `json:"btc_address"`
	Token     *string `json:"claim_token"`
	Message   *string `json:"message"`
	ExpiresAt *int64  `json:"expires_at" doc:"In Unix time"`
}

func (s *Server) startClaim(_ context.Context, in *struct{ Body ClaimRequest }) (StartedClaim, error) {
	out := StartedClaim{Borrower: input.UnlessSecret(in.Body.Borrower), Address: input.UnlessSecret(in.Body.Address)}
	c, err := newClaim(s.network(), in.Body.Borrower, in.Body.Address, time.Now())
	if out.Outcome = outcomeOf(err); out.Success {
		out.Borrower, out.Address = c.borrower.Hex(), c.address
		out.Token, out.Message, out.ExpiresAt = new(c.token()), new(s.claimMessage(c)), &c.expires
	}
	return out, nil
}

// claimMessage is one line, because wallets differ in how they sign a line's end.
func (s *Server) claimMessage(c claim) string {
	return fmt.Sprintf("Cairn: borrower %s on chain %d claims the %s address %s. This registers nothing. "+
		"Nonce %s, valid until %s", c.borrower, s.Payouts.EVM.Info().Deployment.ChainID, s.network(), c.address,
		c.nonce, time.Unix(c.expires, 0).UTC().Format(time.RFC3339))
}

// SignedClaim is a claim's token, with signatures over its message.
type SignedClaim struct {
	_            struct{} `additionalProperties:"true"`
	Token        string   `json:"claim_token" required:"false" maxLength:"500"`
	EVMSignature string   `json:"evm_signature" required:"false" maxLength:"500" doc:"Of personal_sign, in hex"`
	BTCSignature *string  `json:"btc_signature" required:"false" maxLength:"20000" doc:"BIP-137 or BIP-322, in base64"`
}

// CheckedClaim says which of a claim's signatures were checked. Nothing is sent or stored.
type CheckedClaim struct {
	Outcome
	Borrower      *string `json:"borrower"`
	Address       *string `json:"btc_address"`
	PubkeyHash    *string `json:"pubkey_hash" doc:"Null unless the address is P2WPKH or P2PKH"`
	PayoutKeyHash *string `json:"btc_payout_key_hash" doc:"The Keccak of btc_address as text"`
	BTCChecked    bool    `json:"btc_signature_checked" doc:"Without it, nothing shows that the borrower owns the address"`
	DryRun        bool    `json:"dry_run"`
}

func (s *Server) completeClaim(_ context.Context, in *struct{ Body SignedClaim }) (CheckedClaim, error) {
	out, err := s.checkClaim(in.Body)
	out.Outcome, out.DryRun = outcomeOf(err), true
	return out, nil
}

func (s *Server) checkClaim(signed SignedClaim) (out CheckedClaim, _ error) {
	c, err := parseClaim(s.network(), signed.Token, time.Now())
	if err != nil {
		return out, fmt.Errorf("claim_token: %w", err)
	}
	out.Borrower, out.Address = new(c.borrower.Hex()), &c.address
	message := s.claimMessage(c)
	if err := register.VerifyEVM(c.borrower, message, signed.EVMSignature); err != nil {
		return out, fmt.Errorf("evm_signature: %w", err)
	}
	if signed.BTCSignature != nil && input.Trim(*signed.BTCSignature) != "" {
		if err := register.Verify(c.script, message, *signed.BTCSignature); err != nil {
			return out, fmt.Errorf("btc_signature: %w", err)
		}
		out.BTCChecked = true
	}
	if keyHash, ok := (txparse.Output{Script: c.script}).PubkeyHash(); ok {
		out.PubkeyHash = new(hexutil.Encode(keyHash[:]))
	}
	out.PayoutKeyHash = new(crypto.Keccak256Hash([]byte(c.address)).Hex())
	return out, nil
}

// RefusedGrant has the fields that HashCredit's clients expect, all but the error empty.
type RefusedGrant struct {
	Outcome
	Borrower     *string `json:"borrower"`
	RegisterTx   *string `json:"register_tx"`
	GrantTx      *string `json:"grant_tx"`
	CreditAmount *string `json:"credit_amount"`
}

func refuseGrant(context.Context, *struct{ Body ClaimRequest }) (RefusedGrant, error) {
	refusal := errors.New("this route would give credit to any caller, so Cairn does not serve it: " + howToRegister +
		`; the lender's owner admits a borrower with "cairn register --as-owner", and proved payouts earn credit`)
	return RefusedGrant{Outcome: outcomeOf(refusal)}, nil
}

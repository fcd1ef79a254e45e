package api

import (
	"context"
	"encoding/base64"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout/register"
)

// HashCredit's web client hands a signature's parts to claimBtcAddress, which binds
// the key to whoever calls, for any signed hash at all. Cairn's verifier has no such
// function, so the parts are given only where HashCredit's verifier may be in use.
const claimBtcAddress = "claimBtcAddress(bytes32,bytes32,bytes32,uint8,bytes32,bytes32)"

var evmAddressInText = regexp.MustCompile(`\b0x[0-9a-fA-F]{40}\b`)

// SignatureRequest is a Bitcoin wallet's signature over a message.
type SignatureRequest struct {
	_         struct{} `additionalProperties:"true"`
	Message   string   `json:"message" required:"false" maxLength:"1000" doc:"It must name one EVM address, the borrower's"`
	Signature string   `json:"signature_b64" required:"false" maxLength:"500" doc:"BIP-137, by a P2WPKH or P2PKH address"`
}

// SignatureParts are a signature and the key that it implies. The request names no
// Bitcoin address, so they do not show that any particular address signed.
type SignatureParts struct {
	Outcome
	X      *string `json:"pub_key_x"`
	Y      *string `json:"pub_key_y"`
	Digest *string `json:"btc_msg_hash"`
	V      *uint8  `json:"v"`
	R      *string `json:"r"`
	S      *string `json:"s"`
}

func (s *Server) signatureParts(ctx context.Context, in *struct{ Body SignatureRequest }) (SignatureParts, error) {
	out, err := s.takeApart(ctx, in.Body)
	out.Outcome = outcomeOf(err)
	return out, nil
}

func (s *Server) takeApart(ctx context.Context, signed SignatureRequest) (SignatureParts, error) {
	named := evmAddressInText.FindAllString(signed.Message, 2)
	if len(named) != 1 {
		return SignatureParts{}, errors.New("message: it must name exactly one EVM address, the borrower's, " +
			"since a signature over any other text is no consent to be bound")
	}
	rs, recoveryID, err := splitSignature(signed.Signature)
	if err != nil {
		return SignatureParts{}, err
	}
	digest := register.Digest(signed.Message)
	key, err := crypto.Ecrecover(digest, append(slices.Clone(rs), recoveryID))
	if err != nil {
		return SignatureParts{}, errors.New("signature_b64: no key made this signature")
	}

	// The key is a prefix byte, then X and Y.
	x, y, v := key[1:33], key[33:], 27+recoveryID
	arguments := slices.Concat(x, y, digest, common.LeftPadBytes([]byte{v}, 32), rs)
	if err := s.tryClaim(ctx, common.HexToAddress(named[0]), arguments); err != nil {
		return SignatureParts{}, err
	}
	inHex := func(word []byte) *string { return new(hexutil.Encode(word)) }
	return SignatureParts{
		X:      inHex(x),
		Y:      inHex(y),
		Digest: inHex(digest),
		V:      &v,
		R:      inHex(rs[:32]),
		S:      inHex(rs[32:]),
	}, nil
}

// splitSignature reads a BIP-137 signature: a header byte, then r and s.
func splitSignature(text string) (rs []byte, recoveryID byte, _ error) {
	raw, err := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(text), ""))
	if err != nil || len(raw) != crypto.SignatureLength {
		return nil, 0, errors.New("signature_b64: it is not the 65 bytes of BIP-137 in base64")
	}
	// The verifier binds the hash of the compressed key, which is not the address of any other
	// header. Each kind has four headers, of which an EVM can recover only the first two.
	switch raw[0] {
	case 31, 39:
		return raw[1:], 0, nil
	case 32, 40:
		return raw[1:], 1, nil
	}
	return nil, 0, errors.New("signature_b64: it is not by a P2WPKH or a compressed P2PKH address: " + howToRegister)
}

// tryClaim runs the call that the client will send next, so that the borrower hears
// why it cannot work before paying for it. Without a deployment there is nothing to ask.
func (s *Server) tryClaim(ctx context.Context, borrower common.Address, arguments []byte) error {
	if !s.Payouts.EVM.Info().Online {
		return nil
	}
	contracts, err := s.Payouts.EVM.Contracts()
	if err != nil {
		return err
	}
	call := rpc.To(contracts.Verifier, slices.Concat(crypto.Keccak256([]byte(claimBtcAddress))[:4], arguments))
	call.From = &borrower
	if _, err = contracts.Client.Call(ctx, call); rpc.IsRevert(err) || contracts.Verifier == (common.Address{}) {
		return errors.New("this deployment's verifier does not take claimBtcAddress, " +
			"which lets anybody claim a key that ever signed anything: " + howToRegister)
	}
	return err
}

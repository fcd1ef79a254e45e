package api_test

import (
	"encoding/base64"
	"fmt"
	"maps"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/register"
)

// personalSign signs as a wallet with the nth key does.
func personalSign(t *testing.T, n int, message string) string {
	signature, err := crypto.Sign(accounts.TextHash([]byte(message)), crypto.ToECDSAUnsafe(evmkit.Secret(n)))
	require.NoError(t, err)
	signature[64] += 27
	return hexutil.Encode(signature)
}

// refuses requires a POST to fail in HashCredit's way, for a cause.
func (c caller) refuses(path string, body object, cause string) {
	c.t.Helper()
	require.Contains(c.t, c.want(200, object{"success": false}, "POST "+path, body)["error"], cause)
}

func TestAClaimSaysWhatWasChecked(t *testing.T) {
	t.Parallel()
	c, _ := newOffline(t)
	wallet, borrower := testkit.NewWallet(1), evmkit.Key(3).Address().Hex()
	keyHash := wallet.KeyHash()
	address := testkit.Address(headers.Mainnet, keyHash)
	c.refuses("/claim/start", object{"btc_address": address}, "borrower: ")
	c.refuses("/claim/start", object{"borrower": borrower, "btc_address": "bc1"}, "btc_address: ")
	started := c.want(200, object{"success": true, "borrower": borrower, "btc_address": address}, "POST /claim/start",
		object{"borrower": strings.ToLower(borrower), "btc_address": strings.ToUpper(address)})
	token, message := started["claim_token"].(string), started["message"].(string)
	expiry := int64(started["expires_at"].(float64))
	require.InDelta(t, time.Now().Add(15*time.Minute).Unix(), expiry, 60)

	// Another server completes the claim, as one does after a restart.
	c, _ = newOffline(t)
	signed := object{"claim_token": token, "evm_signature": personalSign(t, 3, message), "btc_signature": nil}
	c.want(200, object{"success": true, "btc_signature_checked": false}, "POST /claim/complete", signed)
	signed["btc_signature"], signed["dry_run"] = wallet.Sign(message, 39), false
	c.want(200, object{
		"success":               true,
		"btc_signature_checked": true,
		"pubkey_hash":           hexutil.Encode(keyHash[:]),
		"btc_payout_key_hash":   crypto.Keccak256Hash([]byte(address)).Hex(),
		"dry_run":               true,
	}, "POST /claim/complete", signed)

	expiring := func(at int64) string { return strings.Replace(token, fmt.Sprint(expiry), fmt.Sprint(at), 1) }
	otherAddress := testkit.Address(headers.Mainnet, testkit.KeyHash(2))
	for _, bad := range []struct{ field, value, cause string }{
		{"evm_signature", personalSign(t, 4, message), "evm_signature: that is not"},
		{"evm_signature", "", "evm_signature: the signature is not 65 bytes"},
		{"btc_signature", testkit.NewWallet(2).Sign(message, 39), "btc_signature: that is not"},
		{"claim_token", strings.Replace(token, address, otherAddress, 1), "evm_signature: that is not"},
		{"claim_token", expiring(expiry + 1), "evm_signature: that is not"},
		{"claim_token", expiring(expiry - 901), "expired"},
		{"claim_token", expiring(expiry + 3600), "lasts longer"},
		{"claim_token", "a.b", "not a token"},
	} {
		changed := maps.Clone(signed)
		changed[bad.field] = bad.value
		c.refuses("/claim/complete", changed, bad.cause)
	}
	c.refuses("/claim/register-and-grant", object{"borrower": borrower, "btc_address": address}, "cairn register")
}

func TestASignatureIsTakenApartOnlyForAVerifierThatTakesIt(t *testing.T) {
	t.Parallel()
	const path = "/claim/extract-sig-params"
	wallet, message := testkit.NewWallet(1), "Link me to "+testkit.Borrower().Hex()
	signed := func(message string, header byte) object {
		return object{"message": message, "signature_b64": wallet.Sign(message, header)}
	}
	s := newService(t)
	s.refuses(path, signed(message, 39), "does not take claimBtcAddress")

	// This contract accepts any call with six words of arguments, and no other.
	code := common.FromHex("600d80600b6000396000f3" + "3660c414600b57600080fd5b00")
	verifier := s.Send(t, 0, rpc.Message{Data: code}).Contract
	contracts := s.Connect(t, evm.Deployment{CheckpointManager: s.CheckpointManager, Verifier: verifier})
	foreign := newCaller(t, &payout.Service{Bitcoin: s.Service.Bitcoin, EVM: payout.Online(contracts, 0)})
	offline, _ := newOffline(t)

	key := wallet.PubKey().SerializeUncompressed()
	raw, err := base64.StdEncoding.DecodeString(wallet.Sign(message, 27))
	require.NoError(t, err)
	for header, c := range map[byte]caller{31: foreign, 39: offline} {
		c.want(200, object{
			"success":      true,
			"pub_key_x":    hexutil.Encode(key[1:33]),
			"pub_key_y":    hexutil.Encode(key[33:]),
			"btc_msg_hash": hexutil.Encode(register.Digest(message)),
			"v":            float64(raw[0]),
			"r":            hexutil.Encode(raw[1:33]),
			"s":            hexutil.Encode(raw[33:]),
		}, "POST "+path, signed(message, header))
		c.refuses(path, signed("Hello", header), "exactly one EVM address")
		c.refuses(path, signed(message+" "+verifier.Hex(), header), "exactly one EVM address")
		c.refuses(path, signed(message, header-4), "not by a P2WPKH")
		c.refuses(path, object{"message": message, "signature_b64": "AAAA"}, "65 bytes")
	}
}

package api_test

import (
	"testing"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
)

func TestRegistrationRoutes(t *testing.T) {
	t.Parallel()
	s := newService(t)
	wallet := testkit.NewWallet(1)
	borrower := evmkit.Key(3).Address().Hex()
	message := s.get("/v1/registrations/"+borrower, object{"registered": false})["message"].(string)
	request := object{
		"borrower":  borrower,
		"address":   testkit.Address(headers.Regtest, wallet.KeyHash()),
		"signature": wallet.Sign(message+" ", 31),
	}
	s.want(400, nil, "POST /v1/registrations", request)
	request["signature"] = wallet.Sign(message, 31)
	s.transact(3, s.want(200, object{"from": borrower}, "POST /v1/registrations", request))
	s.get("/v1/registrations/"+borrower, object{"registered": true})
}

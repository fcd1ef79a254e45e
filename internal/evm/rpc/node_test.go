package rpc

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/require"
)

// reply is an HTTP response. The zero value drops the connection instead.
type reply struct {
	status int
	body   string
}

func result(value string) reply {
	return reply{http.StatusOK, `{"jsonrpc":"2.0","id":1,"result":` + value + `}`}
}

func failure(code int, message string) reply {
	return failureWithData(code, message, "null")
}

func failureWithData(code int, message, data string) reply {
	const form = `{"jsonrpc":"2.0","id":1,"error":{"code":%d,"message":%q,"data":%s}}`
	return reply{http.StatusOK, fmt.Sprintf(form, code, message, data)}
}

func (r reply) withStatus(status int) reply { return reply{status, r.body} }

// request is a JSON-RPC request.
type request struct {
	Method string
	Params []json.RawMessage
}

// dialScripted connects to a loopback node with Creditcoin's chain id, whose
// latest block is 100. answer gives its reply to every other request.
func dialScripted(t *testing.T, answer func(request) reply) *Client {
	t.Helper()
	fixed := map[string]reply{
		"eth_chainId":        result(`"0x18e8e"`),
		"web3_clientVersion": result(`"creditcoin3"`),
		"eth_blockNumber":    result(`"0x64"`),
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var call request
		if err := json.NewDecoder(r.Body).Decode(&call); err != nil {
			t.Errorf("the request is not JSON-RPC: %v", err)
		}
		response, ok := fixed[call.Method]
		if !ok {
			response = answer(call)
		}
		if response == (reply{}) {
			panic(http.ErrAbortHandler)
		}
		w.WriteHeader(response.status)
		fmt.Fprint(w, response.body)
	}))
	t.Cleanup(server.Close)
	client, err := Dial(t.Context(), server.URL)
	require.NoError(t, err)
	t.Cleanup(client.Close)
	return client
}

func always(r reply) func(request) reply {
	return func(request) reply { return r }
}

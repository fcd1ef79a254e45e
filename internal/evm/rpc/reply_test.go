package rpc

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	gethrpc "github.com/ethereum/go-ethereum/rpc"
	"github.com/stretchr/testify/require"
)

const creditcoinRevert = "VM Exception while processing transaction: revert"

var replies = []struct {
	name  string
	reply reply
	want  Kind
}{
	{"success", result(`"0x01"`), OK},

	{"geth revert", failureWithData(3, "execution reverted", `"0x12345678"`), Reverted},
	{"geth revert without data", failure(-32000, "execution reverted"), Reverted},
	{"revert whose reason is a pool's", failure(3, "execution reverted: insufficient funds"), Reverted},
	{"Frontier revert", failureWithData(-32603, creditcoinRevert, `"12345678"`), Reverted},

	{"geth known", failure(-32000, "already known"), AlreadyKnown},
	{"Frontier known", failure(-32603, "already known"), AlreadyKnown},
	{"Substrate known", failure(-32603, "Pool(AlreadyImported)"), AlreadyKnown},
	{"anvil known", failure(-32003, "transaction already imported"), AlreadyKnown},
	{"Nethermind known", failure(-32010, "AlreadyKnown"), AlreadyKnown},
	{"Besu known", failure(-32000, "Known transaction"), AlreadyKnown},
	{"known under HTTP 400", failure(-32000, "already known").withStatus(400), AlreadyKnown},

	{"geth nonce", failure(-32000, "nonce too low: next nonce 5, tx nonce 4"), NonceTooLow},
	{"Frontier nonce", failure(-32603, "nonce too low"), NonceTooLow},
	{"Substrate nonce", failure(-32603, "Pool(Stale)"), NonceTooLow},
	{"Nethermind nonce", failure(-32010, "OldNonce, Current nonce: 5, nonce of rejected tx: 4"), NonceTooLow},
	{"Parity nonce", failure(-32010, "Transaction nonce is too low. Try incrementing the nonce."), NonceTooLow},

	{"geth replacement", failure(-32000, "replacement transaction underpriced"), Underpriced},
	{"geth minimum", failure(-32000, "transaction gas price below minimum"), Underpriced},
	{"geth base fee", failure(-32000, "max fee per gas less than block base fee"), Underpriced},
	{"Frontier base fee", failure(-32603, "gas price less than block base fee"), Underpriced},
	{"Substrate priority", failure(1014, "Priority is too low: (1 vs 1)"), Underpriced},
	{"Nethermind fee", failure(-32010, "FeeTooLow"), Underpriced},
	{"Nethermind full pool", failure(-32010, "FeeTooLowToCompete"), Underpriced},
	{"Nethermind replacement", failure(-32010, "ReplacementNotAllowed"), Underpriced},
	{"Besu minimum", failure(-32009, "Gas price below configured minimum gas price"), Underpriced},

	{"geth funds", failure(-32000, "insufficient funds for gas * price + value"), OutOfFunds},
	{"geth estimate", failure(-32000, "gas required exceeds allowance (0)"), OutOfFunds},
	{"Nethermind funds", failure(-32010, "InsufficientFunds, Account balance: 0, cumulative cost: 1"), OutOfFunds},
	{"Besu funds", failure(-32004, "Upfront cost exceeds account balance"), OutOfFunds},

	{"HTTP 429", page(429, "slow down"), RateLimited},
	{"code 429", failure(429, "Your app has exceeded its capacity"), RateLimited},
	{"rate under -32005", failure(-32005, "daily request count exceeded, request rate limited"), RateLimited},
	{"rate under HTTP 403", page(403, "Rate limit exceeded"), RateLimited},

	{"HTTP 413", page(413, ""), TooLarge},
	{"geth batch", failure(-32600, "batch too large"), TooLarge},
	{"geth response", failure(-32003, "response too large"), TooLarge},
	{"Frontier range", failure(-32603, "block range is too wide (maximum 2048)"), TooLarge},
	{"Frontier results", failure(-32603, "query returned more than 10000 results"), TooLarge},
	{"Frontier slow query", failure(-32603, "query timeout of 10 seconds exceeded"), TooLarge},
	{"size under -32602", failure(-32602, "Log response size exceeded."), TooLarge},
	{"unnamed limit", failure(-32005, "limit exceeded"), OverLimit},

	{"dropped connection", reply{}, NoReply},
	{"web page", page(200, "<html>"), NoReply},
	{"HTTP 408", page(408, ""), Unavailable},
	{"HTTP 502", page(502, "<html>"), Unavailable},
	{"refusal under HTTP 500", failure(-32000, "transaction underpriced").withStatus(500), Unavailable},
	{"redirect", page(302, ""), Unavailable},
	{"geth time-out", failure(-32002, "request timed out"), Unavailable},
	{"geth behind", failure(-32000, "header not found"), Behind},

	{"geth without finality", failure(-32000, "finalized block not found"), Unsupported},
	{"Besu without finality", failure(-39001, "Unknown block"), Unsupported},
	{"bad parameter", failure(-32602, "invalid argument 0: hex string without 0x prefix"), Unsupported},

	{"HTTP 401", page(401, "invalid project id"), Denied},
	{"geth gas limit", failure(-32000, "exceeds block gas limit"), Refused},
	{"geth pruned", failure(4444, "pruned history unavailable"), Pruned},
	{"geth pruned state", failure(-32000, "missing trie node 5e1f (path )"), Pruned},
	{"Substrate pruned state", failure(-32603, "UnknownBlock: State already discarded for 0x5e1f"), Pruned},
	{"anvil behind", failure(-32602, "BlockOutOfRangeError: block height is 5 but requested was 8"), Behind},
	{"Nethermind behind", failure(-32010, "NonceGap, Future nonce. Expected nonce: 4"), Behind},
	{"within a gateway's", failureWithData(-32603, "Internal JSON-RPC error.", `{"message":"OldNonce"}`), NonceTooLow},
	{"VM failure", failureWithData(-32015, "VM execution error.", `"Out of gas"`), Refused},
	{"phrase inside a word", failure(-32000, "unknown transaction type"), Refused},
}

func TestClassifySortsEachClientsReplies(t *testing.T) {
	for _, c := range replies {
		t.Run(c.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				err := dialScripted(t, always(c.reply)).SendRaw(t.Context(), []byte{1})
				require.Equal(t, c.want, Classify(err), "%v", err)
				if err != nil {
					require.Equal(t, c.want, Classify(fmt.Errorf("already known: %w", err)),
						"only the node's words count")
				}
			})
		})
	}
}

func TestARefusalInUnknownWordsOfATransactionThatTheNodeHasIsNone(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client := dialScripted(t, func(call request) reply {
			if call.Method == "eth_getTransactionByHash" {
				return result(`{"nonce":"0x1"}`)
			}
			return failure(-32000, "seen it")
		})
		require.Equal(t, AlreadyKnown, Classify(client.SendRaw(t.Context(), []byte{1})))
	})
}

func TestARequestThatRunsOutOfTimeHasNoReply(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newNode(always(reply{}))
		client := dial(t, n)
		n.set(func() { n.hangs = true })
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		err := client.SendRaw(ctx, []byte{1})
		require.ErrorIs(t, err, context.DeadlineExceeded)
		require.Equal(t, NoReply, Classify(err))
	})
}

func TestAnErrorShowsOnlyTheSchemeAndTheHost(t *testing.T) {
	const quoted = "no route for user-secret:pass-secret at /v3/path-secret?key=query%2Fsecret (query/secret)"
	eachOnFakeClock(t, map[string]reply{
		"no reply":        {},
		"page":            page(404, quoted),
		"cut page":        page(502, strings.Repeat(".", 170)+"/path-secret"),
		"error":           failure(-32000, quoted),
		"data":            failureWithData(-32000, "no", `{"message":"`+quoted+`"}`),
		"revert's reason": failure(-32000, "execution reverted: "+quoted),
	}, func(t *testing.T, r reply) {
		client := dialScripted(t, always(r))
		_, err := client.Call(t.Context(), Message{})
		require.Error(t, err)
		require.NotRegexp(t, "secret|path-", err.Error())
		require.Equal(t, "https://node.invalid", client.String())
	})
}

func TestEveryPhraseReachesItsOwnRule(t *testing.T) {
	rules := rulesFor("eth_sendRawTransaction", 0)
	for _, r := range rules {
		for _, phrase := range r.phrases {
			require.Equal(t, r.kind, classifyMessage(rules, nil, phrase, Refused), phrase)
		}
	}
}

// jsonError is a JSON-RPC error as go-ethereum's client returns it.
type jsonError struct {
	code          int
	message, data string
}

func (e jsonError) Error() string  { return e.message }
func (e jsonError) ErrorCode() int { return e.code }
func (e jsonError) ErrorData() any { return e.data }

func FuzzClassify(f *testing.F) {
	f.Add(-32603, creditcoinRevert, "0x12345678", 500)
	f.Add(-32010, "FeeTooLow\n", "", 400)
	f.Add(3, `{"error":{"code":3,"data":{"data":"Reverted 0x12345678"}}}`, "Reverted 0x", 200)
	f.Add(-32005, "limit exceeded", "", 429)
	client := newEndpoint("node")
	f.Fuzz(func(t *testing.T, code int, message, data string, status int) {
		answered := client.explain("method", jsonError{code, message, data})
		require.NotContains(t, []Kind{OK, NoReply, Denied}, Classify(answered))
		require.NotContains(t, answered.Error(), "\n")

		// Whatever its body says, only a 4xx status can mean that a pool has turned a transaction away.
		status = 300 + (status&0xffff)%300
		kind := Classify(client.explain("method", gethrpc.HTTPError{StatusCode: status, Body: []byte(message)}))
		require.NotContains(t, []Kind{OK, NoReply, Refused}, kind)
		if (status < 400 || status > 499) && kind != Reverted {
			require.Equal(t, Unavailable, kind)
		}
	})
}

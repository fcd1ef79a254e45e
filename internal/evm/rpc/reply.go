package rpc

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"unicode"

	gethrpc "github.com/ethereum/go-ethereum/rpc"
)

// Kind says what the outcome of a request means, whichever client the node runs.
type Kind int

// The kinds of outcome. From NoReply to RateLimited they are passing failures:
// the same request may succeed later, and the node may have acted on this one.
const (
	// OK means that the request succeeded.
	OK Kind = iota

	// NoReply means that the connection failed or timed out, or that what came back could not be read.
	NoReply
	// Unavailable means that the node or its gateway says that it is busy, down or out of time.
	Unavailable
	// Behind means that the node lacks a block or its state. It usually has yet to
	// catch up, but a node that has pruned the block uses the same words.
	Behind
	// RateLimited means that the caller must wait before it sends more requests.
	RateLimited

	// TooLarge means that the request, its range or its answer is over a limit, so the caller must ask for less.
	TooLarge
	// Reverted means that a contract refused. The error is a [*Revert].
	Reverted
	// AlreadyKnown means that the node has this very transaction already.
	AlreadyKnown
	// NonceTooLow means that a mined transaction has used the nonce.
	NonceTooLow
	// Underpriced means that a transaction offers too little to enter the pool or to replace another.
	Underpriced
	// OutOfFunds means that the account cannot pay for the gas and the value.
	OutOfFunds
	// Unsupported means that the node does not take a parameter, such as a block tag.
	Unsupported
	// Denied means any other HTTP 4xx status, such as that for a wrong API key.
	// It says nothing about what the node holds.
	Denied
	// Refused means any other JSON-RPC error.
	Refused
)

// Classify returns the kind of an error from a [Client], which may be wrapped.
// An error that holds no answer from a node counts as [NoReply].
func Classify(err error) Kind {
	if err == nil {
		return OK
	}
	if IsRevert(err) {
		return Reverted
	}
	if reply, ok := errors.AsType[gethrpc.Error](err); ok {
		return classifyMessage(reply.ErrorCode(), reply.Error(), Refused)
	}
	if reply, ok := errors.AsType[gethrpc.HTTPError](err); ok {
		return classifyStatus(reply)
	}
	return NoReply
}

func classifyStatus(reply gethrpc.HTTPError) Kind {
	switch status := reply.StatusCode; {
	case status == http.StatusTooManyRequests:
		return RateLimited
	case status == http.StatusRequestEntityTooLarge:
		return TooLarge
	case status == http.StatusRequestTimeout, status/100 != 4:
		return Unavailable
	default:
		// Some gateways pass a node's JSON-RPC error on under a 4xx status.
		return classifyMessage(0, string(reply.Body), Denied)
	}
}

// rule gives a kind to the replies that have one of its codes or phrases.
type rule struct {
	kind  Kind
	codes []int
	// phrases are written as [words] returns them.
	phrases []string
}

// rules is read from the top, and the first match wins. Wordings mostly come
// before codes, because Creditcoin sends -32603 for everything and providers
// send -32005 and -32602 for several things.
var rules = []rule{
	{kind: AlreadyKnown, phrases: []string{"already known", "already imported", "known transaction"}},
	{kind: NonceTooLow, phrases: []string{"nonce too low", "nonce is too low", "old nonce", "pool stale"}},
	{kind: OutOfFunds, phrases: []string{
		"insufficient funds", "insufficient balance", "exceeds allowance", "exceeds account balance",
	}},
	{kind: Underpriced, phrases: []string{
		"underpriced", "base fee", "fee too low", "priority is too low", "replacement not allowed",
		"gas price too low", "gas price is too low", "gas price below", "another transaction with same nonce",
	}},
	{kind: RateLimited, codes: []int{http.StatusTooManyRequests}, phrases: []string{
		"rate limit", "rate exceeded", "too many requests", "request limit", "request count", "per second",
	}},
	{kind: TooLarge, phrases: []string{
		"too large", "too wide", "too many results", "too many logs", "returned more than", "size exceeded",
		"exceeds max results", "maximum block range", "max block range", "query timeout",
	}},
	// Besu and Erigon send -39001 for a finality tag that they cannot resolve.
	{kind: Unsupported, codes: []int{-39001}, phrases: []string{
		"finalized block not found", "tag not supported", "unsupported block tag", "invalid block tag",
		"parsing finalized",
	}},
	{kind: Behind, phrases: []string{
		"header not found", "block not found", "unknown block", "missing trie node", "syncing",
	}},
	{kind: Unavailable, phrases: []string{
		"timed out", "timeout", "deadline exceeded", "busy", "service unavailable", "temporarily unavailable",
	}},
	// A bare "limit exceeded" does not say which limit. Asking for less is
	// the safer guess, since waiting never cures a range that is too wide.
	{kind: TooLarge, codes: []int{-32005}},
	{kind: Unsupported, codes: []int{-32602}},
}

func classifyMessage(code int, message string, otherwise Kind) Kind {
	text := " " + words(message)
	// A phrase must begin a word, or "unknown transaction type" would be a known transaction.
	occurs := func(phrase string) bool { return strings.Contains(text, " "+phrase) }
	for _, r := range rules {
		if slices.Contains(r.codes, code) || slices.ContainsFunc(r.phrases, occurs) {
			return r.kind
		}
	}
	return otherwise
}

// words returns a message as lower-case words with one space between them, so
// that "FeeTooLow", "FEE_TOO_LOW" and "fee too low" are one wording.
func words(message string) string {
	var spaced strings.Builder
	var previous rune
	for _, r := range message {
		startsWord := unicode.IsUpper(r) && unicode.IsLower(previous)
		if startsWord || !unicode.IsLetter(r) {
			spaced.WriteByte(' ')
		}
		if unicode.IsLetter(r) {
			spaced.WriteRune(unicode.ToLower(r))
		}
		previous = r
	}
	return strings.Join(strings.Fields(spaced.String()), " ")
}

// revertData reports whether a node's reply is a revert, and returns the data
// that came with it. It goes by the wording, because the code varies: 3 from
// go-ethereum, -32603 from Creditcoin.
func revertData(err error) (string, bool) {
	reply, ok := errors.AsType[dataError](err)
	if !ok || !strings.Contains(strings.ToLower(reply.Error()), "revert") {
		return "", false
	}
	data, _ := reply.ErrorData().(string) // Data of another type counts as none.
	return data, true
}

type dataError interface {
	error
	gethrpc.DataError
}

package rpc

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"unicode"
)

// Kind says what the outcome of a request means, whichever client the node runs.
type Kind int

// The kinds of outcome. From NoReply to RateLimited they are passing failures, which the [Client] waits out for a
// while. TooLarge, and those from Pruned on, are one endpoint's, so that the next is asked.
const (
	// OK means that the request succeeded.
	OK Kind = iota

	// NoReply means that the connection failed or timed out, or that what came back could not be read.
	NoReply
	// Unavailable means that the node or its gateway says that it is busy, down or out of time.
	Unavailable
	// Behind means that the node has yet to catch up with a block.
	Behind
	// OverLimit means that a limit is exceeded, and the node does not say whether of rate or of size.
	OverLimit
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
	// Pruned means that the node no longer has a block's state or logs.
	Pruned
	// Unsupported means that the node does not take a parameter, such as a block tag.
	Unsupported
	// Denied means any other HTTP 4xx status, such as that for a wrong API key, or an
	// endpoint on another chain. It says nothing about what the node holds.
	Denied
	// Refused means any other JSON-RPC error.
	Refused

	kinds
)

// String returns the kind as a metric's label.
func (k Kind) String() string {
	return [kinds]string{
		"ok", "no_reply", "unavailable", "behind", "over_limit", "rate_limited", "too_large", "reverted",
		"already_known", "nonce_too_low", "underpriced", "out_of_funds", "pruned", "unsupported", "denied", "refused",
	}[k]
}

// Classify returns the kind of an error from a [Client], which may be wrapped.
// An error that holds no answer from a node counts as [NoReply].
func Classify(err error) Kind {
	if err == nil {
		return OK
	}
	if IsRevert(err) {
		return Reverted
	}
	if failure, ok := errors.AsType[*nodeError](err); ok {
		return failure.kind
	}
	return NoReply
}

// rule gives a kind to the replies that have one of its codes or phrases.
type rule struct {
	kind  Kind
	codes []int
	// phrases are written as [words] returns them.
	phrases []string
}

// transactionRules come before the others, for a request that carries a transaction. In any other
// reply, words such as "temporarily banned" or "insufficient balance" are about the provider's customer.
var transactionRules = []rule{
	{kind: AlreadyKnown, phrases: []string{
		"already known", "already imported", "known transaction", "already exists", "already in",
		"duplicate transaction", "existing tx", "temporarily banned",
	}},
	{kind: NonceTooLow, phrases: []string{
		"nonce too low", "nonce is too low", "old nonce", "pool stale", "nonce has already been used",
		"nonce already used", "transaction is outdated",
	}},
	{kind: OutOfFunds, phrases: []string{
		"insufficient funds", "insufficient balance", "insufficient sender balance", "exceeds allowance",
		"exceeds account balance", "have enough funds", "out of fund", "balance too low", "inability to pay",
	}},
	{kind: Underpriced, phrases: []string{
		"underpriced", "base fee", "fee too low", "fee cap too low", "priority is too low", "too low priority",
		"replacement not allowed", "could not replace", "gas price too low", "gas price is too low", "gas price below",
		"another transaction with same nonce", "tip cap below", "tip too low",
	}},
}

// rules is read from the top, and the first match wins. Wordings mostly come
// before codes, because Creditcoin sends -32603 for everything and providers
// send -32005 and -32602 for several things.
var rules = []rule{
	{kind: RateLimited, codes: []int{http.StatusTooManyRequests}, phrases: []string{
		"rate limit", "ratelimit", "rate exceeded", "too many requests", "request limit", "request count", "per second",
		"per minute", "quota", "throttl", "capacity", "compute units", "slow down",
	}},
	{kind: TooLarge, phrases: []string{
		"too large", "too wide", "too big", "too many results", "too many logs", "too many blocks",
		"returned more than", "size exceeded", "exceeds max results", "maximum block range", "max block range",
		"range limit", "is limited to", "query timeout", "batch",
	}},
	// Besu and Erigon send -39001 for a finality tag that they cannot resolve.
	{kind: Unsupported, codes: []int{-39001}, phrases: []string{
		"finalized block not found", "tag not supported", "unsupported block tag", "invalid block tag",
		"parsing finalized",
	}},
	{kind: Pruned, codes: []int{4444}, phrases: []string{
		"pruned", "pruning", "missing trie node", "historical state", "state is not available", "state not available",
		"state unavailable", "no state available", "already discarded", "archive", "too old",
	}},
	// A nonce is too high for a node that has not seen the transaction before it.
	{kind: Behind, phrases: []string{
		"header not found", "block not found", "unknown block", "syncing", "out of range", "beyond current head",
		"expect block number", "future block", "block is in the future", "after last accepted block",
		"indexing is in progress", "nonce too high", "nonce gap",
	}},
	{kind: Unavailable, phrases: []string{
		"timed out", "timeout", "deadline exceeded", "busy", "overloaded", "unavailable", "try again", "bad gateway",
		"upstream", "no backend", "internal error", "internal server error", "pool is full", "txpool is full",
	}},
	{kind: OverLimit, codes: []int{-32005, -32007, -32016, -32029, -32090}, phrases: []string{
		"limit exceeded", "limit reached",
	}},
	{kind: Unsupported, codes: []int{-32602}},
}

// rulesFor returns those for a method's failure under an HTTP status.
func rulesFor(method string, status int) []rule {
	carriesTransaction := method == "eth_sendRawTransaction" || method == "eth_call" || method == "eth_estimateGas"
	aboutCustomer := status >= http.StatusUnauthorized && status <= http.StatusForbidden
	if carriesTransaction && !aboutCustomer {
		return slices.Concat(transactionRules, rules)
	}
	return rules
}

func classifyMessage(rules []rule, codes []int, message string, otherwise Kind) Kind {
	text := " " + words(message)
	// A phrase must begin a word, or "unknown transaction type" would be a known transaction.
	occurs := func(phrase string) bool { return strings.Contains(text, " "+phrase) }
	given := func(code int) bool { return slices.Contains(codes, code) }
	for _, r := range rules {
		if slices.ContainsFunc(r.codes, given) || slices.ContainsFunc(r.phrases, occurs) {
			return r.kind
		}
	}
	return otherwise
}

// knowsTag tells apart the two [Unsupported] answers to a block tag. A node that has no
// block for the tag may only be restarting. One that rejects the tag itself will never serve it.
func knowsTag(refusal error) bool {
	said := words(refusal.Error())
	return errors.Is(refusal, errNoBlock) ||
		strings.Contains(said, "not found") || strings.Contains(said, "unknown block")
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

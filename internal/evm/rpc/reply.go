package rpc

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	// maxNesting is how deep a node's error is looked for within those that gateways have wrapped around it.
	maxNesting = 4
	// The codes of go-ethereum for a revert, and of Nethermind and Parity for any failure of the EVM.
	codeReverted, codeVMError = 3, -32015
)

// failedReply is all that came back for a request that failed, in one form whoever has worded it.
type failedReply struct {
	err error
	// status is that of HTTP, or 0 if it was a success.
	status int
	// codes, messages and data are those of a JSON-RPC error and of the errors within it, from the outside in.
	codes          []int
	messages, data []string
}

func readReply(err error) failedReply {
	r := failedReply{err: err}
	if answer, ok := errors.AsType[gethrpc.HTTPError](err); ok {
		// Some gateways pass a node's JSON-RPC error on under a status of their own.
		r.status = answer.StatusCode
		var body any
		if json.Unmarshal(answer.Body, &body) == nil {
			r.collect(body, 0)
		}
		if len(r.messages) == 0 {
			r.messages = []string{string(answer.Body)}
		}
	} else if answer, ok := errors.AsType[gethrpc.Error](err); ok {
		r.codes, r.messages = []int{answer.ErrorCode()}, []string{answer.Error()}
		if withData, ok := answer.(gethrpc.DataError); ok {
			r.collect(withData.ErrorData(), 0)
		}
	}
	return r
}

// collect takes in an error's data, which may be another error.
func (r *failedReply) collect(value any, depth int) {
	if text, ok := value.(string); ok {
		r.data = append(r.data, text)
	}
	fields, ok := value.(map[string]any)
	if !ok || depth == maxNesting {
		return
	}
	if code, ok := fields["code"].(float64); ok {
		r.codes = append(r.codes, int(code))
	}
	if message, ok := fields["message"].(string); ok {
		r.messages = append(r.messages, message)
	}
	for _, name := range []string{"data", "error", "originalError", "cause", "result", "return"} {
		r.collect(fields[name], depth+1)
	}
}

// remarks returns the messages, and the data that is in words.
func (r failedReply) remarks() []string {
	isHex := func(text string) bool { return text == "" || onlyHex.MatchString(text) }
	return slices.Compact(slices.DeleteFunc(slices.Concat(r.messages, r.data), isHex))
}

// String returns the failure in the node's words, which may hold anything.
func (r failedReply) String() string {
	if r.status != 0 || len(r.remarks()) == 0 {
		return web.WithoutURL(r.err).Error()
	}
	return strings.Join(r.remarks(), ": ")
}

// kind returns that of a method's failure which is no revert.
func (r failedReply) kind(method string) Kind {
	rules, text := rulesFor(method, r.status), strings.Join(r.remarks(), " ")
	switch {
	case r.status == http.StatusTooManyRequests:
		return RateLimited
	case r.status == http.StatusRequestEntityTooLarge, errors.Is(r.err, web.ErrTooLarge):
		return TooLarge
	case r.status == http.StatusRequestTimeout:
		return Unavailable
	case r.status/100 == 4:
		// A gateway may send -32602 for a wrong key, which must not pass for a node that lacks the finalized tag.
		isBadParameter := func(code int) bool { return code == -32602 }
		return classifyMessage(rules, slices.DeleteFunc(slices.Clone(r.codes), isBadParameter), text, Denied)
	case r.status != 0:
		return Unavailable
	case len(r.codes) > 0:
		return classifyMessage(rules, r.codes, text, Refused)
	case r.leavesOutCalls():
		return TooLarge
	}
	return NoReply
}

// leavesOutCalls reports whether a batch has been answered in part, or with one object in place of a list.
func (r failedReply) leavesOutCalls() bool {
	mismatch, ok := errors.AsType[*json.UnmarshalTypeError](r.err)
	return errors.Is(r.err, gethrpc.ErrMissingBatchResponse) ||
		(ok && mismatch.Value == "object" && mismatch.Field == "")
}

var (
	onlyHex = regexp.MustCompile(`^(0x)?([0-9a-fA-F]{2})*$`)
	// encodedError matches a selector and whole words. Neither an address nor a hash has such a length.
	encodedError = regexp.MustCompile(`(?:^|\b0x)([0-9a-fA-F]{8}(?:[0-9a-fA-F]{64})*)\b`)
	statedReason = regexp.MustCompile(`(?i)\brevert(?:ed)?:? +(\S.*)`)
)

// revert returns the contract's refusal, or nil if the failure is none. Neither the code nor the place of the data
// is the same from one client to the next. quote takes secrets out of a reason that is in the node's words.
func (r failedReply) revert(quote func(string) string) *Revert {
	if len(r.codes) == 0 {
		return nil
	}
	var data []byte
	for _, text := range slices.Concat(r.data, r.messages) {
		if match := encodedError.FindStringSubmatch(text); match != nil && data == nil {
			data = common.FromHex(match[1])
		}
	}
	remarks := strings.Join(r.remarks(), "\n")
	says := strings.Contains(strings.ToLower(remarks), "revert")
	shows := data != nil && (slices.Contains(r.codes, codeVMError) || slices.Contains(r.codes, codeReverted) ||
		findError([selectorSize]byte(data)) != nil)
	if !says && !shows {
		return nil
	}
	revert := DecodeRevert(data)
	if reason := statedReason.FindStringSubmatch(remarks); data == nil && reason != nil && reason[1] != "0x" {
		revert.Detail = cmp.Or(quote(reason[1]), revert.Detail)
	}
	return revert
}

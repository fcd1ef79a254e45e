package api

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/danielgtaylor/huma/v2"

	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/register"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/prover"
)

// The codes of problems that are no refusal.
const (
	codeInvalid  = "InvalidRequest"
	codeNotFound = "NotFound"
	codeBusy     = "Busy"
)

const blocksInAWeek = 1008

// Problem is an RFC 9457 error.
type Problem struct {
	Type   string `json:"type"`
	Title  string `json:"title"`
	Status int    `json:"status"`
	Detail string `json:"detail"`
	Code   string `json:"code" doc:"A refusal code, or the kind of a failure"`
	// The last two are for refusals.
	WaitingHelps    *bool  `json:"waitingHelps,omitempty"`
	WaitUntilHeight uint32 `json:"waitUntilHeight,omitempty"`

	retryAfter uint32 // seconds
}

func (p *Problem) Error() string { return p.Detail }

// GetStatus implements [huma.StatusError].
func (p *Problem) GetStatus() int { return p.Status }

// ContentType implements [huma.ContentTypeFilter].
func (*Problem) ContentType(string) string { return "application/problem+json" }

// GetHeaders implements [huma.HeadersError].
func (p *Problem) GetHeaders() http.Header {
	if p.retryAfter == 0 {
		return nil
	}
	return http.Header{"Retry-After": {strconv.Itoa(int(p.retryAfter))}}
}

func newProblem(status int, code, format string, args ...any) *Problem {
	return &Problem{
		Type:   "about:blank",
		Title:  http.StatusText(status),
		Status: status,
		Code:   code,
		Detail: fmt.Sprintf(format, args...),
	}
}

func notFound(format string, args ...any) *Problem {
	return newProblem(http.StatusNotFound, codeNotFound, format, args...)
}

func invalid(err error) *Problem { return newProblem(http.StatusBadRequest, codeInvalid, "%v", err) }

// init makes huma's own errors, such as those of validation, problems like ours,
// in replies and in the OpenAPI document. huma offers only a global variable for that.
func init() {
	huma.NewError = func(status int, message string, causes ...error) huma.StatusError {
		for _, cause := range causes[:min(len(causes), 5)] {
			// The cause's own text would quote the whole value, which may be huge.
			if detail, ok := errors.AsType[*huma.ErrorDetail](cause); ok {
				field := strings.TrimPrefix(detail.Location, "body.")
				message += fmt.Sprintf("; %.100s: %.200s", field, detail.Message)
			}
		}
		if status >= http.StatusInternalServerError {
			return newProblem(status, report.CodeFailed, "%s", message)
		} else if status == http.StatusUnprocessableEntity { // which is for refusals here
			status = http.StatusBadRequest
		}
		return newProblem(status, codeInvalid, "%s", message)
	}
}

// refusedAt is a refusal together with the tip that it was made at.
type refusedAt struct {
	error
	tip uint32
}

func (w refusedAt) Unwrap() error { return w.error }

// problemOf gives "not yet" the status 409, and "never" 422 or 404.
func problemOf(err error) *Problem {
	if problem, ok := errors.AsType[*Problem](err); ok {
		return problem
	}
	refusal, refused := errors.AsType[*prover.Refusal](err)
	switch {
	case errors.Is(err, payout.ErrNoEVM):
		return notFound("this service has no EVM: its operator must give --evm and --deployment")
	case errors.Is(err, payout.ErrNoCreditor):
		return notFound("%v", err)
	case errors.Is(err, payout.ErrWhichOutput), errors.As(err, new(register.InputError)),
		errors.Is(err, db.ErrWatchRefused), errors.Is(err, payout.ErrQuery), errors.Is(err, bitcoin.ErrBusyAddress):
		return invalid(err)
	case !refused:
		return newProblem(http.StatusBadGateway, report.CodeFailed, "%v", err)
	}
	status := http.StatusUnprocessableEntity
	if refusal.WaitingHelps() {
		status = http.StatusConflict
	} else if refusal.Code == prover.TxNotFound {
		status = http.StatusNotFound
	}
	problem := newProblem(status, string(refusal.Code), "%s", refusal.Message())
	problem.WaitingHelps = new(refusal.WaitingHelps())
	problem.WaitUntilHeight = refusal.WaitUntil
	if at, ok := errors.AsType[refusedAt](err); ok && refusal.WaitingHelps() {
		// The last block comes at a random time, so the client is told to wait
		// for those before it, and then to ask every minute.
		blocksBeforeLast := refusal.WaitUntil - min(refusal.WaitUntil, at.tip+1)
		problem.retryAfter = 60 + min(blocksBeforeLast, blocksInAWeek)*uint32(payout.BlockTime.Seconds())
	}
	return problem
}

func writeProblem(w http.ResponseWriter, _ *http.Request, status int, code, message string) {
	w.Header().Set("Content-Type", "application/problem+json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(newProblem(status, code, "%s", message)) // the client has gone
}

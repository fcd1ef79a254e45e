package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/prover"
)

func (a *app) startLog() error {
	var level slog.Level
	if level.UnmarshalText([]byte(a.logLevel)) != nil {
		return errors.New("--log-level must be debug, info, warn or error")
	}
	a.log = slog.New(slog.NewTextHandler(a.stderr, &slog.HandlerOptions{Level: level}))
	return nil
}

// print writes a command's result: value with --json, otherwise what text writes.
func (a *app) print(value any, text func(t *table)) error {
	if a.json {
		return writeJSON(a.stdout, value)
	}
	return writeTable(a.stdout, text)
}

func writeJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// table lines labelled values up.
type table struct{ w *tabwriter.Writer }

func writeTable(w io.Writer, fill func(t *table)) error {
	t := &table{tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)}
	fill(t)
	return t.w.Flush()
}

func (t *table) line(format string, args ...any) {
	_, _ = fmt.Fprintf(t.w, format+"\n", args...) // Flush reports the error
}

func (t *table) row(label, format string, args ...any) { t.line(label+"\t"+format, args...) }

// warn adds a row for a warning, if there is one.
func (t *table) warn(warning string) {
	if warning != "" {
		t.row("WARNING", "%s", warning)
	}
}

// call shows a transaction that somebody else must send.
func (t *table) call(sender string, call rpc.Message) {
	t.line("Send this transaction from %s:", sender)
	t.row("To", "%s", call.To)
	t.row("Data", "%s", call.Data)
}

func (t *table) payout(p report.Payout) {
	t.row("Payout", "%s:%d", p.TxID, p.Vout)
	t.row("Amount", "%s satoshis to %s (%s)", report.Grouped(p.AmountSats), cmp.Or(p.Address, "a script"), p.ScriptType)
	t.row("Borrower", "%s", p.Borrower)
	if p.Payer != "" {
		t.row("Payer", "%s", p.Payer)
	}
	mined := time.Unix(int64(p.BlockTimestamp), 0).UTC()
	t.row("Block", "%d of %s, %s", p.BlockHeight, p.Network, mined.Format("2006-01-02 15:04 MST"))
	for _, claim := range p.Also {
		t.row("Also", "output %d, %s satoshis for %s", claim.Vout, report.Grouped(claim.AmountSats), claim.Borrower)
	}
	anchor := fmt.Sprintf("%d headers from", p.HeaderCount)
	if p.HistoryFrom != nil {
		anchor = "one header in the history of"
	}
	t.row("Proof", "%s profile, %s checkpoint %d, branch of %d", p.Profile, anchor, p.CheckpointHeight, p.MerkleDepth)
}

// failure is an error as --json prints it.
type failure struct {
	report.Error
	// State and Profile are for a payout that "cairn prove" refuses.
	State   string         `json:"state,omitempty"`
	Profile prover.Profile `json:"profile,omitempty"`
}

// errReported ends a command that has failed in part, and has printed a result that says so.
var errReported = errors.New("see the result")

// describeError returns an error as --json prints it, and as a line of text.
func describeError(err error) (report.Error, string) {
	if refusal, refused := errors.AsType[*prover.Refusal](err); refused {
		described := report.NewRefusal(refusal)
		return described, "Refused: " + described.Code + ": " + described.Message
	}
	described := report.Error{Code: report.CodeFailed, Message: web.RedactCredentials(err.Error())}
	if errors.Is(err, context.Canceled) {
		described.Message = "interrupted"
	}
	return described, "Error: " + described.Message
}

func (a *app) printError(cmd *cobra.Command, err error) {
	if errors.Is(err, errReported) {
		return
	}
	var described failure
	var text string
	described.Error, text = describeError(err)
	if in, ok := errors.AsType[refusedInState](err); ok {
		described.State = in.state
		described.Profile = in.profile
		text += fmt.Sprintf("\nState: %s, in the %s profile", in.state, in.profile)
	}
	if errors.As(err, new(usageError)) {
		described.Code = "Usage"
		text += fmt.Sprintf("\nSee %q.", cmd.CommandPath()+" --help")
	}
	// Nothing is left to tell a failed write to.
	if a.json {
		_ = writeJSON(a.stdout, map[string]failure{"error": described})
	} else {
		_, _ = fmt.Fprintln(a.stderr, text)
	}
}

package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/client"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

func saveCSV(path string, payouts []client.ListedPayout) error {
	var text bytes.Buffer
	if err := cmp.Or(writeCSV(&text, payouts), os.WriteFile(path, text.Bytes(), 0o644)); err != nil {
		return fmt.Errorf("save the list: %w", err)
	}
	return nil
}

// writeCSV names a payout as TXID:VOUT, since a spreadsheet may take a bare txid for a number.
func writeCSV(w io.Writer, payouts []client.ListedPayout) error {
	rows := [][]string{{"date", "btc", "satoshis", "state", "address", "payout", "height", "note"}}
	for _, p := range payouts {
		var note string
		if p.Refusal != nil {
			note = p.Refusal.Message
		}
		rows = append(rows, []string{
			p.Date.Format(time.RFC3339), report.BTC(p.AmountSats), fmt.Sprint(p.AmountSats), string(p.State),
			p.Address, fmt.Sprintf("%s:%d", p.TxID, p.Vout), fmt.Sprint(p.BlockHeight), asText(note),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// asText keeps a spreadsheet from running a cell as a formula.
func asText(cell string) string {
	if trimmed := strings.TrimSpace(cell); trimmed != "" && strings.ContainsRune("=+-@", rune(trimmed[0])) {
		return "'" + cell
	}
	return cell
}

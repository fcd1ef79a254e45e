package main

import (
	"bytes"
	"context"
	"fmt"
	"net/http/httptest"
	"os"
	"path/filepath"
	"time"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/txparse"
)

// yearTable has the program list a year of daily payouts, which builds the proof of each, from an explorer on loopback.
func yearTable(ctx context.Context, scratch string) error {
	wallet := testkit.NewWallet(1)
	explorer, err := newYear(wallet.Script(txparse.P2WPKH), wallet.Script(txparse.P2TR))
	if err != nil {
		return err
	}
	server := httptest.NewServer(explorer.handler())
	defer server.Close()
	archive, list := filepath.Join(scratch, "year"), filepath.Join(scratch, "year.csv")
	if err := explorer.writeHeaders(archive); err != nil {
		return err
	}

	head("A year of daily payouts", "Requests", "Bytes", "Against scanning", "Peak memory", "Time")
	var scanned int64
	for i, way := range []struct {
		name    string
		kind    txparse.ScriptType
		noIndex bool
	}{
		{"scanning every block", txparse.P2WPKH, true},
		{"an index, Taproot (full proofs)", txparse.P2TR, false},
		{"an index, P2WPKH (standard proofs)", txparse.P2WPKH, false},
	} {
		// Each run has a data folder of its own, with the headers and no notes of an earlier scan.
		common := []string{"--network=regtest", "--data", filepath.Join(scratch, fmt.Sprint("year", i))}
		sync := append([]string{"sync", "--once", "--bitcoin=file:" + archive}, common...)
		if _, err := peakMemory(ctx, scratch, sync...); err != nil {
			return err
		}
		explorer.reset(way.noIndex)
		began := time.Now()
		memory, err := peakMemory(ctx, scratch, append(common, "payouts", wallet.Address(way.kind),
			"--since=1", "--csv", list, "--bitcoin=esplora+"+server.URL)...)
		if err != nil {
			return err
		}
		took := time.Since(began).Round(100 * time.Millisecond)
		if saved, _ := os.ReadFile(list); bytes.Count(saved, []byte(",provable,")) != yearDays {
			return fmt.Errorf("%s did not prove all %d payouts", way.name, yearDays)
		}
		sent := explorer.bytes.Load()
		scanned = max(scanned, sent)
		row(way.name, report.Grouped(uint64(explorer.requests.Load())), report.Grouped(uint64(sent/1e6))+" MB",
			"1/"+report.Grouped(uint64(scanned/sent)), memory, took.String())
	}
	return nil
}

package attestor_test

import (
	"context"
	"fmt"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
)

// idleCouncil has published nothing. A real one reads an EVM chain.
type idleCouncil struct{ attestor.Council }

func (idleCouncil) State(context.Context) (attestor.State, error) {
	return attestor.State{Start: 574056, Next: 574056, Interval: checkpoint.DefaultInterval}, nil
}

func (idleCouncil) Recent(context.Context) ([]checkpoint.Checkpoint, error) { return nil, nil }

// With no signer, an attestor only watches.
func Example() {
	ctx := context.Background()
	archive, _ := headers.OpenArchive(fixtures.Payouts())
	start, _ := archive.Start(headers.Mainnet)
	opts := headers.SyncOptions{Replay: true} // the archive is old, but counts as synced
	syncer := headers.NewSyncer(headers.NewStore(start), []headers.Source{archive}, opts)
	if err := syncer.Once(ctx); err != nil {
		panic(err)
	}
	watcher, _ := attestor.New(attestor.Config{Headers: syncer, Council: idleCouncil{}})
	report, err := watcher.Run(ctx)
	fmt.Println(report.Lag, "checkpoints are due;", err)
	// Output: 5 checkpoints are due; <nil>
}

package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/demo/devchain"
	"github.com/cairn-spv/cairn/internal/dev/gas"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
)

// growthTable does each job at a usual size and at ten times that.
func growthTable(ctx context.Context, scratch string) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	head("Job", "Size", "Time", "Allocated", "Time at 10×", "Allocated at 10×")
	for _, c := range []struct {
		name   string
		size   int
		rounds int
		setUp  func(ctx context.Context, scratch string, size int) (job, error)
	}{
		{"sync headers", 100_000, 7, headersJob},
		{"sign and publish checkpoints", 48, 3, checkpointsJob},
		{"index watched addresses", 10_000, 7, watchesJob},
		{"serve clients 200 proofs each", 16, 7, clientsJob},
	} {
		var (
			jobs      [2]job
			allocated [2]float64
		)
		for i, size := range []int{c.size, 10 * c.size} {
			work, err := c.setUp(ctx, scratch, size)
			if err != nil {
				return fmt.Errorf("%s: %w", c.name, err)
			}
			jobs[i] = weighed(work, &allocated[i])
		}
		took, err := timeInTurns(c.rounds, jobs[:]...)
		if err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		memory := fmt.Sprintf("%.0f MB", allocated[0]/1e6)
		memoryGrowth := fmt.Sprintf("%.1f×", allocated[1]/allocated[0])
		row(c.name, report.Grouped(c.size), millis(took[0]), memory, times(took[1], took[0]), memoryGrowth)
	}
	return nil
}

// weighed counts the bytes that a job allocates.
func weighed(work job, bytes *float64) job {
	return func(start func()) error {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		err := work(func() { runtime.ReadMemStats(&before); start() })
		runtime.ReadMemStats(&after)
		*bytes = float64(after.TotalAlloc - before.TotalAlloc)
		return err
	}
}

func headersJob(ctx context.Context, scratch string, count int) (job, error) {
	dir := filepath.Join(scratch, fmt.Sprint("growth-", count))
	return syncJob(ctx, headers.Regtest, dir, dir+".dat"), writeRegtestArchive(dir, uint32(count))
}

func watchesJob(_ context.Context, _ string, count int) (job, error) {
	watches := watchList(count)
	return func(func()) error { _, err := watcher.NewIndex(headers.Mainnet, watches); return err }, nil
}

func clientsJob(ctx context.Context, _ string, clients int) (job, error) {
	service, err := bitcoin.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	if err != nil {
		return nil, err
	}
	handler := apiHandler(service, offline(service))
	address, err := listen(ctx, handler)
	return load(ctx, address, clients, 200, len(proofReply(ctx, handler))), err
}

// checkpointsJob has a council of one catch up, on an EVM in this process.
func checkpointsJob(ctx context.Context, scratch string, count int) (job, error) {
	dir := filepath.Join(scratch, fmt.Sprint("checkpoints-", count))
	key, noKey := memkey.Generate()
	blocks := uint32((count-1)*checkpoint.DefaultInterval + checkpoint.DefaultDepth)
	if err := errors.Join(noKey, writeRegtestArchive(dir, blocks)); err != nil {
		return nil, err
	}
	service, err := bitcoin.Replay(ctx, headers.Regtest, os.DirFS(dir))
	return func(start func()) error {
		chain, err := devchain.Start(ctx, key.Address())
		if err != nil {
			return err
		}
		defer chain.Close()
		plan := deploy.Plan{
			Attestors: []common.Address{key.Address()},
			Threshold: 1,
			Network:   headers.Regtest,
			Schedule:  checkpoint.DefaultSchedule(),
		}
		council, _, noCouncil := gas.DeployCouncil(ctx, &tx.Sender{Client: chain.Client, Key: key}, plan)
		journal, err := attestor.OpenJournal(dir + "-journal")
		if err := errors.Join(noCouncil, err); err != nil {
			return err
		}
		defer os.RemoveAll(dir + "-journal")
		defer journal.Close()
		config := attestor.Config{Headers: service.Syncer, Council: council, Signer: key, Journal: journal}
		member, err := attestor.New(config)
		if err != nil {
			return err
		}
		start()
		run, err := member.Run(ctx)
		if err == nil && len(run.Published) != count {
			err = fmt.Errorf("it published %d of %d", len(run.Published), count)
		}
		return err
	}, err
}

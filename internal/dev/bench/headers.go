package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/database"
	_ "github.com/btcsuite/btcd/database/ffldb" // btcd's own block store
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

const mainnetArchive = "../shared/chain/mainnet-0"

func headerTable(ctx context.Context, scratch string) error {
	_, chain, err := archive.Replay(ctx, headers.Mainnet, os.DirFS(mainnetArchive))
	if err != nil {
		return fmt.Errorf("%s: %w", mainnetArchive, err)
	}
	list := chain.Range(1, headers.MaxHeight)
	took, err := timeInTurns(9,
		syncJob(ctx, headers.Mainnet, mainnetArchive, filepath.Join(scratch, "mainnet.dat")),
		btcdJob(list, filepath.Join(scratch, "btcd")),
		func(func()) error {
			for i := range list {
				list[i].Hash()
			}
			return nil
		})
	if err != nil {
		return err
	}
	head("Per header", "Cairn", "btcd", "Hashing alone", "Against btcd")
	cairn, btcd, hashing := took[0], took[1], took[2]
	each := func(total time.Duration) string { return micros(total, len(list)) }
	row("validate and store", each(cairn), each(btcd), each(hashing), times(btcd, cairn))

	fmt.Println()
	head("Regtest headers", "Sync", "Reopen", "Sync ÷ reopen", "Peak memory of `cairn sync`")
	for _, count := range []uint32{100_000, 1_000_000} {
		if err := longChainRow(ctx, scratch, count); err != nil {
			return err
		}
	}
	return nil
}

// syncJob reads an archive into a new store and flushes that to disk.
func syncJob(ctx context.Context, network *headers.Network, dir, path string) job {
	return func(start func()) error {
		if err := os.RemoveAll(path); err != nil {
			return err
		}
		start()
		archive, err := headers.OpenArchive(os.DirFS(dir))
		if err != nil {
			return err
		}
		store, err := headers.OpenStore(path, network.Genesis())
		if err != nil {
			return err
		}
		syncer := headers.NewSyncer(store, []headers.Source{archive}, headers.SyncOptions{})
		return errors.Join(syncer.Once(ctx), store.Close())
	}
}

// btcdJob times only ProcessBlockHeader: the headers are parsed and the database is open beforehand.
func btcdJob(list []headers.Header, dir string) job {
	parsed := make([]wire.BlockHeader, len(list))
	for i := range list {
		_ = parsed[i].Deserialize(bytes.NewReader(list[i][:])) // any 80 bytes are a header
	}
	var db database.DB
	return func(start func()) (err error) {
		if db != nil {
			if err := errors.Join(db.Close(), os.RemoveAll(dir)); err != nil {
				return err
			}
		}
		params := headers.Mainnet.Params()
		if db, err = database.Create("ffldb", dir, params.Net); err != nil {
			return err
		}
		config := &blockchain.Config{DB: db, ChainParams: params, TimeSource: blockchain.NewMedianTime()}
		chain, err := blockchain.New(config)
		start()
		for i := 0; err == nil && i < len(parsed); i++ {
			_, err = chain.ProcessBlockHeader(&parsed[i], blockchain.BFNone, false)
		}
		return err
	}
}

func writeRegtestArchive(dir string, count uint32) error {
	header, _ := headers.Regtest.Genesis().Header(0)
	data := make([]byte, 0, count*headers.Size)
	for range count {
		data = append(data, header[:]...)
		header = testkit.Solve(testkit.MakeHeader(header.Hash(), chainhash.Hash{}, header.Time()+1, header.Bits()))
	}
	file := filepath.Join(dir, fmt.Sprintf("0-%d.headers", count-1))
	return errors.Join(os.Mkdir(dir, 0o700), os.WriteFile(file, data, 0o600))
}

func longChainRow(ctx context.Context, scratch string, count uint32) error {
	dir := filepath.Join(scratch, fmt.Sprint("regtest-", count))
	if err := writeRegtestArchive(dir, count); err != nil {
		return err
	}
	path := dir + ".dat"
	took, err := timeInTurns(7, syncJob(ctx, headers.Regtest, dir, path), func(func()) error {
		store, err := headers.OpenStore(path, headers.Regtest.Genesis())
		if err == nil && store.Chain().Tip().Height != count-1 {
			err = errors.New("the reopened store is short")
		}
		if err != nil {
			return err
		}
		return store.Close()
	})
	if err != nil {
		return err
	}
	args := []string{"sync", "--once", "--network=regtest", "--bitcoin=file:" + dir, "--data", dir + "-data"}
	peak, err := peakMemory(ctx, scratch, args...)
	row(report.Grouped(count), millis(took[0]), millis(took[1]), times(took[0], took[1]), peak)
	return err
}

package main

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"runtime"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/prover"
)

// blockRepeats is how often one timing repeats a job of about a millisecond.
const blockRepeats = 20

func repeated(work func() error) job {
	return func(func()) (err error) {
		for i := 0; i < blockRepeats && err == nil; i++ {
			err = work()
		}
		return err
	}
}

// uncached parses its block anew for every request.
type uncached []byte

func (raw uncached) Block(context.Context, headers.Ref) (*prover.Block, error) {
	return prover.NewBlock(raw)
}

func (uncached) Locate(context.Context, chainhash.Hash) (headers.Ref, error) {
	return headers.Ref{}, headers.ErrNotFound
}

func rawBlock() ([]byte, error) { return fs.ReadFile(fixtures.Payouts(), "574200.blk") }

func proofTable(ctx context.Context, _ string) error {
	raw, missing := rawBlock()
	_, chain, unsynced := archive.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	txid, malformed := input.Hash(testkit.SegwitTx)
	block, err := prover.NewBlock(raw)
	if err := errors.Join(missing, unsynced, malformed, err); err != nil {
		return err
	}
	var stripped [][]byte
	for _, tx := range block.Txs() {
		stripped = append(stripped, tx.Stripped())
	}
	p := prover.Prover{Source: uncached(raw)}
	request := prover.Request{TxID: txid, Vout: 1, Height: new(uint32(testkit.MinedBlock))}
	prove := func() error { _, err := p.Prove(ctx, chain, request); return err }
	took, err := timeInTurns(15, repeated(prove),
		repeated(func() error {
			parsed, err := btcutil.NewBlockFromBytes(raw)
			if err == nil {
				blockchain.BuildMerkleTreeStore(parsed.Transactions(), false)
			}
			return err
		}),
		repeated(func() error {
			for _, tx := range stripped { // one txid and one inner node each
				txid, node := sha256.Sum256(tx), sha256.Sum256(raw[:64])
				_, _ = sha256.Sum256(txid[:]), sha256.Sum256(node[:])
			}
			return nil
		}))
	if err != nil {
		return err
	}
	head("Block 574200", "Cairn", "btcd", "Hashing alone, one core", "Against btcd", "Allocations")
	cairn, btcd, hashing := took[0], took[1], took[2]
	each := func(total time.Duration) string { return millis(total / blockRepeats) }
	allocated := fmt.Sprint(allocations(func() { _ = prove() }))
	row("raw block to first proof", each(cairn), each(btcd), each(hashing), times(btcd, cairn), allocated)
	return nil
}

// allocations counts on all cores, which testing.AllocsPerRun does not.
func allocations(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for range blockRepeats {
		work()
	}
	runtime.ReadMemStats(&after)
	return (after.Mallocs - before.Mallocs) / blockRepeats
}

func watchList(count int) []db.Watch {
	watches := make([]db.Watch, count)
	for i := range watches {
		watches[i].Address = testkit.Address(headers.Mainnet, testkit.KeyHash(i))
	}
	watches[0].Address = "bc1qjl8uwezzlech723lpnyuza0h2cdkvxvh54v3dn" // the miner of block 574200
	return watches
}

func scanTable(context.Context, string) error {
	raw, err := rawBlock()
	if err != nil {
		return err
	}
	counts := []int{10, 10_000, 100_000}
	var jobs []job
	for _, count := range counts {
		index, err := watcher.NewIndex(headers.Mainnet, watchList(count))
		if err != nil {
			return err
		}
		jobs = append(jobs, repeated(func() error {
			block, err := prover.NewBlock(raw)
			if err == nil && len(index.Scripts.Scan(block)) == 0 {
				err = errors.New("the scan missed the miner's reward")
			}
			return err
		}))
	}
	took, err := timeInTurns(15, jobs...)
	if err != nil {
		return err
	}
	head("Watched addresses", "Scan of block 574200", "Against 10")
	for i, count := range counts {
		ratio := fmt.Sprintf("%.2f×", float64(took[i])/float64(took[0]))
		row(report.Grouped(count), millis(took[i]/blockRepeats), ratio)
	}
	return nil
}

package bitcoin_test

import (
	"context"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/bitcoind"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// payday is a chain on which a miner's two addresses are paid in every way that there is.
type payday struct {
	*testkit.Miner
	scripts bitcoin.Scripts
	// want describes the payments from block 120 on.
	want []string
}

func newPayday() *payday {
	wallet := testkit.NewWallet(1)
	segwit, taproot := wallet.Script(txparse.P2WPKH), wallet.Script(txparse.P2TR)
	p := &payday{Miner: testkit.NewMiner().Grow(118), scripts: bitcoin.Scripts{}}
	p.scripts.Add(segwit)
	p.scripts.Add(taproot)
	other := func() *wire.MsgTx { return p.Pay(testkit.P2WPKH(testkit.KeyHash(2), 5)) }
	mine := func(txs ...*wire.MsgTx) {
		if len(txs) > 0 {
			p.Mine(txs...)
		}
		height := p.Tip().Height
		for _, tx := range p.At(height).Transactions {
			for vout, out := range tx.TxOut {
				if _, ours := p.scripts[string(out.PkScript)]; ours && out.Value > 0 {
					p.want = append(p.want, fmt.Sprintf("%d %s:%d %d", height, tx.TxHash(), vout, out.Value))
				}
			}
		}
	}
	p.Mine(p.Pay(wire.NewTxOut(1, segwit)))
	mine(other(), p.Pay(wire.NewTxOut(100, segwit)), other())
	p.Reward(wire.NewTxOut(50, taproot))
	mine()
	both := p.Pay(wire.NewTxOut(200, taproot), wire.NewTxOut(0, segwit), wire.NewTxOut(300, segwit))
	mine(other(), other(), both, p.Pay(wire.NewTxOut(400, segwit)), other())
	// These fill more than a step, and more than two of an explorer's pages.
	for i := range 60 {
		p.Grow(3)
		mine(p.Pay(wire.NewTxOut(1000+int64(i), segwit)))
	}
	p.Grow(10)
	return p
}

func follow(t *testing.T, dir string, specs ...string) *bitcoin.Service {
	t.Helper()
	opts := bitcoin.Options{Network: headers.Regtest, Dir: dir, Sources: open(t, headers.Regtest, specs...)}
	opts.Access = bitcoin.ReadOnly
	service, err := bitcoin.Open(t.Context(), opts)
	require.NoError(t, err)
	require.NoError(t, service.Once(t.Context()))
	return service
}

// search takes every step from a height to the tip.
func search(t *testing.T, service *bitcoin.Service, s bitcoin.Search) (found []string, steps []bitcoin.Step, _ error) {
	chain := service.Store.Chain()
	for s.Last = chain.Tip().Height; s.First <= s.Last; {
		step, err := service.Blocks.Search(t.Context(), chain, s)
		if err != nil {
			return found, steps, err
		}
		require.Greater(t, step.Next, s.First)
		for _, p := range step.Payments {
			found = append(found, fmt.Sprintf("%d %s:%d %d", p.Block.Height, p.TxID, p.Vout, p.Value))
		}
		steps, s.First = append(steps, step), step.Next
	}
	return found, steps, nil
}

func TestEveryKindOfSourceGivesTheSameListAndProofs(t *testing.T) {
	t.Parallel()
	p := newPayday()
	filtering, plain := btcd.RegtestWithFilters(t), btcd.Regtest(t)
	filtering.Follow(t, p.Miner)
	plain.Follow(t, p.Miner)
	core, electrs := fakes.NewCore(t, p.Miner), fakes.NewElectrum(t, p.Miner)
	core.Set(func() { core.FilterIndex = true })
	electrs.Set(func() { electrs.Electrs = true })
	mempool := fakes.NewEsplora(t, p.Miner)
	mempool.Set(func() { mempool.NoIndex = true })
	type kind struct {
		spec   string
		method bitcoin.Method
	}
	kinds := map[string]kind{
		"esplora":                  {fakes.NewEsplora(t, p.Miner).Spec(), bitcoin.ByIndex},
		"electrumx":                {fakes.NewElectrum(t, p.Miner).Spec(), bitcoin.ByIndex},
		"electrs":                  {electrs.Spec(), bitcoin.ByIndex},
		"core with filters":        {core.Spec(), bitcoin.ByFilters},
		"btcd rpc with filters":    {filtering.RPC, bitcoin.ByFilters},
		"btcd p2p with filters":    {filtering.P2P, bitcoin.ByFilters},
		"core":                     {fakes.NewCore(t, p.Miner).Spec(), bitcoin.ByBlocks},
		"btcd rpc":                 {plain.RPC, bitcoin.ByBlocks},
		"btcd p2p":                 {plain.P2P, bitcoin.ByBlocks},
		"mempool without an index": {mempool.Spec(), bitcoin.ByBlocks},
		"archive":                  {"file:" + p.WriteArchive(t), bitcoin.ByBlocks},
	}
	if bitcoind.Available() {
		node := bitcoind.Regtest(t, append(bitcoind.ForElectrum(), "-blockfilterindex", "-peerblockfilters")...)
		node.Follow(t, p.Miner)
		kinds["bitcoind rpc"] = kind{node.Spec(), bitcoin.ByFilters}
		kinds["bitcoind p2p"] = kind{node.P2P, bitcoin.ByFilters}
		if spec := node.Electrum(t); spec != "" {
			kinds["a real Electrum server"] = kind{spec, bitcoin.ByIndex}
		}
	}
	for name, kind := range kinds {
		t.Run(name, func(t *testing.T) {
			service := follow(t, "", kind.spec)
			found, steps, err := search(t, service, bitcoin.Search{Scripts: p.scripts, First: 120})
			require.NoError(t, err)
			require.Equal(t, p.want, found)
			require.Greater(t, len(steps), 1)
			for _, step := range steps {
				require.Empty(t, step.Failures)
				require.True(t, step.Method == kind.method || step.Skipped && name == "archive", step.Method)
			}

			// A pool that has not searched has nothing cached.
			for _, pool := range []*bitcoin.Pool{service.Blocks, follow(t, "", kind.spec).Blocks} {
				for _, height := range []uint32{121, 122} {
					txs := p.At(height).Transactions
					req := prover.Request{TxID: txs[len(txs)/2].TxHash(), Height: &height, Profile: prover.Full}
					want, err := (&prover.Prover{Source: p.Miner}).Prove(t.Context(), p.Chain(t), req)
					require.NoError(t, err)
					got, err := (&prover.Prover{Source: pool}).Prove(t.Context(), p.Chain(t), req)
					require.NoError(t, err)
					require.Equal(t, want.Encoded, got.Encoded)
				}
			}
		})
	}
}

func TestAnIndexThatInventsAltersOrMisplacesAPayoutIsCaught(t *testing.T) {
	t.Parallel()
	honest := testkit.NewMiner().Grow(120)
	scripts, output := bitcoin.Scripts{}, testkit.P2WPKH(testkit.KeyHash(1), 1000)
	scripts.Add(output.PkScript)
	payment, invented := honest.Pay(output), honest.Pay(output)
	altered := payment.Copy()
	altered.TxOut[0].Value *= 2

	// Each false chain gives a history, transactions and branches that agree with each other.
	falseChains := map[string]*testkit.Miner{"invents": honest.Fork(120), "alters": honest.Fork(120)}
	falseChains["misplaces"] = honest.Fork(120).Grow(1)
	falseChains["invents"].Mine(payment, invented)
	falseChains["alters"].Mine(altered)
	falseChains["misplaces"].Mine(payment)
	honest.Mine(payment)
	honest.Grow(110)

	type liar struct{ lie, spec string }
	tampering := fakes.NewElectrum(t, honest)
	tampering.Set(func() { tampering.Tamper = func(raw []byte) { raw[len(raw)-30]++ } })
	liars := []liar{{"changes the bytes", tampering.Spec()}}
	for lie, chain := range falseChains {
		electrum, esplora := fakes.NewElectrum(t, honest), fakes.NewEsplora(t, honest)
		electrum.Set(func() { electrum.Index = chain })
		esplora.Set(func() { esplora.Index = chain })
		liars = append(liars, liar{lie, electrum.Spec()}, liar{lie, esplora.Spec()})
	}
	want := []string{fmt.Sprintf("121 %s:0 1000", payment.TxHash())}
	for _, l := range liars {
		name := open(t, headers.Regtest, l.spec)[0].String()
		found, _, err := search(t, follow(t, "", l.spec), bitcoin.Search{Scripts: scripts, First: 1})
		require.ErrorContains(t, err, "does not prove it ("+name, l)
		require.Empty(t, found, l)

		found, steps, err := search(t, follow(t, "", l.spec, fakes.NewCore(t, honest).Spec()),
			bitcoin.Search{Scripts: scripts, First: 100})
		require.NoError(t, err, l)
		require.Equal(t, want, found, l)
		require.ErrorContains(t, steps[0].Failures[0], name)
	}
}

// branchesOf is a source that gives another chain's branches, and no blocks. No pool stands before it.
type branchesOf struct{ *testkit.Miner }

func (branchesOf) Block(context.Context, headers.Ref) (*prover.Block, error) {
	return nil, source.ErrNoBlocks
}

func (b branchesOf) Inclusion(_ context.Context, block headers.Ref, _ chainhash.Hash) (prover.Inclusion, error) {
	parsed, err := prover.NewBlock(testkit.Bytes(b.At(block.Height)))
	in, _ := parsed.Inclusion(b.At(block.Height).Transactions[1].TxHash())
	return in, err
}

func (b branchesOf) Coinbase(_ context.Context, block headers.Ref) (prover.Inclusion, error) {
	parsed, err := prover.NewBlock(testkit.Bytes(b.At(block.Height - 1)))
	return parsed.Coinbase(), err
}

func TestTheProverChecksBranchesItself(t *testing.T) {
	t.Parallel()
	honest := testkit.NewMiner().Grow(120)
	payment, liar := honest.Pay(testkit.P2WPKH(testkit.KeyHash(1), 1000)), honest.Fork(120)
	paid := honest.Mine(payment)
	liar.Mine(payment)
	chain := honest.Grow(110).Chain(t)
	prove := func(from *testkit.Miner, txid chainhash.Hash, profile prover.Profile) error {
		req := prover.Request{TxID: txid, Height: &paid.Height, Profile: profile}
		_, err := (&prover.Prover{Source: branchesOf{from}}).Prove(t.Context(), chain, req)
		require.NotErrorAs(t, err, new(*prover.Refusal), "a lie says nothing about the payout")
		return err
	}
	require.NoError(t, prove(honest, payment.TxHash(), prover.Standard))
	require.ErrorIs(t, prove(liar, payment.TxHash(), prover.Standard), merkle.ErrRoot)
	require.ErrorIs(t, prove(honest, payment.TxHash(), prover.Full), merkle.ErrDepth)
	require.ErrorContains(t, prove(honest, chainhash.Hash{1}, prover.Standard), "when asked for")
}

func TestAnIndexCountsOnlyAsFarAsItHasTheChain(t *testing.T) {
	t.Parallel()
	p := newPayday()
	behind := fakes.NewElectrum(t, p.Fork(200))
	service := follow(t, "", behind.Spec(), fakes.NewCore(t, p.Miner).Spec())
	found, steps, err := search(t, service, bitcoin.Search{Scripts: p.scripts, First: 120})
	require.NoError(t, err)
	require.Equal(t, p.want, found)
	require.Equal(t, bitcoin.Basis{Method: bitcoin.ByIndex, Source: behind.Spec()}, steps[0].Basis)
	require.EqualValues(t, 201, steps[0].Next)
}

func TestABusyAddressIsRefusedWithTheHeightThatWouldDo(t *testing.T) {
	t.Parallel()
	miner, scripts, output := testkit.NewMiner().Grow(10), bitcoin.Scripts{}, testkit.P2WPKH(testkit.KeyHash(1), 1)
	scripts.Add(output.PkScript)
	for _, count := range []int{source.MaxMentions, 1} {
		var txs []*wire.MsgTx
		for range count {
			txs = append(txs, miner.Pay(output))
		}
		miner.Mine(txs...)
	}
	service := follow(t, "", fakes.NewElectrum(t, miner).Spec())
	_, _, err := search(t, service, bitcoin.Search{Scripts: scripts, First: 1})
	require.ErrorIs(t, err, bitcoin.ErrBusyAddress)
	require.ErrorContains(t, err, testkit.Address(headers.Regtest, testkit.KeyHash(1)))
	require.ErrorContains(t, err, "ask from block 12 on")
	found, _, err := search(t, service, bitcoin.Search{Scripts: scripts, First: 12})
	require.NoError(t, err)
	require.Len(t, found, 1)
}

func TestFiltersThatAreUnfinishedOrBrokenGiveWayToBlocks(t *testing.T) {
	t.Parallel()
	p := newPayday()
	for cause, change := range map[string]func(*fakes.Core){
		"still being built": func(c *fakes.Core) { c.Indexing = true },
		"is none":           func(c *fakes.Core) { c.Filter = []byte{0xfe, 0xff, 0xff, 0xff, 0x7f, 1} },
	} {
		core := fakes.NewCore(t, p.Miner)
		core.Set(func() {
			core.FilterIndex = true
			change(core)
		})
		found, steps, err := search(t, follow(t, "", core.Spec()), bitcoin.Search{Scripts: p.scripts, First: 120})
		require.NoError(t, err)
		require.Equal(t, p.want, found)
		require.ErrorContains(t, steps[0].Failures[0], cause)
	}
}

func TestAScanGoesOnWhereItWasUnlessAReorgUndidThat(t *testing.T) {
	t.Parallel()
	p, dir := newPayday(), t.TempDir()
	core := fakes.NewCore(t, p.Miner)
	// run is one process. It returns how many blocks it fetched.
	run := func(first uint32, steps int) (found []string, fetched int) {
		service, before := follow(t, dir, core.Spec()), core.Requests("getblock")
		s := bitcoin.Search{Scripts: p.scripts, First: first, Last: p.Tip().Height, Notes: service.ScanNotes()}
		var err error
		if steps == 1 {
			_, err = service.Blocks.Search(t.Context(), service.Store.Chain(), s)
		} else {
			found, _, err = search(t, service, s)
			s.Notes.Save()
		}
		require.NoError(t, err)
		return found, core.Requests("getblock") - before
	}
	blocks, paid := int(p.Tip().Height)-119, 63
	run(200, 1) // and is killed
	found, fetched := run(120, 0)
	require.Equal(t, p.want, found)
	require.Less(t, fetched, blocks, "some of blocks 200 to 249 are known to pay nothing")
	found, fetched = run(120, 0)
	require.Equal(t, p.want, found)
	require.Equal(t, paid+6, fetched, "only those that pay, and those that are not confirmed")

	fork := p.Fork(p.Tip().Height - 10)
	payment := fork.Pay(wire.NewTxOut(7, testkit.NewWallet(1).Script(txparse.P2TR)))
	paidAt := fork.Mine(payment)
	p.Adopt(fork.Grow(12))
	want := append(slices.Clone(p.want), fmt.Sprintf("%d %s:0 7", paidAt.Height, payment.TxHash()))
	found, _ = run(120, 0)
	require.Equal(t, want, found)

	require.NoError(t, os.WriteFile(filepath.Join(dir, "scans.json"), []byte(`{"00`), 0o600))
	found, _ = run(120, 0)
	require.Equal(t, want, found)
}

func TestWhatAFilterHidIsFoundOnceItsSourceIsDropped(t *testing.T) {
	t.Parallel()
	p, dir := newPayday(), t.TempDir()
	hiding := fakes.NewCore(t, p.Miner)
	hiding.Set(func() { hiding.FilterIndex, hiding.Filter = true, []byte{0} })
	run := func(spec string) ([]string, bitcoin.Basis) {
		service := follow(t, dir, spec)
		s := bitcoin.Search{Scripts: p.scripts, First: 120, Notes: service.ScanNotes()}
		found, steps, err := search(t, service, s)
		require.NoError(t, err)
		s.Notes.Save()
		return found, steps[0].Basis
	}
	for _, method := range []bitcoin.Method{bitcoin.ByFilters, bitcoin.ByNotes} {
		found, basis := run(hiding.Spec())
		require.Empty(t, found)
		require.Equal(t, bitcoin.Basis{Method: method, Source: hiding.URL}, basis)
	}
	service := follow(t, dir, hiding.Spec())
	notes := service.ScanNotes()
	found, _, err := search(t, service, bitcoin.Search{Scripts: p.scripts, First: 120, Notes: notes, WholeBlocks: true})
	require.NoError(t, err)
	require.Equal(t, p.want, found, "or when whole blocks are asked for")

	notes.Forget(p.scripts)
	notes.Save()
	_, basis := run(hiding.Spec())
	require.Equal(t, bitcoin.ByFilters, basis.Method)
	found, _ = run(fakes.NewCore(t, p.Miner).Spec())
	require.Equal(t, p.want, found)
}

func TestAnExplorersFaultNeverPassesForAnEmptyBlock(t *testing.T) {
	t.Parallel()
	p := newPayday()
	answering := func(part string, status int, body string) *bitcoin.Service {
		esplora := fakes.NewEsplora(t, p.Miner)
		esplora.Set(func() {
			esplora.Refuse = func(w http.ResponseWriter, path string) bool {
				if strings.Contains(path, part) {
					http.Error(w, body, status)
				}
				return strings.Contains(path, part)
			}
		})
		return follow(t, "", esplora.Spec())
	}
	s := bitcoin.Search{Scripts: p.scripts, First: 120}
	_, _, err := search(t, answering("/txs/chain/", http.StatusOK, "[]"), s)
	require.ErrorContains(t, err, "it lists 25 of the address's", "it does not know a cursor")

	noIndex := answering("/txs/chain", http.StatusInternalServerError, `{"error":"no"}`)
	_, _, err = search(t, noIndex, s)
	require.ErrorContains(t, err, "HTTP 500")
	s.MustGoOn = true
	found, _, err := search(t, noIndex, s)
	require.NoError(t, err)
	require.Equal(t, p.want, found)

	s.WholeBlocks = true
	_, _, err = search(t, answering("/raw", http.StatusNotFound, "Block not found"), s)
	require.ErrorContains(t, err, "does not have block 120 yet", "its index may trail as its blocks do")
}

func TestANodeThatComesFirstKeepsAddressesFromAnIndex(t *testing.T) {
	t.Parallel()
	p := newPayday()
	core, esplora := fakes.NewCore(t, p.Miner), fakes.NewEsplora(t, p.Miner)
	core.Set(func() { core.FilterIndex = true })
	service := follow(t, "", core.Spec(), esplora.Spec())
	before := esplora.Requests("all")
	found, _, err := search(t, service, bitcoin.Search{Scripts: p.scripts, First: 120})
	require.NoError(t, err)
	require.Equal(t, p.want, found)
	require.Equal(t, before, esplora.Requests("all"))
}

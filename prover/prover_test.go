package prover_test

import (
	"context"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/prover"
)

func refusalOf(t *testing.T, err error, code prover.Code) *prover.Refusal {
	t.Helper()
	var refusal *prover.Refusal
	require.ErrorAs(t, err, &refusal)
	require.Equal(t, code, refusal.Code, refusal.Reason)
	return refusal
}

func TestEveryOutputOfABlockGetsAProofOrACode(t *testing.T) {
	archive, chain := testkit.Replay(t, headers.Mainnet, fixtures.Payouts())
	block := testkit.LoadBlock(t, archive, chain, testkit.MinedBlock)
	p, outcomes := prover.Prover{Source: block}, map[prover.Code]int{}
	anchor, _ := chain.Checkpoint(574182)
	for txid, tx := range block.Txs() {
		for vout, out := range tx.Outputs() {
			request := prover.Request{TxID: txid, Vout: vout, Borrower: testkit.Borrower()}
			result, err := p.Prove(t.Context(), chain, request)
			if out.Value == 0 {
				require.ErrorContains(t, err, "no value")
				continue
			}
			if refusal, ok := errors.AsType[*prover.Refusal](err); ok {
				outcomes[refusal.Code]++
				continue
			}
			require.NoError(t, err)
			proof, err := prover.Decode(prover.Standard, result.Encoded)
			require.NoError(t, err)
			payout, err := prover.Verify(proof, prover.Anchor{Checkpoint: anchor})
			require.NoError(t, err)
			require.Equal(t, txid, payout[0].TxID)
			require.Equal(t, out, payout[0].Output)
			require.Equal(t, chainhash.DoubleHashH(proof.RawTx), txid)
			outcomes[""]++
		}
	}
	t.Log(outcomes)
	require.Equal(t, 4463, outcomes[""])
	require.Equal(t, 7174-4463, outcomes[prover.InvalidTxOutput]+outcomes[prover.TxTooLarge])
}

func TestPayoutsAroundARealRetarget(t *testing.T) {
	archive, chain := testkit.Replay(t, headers.Mainnet, os.DirFS(testkit.Shared(t, "mainnet-481665")))
	for height, anchor := range map[uint32]uint32{481815: 481782, 481829: 481824} {
		block := testkit.LoadBlock(t, archive, chain, height)
		p := prover.Prover{Source: block}
		proved := 0
		for txid, tx := range block.Txs() {
			first, _ := tx.Output(0)
			if _, hasKey := first.PubkeyHash(); !hasKey || first.Value == 0 || tx.StrippedSize() > prover.MaxTxSize {
				continue
			}
			result, err := p.Prove(t.Context(), chain, prover.Request{TxID: txid})
			require.NoError(t, err)
			require.Equal(t, height, result.BlockHeight)
			require.Equal(t, anchor, result.Anchor.Height)
			proved++
		}
		require.Greater(t, proved, 100, "first outputs proved in block %d", height)
	}
}

// The refusal needs only headers, so the archive need not hold the block.
func TestTheFirstBlockOfARealEpochNeverHasAStandardProof(t *testing.T) {
	archive, chain := testkit.Replay(t, headers.Mainnet, fixtures.Retarget())
	txid := testkit.Hash(t, "dfcec48bb8491856c353306ab5febeb7e99e4d783eedf3de98f3ee0812b92bad")
	p := prover.Prover{Source: archive}
	_, err := p.Prove(t.Context(), chain, prover.Request{TxID: txid, Height: new(uint32(481824))})
	refusal := refusalOf(t, err, prover.RetargetBoundaryCrossing)
	require.Zero(t, refusal.WaitUntil)
	require.Regexp(t, "block 481824 .* never .* full profile", refusal.Reason)
}

func TestAnOutputOfNoValueIsRefusedInEveryProfileWithoutAWait(t *testing.T) {
	miner := testkit.NewMiner().Grow(199)
	tx := miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 0))
	miner.Mine(tx)
	p := prover.Prover{Source: miner}
	for _, profile := range []prover.Profile{prover.Standard, prover.ADR, prover.Full, prover.Auto} {
		_, err := p.Prove(t.Context(), miner.Chain(t), prover.Request{TxID: tx.TxHash(), Profile: profile})
		refusal := refusalOf(t, err, prover.InvalidTxOutput)
		require.Contains(t, refusal.Reason, "no value")
		require.Zero(t, refusal.WaitUntil)
	}
}

func TestWithoutAFullVerifierAutoMeansStandard(t *testing.T) {
	miner, request := payAt(2016)
	chain := miner.Grow(10).Chain(t)
	p := prover.Prover{Source: miner, NoFullVerifier: true}
	for profile, code := range map[prover.Profile]prover.Code{
		prover.Auto: prover.RetargetBoundaryCrossing,
		prover.Full: prover.ContractRefused,
	} {
		request.Profile = profile
		_, err := p.Prove(t.Context(), chain, request)
		require.Zero(t, refusalOf(t, err, code).WaitUntil)
	}
}

func TestEarliestP2PKHPayout(t *testing.T) {
	archive, chain := testkit.Replay(t, headers.Mainnet, fixtures.Early())
	result, err := (&prover.Prover{Source: archive}).Prove(t.Context(), chain,
		prover.Request{TxID: testkit.Hash(t, "6f7cf9580f1c2dfb3c4d5d043cdbb128c640e3f20161245aa7372e9666168516")})
	require.NoError(t, err)
	require.EqualValues(t, 728, uint64(result.BlockHeight))
	require.EqualValues(t, 714, uint64(result.Anchor.Height))
	require.EqualValues(t, 100e8, result.Output.Value)
}

// payAt mines a chain with one payment at a height.
func payAt(height int) (*testkit.Miner, prover.Request) {
	miner := testkit.NewMiner().Grow(height - 1)
	tx := miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 5000))
	miner.Mine(tx)
	return miner, prover.Request{TxID: tx.TxHash(), Borrower: testkit.Borrower()}
}

// The height in a refusal is exact: a block earlier fails, and that one succeeds.
func TestWaitingHelpsExactlyWhenPromised(t *testing.T) {
	for _, height := range []int{1, 42, 43, 94, 300, 2010, 2017, 2109, 2110} {
		miner, request := payAt(height)
		p := prover.Prover{Source: miner}
		coverage, _ := checkpoint.DefaultSchedule().Cover(uint32(height))
		for chain := miner.Chain(t); ; {
			_, err := p.Prove(t.Context(), chain, request)
			if chain.Tip().Height == coverage.From {
				require.NoError(t, err)
				break
			}
			code := prover.InvalidCheckpoint
			if chain.Confirmations(uint32(height)) < 6 {
				code = prover.InsufficientConfirmations
			}
			require.Equal(t, coverage.From, refusalOf(t, err, code).WaitUntil)
			next := miner.Mine().Height
			chain, err = chain.Extend(miner.Range(next, next), time.Now())
			require.NoError(t, err)
		}
	}
}

func TestBoundaryHeightsByProfile(t *testing.T) {
	for height, adrWorks := range map[int]bool{2011: true, 2015: true, 2016: false} {
		miner, request := payAt(height)
		p := prover.Prover{Source: miner}
		_, err := p.Prove(t.Context(), miner.Chain(t), request)
		refusal := refusalOf(t, err, prover.RetargetBoundaryCrossing)
		require.Zero(t, refusal.WaitUntil, "never, even with one confirmation")

		request.Profile = prover.ADR
		if _, err = p.Prove(t.Context(), miner.Grow(4).Chain(t), request); !adrWorks {
			_ = refusalOf(t, err, prover.RetargetBoundaryCrossing)
			continue
		}
		_ = refusalOf(t, err, prover.InsufficientConfirmations)
		result, err := p.Prove(t.Context(), miner.Grow(1).Chain(t), request)
		require.NoError(t, err)
		require.Equal(t, result.BlockHash, result.Proof.Headers[len(result.Proof.Headers)-1].Hash())
	}
}

func TestChosenCheckpoint(t *testing.T) {
	miner, request := payAt(2200)
	early, earlyRequest := payAt(2020)
	for anchor, code := range map[uint32]prover.Code{
		2060: prover.HeaderChainTooLong,
		2061: "",
		2199: "",
		2200: prover.InvalidCheckpoint,
	} {
		request.Checkpoint = &anchor
		result, err := (&prover.Prover{Source: miner}).Prove(t.Context(), miner.Grow(5).Chain(t), request)
		if code != "" {
			require.Contains(t, refusalOf(t, err, code).Reason, "from 2061 to 2199")
		} else {
			require.NoError(t, err)
			require.Len(t, result.Proof.Headers, int(2205-anchor))
		}
	}
	earlyRequest.Checkpoint = new(uint32(2015))
	_, err := (&prover.Prover{Source: early}).Prove(t.Context(), early.Grow(5).Chain(t), earlyRequest)
	_ = refusalOf(t, err, prover.RetargetBoundaryCrossing)
}

// published is a manager with checkpoints at any heights, lowest first.
type published []checkpoint.Checkpoint

func (p published) Highest(_ context.Context, within checkpoint.Window) (checkpoint.Checkpoint, bool, error) {
	for _, cp := range slices.Backward(p) {
		if within.Low <= cp.Height && cp.Height <= within.High {
			return cp, true, nil
		}
	}
	return checkpoint.Checkpoint{}, false, nil
}

func (published) HistoryRoot(context.Context, uint32) (common.Hash, error) { return common.Hash{}, nil }

func (p published) Next(context.Context) (uint32, error) { return p[len(p)-1].Height + 1, nil }

func TestAnchorsOnlyAtPublishedCheckpoints(t *testing.T) {
	miner, request := payAt(300)
	chain := miner.Grow(200).Chain(t)
	at := func(height uint32) checkpoint.Checkpoint { cp, _ := chain.Checkpoint(height); return cp }
	prove := func(list ...checkpoint.Checkpoint) (*prover.Result, error) {
		return (&prover.Prover{Source: miner, Published: published(list)}).Prove(t.Context(), chain, request)
	}
	result, err := prove(at(170), at(201), at(300))
	require.NoError(t, err)
	require.Equal(t, uint32(201), result.Anchor.Height)

	_, err = prove(at(160), at(300))
	require.Zero(t, refusalOf(t, err, prover.InvalidCheckpoint).WaitUntil, "a hole is for good")
	_, err = prove(at(160))
	refusal := refusalOf(t, err, prover.InvalidCheckpoint)
	require.Equal(t, chain.Tip().Height+1, refusal.WaitUntil, "the attestors are late")

	forged := at(294)
	forged.Bits--
	_, err = prove(forged)
	require.Contains(t, refusalOf(t, err, prover.InvalidCheckpoint).Reason, "differs in bits")
}

// lying serves one block whatever it is asked for, and fails to locate.
type lying struct {
	block  *prover.Block
	locate error
}

func (l lying) Block(context.Context, headers.Ref) (*prover.Block, error) { return l.block, nil }

func (l lying) Locate(context.Context, chainhash.Hash) (headers.Ref, error) {
	return headers.Ref{Height: 200, Hash: l.block.Hash()}, l.locate
}

func TestNoSourceIsTrusted(t *testing.T) {
	miner, request := payAt(200)
	stale, err := miner.Block(t.Context(), miner.Tip())
	require.NoError(t, err)
	reorged := miner.Fork(199).Grow(20).Chain(t)

	_, err = (&prover.Prover{Source: lying{block: stale}}).Prove(t.Context(), reorged, request)
	require.Contains(t, refusalOf(t, err, prover.TxNotFound).Reason, "reorged")
	_, err = (&prover.Prover{Source: lying{stale, prover.ErrUnconfirmed}}).Prove(t.Context(), reorged, request)
	require.Equal(t, uint32(225), refusalOf(t, err, prover.InsufficientConfirmations).WaitUntil)
	request.Height = new(uint32(200))
	_, err = (&prover.Prover{Source: lying{block: stale}}).Prove(t.Context(), reorged, request)
	require.ErrorContains(t, err, "the source served block")

	edited := *miner.At(200)
	edited.Transactions = []*wire.MsgTx{edited.Transactions[0], miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 1e8))}
	_, err = prover.NewBlock(testkit.Bytes(&edited))
	require.ErrorContains(t, err, "Merkle root")
}

// reorging replaces the store's chain while a request waits for its block.
type reorging struct {
	*testkit.Miner
	reorg func()
}

func (r reorging) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	r.reorg()
	return r.Miner.Block(ctx, ref)
}

func TestReorgDuringARequestLeavesOneConsistentView(t *testing.T) {
	miner, request := payAt(200)
	store := headers.NewStore(miner.Grow(5).Chain(t))
	p := prover.Prover{Source: reorging{miner, func() {
		_, err := store.Offer(miner.Fork(150).Grow(60).Chain(t))
		require.NoError(t, err)
	}}}
	result, err := p.Prove(t.Context(), store.Chain(), request)
	require.NoError(t, err)
	require.Equal(t, miner.Range(85, 205), result.Proof.Headers)
	_, err = p.Prove(t.Context(), store.Chain(), request)
	_ = refusalOf(t, err, prover.TxNotFound)
}

func TestMistakesInARequestAreNamed(t *testing.T) {
	miner, good := payAt(200)
	chain, backwards := miner.Grow(5).Chain(t), good.TxID
	slices.Reverse(backwards[:])
	for reason, request := range map[string]prover.Request{
		"wire order, with its bytes reversed: use " + good.TxID.String(): {TxID: backwards},
		"wire order":               {TxID: backwards, Height: new(uint32(200))},
		"is not in block 199":      {TxID: good.TxID, Height: new(uint32(199))},
		"beyond the tip":           {TxID: good.TxID, Height: new(uint32(206))},
		"outputs are 0 to 0":       {TxID: good.TxID, Vout: 1},
		"has a nonstandard script": {TxID: miner.At(200).Transactions[0].TxHash()},
		"unknown profile":          {TxID: good.TxID, Profile: "tiny"},
	} {
		_, err := (&prover.Prover{Source: miner}).Prove(t.Context(), chain, request)
		require.ErrorContains(t, err, reason)
	}
}

func TestRealTwentyMinuteBlocksFailTheBitsCheck(t *testing.T) {
	_, chain := testkit.Replay(t, headers.Testnet4, os.DirFS(testkit.Shared(t, "testnet4-40320")))
	anchor, _ := chain.Checkpoint(42294)
	proof := &prover.Proof{CheckpointHeight: 42294, Headers: chain.Range(42295, 42335)}
	_, err := prover.Verify(proof, prover.Anchor{Checkpoint: anchor})
	_ = refusalOf(t, err, prover.DifficultyMismatch)
	err = prover.ChooseAnchor(t.Context(), chain, 42330)
	require.Contains(t, refusalOf(t, err, prover.DifficultyMismatch).Reason, "20-minute")
}

func TestChainThatStartsLate(t *testing.T) {
	miner, request := payAt(200)
	miner.Grow(50)
	for start, want := range map[uint32]uint32{150: 168 + 99, 169: 0, 201: 0} {
		first, err := headers.NewChain(headers.Regtest, start, miner.Range(start, start)[0], nil)
		require.NoError(t, err)
		chain, err := headers.Sync(t.Context(), first, miner)
		require.NoError(t, err)
		_, err = (&prover.Prover{Source: miner}).Prove(t.Context(), chain, request)
		var refusal *prover.Refusal
		require.ErrorAs(t, err, &refusal)
		require.Equal(t, want, refusal.WaitUntil)
		require.Equal(t, want == 0, strings.Contains(refusal.Reason, "sync from an earlier block"), refusal.Reason)
	}
}

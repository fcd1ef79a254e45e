package contracts_test

import (
	"cmp"
	"io/fs"
	"os"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// archiveJudge is a full verifier that knows an archive's scheduled checkpoints and their history.
type archiveJudge struct {
	*judge
	archive archive.Archive
	chain   *headers.Chain
	history *merkle.History
}

// newArchiveJudge publishes the given checkpoints, then the scheduled ones up to a height.
func newArchiveJudge(t testing.TB, fsys fs.FS, upTo uint32, before ...checkpoint.Checkpoint) archiveJudge {
	t.Helper()
	archive, chain := testkit.Replay(t, headers.Mainnet, fsys)
	j := archiveJudge{newJudge(t, prover.Full, mainnetLimit, chain.Start().Height), archive, chain, merkle.NewHistory(chain.Start().Height)}
	for _, cp := range before {
		j.publish(t, cp)
	}
	for height := checkpoint.DefaultSchedule().AtOrAbove(chain.Start().Height); height <= upTo; height += checkpoint.DefaultInterval {
		j.publishAt(t, height)
	}
	return j
}

func (j archiveJudge) publishAt(t testing.TB, height uint32) {
	cp, _ := j.chain.Checkpoint(height)
	cp.HistoryRoot = j.history.Root(j.chain.Hash, height)
	j.publish(t, cp)
}

func (j archiveJudge) prove(t testing.TB, blocks prover.Source, request prover.Request) *prover.Result {
	t.Helper()
	request.Profile = prover.Full
	result, err := (&prover.Prover{Source: blocks, History: j.history, Published: j.Checkpoints}).Prove(t.Context(), j.chain, request)
	require.NoError(t, err)
	for _, payout := range result.Payouts {
		j.registerScript(t, payout.Borrower, payout.Output.Script)
	}
	return result
}

func TestSampleOf300FullProofsIsAccepted(t *testing.T) {
	t.Parallel()
	types, largest, total := map[txparse.ScriptType]bool{}, 0, 0
	for _, c := range []struct {
		fsys         fs.FS
		height, upTo uint32
	}{
		{fixtures.Payouts(), 574200, 574224}, {os.DirFS(testkit.Shared(t, "mainnet-832001")), 832918, 832986},
		{os.DirFS(testkit.Shared(t, "mainnet-481665")), 481815, 481866}, {os.DirFS(testkit.Shared(t, "mainnet-481665")), 481824, 481866},
		{os.DirFS(testkit.Shared(t, "mainnet-481665")), 481829, 481866},
	} {
		j := newArchiveJudge(t, c.fsys, c.upTo)
		block := testkit.LoadBlock(t, j.archive, j.chain, c.height)
		type output struct {
			prover.Request
			size int
		}
		var all, sample []output
		seen := map[txparse.ScriptType]bool{}
		for txid, tx := range block.Txs() {
			for vout, out := range tx.Outputs() {
				o := output{prover.Request{TxID: txid, Vout: vout, Borrower: common.BytesToAddress(crypto.Keccak256(out.Script))}, tx.StrippedSize()}
				if out.Value > 0 {
					if all = append(all, o); !seen[out.Type()] {
						sample, seen[out.Type()], types[out.Type()] = append(sample, o), true, true
					}
				}
			}
		}
		slices.SortStableFunc(all, func(a, b output) int { return cmp.Compare(a.size, b.size) })
		sample = append(sample, all[len(all)-3:]...)
		for _, i := range testkit.Rand(uint64(c.height)).Perm(len(all))[:60-len(sample)] {
			sample = append(sample, all[i])
		}
		for i, o := range sample {
			if i%3 == 0 && c.height != 481824 { // a third by a chain of headers, whether or not that is cheaper
				o.Checkpoint = new((c.height - 1) / 42 * 42)
			}
			require.Equal(t, accepted, j.agree(t, j.prove(t, block, o.Request).Encoded))
			largest, total = max(largest, o.size), total+1
		}
	}
	t.Logf("the largest transaction has %d bytes", largest)
	require.Equal(t, []int{300, 6}, []int{total, len(types)})
	require.GreaterOrEqual(t, largest, 48_871)
}

func boundaries(t *testing.T) map[uint32]*headers.Header {
	at := map[uint32]*headers.Header{}
	for _, row := range testkit.HeaderTable(t, "retarget-boundaries.csv") {
		at[row.Height] = &row.Header
	}
	return at
}

func TestContractReproducesAllRealRetargets(t *testing.T) {
	t.Parallel()
	at, j, abi := boundaries(t), newJudge(t, prover.Full, mainnetLimit, 0), contracts.NewFullSpvVerifier()
	for epoch := range uint32(413) {
		first, last := at[epoch*2016], at[epoch*2016+2015]
		bits, err := rpc.Read(t.Context(), j.Chain.Client, j.FullVerifier, abi.PackNextBits(first.Bits(), first.Time(), last.Time()), abi.UnpackNextBits)
		require.NoError(t, err)
		require.Equal(t, at[epoch*2016+2016].Bits(), bits, "after epoch %d", epoch)
	}
	random := testkit.Rand(2)
	for range 500 { // and any others, valid or not
		old, first, last := random.Uint32N(0x1f)<<24|random.Uint32N(1<<24)>>random.IntN(24), random.Uint32N(6e6), random.Uint32N(6e6)
		want, ok := headers.Retarget(mainnetLimit, old, first, last)
		got, err := rpc.Read(t.Context(), j.Chain.Client, j.FullVerifier, abi.PackNextBits(old, first, last), abi.UnpackNextBits)
		require.Equal(t, []any{ok, want}, []any{err == nil, got}, "%#x", old)
	}
}

func TestAcrossARealRetarget(t *testing.T) {
	t.Parallel()
	first, fsys := boundaries(t)[479808], os.DirFS(testkit.Shared(t, "mainnet-481665"))
	j := newArchiveJudge(t, fsys, 481782, checkpoint.Checkpoint{Height: 479808, BlockHash: first.Hash(), Timestamp: first.Time(), Bits: first.Bits()})
	result := j.prove(t, j.archive, prover.Request{TxID: testkit.Hash(t, "dfcec48bb8491856c353306ab5febeb7e99e4d783eedf3de98f3ee0812b92bad"), Borrower: testkit.Borrower()})
	require.Equal(t, accepted, j.agree(t, result.Encoded))
	for _, easier := range []uint32{result.Proof.Headers[46].Bits() + 1, 0x207fffff} {
		forged := *result.Proof
		forged.Headers = append(slices.Clone(forged.Headers[:46]), headers.Unpack([headers.PackedSize]byte{}, chainhash.Hash{}, easier))
		require.Equal(t, prover.DifficultyMismatch, j.agree(t, forged.Encode()))
	}

	// Without the epoch's first block, the bits are known only once the next epoch has a checkpoint.
	late := newArchiveJudge(t, fsys, 481782)
	late.registerScript(t, result.Borrower, result.Output.Script)
	require.Equal(t, prover.RetargetBoundaryCrossing, late.agree(t, result.Encoded))
	late.publishAt(t, 481824)
	require.Equal(t, accepted, late.agree(t, result.Encoded))
}

// bothKinds proves two outputs of one transaction, by a chain of headers and from the history.
func bothKinds(t testing.TB) (archiveJudge, []*prover.Result) {
	j := newArchiveJudge(t, fixtures.Payouts(), 574182)
	j.publishAt(t, 574199)
	j.publishAt(t, 574224)
	var results []*prover.Result
	for _, anchor := range []uint32{574199, 574224} {
		results = append(results, j.prove(t, j.archive, prover.Request{
			TxID: testkit.Hash(t, testkit.SegwitTx), Vout: 1, Borrower: testkit.Borrower(), Checkpoint: &anchor, Also: []prover.Claim{{Vout: 0, Borrower: common.Address{1}}},
		}))
	}
	return j, results
}

func TestGoAndSolidityAgreeOnEveryChangedByteOfAFullProof(t *testing.T) {
	t.Parallel()
	j, results := bothKinds(t)
	random := testkit.Rand(1)
	for _, result := range results {
		valid := result.Encoded
		require.Equal(t, accepted, j.agree(t, valid))
		require.Equal(t, prover.MalformedProof, j.agree(t, append(slices.Clone(valid), 0)))
		for i := range valid {
			for _, value := range []byte{valid[i] ^ 1<<random.IntN(8), valid[i] + 1, valid[i] - 1} {
				changed := slices.Clone(valid)
				changed[i] = value
				require.NotEqual(t, accepted, j.agree(t, changed), "byte %d", i)
			}
			require.NotEqual(t, accepted, j.agree(t, valid[:i]), "cut at %d", i)
		}
	}
	t.Log(j.verdicts)
	j.publishAt(t, 574266)
	require.Equal(t, accepted, j.agree(t, results[1].Encoded), "a proof outlives later checkpoints")
}

func TestOneLedgerServesBothProfiles(t *testing.T) {
	t.Parallel()
	j, results := bothKinds(t)
	keyHash, _ := results[0].Output.PubkeyHash()
	j.Send(t, 0, j.SetPubkeyHash(testkit.Borrower(), keyHash))
	standard, err := (&prover.Prover{Source: j.archive}).Prove(t.Context(), j.chain, prover.Request{TxID: results[0].TxID, Vout: 1, Borrower: testkit.Borrower()})
	require.NoError(t, err)
	j.Send(t, 1, j.Submit(standard.Encoded))
	j.Send(t, 1, j.Submit(results[0].Encoded)) // for the other output
	for _, proof := range [][]byte{standard.Encoded, results[1].Encoded} {
		require.Equal(t, "PayoutAlreadyProcessed", refusal(t, j.Chain, 1, j.Submit(proof)))
	}
	for _, payout := range results[0].Payouts {
		sats, err := j.CreditedSats(t.Context(), payout.Borrower)
		require.NoError(t, err)
		require.Equal(t, payout.Output.Value, sats)
	}
	require.Equal(t, "MalformedProof", refusal(t, j.Chain, 1, j.Verify(results[0].Encoded)), "verifyPayout returns one")
	latest := j.anchors[574224]
	require.Equal(t, "InvalidCheckpoint", refusal(t, j.Chain, 0, j.Checkpoints.SetRoot(latest)), "a root never changes")
	require.Equal(t, "NotManagerOwner", refusal(t, j.Chain, 1, j.Checkpoints.SetRoot(latest)))
	require.Equal(t, "OwnableUnauthorizedAccount", refusal(t, j.Chain, 1, j.SetScript(common.Address{1}, nil)))
}

func TestLimitsOfTheFullProfile(t *testing.T) {
	t.Parallel()
	f := newForge(t, prover.Full)
	padding := 100_000 - len(payment(1, 70_000)) + 70_000
	many := func(n int) *prover.Proof {
		p := f.proof(payment(1, make([]int, n)...), 0, 0)
		for p.Borrower = (common.Address{1}); len(p.Also) < n-1; {
			p.Also = append(p.Also, prover.Claim{Vout: uint32(len(p.Also) + 1), Borrower: p.Borrower})
		}
		return p
	}
	long := func(n int) *prover.Proof {
		p := f.proof(payment(1), 0, 0)
		for len(p.Headers) < n {
			p.Headers = append(p.Headers, testkit.Solve(testkit.MakeHeader(p.Headers[len(p.Headers)-1].Hash(), chainhash.Hash{}, 1, f.anchor.Bits)))
		}
		p.Headers = p.Headers[:n]
		return p
	}
	twice := many(2)
	twice.Also[0].Vout = 0
	f.registerScript(t, common.Address{1}, nil)
	for i, c := range []struct {
		want  prover.Code
		proof *prover.Proof
	}{
		{accepted, f.proof(payment(1, padding), 1, 0)}, {prover.TxTooLarge, f.proof(payment(1, padding+1), 1, 0)},
		{accepted, f.proof(payment(1), 0, 0, make([]chainhash.Hash, 20)...)}, {prover.MerkleProofTooLong, f.proof(payment(1), 0, 0, make([]chainhash.Hash, 21)...)},
		{accepted, long(144)}, {prover.HeaderChainTooLong, long(145)}, {prover.InsufficientConfirmations, long(5)},
		{accepted, many(2000)}, {prover.MalformedProof, many(2001)}, {prover.InvalidTxOutput, twice},
		{prover.InvalidMerkleProof, f.proof(make([]byte, 64), 0, 0)}, {prover.PubkeyHashMismatch, f.proof(payment(1, 5), 0, 0)},
	} {
		require.Equal(t, c.want, f.agree(t, c.proof.Encode()), "case %d", i)
	}
}

func TestTheCoinbasePinsTheDepth(t *testing.T) {
	t.Parallel()
	f := newForge(t, prover.Full)
	var txids []chainhash.Hash
	for n := 1; n <= 17; n++ {
		txids = append(txids, chainhash.DoubleHashH(payment(n)))
		tree, err := merkle.NewTree(txids)
		require.NoError(t, err)
		for i := range n {
			proof := f.proof(payment(i+1), 0, uint64(i), tree.Branch(i)...)
			proof.Pin = tree.Pin(payment(1), i)
			require.Equal(t, accepted, f.agree(t, proof.Encode()))
		}
	}
	// The block's second transaction has 64 bytes, of which the last 32 are the txid of one that never happened.
	fake, coinbase := payment(3), chainhash.DoubleHashH(payment(1))
	forged := f.proof(fake, 0, 3, chainhash.Hash{4: 1}, coinbase)
	for _, pin := range []merkle.Pin{{Digest: chainhash.HashH(payment(1)), Branch: []chainhash.Hash{{}}}, {Digest: coinbase, Branch: []chainhash.Hash{coinbase}}} {
		forged.Pin = pin
		require.Equal(t, prover.InvalidMerkleProof, f.agree(t, forged.Encode()))
	}
}

// Real testnet4 headers, with minimum-difficulty blocks among them, are reached through the history.
func TestHistoryCrossesTwentyMinuteBlocks(t *testing.T) {
	t.Parallel()
	_, chain := testkit.Replay(t, headers.Testnet4, os.DirFS(testkit.Shared(t, "testnet4-40320")))
	j, history := newJudge(t, prover.Full, mainnetLimit, 40320), merkle.NewHistory(40320)
	cp, _ := chain.Checkpoint(42336)
	cp.HistoryRoot = history.Root(chain.Hash, cp.Height)
	j.publish(t, cp)
	// No testnet4 block is at hand. Getting as far as the branch shows that the header has passed.
	for height, want := range map[uint32]prover.Code{40320: prover.InvalidMerkleProof, 42331: prover.InvalidMerkleProof, 42332: prover.InsufficientConfirmations} {
		proof := prover.Proof{
			Profile: prover.Full, CheckpointHeight: cp.Height, Headers: chain.Range(height, height),
			History: &prover.HistoryPath{From: 40320, Height: height, Root: cp.HistoryRoot, Path: history.Path(chain.Hash, height, cp.Height)},
		}
		require.Equal(t, want, j.agree(t, proof.Encode()))
	}
}

func FuzzGoAndSolidityAgreeOnFullProofs(f *testing.F) {
	j, results := bothKinds(f)
	for _, result := range results {
		f.Add(result.Encoded)
	}
	f.Fuzz(func(t *testing.T, encoded []byte) { _ = j.agree(t, encoded) })
}

package contracts_test

import (
	"cmp"
	"encoding/binary"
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

// archivePair is a pair of full verifiers that know an archive's scheduled checkpoints and their history.
type archivePair struct {
	*verifierPair
	archive archive.Archive
	chain   *headers.Chain
	history *merkle.History
}

// newArchivePair publishes the given checkpoints, then the scheduled ones up to a height.
func newArchivePair(t testing.TB, fsys fs.FS, upTo uint32, before ...checkpoint.Checkpoint) archivePair {
	t.Helper()
	archive, chain := testkit.Replay(t, headers.Mainnet, fsys)
	first := chain.Start().Height
	v := archivePair{
		verifierPair: newVerifierPair(t, prover.Full, mainnetLimit, first),
		archive:      archive,
		chain:        chain,
		history:      merkle.NewHistory(first),
	}
	for _, cp := range before {
		v.publish(t, cp)
	}
	schedule := checkpoint.DefaultSchedule()
	for height := schedule.AtOrAbove(first); height <= upTo; height += schedule.Interval {
		v.publishAt(t, height)
	}
	return v
}

func (v archivePair) publishAt(t testing.TB, height uint32) {
	cp := checkpointAt(t, v.chain, height)
	cp.HistoryRoot = v.history.Root(v.chain.Hash, height)
	v.publish(t, cp)
}

func (v archivePair) prove(t testing.TB, blocks prover.Source, request prover.Request) *prover.Result {
	t.Helper()
	request.Profile = prover.Full
	p := &prover.Prover{Source: blocks, History: v.history, Published: v.Checkpoints}
	result, err := p.Prove(t.Context(), v.chain, request)
	require.NoError(t, err)
	for _, payout := range result.Payouts {
		v.registerScript(t, payout.Borrower, payout.Output.Script)
	}
	return result
}

// blockOutput is an output to prove, with the size of its transaction.
type blockOutput struct {
	request    prover.Request
	scriptType txparse.ScriptType
	txSize     int
}

// sampleOutputs returns 60 of a block's outputs that have a value: the first of
// each script type, three from the largest transactions, and the rest at random.
func sampleOutputs(block testkit.OneBlock, seed uint64) []blockOutput {
	var all, sample []blockOutput
	seen := map[txparse.ScriptType]bool{}
	for txid, tx := range block.Txs() {
		for vout, out := range tx.Outputs() {
			if out.Value == 0 {
				continue
			}
			borrower := common.BytesToAddress(crypto.Keccak256(out.Script))
			output := blockOutput{
				request:    prover.Request{TxID: txid, Vout: vout, Borrower: borrower},
				scriptType: out.Type(),
				txSize:     tx.StrippedSize(),
			}
			all = append(all, output)
			if !seen[output.scriptType] {
				seen[output.scriptType] = true
				sample = append(sample, output)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b blockOutput) int { return cmp.Compare(a.txSize, b.txSize) })
	sample = append(sample, all[len(all)-3:]...)
	for _, i := range testkit.Rand(seed).Perm(len(all))[:60-len(sample)] {
		sample = append(sample, all[i])
	}
	return sample
}

// proveSample requires both verifiers to accept a proof of each output in a block's sample, and returns the sample.
func proveSample(t *testing.T, fsys fs.FS, height, upTo uint32) []blockOutput {
	v := newArchivePair(t, fsys, upTo)
	block := testkit.LoadBlock(t, v.archive, v.chain, height)
	sample := sampleOutputs(block, uint64(height))
	require.Len(t, sample, 60)
	for i, output := range sample {
		// A third are proved by a chain of headers from the checkpoint before, whether
		// or not that is cheaper. Block 481824 is left out, since it begins an epoch.
		if i%3 == 0 && height != 481824 {
			output.request.Checkpoint = new((height - 1) / 42 * 42)
		}
		require.Equal(t, accepted, v.agree(t, v.prove(t, block, output.request).Encoded))
	}
	return sample
}

func TestSampleOf300FullProofsIsAccepted(t *testing.T) {
	t.Parallel()
	var proved []blockOutput
	t.Run("the embedded block", func(t *testing.T) {
		proved = proveSample(t, fixtures.Payouts(), 574200, 574224)
	})
	t.Run("the shared blocks", func(t *testing.T) {
		recent := os.DirFS(testkit.Shared(t, "mainnet-832001"))
		aroundRetarget := os.DirFS(testkit.Shared(t, "mainnet-481665"))
		proved = append(proved, proveSample(t, recent, 832918, 832986)...)
		for _, height := range []uint32{481815, 481824, 481829} {
			proved = append(proved, proveSample(t, aroundRetarget, height, 481866)...)
		}

		// Together the samples hold every script type and a very large transaction.
		types := map[txparse.ScriptType]bool{}
		largest := 0
		for _, output := range proved {
			types[output.scriptType] = true
			largest = max(largest, output.txSize)
		}
		t.Logf("the largest transaction has %d bytes", largest)
		require.Len(t, types, 6)
		require.GreaterOrEqual(t, largest, 48_871)
	})
}

// boundaries returns the first and last header of each of mainnet's epochs, by height.
func boundaries(t *testing.T) map[uint32]*headers.Header {
	at := map[uint32]*headers.Header{}
	for _, row := range testkit.HeaderTable(t, "retarget-boundaries.csv") {
		at[row.Height] = &row.Header
	}
	return at
}

func TestContractReproducesAllRealRetargets(t *testing.T) {
	t.Parallel()
	at := boundaries(t)
	v := newVerifierPair(t, prover.Full, mainnetLimit, 0)
	abi := contracts.NewFullSpvVerifier()
	nextBits := func(old, firstTime, lastTime uint32) (uint32, error) {
		call := abi.PackNextBits(old, firstTime, lastTime)
		return rpc.Read(t.Context(), v.Client, v.FullVerifier, call, abi.UnpackNextBits)
	}
	for epoch := range uint32(413) {
		first, last := at[epoch*2016], at[epoch*2016+2015]
		bits, err := nextBits(first.Bits(), first.Time(), last.Time())
		require.NoError(t, err)
		require.Equal(t, at[epoch*2016+2016].Bits(), bits, "after epoch %d", epoch)
	}

	// Go and the contract also agree on random bits and times, valid or not.
	random := testkit.Rand(2)
	const trials = 500
	valid := 0
	for range trials {
		exponent := random.Uint32N(0x1f)
		mantissa := random.Uint32N(1<<24) >> random.IntN(24)
		old := exponent<<24 | mantissa
		first, last := random.Uint32N(6e6), random.Uint32N(6e6)
		want, ok := headers.Retarget(mainnetLimit, old, first, last)
		got, err := nextBits(old, first, last)
		if !ok {
			require.True(t, rpc.IsRevert(err), "%#x: %v", old, err)
			continue
		}
		require.NoError(t, err, "%#x", old)
		require.Equal(t, want, got, "%#x", old)
		valid++
	}
	require.Positive(t, valid)
	require.Less(t, valid, trials)
}

func TestAcrossARealRetarget(t *testing.T) {
	t.Parallel()
	fsys := os.DirFS(testkit.Shared(t, "mainnet-481665"))
	first := boundaries(t)[479808]
	epochStart := checkpoint.Checkpoint{
		Height:    479808,
		BlockHash: first.Hash(),
		Timestamp: first.Time(),
		Bits:      first.Bits(),
	}
	v := newArchivePair(t, fsys, 481782, epochStart)
	txid := testkit.Hash(t, "dfcec48bb8491856c353306ab5febeb7e99e4d783eedf3de98f3ee0812b92bad")
	result := v.prove(t, v.archive, prover.Request{TxID: txid, Borrower: testkit.Borrower()})
	require.Equal(t, accepted, v.agree(t, result.Encoded))
	for _, easier := range []uint32{result.Proof.Headers[46].Bits() + 1, 0x207fffff} {
		forged := *result.Proof
		header := headers.Unpack([headers.PackedSize]byte{}, chainhash.Hash{}, easier)
		forged.Headers = append(slices.Clone(forged.Headers[:46]), header)
		require.Equal(t, prover.DifficultyMismatch, v.agree(t, forged.Encode()))
	}

	// Without the epoch's first block, the bits are known only once the next epoch has a checkpoint.
	late := newArchivePair(t, fsys, 481782)
	late.registerScript(t, result.Borrower, result.Output.Script)
	require.Equal(t, prover.RetargetBoundaryCrossing, late.agree(t, result.Encoded))
	late.publishAt(t, 481824)
	require.Equal(t, accepted, late.agree(t, result.Encoded))
}

// chainAndHistoryProofs proves two outputs of one transaction, by a chain of headers and from the history.
func chainAndHistoryProofs(t testing.TB) (archivePair, []*prover.Result) {
	v := newArchivePair(t, fixtures.Payouts(), 574182)
	v.publishAt(t, 574199)
	v.publishAt(t, 574224)
	var results []*prover.Result
	for _, anchor := range []uint32{574199, 574224} {
		results = append(results, v.prove(t, v.archive, prover.Request{
			TxID:       testkit.Hash(t, testkit.SegwitTx),
			Vout:       1,
			Borrower:   testkit.Borrower(),
			Checkpoint: &anchor,
			Also:       []prover.Claim{{Vout: 0, Borrower: common.Address{1}}},
		}))
	}
	return v, results
}

func TestGoAndSolidityAgreeOnEveryChangedByteOfAFullProof(t *testing.T) {
	t.Parallel()
	v, results := chainAndHistoryProofs(t)
	random := testkit.Rand(1)
	unpinned := *results[1].Proof
	unpinned.Unpinned = true
	for _, valid := range [][]byte{results[0].Encoded, results[1].Encoded, unpinned.Encode()} {
		require.Equal(t, accepted, v.agree(t, valid))
		require.Equal(t, prover.MalformedProof, v.agree(t, append(slices.Clone(valid), 0)))
		for i := range valid {
			for _, value := range []byte{valid[i] ^ 1<<random.IntN(8), valid[i] + 1, valid[i] - 1} {
				changed := slices.Clone(valid)
				changed[i] = value
				require.NotEqual(t, accepted, v.agree(t, changed), "byte %d", i)
			}
			require.NotEqual(t, accepted, v.agree(t, valid[:i]), "cut at %d", i)
		}
	}
	t.Log(v.outcomes)
	v.publishAt(t, 574266)
	require.Equal(t, accepted, v.agree(t, results[1].Encoded), "a proof outlives later checkpoints")
}

func TestOneLedgerServesBothProfiles(t *testing.T) {
	t.Parallel()
	v, results := chainAndHistoryProofs(t)
	keyHash, ok := results[0].Output.PubkeyHash()
	require.True(t, ok)
	v.Send(t, 0, v.SetPubkeyHash(testkit.Borrower(), keyHash))
	request := prover.Request{TxID: results[0].TxID, Vout: 1, Borrower: testkit.Borrower()}
	standard, err := (&prover.Prover{Source: v.archive}).Prove(t.Context(), v.chain, request)
	require.NoError(t, err)
	v.Send(t, 1, v.Submit(standard.Encoded))
	v.Send(t, 1, v.Submit(results[0].Encoded)) // This credits the other output.
	for _, proof := range [][]byte{standard.Encoded, results[1].Encoded} {
		require.Equal(t, "PayoutAlreadyProcessed", refusal(t, v.Chain, 1, v.Submit(proof)))
	}
	require.Len(t, results[0].Payouts, 2)
	for _, payout := range results[0].Payouts {
		sats, err := v.CreditedSats(t.Context(), payout.Borrower)
		require.NoError(t, err)
		require.Equal(t, payout.Output.Value, sats)
	}
	refused := refusal(t, v.Chain, 1, v.Verify(results[0].Encoded))
	require.Equal(t, "MalformedProof", refused, "verifyPayout takes a proof of one output only")
	setRoot := v.Checkpoints.SetRoot(v.anchors[574224])
	require.Equal(t, "InvalidCheckpoint", refusal(t, v.Chain, 0, setRoot), "a root never changes")
	require.Equal(t, "NotManagerOwner", refusal(t, v.Chain, 1, setRoot))
	require.Equal(t, "OwnableUnauthorizedAccount", refusal(t, v.Chain, 1, v.SetScript(common.Address{1}, nil)))
}

func TestLimitsOfTheFullProfile(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	padding := 100_000 - len(payment(1, 70_000)) + 70_000
	many := func(n int) *prover.Proof {
		p := s.proof(payment(1, make([]int, n)...), 0, 0)
		p.Borrower = common.Address{1}
		for vout := 1; vout < n; vout++ {
			p.Also = append(p.Also, prover.Claim{Vout: uint32(vout), Borrower: p.Borrower})
		}
		return p
	}
	long := func(n int) *prover.Proof {
		p := s.proof(payment(1), 0, 0)
		for len(p.Headers) < n {
			parent := p.Headers[len(p.Headers)-1].Hash()
			header := testkit.MakeHeader(parent, chainhash.Hash{}, 1, s.anchor.Bits)
			p.Headers = append(p.Headers, testkit.Solve(header))
		}
		p.Headers = p.Headers[:n]
		return p
	}
	twice := many(2)
	twice.Also[0].Vout = 0
	s.registerScript(t, common.Address{1}, nil)
	for i, c := range []struct {
		want  prover.Code
		proof *prover.Proof
	}{
		{accepted, s.proof(payment(1, padding), 1, 0)},
		{prover.TxTooLarge, s.proof(payment(1, padding+1), 1, 0)},
		{accepted, s.proof(payment(1), 0, 0, make([]chainhash.Hash, 20)...)},
		{prover.MerkleProofTooLong, s.proof(payment(1), 0, 0, make([]chainhash.Hash, 21)...)},
		{accepted, long(144)},
		{prover.HeaderChainTooLong, long(145)},
		{prover.InsufficientConfirmations, long(5)},
		{accepted, many(2000)},
		{prover.MalformedProof, many(2001)},
		{prover.InvalidTxOutput, twice},
		{prover.InvalidMerkleProof, s.proof(make([]byte, 64), 0, 0)},
		{prover.PubkeyHashMismatch, s.proof(payment(1, 5), 0, 0)},
	} {
		require.Equal(t, c.want, s.agree(t, c.proof.Encode()), "case %d", i)
	}
}

func TestTheCoinbasePinsTheDepth(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	var txids []chainhash.Hash
	for n := 1; n <= 17; n++ {
		txids = append(txids, chainhash.DoubleHashH(payment(n)))
		tree, err := merkle.NewTree(txids)
		require.NoError(t, err)
		for i := range n {
			proof := s.proof(payment(i+1), 0, uint64(i), tree.Branch(i)...)
			proof.Pin = tree.Pin(payment(1), i)
			require.Equal(t, accepted, s.agree(t, proof.Encode()))
		}
	}
	// The block's second transaction has 64 bytes, of which the last 32 are the txid of one that never happened.
	fake := payment(3)
	coinbase := chainhash.DoubleHashH(payment(1))
	forged := s.proof(fake, 0, 3, chainhash.Hash{4: 1}, coinbase)
	for _, pin := range []merkle.Pin{
		{Digest: chainhash.HashH(payment(1)), Branch: []chainhash.Hash{{}}},
		{Digest: coinbase, Branch: []chainhash.Hash{coinbase}},
	} {
		forged.Pin = pin
		require.Equal(t, prover.InvalidMerkleProof, s.agree(t, forged.Encode()))
	}
}

func TestOnlyABranchThatReadsAsATransactionNeedsThePin(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	// As the left half of a pair, a txid with 1 in its fifth byte begins like a transaction.
	var rawTx []byte
	for lockTime := uint32(0); ; lockTime++ {
		rawTx = payment(1)
		binary.LittleEndian.PutUint32(rawTx[len(rawTx)-4:], lockTime)
		if chainhash.DoubleHashH(rawTx)[4] == 1 {
			break
		}
	}
	coinbase := chainhash.DoubleHashH(payment(2))
	left := chainhash.DoubleHashH(slices.Concat(coinbase[:], make([]byte, 32)))
	for sibling, ambiguous := range map[chainhash.Hash]bool{{14: 1, 23: 4}: true, {14: 1, 23: 5}: false} {
		proof := s.proof(rawTx, 0, 2, sibling, left)
		proof.Pin = merkle.Pin{Digest: chainhash.HashH(payment(2)), Branch: []chainhash.Hash{{}}}
		require.Equal(t, accepted, s.agree(t, proof.Encode()))
		proof.Unpinned = true
		require.Equal(t, ambiguous, s.agree(t, proof.Encode()) == prover.InvalidMerkleProof)
		require.Equal(t, accepted, s.verify(t, rawTx, 0, 0, sibling), "the coinbase's own branch")
	}
}

// Real testnet4 headers, with minimum-difficulty blocks among them, are reached through the history.
func TestHistoryCrossesTwentyMinuteBlocks(t *testing.T) {
	t.Parallel()
	_, chain := testkit.Replay(t, headers.Testnet4, os.DirFS(testkit.Shared(t, "testnet4-40320")))
	v := newVerifierPair(t, prover.Full, mainnetLimit, 40320)
	history := merkle.NewHistory(40320)
	cp := checkpointAt(t, chain, 42336)
	cp.HistoryRoot = history.Root(chain.Hash, cp.Height)
	v.publish(t, cp)
	// No testnet4 block is at hand. Getting as far as the branch shows that the header has passed.
	for height, want := range map[uint32]prover.Code{
		40320: prover.InvalidMerkleProof,
		42331: prover.InvalidMerkleProof,
		42332: prover.InsufficientConfirmations,
	} {
		proof := prover.Proof{
			Profile:          prover.Full,
			CheckpointHeight: cp.Height,
			Headers:          chain.Range(height, height),
			History: &prover.HistoryPath{
				From:   40320,
				Height: height,
				Root:   cp.HistoryRoot,
				Path:   history.Path(chain.Hash, height, cp.Height),
			},
		}
		require.Equal(t, want, v.agree(t, proof.Encode()))
	}
}

func FuzzGoAndSolidityAgreeOnFullProofs(f *testing.F) {
	v, results := chainAndHistoryProofs(f)
	for _, result := range results {
		f.Add(result.Encoded)
	}
	f.Fuzz(func(t *testing.T, encoded []byte) { _ = v.agree(t, encoded) })
}

package txparse_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/txparse"
)

// requireSame compares a parsed transaction with btcd's reading of it.
func requireSame(t *testing.T, want *wire.MsgTx, got txparse.Tx) {
	t.Helper()
	var stripped bytes.Buffer
	require.NoError(t, want.SerializeNoWitness(&stripped))
	require.Equal(t, stripped.Bytes(), got.Stripped())
	require.Equal(t, stripped.Len(), got.StrippedSize())
	require.Equal(t, want.TxHash(), got.ID())
	require.Equal(t, want.HasWitness(), got.HasWitness())
	requireSameInputs(t, want, got)
	require.Len(t, want.TxOut, got.NumOutputs())
	yielded := 0
	for vout, out := range got.Outputs() {
		if uint64(want.TxOut[vout].Value) != out.Value || !bytes.Equal(want.TxOut[vout].PkScript, out.Script) {
			t.Fatalf("output %d of %s differs", vout, got.ID())
		}
		yielded++
	}
	require.Equal(t, len(want.TxOut), yielded)
	_, beyond := got.Output(uint32(len(want.TxOut)))
	require.False(t, beyond)
}

func requireSameInputs(t *testing.T, want *wire.MsgTx, got txparse.Tx) {
	t.Helper()
	var yielded uint32
	for i, spent := range got.Inputs() {
		if i != yielded || want.TxIn[i].PreviousOutPoint != (wire.OutPoint{Hash: spent.TxID, Index: spent.Vout}) {
			t.Fatalf("input %d of %s differs", yielded, got.ID())
		}
		yielded++
	}
	require.Len(t, want.TxIn, int(yielded))
}

func requireSameBlock(t *testing.T, raw []byte, got *txparse.Block) {
	t.Helper()
	var want wire.MsgBlock
	require.NoError(t, want.Deserialize(bytes.NewReader(raw)))
	require.Len(t, got.Txs, len(want.Transactions))
	ids := got.TxIDs()
	require.Len(t, ids, len(want.Transactions))
	for i, id := range ids {
		requireSame(t, want.Transactions[i], got.Txs[i])
		require.Equal(t, got.Txs[i].ID(), id)
	}
}

func TestBlocksParseAsInBtcd(t *testing.T) {
	check := func(t *testing.T, raw []byte) {
		block, err := txparse.ParseBlock(raw)
		require.NoError(t, err)
		requireSameBlock(t, raw, block)
	}
	t.Run("574200", func(t *testing.T) { check(t, testkit.RawBlock(t)) })
	t.Run("shared", func(t *testing.T) {
		paths, err := filepath.Glob(filepath.Join(testkit.Shared(t, "."), "*", "*.blk"))
		require.NoError(t, err)
		require.NotEmpty(t, paths)
		for _, path := range paths {
			raw, err := os.ReadFile(path)
			require.NoError(t, err)
			check(t, raw)
		}
	})
}

func sampleTx(inputs, outputs int, witness bool) *wire.MsgTx {
	tx := wire.NewMsgTx(2)
	for i := range inputs {
		tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Index: uint32(i)}, make([]byte, i%300), nil))
	}
	for i := range outputs {
		tx.AddTxOut(wire.NewTxOut(int64(i), make([]byte, i%300)))
	}
	if witness {
		tx.TxIn[inputs-1].Witness = wire.TxWitness{{}, make([]byte, 70_000)}
	}
	return tx
}

func TestCountsAroundTheWidthsOfACompactSize(t *testing.T) {
	for _, n := range []int{1, 252, 253, 2000} {
		for _, want := range []*wire.MsgTx{sampleTx(n, 1, false), sampleTx(1, n, false), sampleTx(n, n, true)} {
			got, err := txparse.ParseTx(testkit.Bytes(want))
			require.NoError(t, err)
			requireSame(t, want, got)
		}
	}
}

func TestMalformedTransactionsAreRefused(t *testing.T) {
	good := testkit.Bytes(sampleTx(1, 1, false))
	withCount := func(count ...byte) []byte { return slices.Concat(good[:4], count, good[5:]) }
	version, body, lockTime := good[:4], good[4:len(good)-4], good[len(good)-4:]
	for cause, inputs := range map[string][][]byte{
		"shortest form": {
			withCount(0xfd, 1, 0),
			withCount(0xfe, 1, 0, 0, 0),
			withCount(0xff, 1, 0, 0, 0, 0, 0, 0, 0),
		},
		"bytes follow":          {withCount(0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff)},
		"left over":             {append(slices.Clone(good), 0)},
		"no input or no output": {testkit.Bytes(sampleTx(1, 0, false)), testkit.Bytes(sampleTx(0, 2, false))},
		"has no witness":        {slices.Concat(version, []byte{0, 1}, body, []byte{0}, lockTime)},
		"fits in no block":      {make([]byte, txparse.MaxBlockSize+1)},
	} {
		for _, raw := range inputs {
			_, err := txparse.ParseTx(raw)
			require.ErrorIs(t, err, txparse.ErrMalformed)
			require.ErrorContains(t, err, cause)
		}
	}
	for size := range good {
		_, err := txparse.ParseTx(good[:size])
		require.ErrorContains(t, err, "ends early")
	}
}

func TestMalformedBlocksAreRefused(t *testing.T) {
	raw := testkit.RawBlock(t)
	for name, bad := range map[string][]byte{
		"empty":          nil,
		"only a header":  raw[:80],
		"a byte short":   raw[:len(raw)-1],
		"a byte over":    append(slices.Clone(raw), 0),
		"no transaction": append(slices.Clone(raw[:80]), 0),
		"too large":      make([]byte, txparse.MaxBlockSize+1),
	} {
		_, err := txparse.ParseBlock(bad)
		require.ErrorIs(t, err, txparse.ErrMalformed, name)
	}
}

func TestScanningAllocatesNothingPerInput(t *testing.T) {
	raw := testkit.RawBlock(t)
	var err error
	allocations := testing.AllocsPerRun(3, func() { _, err = txparse.ParseBlock(raw) })
	require.NoError(t, err)
	require.LessOrEqual(t, allocations, 2.0)
}

func FuzzParseTx(f *testing.F) {
	f.Add(testkit.Bytes(sampleTx(2, 3, false)))
	segwit := sampleTx(2, 1, false)
	segwit.TxIn[0].Witness = wire.TxWitness{{1, 2}}
	f.Add(testkit.Bytes(segwit))
	// The count of inputs and the length of a script each take three bytes here, which Inputs must step over.
	wide := sampleTx(253, 1, true)
	wide.TxIn[0].SignatureScript = make([]byte, 253)
	f.Add(testkit.Bytes(wide))
	f.Fuzz(func(t *testing.T, raw []byte) {
		got, err := txparse.ParseTx(raw)
		var want wire.MsgTx
		reader := bytes.NewReader(raw)
		valid := want.Deserialize(reader) == nil && reader.Len() == 0 && len(want.TxIn) > 0 && len(want.TxOut) > 0
		require.Equal(t, valid, err == nil, "our error: %v", err)
		if valid {
			requireSame(t, &want, got)
		}
	})
}

func FuzzParseBlock(f *testing.F) {
	miner := testkit.NewMiner()
	f.Add(testkit.Bytes(miner.At(miner.Mine(sampleTx(2, 2, false)).Height)))
	f.Fuzz(func(t *testing.T, raw []byte) {
		got, err := txparse.ParseBlock(raw)
		require.Equal(t, isWellFormedBlock(raw), err == nil, "our error: %v", err)
		if err == nil {
			requireSameBlock(t, raw, got)
		}
	})
}

// isWellFormedBlock reports whether btcd reads all of raw as a block whose
// transactions, of which there is at least one, all have inputs and outputs.
func isWellFormedBlock(raw []byte) bool {
	var block wire.MsgBlock
	reader := bytes.NewReader(raw)
	if len(raw) > txparse.MaxBlockSize || block.Deserialize(reader) != nil || reader.Len() > 0 {
		return false
	}
	incomplete := func(tx *wire.MsgTx) bool { return len(tx.TxIn) == 0 || len(tx.TxOut) == 0 }
	return len(block.Transactions) > 0 && !slices.ContainsFunc(block.Transactions, incomplete)
}

package checkpoint_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
)

// rawSignature signs with the nth key; its v is 0 or 1.
func rawSignature(t testing.TB, n byte, digest common.Hash) ([]byte, common.Address) {
	key := crypto.ToECDSAUnsafe(crypto.Keccak256([]byte{n}))
	raw, err := crypto.Sign(digest[:], key)
	require.NoError(t, err)
	return raw, crypto.PubkeyToAddress(key.PublicKey)
}

func TestEverySpellingOfASignatureCountsOnce(t *testing.T) {
	parities := map[byte]bool{}
	for n := range byte(8) {
		digest := common.Hash{n}
		raw, signer := rawSignature(t, n, digest)
		parities[raw[64]] = true
		legacy, high := slices.Clone(raw), slices.Clone(raw)
		legacy[64] += 27
		s := new(big.Int).SetBytes(raw[32:64])
		s.Sub(crypto.S256().Params().N, s).FillBytes(high[32:64])
		high[64] ^= 1

		tally := checkpoint.Committee{Attestors: []common.Address{signer, {1}}, Threshold: 2}.NewTally(digest)
		for _, form := range [][]byte{raw, legacy, high} {
			signature, err := checkpoint.ParseSignature(form)
			require.NoError(t, err)
			require.Equal(t, legacy, signature[:])
			got, err := tally.Add(signature)
			require.NoError(t, err)
			require.Equal(t, signer, got)
		}
		outsider, _ := rawSignature(t, 99, digest)
		signature, err := checkpoint.ParseSignature(outsider)
		require.NoError(t, err)
		_, err = tally.Add(signature)
		require.ErrorIs(t, err, checkpoint.ErrInvalidSignature)
		_, _, err = tally.Quorum()
		require.ErrorIs(t, err, checkpoint.ErrInsufficientQuorum)
	}
	require.Len(t, parities, 2)
}

func TestDigestBindsEveryField(t *testing.T) {
	type signed struct {
		checkpoint.Committee
		checkpoint.Checkpoint
	}
	seen := map[common.Hash]bool{}
	for _, change := range []func(*signed){
		func(*signed) {},
		func(s *signed) { s.ChainID++ },
		func(s *signed) { s.Council[0]++ },
		func(s *signed) { s.Network[0]++ },
		func(s *signed) { s.Term++ },
		func(s *signed) { s.Threshold++ },
		func(s *signed) { s.Attestors = []common.Address{{1}} },
		func(s *signed) { s.Height++ },
		func(s *signed) { s.BlockHash[0]++ },
		func(s *signed) { s.ChainWork = big.NewInt(1) },
		func(s *signed) { s.Timestamp++ },
		func(s *signed) { s.Bits++ },
		func(s *signed) { s.HistoryRoot[0]++ },
	} {
		var s signed
		change(&s)
		require.False(t, seen[s.Digest(s.Checkpoint)])
		seen[s.Digest(s.Checkpoint)] = true
	}
}

func TestInvalidCommittees(t *testing.T) {
	three := []common.Address{{1}, {2}, {3}}
	require.NoError(t, checkpoint.Committee{Attestors: three, Threshold: 2}.Validate())
	for cause, committee := range map[string]checkpoint.Committee{
		"1 to 32":        {Attestors: make([]common.Address, 33), Threshold: 20},
		"listed twice":   {Attestors: []common.Address{{1}, {1}}, Threshold: 2},
		"more than half": {Attestors: three[:2], Threshold: 1},
		"threshold is 4": {Attestors: three, Threshold: 4},
	} {
		require.ErrorContains(t, committee.Validate(), cause)
	}
}

func FuzzParseSignature(f *testing.F) {
	raw, _ := rawSignature(f, 1, common.Hash{})
	f.Add(raw)
	f.Fuzz(func(t *testing.T, raw []byte) {
		signature, err := checkpoint.ParseSignature(raw)
		if err != nil {
			require.ErrorIs(t, err, checkpoint.ErrInvalidSignature)
			return
		}
		r := new(big.Int).SetBytes(signature[:32])
		s := new(big.Int).SetBytes(signature[32:64])
		require.True(t, crypto.ValidateSignatureValues(signature[64]-27, r, s, true))
	})
}

package contracts_test

import (
	"math"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/prover"
)

func TestOnlyAnOutputThatATransactionHasIsPaid(t *testing.T) {
	t.Parallel()
	// A payment with one input has its count of outputs here.
	const countAt = 46
	uncounted := payment(1, 0)
	uncounted[countAt]--
	endless := slices.Concat(payment(1)[:countAt], []byte{0xfe, 0xff, 0xff, 0xff, 0xff}, make([]byte, 20))
	for _, profile := range []prover.Profile{prover.Standard, prover.Full} {
		s := newSyntheticChain(t, profile)
		for name, c := range map[string]struct {
			rawTx []byte
			vout  uint32
		}{
			"no inputs":                  {payment(0), 0},
			"an output beyond the count": {uncounted, 1},
			"more outputs than bytes":    {endless, math.MaxUint32 - 1},
		} {
			proof := s.proof(c.rawTx, c.vout, 0)
			// Nothing but zeros may follow the transaction, so that a walk which left it would go on and on.
			proof.Borrower = common.Address{}
			require.Equal(t, prover.InvalidTxOutput, s.agree(t, proof.Encode()), "%v: %s", profile, name)
		}
	}
}

func TestAnOutputPaysOnlyTheBorrowersOwnKey(t *testing.T) {
	t.Parallel()
	to := func(keyHash [20]byte) []byte {
		return testkit.Bytes(&wire.MsgTx{TxIn: []*wire.TxIn{{}}, TxOut: []*wire.TxOut{testkit.P2WPKH(keyHash, 1)}})
	}
	for profile, withoutKey := range map[prover.Profile]prover.Code{
		prover.Standard: prover.InvalidTxOutput,
		prover.Full:     prover.PubkeyHashMismatch,
	} {
		s := newSyntheticChain(t, profile)
		require.Equal(t, prover.PubkeyHashMismatch, s.verify(t, to(testkit.KeyHash(2)), 0, 0), profile)
		require.Equal(t, withoutKey, s.verify(t, payment(1, 5), 0, 0), profile)

		// A borrower who has no key is not paid by an output to the key hash of zero.
		unregistered := s.proof(to([20]byte{}), 0, 0)
		unregistered.Borrower = common.Address{1}
		require.Equal(t, prover.BorrowerNotRegistered, s.agree(t, unregistered.Encode()), profile)
	}
}

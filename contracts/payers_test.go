package contracts_test

import (
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/prover"
)

func TestOnlyTheOwnerChangesPayersAndEachChangeIsAnEvent(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Standard)
	s.setPolicy(t, rules{})
	abi := bindings.NewPayoutPolicy()
	for id, script := range map[common.Hash][]byte{crypto.Keccak256Hash(scriptOf(7)): scriptOf(7), {31: 1}: {}} {
		require.Equal(t, "OwnableUnauthorizedAccount", refusal(t, s.Chain, 1, s.AddPayer(script)))
		added := eventsIn(s.Send(t, 0, s.AddPayer(script)), abi.UnpackPayerAddedEvent)
		require.Len(t, added, 1)
		require.Equal(t, []any{id, script}, []any{common.Hash(added[0].Payer), added[0].Script})
		require.Equal(t, "AlreadyAPayer", refusal(t, s.Chain, 0, s.AddPayer(script)))

		require.Equal(t, "OwnableUnauthorizedAccount", refusal(t, s.Chain, 1, s.RemovePayer(script)))
		removed := eventsIn(s.Send(t, 0, s.RemovePayer(script)), abi.UnpackPayerRemovedEvent)
		require.Len(t, removed, 1)
		require.Equal(t, []any{id, script}, []any{common.Hash(removed[0].Payer), removed[0].Script})
		require.Equal(t, "NotAPayer", refusal(t, s.Chain, 0, s.RemovePayer(script)))
	}
}

func TestAPolicysFirstPayersAreCheckedAsLaterOnesAre(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	listing := func(payers ...[]byte) []byte {
		args := bindings.NewPayoutPolicy().PackConstructor(account(0), v.FullVerifier, rules{Payers: payers})
		return creationOf(&bindings.PayoutPolicyMetaData, args)
	}
	refusals{
		{"one twice", "AlreadyAPayer", listing(scriptOf(7), scriptOf(7))},
		{"a long script", "ScriptTooLong", listing(make([]byte, 129))},
	}.require(t, v.Chain, 0, common.Address{})
}

func TestTheListOfPayersIsBounded(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Standard)
	var payers [][]byte
	for n := range ledger.MaxPayers - 1 {
		payers = append(payers, scriptOf(n))
	}
	s.setPolicy(t, rules{Payers: payers})
	require.Equal(t, "ScriptTooLong", refusal(t, s.Chain, 0, s.AddPayer(make([]byte, 129))))
	s.Send(t, 0, s.AddPayer(make([]byte, 128)))
	require.Equal(t, "TooManyPayers", refusal(t, s.Chain, 0, s.AddPayer(scriptOf(999))))
	s.Send(t, 0, s.RemovePayer(scriptOf(0)))
	s.Send(t, 0, s.AddPayer(scriptOf(999)))
}

// Go reads the list, and the contract judges by its index, so their agreement shows that the two stay in step.
func TestPayersCountExactlyWhileTheyAreListed(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Standard)
	s.setPolicy(t, rules{})
	listed, random := map[int]bool{}, testkit.Rand(13)
	for range 30 {
		n, change := random.IntN(4), s.AddPayer
		if listed[n] {
			change = s.RemovePayer
		}
		s.Send(t, 0, change(scriptOf(n)))
		listed[n] = !listed[n]
		for payer := range 4 {
			require.Equal(t, listed[payer], s.agree(t, s.paidBy(scriptOf(payer), 1).Encode()) == accepted)
		}
	}
}

func TestRemovingTheLastPayerLetsNobodyIn(t *testing.T) {
	inEachProfile(t, func(t *testing.T, s *syntheticChain) {
		s.setPolicy(t, rules{})
		proofs := []*prover.Proof{s.payout(1), s.reward(1), s.paidBy(scriptOf(7), 1)}
		for _, proof := range proofs {
			require.Equal(t, accepted, s.agree(t, proof.Encode()))
		}
		s.Send(t, 0, s.AddPayer(scriptOf(7)))
		s.Send(t, 0, s.RemovePayer(scriptOf(7)))
		for _, proof := range proofs {
			require.Equal(t, prover.UnknownPayer, s.agree(t, proof.Encode()))
		}
	})
}

func TestOnlyABlockRewardPassesForOne(t *testing.T) {
	inEachProfile(t, func(t *testing.T, s *syntheticChain) {
		s.setPolicy(t, rules{Payers: [][]byte{scriptOf(7)}})
		require.Equal(t, prover.UnknownPayer, s.agree(t, s.reward(1).Encode()))
		s.Send(t, 0, s.AddPayer(nil))
		require.Equal(t, accepted, s.agree(t, s.reward(1).Encode()))
		require.Equal(t, prover.UnknownPayer, s.agree(t, s.payout(1).Encode()))
		require.Equal(t, prover.UnknownPayer, s.agree(t, s.paidBy([]byte{}, 1).Encode()), "an empty script")

		// An input that is not there reads as zero, as that of a block reward does.
		proof := s.payout(1)
		proof.Parent = &prover.Parent{Input: 1}
		require.Equal(t, prover.MalformedProof, s.agree(t, proof.Encode()))
		proof.Parent.RawTx = funding(scriptOf(7))
		require.Equal(t, prover.UnknownPayer, s.agree(t, proof.Encode()))
	})
}

func TestThePayerIsTheOutputThatTheInputSpends(t *testing.T) {
	inEachProfile(t, func(t *testing.T, s *syntheticChain) {
		pool := scriptOf(7)
		s.setPolicy(t, rules{Payers: [][]byte{pool}})
		// The pool's change lies beside the borrower's own coin.
		parent := funding(scriptOf(1), pool)
		witnessed := slices.Concat(parent[:4], []byte{0, 1}, parent[4:len(parent)-4], []byte{1, 0, 0, 0, 0, 0})
		trailing := append(slices.Clone(parent), 0)
		sized := func(size int) []byte {
			return funding(pool, make([]byte, size-len(funding(pool, make([]byte, 70_000)))+70_000))
		}
		for name, c := range map[string]struct {
			want   prover.Code
			spent  wire.OutPoint
			input  uint32
			parent []byte
		}{
			"the pool's output":  {accepted, outputOf(parent, 1), 1, parent},
			"the one beside it":  {prover.UnknownPayer, outputOf(parent, 0), 1, parent},
			"another input":      {prover.UnknownPayer, outputOf(parent, 1), 0, parent},
			"no such input":      {prover.UnknownPayer, outputOf(parent, 1), 1<<32 - 1, parent},
			"a made-up parent":   {prover.UnknownPayer, outputOf(parent, 0), 1, funding(pool)},
			"no such output":     {prover.InvalidTxOutput, outputOf(parent, 2), 1, parent},
			"with witnesses":     {prover.InvalidTxOutput, outputOf(witnessed, 1), 1, witnessed},
			"a byte too many":    {prover.InvalidTxOutput, outputOf(trailing, 1), 1, trailing},
			"the largest parent": {accepted, outputOf(sized(100_000), 0), 1, sized(100_000)},
			"a larger one":       {prover.TxTooLarge, outputOf(sized(100_001), 0), 1, sized(100_001)},
		} {
			proof := s.proof(spending(1, wire.OutPoint{Hash: chainhash.Hash{1}}, c.spent), 0, 0)
			proof.Parent = &prover.Parent{Input: c.input, RawTx: c.parent}
			require.Equal(t, c.want, s.agree(t, proof.Encode()), name)
		}

		proof := s.paidBy(pool, 1)
		encoded, envelope := proof.Encode(), 9+len(proof.Parent.RawTx)
		require.Equal(t, prover.MalformedProof, s.agree(t, encoded[:envelope-1]), "half a parent")
		require.Equal(t, prover.MalformedProof, s.agree(t, slices.Concat(encoded[:envelope], encoded)), "two parents")
	})
}

// Bytes after the last input can be chosen freely, and here they read as one more that spends the pool's coin.
func TestAnOutputCannotPoseAsAnInput(t *testing.T) {
	inEachProfile(t, func(t *testing.T, s *syntheticChain) {
		s.setPolicy(t, rules{Payers: [][]byte{scriptOf(7)}})
		parent := funding(scriptOf(7))
		txid := chainhash.DoubleHashH(parent)
		// Read as an input, the outputs begin with one of 41 bytes, which ends 31 bytes into this script.
		decoy := slices.Concat(make([]byte, 31), txid[:], make([]byte, 4))
		proof := s.proof(testkit.Bytes(&wire.MsgTx{
			TxIn:  []*wire.TxIn{{PreviousOutPoint: wire.OutPoint{Hash: chainhash.Hash{1}}}},
			TxOut: []*wire.TxOut{{PkScript: decoy}, testkit.P2WPKH(testkit.KeyHash(1), 1)},
		}), 1, 0)
		proof.Parent = &prover.Parent{Input: 2, RawTx: parent}
		require.Equal(t, prover.UnknownPayer, s.agree(t, proof.Encode()))
	})
}

func TestACreditNamesItsPayer(t *testing.T) {
	inEachProfile(t, func(t *testing.T, s *syntheticChain) {
		s.enforce(t, rules{})
		paidBy := func(p *prover.Proof) []*bindings.PolicyLedgerPaidBy {
			return eventsIn(s.Send(t, 1, s.Submit(p.Encode())), bindings.NewPolicyLedger().UnpackPaidByEvent)
		}
		require.Empty(t, paidBy(s.payout(1)))
		for payer, proof := range map[common.Hash]*prover.Proof{
			{31: 1}:                           s.reward(10),
			crypto.Keccak256Hash(scriptOf(7)): s.paidBy(scriptOf(7), 100),
		} {
			events := paidBy(proof)
			require.Len(t, events, 1)
			require.EqualValues(t, payer, events[0].Payer)
			require.EqualValues(t, chainhash.DoubleHashH(proof.RawTx), events[0].Txid)
			proof.Parent = nil
			require.Equal(t, "PayoutAlreadyProcessed", refusal(t, s.Chain, 1, s.Submit(proof.Encode())))
		}
		require.Equal(t, 111, s.creditedSats(t))
	})
}

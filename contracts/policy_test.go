package contracts_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

func TestEachAcceptRuleTakesOnlyItsBlocks(t *testing.T) {
	t.Parallel()
	v := newVerifierPair(t, prover.Standard, regtestLimit, 0)
	v.register(t, testkit.Borrower(), testkit.KeyHash(1))
	history := merkle.NewHistory(0)

	// pay mines a payment in the block after a height, and five blocks on it.
	pay := func(miner *testkit.Miner, after uint32, sats int64) chainhash.Hash {
		payment := miner.Grow(int(after - miner.Tip().Height)).Pay(testkit.P2WPKH(testkit.KeyHash(1), sats))
		miner.Mine(payment)
		miner.Grow(5)
		return payment.TxHash()
	}
	miner := testkit.NewMiner()
	old, unsettled := pay(miner, 50, 1), pay(miner, 130, 2)
	chain := miner.Chain(t)
	for _, height := range []uint32{42, 84, 126} {
		cp := checkpointAt(t, chain, height)
		cp.HistoryRoot = history.Root(chain.Hash, height)
		v.publish(t, cp)
	}
	prove := func(on *testkit.Miner, txid chainhash.Hash, profile prover.Profile, anchor uint32) *prover.Proof {
		request := prover.Request{TxID: txid, Borrower: testkit.Borrower(), Profile: profile, Checkpoint: &anchor}
		result, err := (&prover.Prover{Source: on, History: history}).Prove(t.Context(), on.Chain(t), request)
		require.NoError(t, err)
		return result.Proof
	}
	// forge proves a payment on a fork that leaves the chain at a checkpoint.
	forge := func(profile prover.Profile, anchor uint32) (*prover.Proof, *testkit.Miner) {
		fork := miner.Fork(anchor)
		return prove(fork, pay(fork, anchor, 3), profile, anchor), fork
	}

	// Each proof comes with the strictest rule that takes it.
	type judged struct {
		proof     *prover.Proof
		strictest uint8
	}
	cases := map[string]judged{"from the history": {prove(miner, old, prover.Full, 84), acceptSettled}}
	for _, profile := range []prover.Profile{prover.Standard, prover.Full} {
		name := string(profile) + ", "
		cases[name+"real, on an old checkpoint"] = judged{prove(miner, old, profile, 42), acceptAny}
		cases[name+"real, on the latest"] = judged{prove(miner, unsettled, profile, 126), acceptRecent}
		for anchor, strictest := range map[uint32]uint8{42: acceptAny, 84: acceptRecent, 126: acceptRecent} {
			proof, _ := forge(profile, anchor)
			require.Len(t, proof.Headers, 6)
			cases[fmt.Sprint(name, "a fork on ", anchor)] = judged{proof, strictest}
		}
	}
	for last, strictest := range map[uint32]uint8{83: acceptAny, 84: acceptSettled, 85: acceptAny, 126: acceptSettled} {
		proof := prove(miner, old, prover.Standard, 42)
		proof.Headers = miner.Range(43, last)
		cases[fmt.Sprint("real headers up to ", last)] = judged{proof, strictest}
	}
	long, fork := forge(prover.Standard, 42)
	long.Headers = fork.Grow(36).Range(43, 84)
	cases["a fork up to a checkpoint's height"] = judged{long, acceptAny}

	for _, accept := range []uint8{acceptAny, acceptRecent, acceptSettled} {
		v.enforce(t, rules{Accept: accept, RecentSpan: 42})
		for name, c := range cases {
			want := accepted
			if accept > c.strictest {
				want = prover.NotSettled
				require.EqualValues(t, want, refusal(t, v.Chain, 1, v.Submit(c.proof.Encode())), name)
			}
			require.Equal(t, want, v.agree(t, c.proof.Encode()), "rule %d: %s", accept, name)
		}
	}
	v.setPolicy(t, rules{Accept: acceptRecent, RecentSpan: 41})
	require.Equal(t, prover.NotSettled, v.agree(t, cases["full, a fork on 84"].proof.Encode()), "one past the span")
}

func TestAPayoutCountsFromTwoHoursAheadToTheMaximumAge(t *testing.T) {
	inEachProfile(t, func(t *testing.T, s *syntheticChain) {
		const maxAge, twoHours = 86_400, 7200
		s.enforce(t, rules{MaxAge: maxAge})
		// A call mines no block, so the clock stands still.
		policy, err := s.ReadPolicy(t.Context())
		require.NoError(t, err)
		now := uint32(policy.Now.Unix())
		for stamp, want := range map[uint32]prover.Code{
			0:                  prover.PayoutTooOld,
			now - maxAge - 1:   prover.PayoutTooOld,
			now - maxAge:       accepted,
			now + twoHours:     accepted,
			now + twoHours + 1: prover.TimeTooNew,
			1<<32 - 1:          prover.TimeTooNew,
		} {
			s.time = stamp
			require.Equal(t, want, s.agree(t, s.payout(1).Encode()), "time %d at %d", stamp, now)
		}

		s.time = now
		aging := s.payout(1).Encode()
		s.Wait(t, (maxAge+1)*time.Second)
		require.Equal(t, "PayoutTooOld", refusal(t, s.Chain, 1, s.Submit(aging)))
		s.setPolicy(t, rules{MaxAge: 1<<32 - 1})
		require.Equal(t, accepted, s.agree(t, aging), "the sum of time and age must not wrap")
	})
}

func TestAPolicyNamesFirstWhatNoWaitCanMend(t *testing.T) {
	inEachProfile(t, func(t *testing.T, s *syntheticChain) {
		s.setPolicy(t, rules{Accept: acceptSettled, MaxAge: 3600, Payers: [][]byte{scriptOf(7)}})
		require.Equal(t, prover.PayoutTooOld, s.agree(t, s.payout(1).Encode()))
		s.time = uint32(time.Now().Unix())
		require.Equal(t, prover.UnknownPayer, s.agree(t, s.payout(1).Encode()))
		require.Equal(t, prover.NotSettled, s.agree(t, s.paidBy(scriptOf(7), 1).Encode()))
	})
}

func TestAPolicyReturnsOnePayoutOnlyForAProofOfOne(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	s.setPolicy(t, rules{})
	abi, proof := bindings.NewPayoutPolicy(), s.payout(5)
	call := abi.PackVerifyPayout(proof.Encode())
	payout, err := rpc.Read(t.Context(), s.Client, s.Policy, call, abi.UnpackVerifyPayout)
	require.NoError(t, err)
	require.EqualValues(t, 5, payout.AmountSats)
	require.Equal(t, accepted, s.agree(t, withBothOutputs(proof).Encode()))
	require.Equal(t, "MalformedProof", refusal(t, s.Chain, 1, s.Verify(withBothOutputs(proof).Encode())))
}

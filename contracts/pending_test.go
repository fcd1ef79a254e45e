package contracts_test

import (
	"errors"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// rewards mines blocks that each pay the borrower.
func rewards(miner *testkit.Miner, n int) *testkit.Miner {
	for range n {
		miner.Reward(testkit.P2WPKH(testkit.KeyHash(1), 5000))
	}
	return miner
}

// rewardFrom returns the full proof of a block's reward, from any checkpoint.
func rewardFrom(miner *testkit.Miner, anchor, height uint32) []byte {
	proof := prover.Proof{
		Profile: prover.Full, CheckpointHeight: anchor, AnchorBits: regtestLimit,
		Headers: miner.Range(anchor+1, height+5), TxBlockIndex: height - anchor - 1,
		RawTx: testkit.Bytes(miner.At(height).Transactions[0]), Borrower: testkit.Borrower(),
	}
	return proof.Encode()
}

// registered returns the council's contracts for payouts, with the borrower bound.
func (c testCouncil) registered() evmkit.Verifiers {
	v := evmkit.Verifiers{Chain: c.evm, Deployment: c.deployment, Payouts: c.deployment.OpenPayouts(c.Client)}
	v.Send(c.t, 0, v.SetPubkeyHash(testkit.Borrower(), testkit.KeyHash(1)))
	return v
}

func (c testCouncil) verdict(on ledger.Payouts, proof []byte) string {
	_, err := c.Client.Call(c.t.Context(), on.Submit(proof))
	return c.errorName(err)
}

// Whoever can have a payout credited from a pending checkpoint has the headers for a proof from the last final
// one, which passes too. So pending checkpoints make no forgery cheaper, whoever has mined or signed them.
func TestAPendingCheckpointAnchorsOnlyWhatTheLastFinalOneWould(t *testing.T) {
	t.Parallel()
	// A retarget follows the last two final checkpoints, and only the very last has its epoch's start.
	for final, first := range map[uint32]uint32{42: 42, 1932: 1932, 3948: 2016} {
		buriedRun(t, report.Grouped(uint64(final)), func(t *testing.T) {
			miner := rewards(testkit.NewMiner().Grow(int(final)), 260)
			c := buriedCurrent(t, headers.Regtest, first)
			c.signAll(miner.Chain(t), first, final+126)
			c.wait(period)
			require.Empty(t, c.finalise(final))
			ledgers := map[prover.Accept]ledger.Payouts{"": c.registered().Payouts}
			for _, accept := range ledger.Accepts() {
				ledgers[accept] = c.registered().WithPolicy(t, deploy.Policy{Accept: accept}).Payouts
			}

			fork := rewards(miner.Fork(final+30), 240)
			for _, branch := range []*testkit.Miner{miner, fork} {
				require.Empty(t, c.relay(branch.Chain(t), final, branch.Tip().Height))
				for accept, on := range ledgers {
					passed := 0
					for anchor := final + 42; anchor <= final+210; anchor += 42 {
						for _, height := range []uint32{anchor + 1, anchor + 13, anchor + 14, anchor + 41} {
							short := c.verdict(on, rewardFrom(branch, anchor, height))
							long := c.verdict(on, rewardFrom(branch, final, height))
							require.Equal(t, long == "", short == "",
								"%s: block %d from %d: %s", accept, height, anchor, short)
							if short == "" {
								passed++
							}
						}
					}
					require.Equal(t, accept != prover.AcceptSettled, passed > 0, accept)
				}
			}
			require.Equal(t, "InvalidHeaderChain", c.verdict(ledgers[""], rewardFrom(miner, final+42, final+43)),
				"a checkpoint that has been replaced anchors nothing")
		})
	}
}

func TestNothingThatRestsOnTheSignersWordAnchorsAProof(t *testing.T) {
	t.Parallel()
	miner := rewards(testkit.NewMiner(), 140)
	chain := miner.Chain(t)
	buriedRun(t, "before the first is final", func(t *testing.T) {
		c := buriedCurrent(t, headers.Regtest, 42)
		c.signAll(chain, 42, 84)
		for _, anchor := range []uint32{42, 84} {
			require.Equal(t, "InvalidCheckpoint", c.verdict(c.registered().Payouts, rewardFrom(miner, anchor, 90)))
		}
	})
	buriedRun(t, "where no header is checked", func(t *testing.T) {
		c := newTestCouncil(t, evmkit.Start(t), headers.Testnet4, 42, period)
		require.Empty(t, c.publish(chain, 42, span(1, 7)...))
		c.wait(period)
		require.Empty(t, c.try(0, c.Finalisation(42)))
		require.Empty(t, c.publish(chain, 84, span(1, 7)...))
		on := c.registered().Payouts
		require.Empty(t, c.verdict(on, rewardFrom(miner, 42, 90)))
		require.Equal(t, "InvalidCheckpoint", c.verdict(on, rewardFrom(miner, 84, 90)))
	})
}

func TestAutoTakesTheShortestProofThatTheDeploymentDoes(t *testing.T) {
	t.Parallel()
	miner := testkit.NewMiner().Grow(129)
	payment := miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 5000))
	miner.Mine(payment)
	chain := miner.Grow(5).Chain(t)
	running := func(deployer buriedDeployer) (buriedCouncil, *evm.Contracts) {
		c := deployer(t, headers.Regtest, 42)
		c.signAll(chain, 42, 126)
		c.wait(period)
		require.Empty(t, c.finalise(42))
		return c, c.evm.Connect(t, c.registered().Deployment)
	}
	prove := func(c buriedCouncil, on *evm.Contracts) *prover.Result {
		p := payout.Online(on, 1).Prover(miner)
		request := prover.Request{TxID: payment.TxHash(), Borrower: testkit.Borrower(), Profile: prover.Auto}
		result, err := p.Prove(t.Context(), chain, request)
		require.NoError(t, err)
		require.Empty(t, c.verdict(on.Payouts, result.Encoded))
		return result
	}
	verify := func(on *evm.Contracts, result *prover.Result) prover.Code {
		v := payout.Verifier{Network: headers.Regtest, Chain: chain, EVM: payout.Online(on, 1)}
		_, err := v.Verify(t.Context(), report.Saved{Encoded: result.Encoded})
		code, _ := errors.AsType[prover.Code](err)
		require.Equal(t, err == nil, code == accepted, "%v", err)
		return code
	}

	c, current := running(buriedCurrent)
	short := prove(c, current)
	require.EqualValues(t, 126, short.Proof.CheckpointHeight)
	require.True(t, short.Proof.Unpinned)
	require.Equal(t, accepted, verify(current, short))

	require.Empty(t, c.relay(miner.Fork(100).Grow(27).Chain(t), 84, 127))
	require.EqualValues(t, 84, prove(c, current).Proof.CheckpointHeight, "a stale block at 126 is passed over")
	require.Equal(t, prover.InvalidHeaderChain, verify(current, short))
	_, err := c.Client.Call(t.Context(), current.Submit(short.Encoded))
	refusal, _ := errors.AsType[*prover.Refusal](current.Explain(t.Context(), err))
	require.True(t, refusal.WaitingHelps(), "%v", refusal)

	old, released := running(buriedReleased)
	require.Equal(t, prover.MalformedProof, verify(released, short))
	long := prove(old, released).Proof
	require.EqualValues(t, 42, long.CheckpointHeight)
	require.NotEqual(t, chainhash.Hash{}, long.Pin.Digest)
}

func TestOnCreditcoinNoProofStartsAtAPendingCheckpoint(t *testing.T) {
	t.Parallel()
	for id, pays := range map[uint64]bool{102030: false, 133: true} {
		on := evm.Contracts{Client: evmkit.StartWithID(t, id).Client, ShortProofs: true}
		require.Equal(t, pays, on.PendingPays(), id)
	}
}

package gas

import (
	"fmt"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

// settlingCheckpoint is the first whose history gives the payouts' block its confirmations.
const settlingCheckpoint = 574224

// mixedPayouts returns requests for transactions early and late in a block, small and large.
func mixedPayouts(block *prover.Block) (requests []prover.Request) {
	index, seen := 0, map[common.Address]bool{}
	for txid, tx := range block.Txs() {
		index++
		vout := uint32(tx.NumOutputs() - 1)
		output, _ := tx.Output(vout)
		keyHash, hasKey := output.PubkeyHash()
		chosen := index < 10 || index%400 == 7 || index%7 == 0 && tx.StrippedSize() > 1500
		if chosen && hasKey && !seen[keyHash] && tx.StrippedSize() <= prover.MaxTxSize {
			seen[keyHash] = true
			requests = append(requests, prover.Request{TxID: txid, Vout: vout, Borrower: keyHash})
		}
	}
	return requests
}

func TestAutoIsTheCheapestByReceipts(t *testing.T) {
	t.Parallel()
	picked := autoAgainstReceipts(t, evmkit.Chain.DeployVerifiersFor, true)
	require.Len(t, picked, 2, "a standard proof never is: %v", picked)
}

func TestAutoIsTheCheapestByTheFirstReleasesReceipts(t *testing.T) {
	t.Parallel()
	picked := autoAgainstReceipts(t, evmkit.Chain.DeployReleasedVerifiers, false)
	require.Len(t, picked, 3, "each kind of proof is the cheapest somewhere: %v", picked)
}

// autoAgainstReceipts returns how often auto picked each kind of proof.
func autoAgainstReceipts(
	t *testing.T, deploy func(evmkit.Chain, testing.TB, uint32, uint32) evmkit.Verifiers, current bool,
) map[string]int {
	ctx, evm := t.Context(), evmkit.Start(t)
	// Under the first release the profiles lie so close together that a tie can go either way.
	slack, savingOff := 1000, 0.02
	if current {
		slack, savingOff = 0, 0.01
	}
	blocks, chain, err := archive.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	require.NoError(t, err)
	ref, _ := chain.Ref(payoutBlock)
	block, err := blocks.Block(ctx, ref)
	require.NoError(t, err)
	requests, history := mixedPayouts(block), merkle.NewHistory(chain.Start().Height)
	require.Greater(t, len(requests), 8)

	// charged has each payout credited by a ledger of this profile's own.
	picked, promised := map[string]int{}, map[chainhash.Hash][]uint64{}
	charged := func(profile prover.Profile, published []uint32) (totals []uint64) {
		v := deploy(evm, t, headers.Mainnet.Params().PowLimitBits, history.First())
		send := func(msg rpc.Message) uint64 { return uint64(v.Send(t, 0, msg).GasUsed) }
		payouts, checkpoints := v.Payouts, v.Checkpoints
		for _, height := range published {
			anchor, _ := chain.Checkpoint(height)
			anchor.HistoryRoot = history.Root(chain.Hash, height)
			send(checkpoints.Set(anchor))
			send(checkpoints.SetRoot(anchor))
		}
		p := prover.Prover{Source: blocks, History: history, Published: checkpoints, TakesUnpinned: current}
		for _, request := range requests {
			send(payouts.SetPubkeyHash(request.Borrower, request.Borrower))
			request.Profile = profile
			result, err := p.Prove(ctx, chain, request)
			require.NoError(t, err)
			total := send(payouts.Submit(result.Encoded))
			if current {
				require.InEpsilon(t, total, result.Proof.EstimateGas(), 0.02, "%s, %s", profile, request.TxID)
			}
			if totals = append(totals, total); profile == prover.Auto {
				picked[fmt.Sprint(result.Proof.Profile, " ", result.Proof.History != nil)]++
			}
			if result.Saving > 0 {
				require.Equal(t, checkpoint.DefaultSchedule().DueAt(settlingCheckpoint), result.SettledAt)
				promised[request.TxID] = append(promised[request.TxID], total-result.Saving)
			}
		}
		return totals
	}

	for _, published := range [][]uint32{
		{574199}, {574190}, {574182}, {574175}, {574061},
		{574199, settlingCheckpoint}, {574182, settlingCheckpoint}, {574061, settlingCheckpoint},
	} {
		standard, full := charged(prover.Standard, published), charged(prover.Full, published)
		for i, auto := range charged(prover.Auto, published) {
			require.InDelta(t, min(standard[i], full[i]), auto, float64(slack), "%v, %s", published, requests[i].TxID)
		}
	}
	for i, settled := range charged(prover.Full, []uint32{settlingCheckpoint}) {
		require.NotEmpty(t, promised[requests[i].TxID])
		for _, gas := range promised[requests[i].TxID] {
			require.InEpsilon(t, settled, gas, savingOff, "what %s was to cost once settled", requests[i].TxID)
		}
	}
	return picked
}

package prover_test

import (
	"fmt"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

// Each block is proved when it is six deep, on a chain that grows a block at a time.
func TestEveryHeightOfAnEpochIsProvableAtSixConfirmations(t *testing.T) {
	miner := testkit.NewMiner().Grow(2*2016 + 5)
	chain, p := miner.Fork(2020).Chain(t), prover.Prover{Source: miner}
	for height := uint32(2016); height < 2*2016; height++ {
		request := prover.Request{
			TxID:    miner.At(height).Transactions[0].TxHash(),
			Height:  &height,
			Profile: prover.Full,
		}
		_, err := p.Prove(t.Context(), chain, request)
		require.Equal(t, height+5, refusalOf(t, err, prover.InsufficientConfirmations).WaitUntil)
		chain, err = chain.Extend(miner.Range(height+5, height+5), time.Now())
		require.NoError(t, err)
		_, err = p.Prove(t.Context(), chain, request)
		require.NoError(t, err, "height %d", height)
	}
}

func TestAutoAndTheCheapestAnchor(t *testing.T) {
	miner, request := payAt(2016)
	chain := miner.Grow(300).Chain(t)
	p := prover.Prover{Source: miner, History: merkle.NewHistory(0)}
	prove := func(request prover.Request) *prover.Proof {
		result, err := p.Prove(t.Context(), chain, request)
		require.NoError(t, err)
		return result.Proof
	}
	request.Profile = prover.Auto
	fromHistory := prove(request)
	require.Equal(t, prover.Full, fromHistory.Profile)
	require.Equal(t, uint32(2058), fromHistory.CheckpointHeight)
	require.Len(t, fromHistory.Headers, 1)
	p.History = nil
	require.Len(t, prove(request).Headers, 47)

	easy, request := payAt(300)
	request.Profile, p.Source, chain = prover.Auto, easy, easy.Grow(300).Chain(t)
	require.Equal(t, prover.Standard, prove(request).Profile)

	// Before the first checkpoint, only the history reaches.
	p.Schedule = checkpoint.Schedule{Start: 462, Interval: 42, Depth: 100}
	p.History = merkle.NewHistory(462)
	_, err := p.Prove(t.Context(), chain, request)
	require.Contains(t, refusalOf(t, err, prover.InvalidCheckpoint).Reason, "the history begins only at block 462")
	p.History = merkle.NewHistory(7)
	require.Equal(t, uint32(462), prove(request).CheckpointHeight)
	p.Schedule.Start = 504
	_, err = p.Prove(t.Context(), chain, request)
	require.Equal(t, uint32(603), refusalOf(t, err, prover.InvalidCheckpoint).WaitUntil)
}

func TestEveryRealOutputHasAFullProof(t *testing.T) {
	for height, dir := range map[uint32]string{
		574200: "", // the embedded one
		832918: "mainnet-832001",
		481815: "mainnet-481665",
		481824: "mainnet-481665",
		481829: "mainnet-481665",
	} {
		t.Run(fmt.Sprint(height), func(t *testing.T) {
			t.Parallel()
			fsys := fixtures.Payouts()
			if dir != "" {
				fsys = os.DirFS(testkit.Shared(t, dir))
			}
			archive, chain := testkit.Replay(t, headers.Mainnet, fsys)
			block := testkit.LoadBlock(t, archive, chain, height)
			p := prover.Prover{Source: block, History: merkle.NewHistory(chain.Start().Height)}
			proved := 0
			for txid, tx := range block.Txs() {
				for vout, out := range tx.Outputs() {
					if out.Value == 0 {
						continue
					}
					request := prover.Request{TxID: txid, Vout: vout, Profile: prover.Full}
					result, err := p.Prove(t.Context(), chain, request)
					require.NoError(t, err)
					payouts, err := prover.Verify(result.Proof, result.Anchor)
					require.NoError(t, err)
					require.Equal(t, txid, payouts[0].TxID)
					require.Equal(t, height, payouts[0].BlockHeight)
					require.Equal(t, out.Value, payouts[0].Output.Value)
					proved++
				}
			}
			t.Logf("%d outputs", proved)
			require.Greater(t, proved, 1000)
		})
	}
}

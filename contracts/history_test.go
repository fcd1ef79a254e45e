package contracts_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

func TestAHistoryProofMustLeadExactlyToAPublishedRoot(t *testing.T) {
	t.Parallel()
	const from, block, anchor = 10, 20, 42
	chain := testkit.NewMiner().Grow(anchor).Chain(t)
	history := merkle.NewHistory(from)
	cp := checkpointAt(t, chain, anchor)
	cp.HistoryRoot = history.Root(chain.Hash, anchor)
	v := newVerifierPair(t, prover.Full, regtestLimit, from)
	v.publish(t, cp)
	for name, c := range map[string]struct {
		want   prover.Code
		change func(*prover.Proof)
	}{
		// The proof has no transaction. Getting as far as the branch shows that the header has passed.
		"no change":           {prover.InvalidMerkleProof, func(*prover.Proof) {}},
		"another root":        {prover.InvalidCheckpoint, func(p *prover.Proof) { p.History.Root[0]++ }},
		"another first block": {prover.InvalidCheckpoint, func(p *prover.Proof) { p.History.From++ }},
		"before the history":  {prover.InvalidHeaderChain, func(p *prover.Proof) { p.History.Height = from - 1 }},
		"another path":        {prover.InvalidHeaderChain, func(p *prover.Proof) { p.History.Path[0][0]++ }},
		"a longer path": {prover.InvalidHeaderChain, func(p *prover.Proof) {
			p.History.Path = append(p.History.Path, common.Hash{})
		}},
		"a root that is not set": {prover.InvalidCheckpoint, func(p *prover.Proof) {
			p.CheckpointHeight++
			p.History.Root = common.Hash{}
		}},
	} {
		proof := prover.Proof{
			Profile:          prover.Full,
			CheckpointHeight: anchor,
			Headers:          chain.Range(block, block),
			History: &prover.HistoryPath{
				From:   from,
				Height: block,
				Root:   cp.HistoryRoot,
				Path:   history.Path(chain.Hash, block, anchor),
			},
		}
		c.change(&proof)
		require.Equal(t, c.want, v.agree(t, proof.Encode()), name)
	}
}

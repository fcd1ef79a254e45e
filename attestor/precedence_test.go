package attestor_test

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// jammedCouncil has one nonce, which a publication holds until it is given up.
type jammedCouncil struct {
	*stalledCouncil
	nonce chan struct{}
}

func (c jammedCouncil) Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error) {
	c.nonce <- struct{}{}
	defer func() { <-c.nonce }()
	return c.stalledCouncil.Publish(ctx, batch)
}

func (c jammedCouncil) Judge(
	ctx context.Context, signer attestor.Signer, verdict attestor.Verdict, cp checkpoint.Checkpoint,
) (bool, error) {
	c.nonce <- struct{}{}
	defer func() { <-c.nonce }()
	return c.stalledCouncil.Judge(ctx, signer, verdict, cp)
}

func TestATransactionThatIsNotMinedGivesWayToAVerdict(t *testing.T) {
	t.Parallel()
	chain := testkit.NewMiner().Grow(141).Chain(t)
	synctest.Test(t, func(t *testing.T) {
		council := jammedCouncil{&stalledCouncil{memoryCouncil: newMemoryCouncil(1, 1)}, make(chan struct{}, 1)}
		council.state.Time = time.Now()
		a := newAttestor(t, council, &fixedHeaders{chain}, 1)
		ctx, cancel := context.WithTimeout(t.Context(), time.Hour)
		defer cancel()
		time.AfterFunc(time.Second, func() { council.addFalse(84) })

		began := time.Now()
		_, err := a.Run(ctx)
		require.ErrorContains(t, err, "gave way to a verdict")
		require.Equal(t, []string{"publish", "challenge", "cancel"}, council.calls)
		require.Less(t, time.Since(began), 30*time.Second)
	})
}

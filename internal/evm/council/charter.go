package council

import (
	"context"
	"errors"
	"math/big"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Charter is what a council fixes at deployment.
type Charter struct {
	// Network is the hash of the Bitcoin network's genesis block.
	Network chainhash.Hash
	// LimitBits is that network's easiest target, as the retarget takes it. It is 0 where headers are not checked.
	LimitBits uint32
	// Start is the first checkpoint's height, and Interval the blocks from one to the next.
	Start, Interval uint32
	// ChallengePeriod is how long a checkpoint is pending before the manager can get it.
	ChallengePeriod time.Duration
	// Bond is what a challenge costs someone who is no attestor, in wei.
	Bond *big.Int
	// Pausers is how many attestors can pause.
	Pausers uint8
	// These are the contracts that the council created. HeaderProof is zero where headers are not checked.
	Set, VoteBook, HeaderProof common.Address

	// Chain is the CheckpointChain that owns the manager. It is zero for a council
	// of the first release, which owns the manager itself.
	Chain common.Address
	// Burial is how many proven blocks must lie on a signed checkpoint before it can be final.
	Burial uint32
	// Open says that anyone may relay headers, and that no signature can overrule their work.
	Open bool
}

// ReadCharter reads an AttestorCouncil's charter.
func ReadCharter(ctx context.Context, client *rpc.Client, council common.Address) (Charter, error) {
	var c Charter
	var periodSeconds uint32
	err := client.ReadAll(ctx, council,
		rpc.Field(councilABI.PackNetwork(), councilABI.UnpackNetwork, (*[32]byte)(&c.Network)),
		rpc.Field(councilABI.PackStartHeight(), councilABI.UnpackStartHeight, &c.Start),
		rpc.Field(councilABI.PackInterval(), councilABI.UnpackInterval, &c.Interval),
		rpc.Field(councilABI.PackChallengePeriod(), councilABI.UnpackChallengePeriod, &periodSeconds),
		rpc.Field(councilABI.PackBond(), councilABI.UnpackBond, &c.Bond),
		rpc.Field(councilABI.PackPausers(), councilABI.UnpackPausers, &c.Pausers),
		rpc.Field(councilABI.PackAttestorSet(), councilABI.UnpackAttestorSet, &c.Set),
		rpc.Field(councilABI.PackVoteBook(), councilABI.UnpackVoteBook, &c.VoteBook),
		rpc.Field(councilABI.PackHeaderProof(), councilABI.UnpackHeaderProof, &c.HeaderProof),
	)
	if err != nil {
		return c, err
	}
	c.ChallengePeriod = time.Duration(periodSeconds) * time.Second
	if c.HeaderProof != (common.Address{}) {
		c.LimitBits, err = rpc.Read(ctx, client, c.HeaderProof, proofABI.PackLimitBits(), proofABI.UnpackLimitBits)
		if err != nil {
			return c, err
		}
	}

	c.Chain, err = rpc.Read(ctx, client, council, councilABI.PackChain(), councilABI.UnpackChain)
	if rpc.IsRevert(err) {
		return c, nil
	} else if err != nil {
		return c, err
	}
	err = client.ReadAll(ctx, c.Chain,
		rpc.Field(chainABI.PackChallengePeriod(), chainABI.UnpackChallengePeriod, &periodSeconds),
		rpc.Field(chainABI.PackBurial(), chainABI.UnpackBurial, &c.Burial),
		rpc.Field(chainABI.PackOpen(), chainABI.UnpackOpen, &c.Open),
	)
	// Where nobody may relay, a successor can lengthen its chain's period, but not shorten it.
	c.ChallengePeriod = max(c.ChallengePeriod, time.Duration(periodSeconds)*time.Second)
	return c, err
}

// Warning says what a council's checkpoints are open to, or is empty if work decides them.
func (c Charter) Warning() string {
	const word = "so checkpoints rest on the signers' word"
	switch {
	case c.Open:
		return ""
	case c.Chain == common.Address{}:
		return "this council is of the first release, " + word + ": stolen keys can forge one or give the " +
			"manager away, and lost keys stop it for good; move with cairn deploy --successor and a hand-over"
	case c.Burial == 0:
		return "the burial is 0, " + word + ": a stale block can become final, " +
			"an elevated quorum can start afresh from any block, and lost keys stop it for good"
	}
	return "work is cheap on this network and nobody may relay, " + word + ": " +
		"an elevated quorum can start afresh from any block, and lost keys stop it for good"
}

// SignerOf returns the council of a CheckpointChain. For any other owner of a manager it returns that owner.
func SignerOf(ctx context.Context, client *rpc.Client, owner common.Address) (common.Address, error) {
	council, err := rpc.Read(ctx, client, owner, chainABI.PackCouncil(), chainABI.UnpackCouncil)
	if rpc.IsRevert(err) || errors.Is(err, rpc.ErrNoContract) {
		return owner, nil
	}
	return council, err
}

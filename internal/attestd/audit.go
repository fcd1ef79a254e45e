package attestd

import (
	"context"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
)

// Findings is the result of an audit. Its field names are a public interface.
type Findings struct {
	Checkpoints int `json:"checkpoints"`
	Pending     int `json:"pending"`
	// CoveredTo is the highest block that the manager's checkpoints can anchor.
	CoveredTo uint32 `json:"coveredTo"`
	Lag       int    `json:"lag"`
	// Signatures counts, for each attestor, the checkpoints published with their signature.
	Signatures map[string]int `json:"signatures"`
	// Cosigned counts the signers' valid co-signatures. NotCosigned counts those
	// that no record holds, although the signer has registered a key.
	Cosigned    int      `json:"cosigned"`
	NotCosigned int      `json:"notCosigned"`
	Problems    []string `json:"problems"`
	// Unsigned counts the checkpoints that rest on work alone, or on a later one's signatures or another council's.
	Unsigned int `json:"unsigned"`
	// Warning says what the checkpoints are open to, unless work decides them.
	Warning string `json:"warning,omitempty"`
}

// auditor holds what an audit has read, and gathers its findings.
type auditor struct {
	Findings
	council *council.Council
	state   attestor.State
	chain   *headers.Chain
	records []Record
	// keys caches the hashes of the attestors' ML-DSA keys; zero for one who has none.
	keys map[common.Address]common.Hash
}

func (a *auditor) problem(height uint32, format string, args ...any) {
	a.Problems = append(a.Problems, fmt.Sprintf("checkpoint %d: ", height)+fmt.Sprintf(format, args...))
}

// Audit checks all that a council has published against a validated chain.
func Audit(ctx context.Context, contracts *evm.Contracts, chain *headers.Chain, records []Record) (Findings, error) {
	a := auditor{
		Findings: Findings{Signatures: map[string]int{}, Problems: []string{}, Warning: contracts.Warning()},
		chain:    chain,
		records:  records,
		keys:     map[common.Address]common.Hash{},
	}
	var err error
	a.council, err = contracts.OpenCouncil(nil)
	if err != nil {
		return a.Findings, err
	}
	a.state, err = a.council.State(ctx)
	if err != nil {
		return a.Findings, err
	}
	if err := a.council.CheckCovers(chain); err != nil {
		return a.Findings, err
	}
	signings, err := a.council.Signings(ctx, contracts.Block)
	if err != nil {
		return a.Findings, err
	}
	list, err := a.published(ctx)
	if err != nil {
		return a.Findings, err
	}
	for _, cp := range list {
		a.checkBlock(cp, list[0])
		if err := a.checkSigners(ctx, cp, signings[cp.Height]); err != nil {
			return a.Findings, err
		}
	}
	if err := a.checkUnsigned(ctx); err != nil {
		return a.Findings, err
	}
	if err := a.checkEpochStart(ctx); err != nil {
		return a.Findings, err
	}
	a.Checkpoints = len(list)
	a.Pending = len(a.state.Pending)
	a.Lag = contracts.Publishing().Lag(a.state.Next, chain.Tip().Height)
	return a.Findings, nil
}

// checkEpochStart warns while the retarget after the first checkpoint is only bounded.
func (a *auditor) checkEpochStart(ctx context.Context) error {
	first, unknown, err := a.council.UnknownEpochStart(ctx, a.chain.Network())
	if unknown {
		a.Warning = fmt.Sprintf("the contract has not been shown when the epoch of checkpoint %d began, so a forger "+
			"can ease the next retarget fourfold: have one attestor or relayer sync from block %d or before",
			first.Height, first.Height-first.Height%headers.EpochLength)
	}
	return err
}

// published returns the final checkpoints and then the pending ones. It records a gap as a problem.
func (a *auditor) published(ctx context.Context) (list []checkpoint.Checkpoint, _ error) {
	s := a.state
	firstPending := s.Next - uint32(len(s.Pending))*s.Interval
	for height := s.Start; height < firstPending; height += s.Interval {
		cp, found, err := a.council.At(ctx, height)
		if err != nil {
			return nil, err
		}
		cp.HistoryRoot, err = a.council.HistoryRoot(ctx, height)
		if err != nil {
			return nil, err
		}
		if !found {
			a.problem(height, "the manager does not have it")
			continue
		}
		list = append(list, cp)
		a.CoveredTo = checkpoint.Reach(height)
	}
	for _, p := range s.Pending {
		list = append(list, p.Checkpoint)
	}
	return list, nil
}

// checkBlock compares a checkpoint with the chain. first is the council's first checkpoint.
func (a *auditor) checkBlock(cp, first checkpoint.Checkpoint) {
	ours, known := a.chain.Checkpoint(cp.Height)
	if !known {
		a.problem(cp.Height, "it lies beyond the validated chain, which ends at %d", a.chain.Tip().Height)
		return
	}
	ours.HistoryRoot = a.state.History.Root(a.chain.Hash, cp.Height)
	// A council that began without chain work never publishes any. A chain that
	// does not know its own can still count on from the first checkpoint's.
	if first.Work().Sign() == 0 {
		ours.ChainWork = nil
	} else if since := a.chain.WorkSince(first.Height, cp.Height); ours.ChainWork == nil && since != nil {
		ours.ChainWork = new(big.Int).Add(since, first.ChainWork)
	}
	if field := ours.Differs(cp); field != "" {
		a.problem(cp.Height, "its %s is not the validated chain's, which has block %s there", field, ours.BlockHash)
	}
}

// checkUnsigned compares the last proven checkpoint with the chain, if it is
// one that was only relayed. Its block commits to all those before it.
func (a *auditor) checkUnsigned(ctx context.Context) error {
	if !a.council.Open {
		return nil
	}
	proven, err := a.council.Proven(ctx)
	if err != nil {
		return err
	}
	if top := proven.Top; top != (headers.Ref{}) && top.Height >= a.state.Next && !a.chain.Contains(top) {
		a.problem(top.Height, "it is pending without signatures, and its block %s is not on the validated chain, "+
			"which ends at %d", top.Hash, a.chain.Tip().Height)
	}
	return nil
}

// checkSigners checks that a checkpoint had a quorum, and each signer's co-signature.
func (a *auditor) checkSigners(ctx context.Context, cp checkpoint.Checkpoint, signing council.Signing) error {
	if a.council.Open && signing.BlockHash != cp.BlockHash {
		a.Unsigned++
		return nil
	}
	switch {
	case signing.BlockHash != cp.BlockHash || signing.Threshold == 0:
		a.problem(cp.Height, "the EVM node has no event that names its signers")
	case len(signing.Signers) < signing.Threshold:
		a.problem(cp.Height, "it has %d signers of the %d needed", len(signing.Signers), signing.Threshold)
	}
	for _, signer := range signing.Signers {
		a.Signatures[signer.Hex()]++
		if _, asked := a.keys[signer]; !asked {
			key, err := a.council.CosignKey(ctx, signer)
			if err != nil {
				return err
			}
			a.keys[signer] = key
		}
		if a.keys[signer] != (common.Hash{}) {
			a.checkCosignature(cp, signer)
		}
	}
	return nil
}

// checkCosignature verifies the co-signature in the first record that has one.
func (a *auditor) checkCosignature(cp checkpoint.Checkpoint, signer common.Address) {
	for _, record := range a.records {
		cosignature, found, err := record.Find(cp, signer)
		if !found {
			continue
		}
		if err == nil {
			err = cosignature.Verify(a.keys[signer], a.state.Committee.RecordDigest(cp))
		}
		if err != nil {
			a.problem(cp.Height, "the co-signature of %s: %v", signer, err)
		} else {
			a.Cosigned++
		}
		return
	}
	a.NotCosigned++
}

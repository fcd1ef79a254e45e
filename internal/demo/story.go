package demo

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// Outcome is what the story found.
type Outcome struct {
	TxID             string         `json:"txid"`
	Vout             uint32         `json:"vout"`
	Borrower         common.Address `json:"borrower"`
	AmountSats       uint64         `json:"amountSats"` // as read back from the ledger
	BlockHeight      uint32         `json:"blockHeight"`
	CheckpointHeight uint32         `json:"checkpointHeight"`
	GasUsed          uint64         `json:"gasUsed"`
	Checkpoints      []uint32       `json:"checkpoints"`
	// Full is the payout that only the full profile can prove.
	Full report.Payout `json:"full"`
	// Refusals maps each attempt that must fail to its code.
	Refusals map[string]prover.Code `json:"refusals"`
}

type story struct {
	*World
	out     io.Writer
	step    int
	outcome Outcome
}

func (s *story) heading(text string) {
	s.step++
	_, _ = fmt.Fprintf(s.out, "\n%d. %s\n", s.step, text)
}

func (s *story) say(format string, args ...any) {
	_, _ = fmt.Fprintf(s.out, "   "+format+"\n", args...)
}

func (s *story) prove(ctx context.Context, request prover.Request) (*prover.Result, error) {
	return s.Service().View().Prove(ctx, payout.Query{Request: request, HasVout: true})
}

// Tell proves a miner's payout, tries to cheat, and describes each step.
func (w *World) Tell(ctx context.Context, out io.Writer) (Outcome, error) {
	s := &story{World: w, out: out, outcome: Outcome{Refusals: map[string]prover.Code{}}}
	_, _ = fmt.Fprintln(out, "Cairn: real Bitcoin mainnet data, proved to real contracts on an EVM in this process.")
	s.tellHeaders()
	s.tellCheckpoints()
	result, err := s.tellPayout(ctx)
	if err != nil {
		return s.outcome, err
	}
	if err := s.tellCheating(ctx, result); err != nil {
		return s.outcome, err
	}
	if err := s.tellBoundary(ctx); err != nil {
		return s.outcome, err
	}
	if err := s.tellFull(ctx); err != nil {
		return s.outcome, err
	}
	return s.outcome, s.tellForgery(ctx)
}

func (s *story) tellHeaders() {
	chain := s.Headers.Store.Chain()
	first, tip := chain.Start().Height, chain.Tip().Height
	epoch, _ := chain.Epoch(headers.EpochOf(tip))
	s.heading("Headers")
	s.say("Validated %d headers, %d to %d.", tip-first+1, first, tip)
	s.say("They lie in epoch %d (blocks %d to %d), whose bits are %#08x.",
		epoch.Index, epoch.FirstHeight, epoch.LastHeight, epoch.Bits)
}

func (s *story) tellCheckpoints() {
	s.heading("Checkpoints")
	s.say("A %d-of-%d committee signs every height divisible by %d, once it has %d confirmations:",
		s.Plan.Threshold, len(s.Plan.Attestors), s.Plan.Schedule.Interval, s.Plan.Schedule.Depth)
	for _, p := range s.Published {
		var names []string
		for _, signer := range p.Signers {
			names = append(names, string(rune('A'+slices.Index(s.Plan.Attestors, signer))))
		}
		slices.Sort(names)
		s.say("%d  %s  signed by %s", p.Checkpoint.Height, p.Checkpoint.BlockHash, strings.Join(names, " and "))
		s.outcome.Checkpoints = append(s.outcome.Checkpoints, p.Checkpoint.Height)
	}
	s.say("%s", Caveat)
}

func (s *story) tellPayout(ctx context.Context) (*prover.Result, error) {
	request, err := s.RegisterMiner(ctx)
	if err != nil {
		return nil, err
	}
	result, err := s.prove(ctx, request)
	if err != nil {
		return nil, err
	}
	receipt, err := s.Owner.Send(ctx, s.Submit(result.Encoded))
	if err != nil {
		return nil, err
	}
	credited, err := s.CreditedSats(ctx, result.Borrower)
	if err != nil {
		return nil, err
	}
	o := &s.outcome
	o.TxID = result.TxID.String()
	o.Vout = result.Vout
	o.Borrower = result.Borrower
	o.AmountSats = credited
	o.BlockHeight = result.BlockHeight
	o.CheckpointHeight = result.Anchor.Height
	o.GasUsed = uint64(receipt.GasUsed)

	s.heading("The miner's payout")
	day := time.Unix(int64(result.BlockTimestamp), 0).UTC().Format(time.DateOnly)
	s.say("Block %d (%s) paid its miner, %s, in", o.BlockHeight, day, result.Output.Address(headers.Mainnet.Params()))
	s.say("%s:%d", o.TxID, o.Vout)
	s.say("The proof has %d headers from checkpoint %d and a branch of %d: %s bytes.",
		len(result.Proof.Headers), o.CheckpointHeight, len(result.Proof.Branch), report.Grouped(len(result.Encoded)))
	s.say("Accepted: %s satoshis credited on chain, for %s gas in all.",
		report.Grouped(credited), report.Grouped(o.GasUsed))
	s.say("That is the standard profile. The proof that --profile auto picks takes about %s.",
		report.Grouped((o.GasUsed-result.Saving)/1000*1000))
	return result, nil
}

// refused records a refusal, and fails the story if err is anything else.
func (s *story) refused(attempt string, err error, want prover.Code) error {
	if !errors.Is(err, want) {
		return errors.Join(fmt.Errorf("the %s attempt should have been refused with %w", attempt, want), err)
	}
	s.outcome.Refusals[attempt] = want
	return nil
}

func (s *story) tellCheating(ctx context.Context, result *prover.Result) error {
	s.heading("The same proof again")
	_, err := s.Owner.Send(ctx, s.Submit(result.Encoded))
	if err := s.refused("replay", err, prover.PayoutAlreadyProcessed); err != nil {
		return err
	}
	s.say("No: %v.", err)

	s.heading("The same proof with the amount doubled")
	forged := *result.Proof
	paid := binary.LittleEndian.AppendUint64(nil, result.Output.Value)
	doubled := binary.LittleEndian.AppendUint64(nil, 2*result.Output.Value)
	forged.RawTx = bytes.Replace(forged.RawTx, paid, doubled, 1)
	_, err = s.Owner.Send(ctx, s.Submit(forged.Encode()))
	if err := s.refused("tampered", err, prover.InvalidMerkleProof); err != nil {
		return err
	}
	s.say("No: %v.", err)
	return nil
}

func (s *story) tellBoundary(ctx context.Context) error {
	archive, chain, err := archive.Replay(ctx, headers.Mainnet, fixtures.Retarget())
	if err != nil {
		return err
	}
	txid, err := chainhash.NewHashFromStr(boundaryTx)
	if err != nil {
		return err
	}
	s.heading(fmt.Sprintf("A payout at a retarget boundary, in block %d", boundaryBlock))
	p := prover.Prover{Source: archive}
	_, err = p.Prove(ctx, chain, prover.Request{TxID: *txid, Borrower: Miner(), Height: new(uint32(boundaryBlock))})
	if err := s.refused("boundary", err, prover.RetargetBoundaryCrossing); err != nil {
		return err
	}
	s.say("No: the prover refused, before any gas was spent:")
	s.say("%s.", strings.ReplaceAll(err.Error(), "; ", ";\n   "))
	return nil
}

func (s *story) tellFull(ctx context.Context) error {
	request, err := s.RegisterPoolMember(ctx)
	if err != nil {
		return err
	}
	s.heading("A payout that the standard profile refuses")
	s.say("%s:%d", request.TxID, request.Vout)
	_, err = s.prove(ctx, request)
	if err := s.refused("standard", err, prover.InvalidTxOutput); err != nil {
		return err
	}
	s.say("%s.", strings.ReplaceAll(err.Error(), "; ", ";\n   "))

	request.Profile = prover.Full
	result, err := s.prove(ctx, request)
	if err != nil {
		return err
	}
	receipt, err := s.Owner.Send(ctx, s.Submit(result.Encoded))
	if err != nil {
		return err
	}
	s.outcome.Full = report.NewPayout(headers.Mainnet, result.Proof, result.Payout, result.Payouts)
	if s.outcome.Full.AmountSats, err = s.CreditedSats(ctx, request.Borrower); err != nil {
		return err
	}
	s.say("The full profile takes its script and its %s bytes, with %d header from the history of checkpoint %d.",
		report.Grouped(len(result.Proof.RawTx)), len(result.Proof.Headers), result.Anchor.Height)
	s.say("Accepted: %s satoshis credited on chain, for %s gas in all.",
		report.Grouped(s.outcome.Full.AmountSats), report.Grouped(uint64(receipt.GasUsed)))
	return nil
}

package demo

import (
	"bytes"
	"context"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// allBitcoin is what the forger pays themselves, in satoshis.
const allBitcoin = 21_000_000 * 100_000_000

// tellForgery mines a fork of six blocks, and shows it to a ledger with a policy and to one without.
func (s *story) tellForgery(ctx context.Context) error {
	mined := mine(headers.Regtest.GenesisHash(), chainhash.Hash{}, 126)
	honest, err := headers.Regtest.Genesis().Extend(mined, time.Now())
	if err != nil {
		return err
	}
	open, strict, err := s.deployOnRegtest(ctx, honest)
	if err != nil {
		return err
	}
	keyHash := [20]byte{0xf0}
	if _, err := s.Owner.Send(ctx, open.SetPubkeyHash(Miner(), keyHash)); err != nil {
		return err
	}
	forged := forge(honest, checkpoint.DefaultInterval, keyHash).Encode()

	s.heading("A forged payout, on regtest, where blocks cost nothing")
	s.say("A forger mines 6 blocks on checkpoint 42, which checkpoints 84 and 126 contradict.")
	_, err = s.Owner.Send(ctx, strict.Submit(forged))
	if err := s.refused("forgery", err, prover.NotSettled); err != nil {
		return err
	}
	s.say("No: under --accept settled, %v.", err)
	if _, err := s.Owner.Send(ctx, open.Submit(forged)); err != nil {
		return err
	}
	credited, err := open.CreditedSats(ctx, Miner())
	s.say("A ledger with no policy credits it with %s satoshis: a lender needs one.", report.Grouped(credited))
	return err
}

// deployOnRegtest returns two deployments that share a chain's checkpoints. Only the second has a policy.
func (s *story) deployOnRegtest(ctx context.Context, chain *headers.Chain) (open, strict *evm.Contracts, _ error) {
	plan := deploy.Plan{
		Network:     headers.Regtest,
		Schedule:    checkpoint.DefaultSchedule(),
		KeepCouncil: true,
		Policy:      &deploy.Policy{Accept: prover.AcceptSettled},
	}
	var err error
	if plan.Existing, err = deploy.Verifiers(ctx, s.Owner, headers.Regtest.Params().PowLimitBits, 0); err != nil {
		return nil, nil, err
	}
	if open, err = evm.Connect(ctx, s.Client, plan.Existing, plan.Network, plan.Schedule); err != nil {
		return nil, nil, err
	}
	for height := plan.Schedule.Interval; height <= chain.Tip().Height; height += plan.Schedule.Interval {
		cp, _ := chain.Checkpoint(height)
		if _, err := s.Owner.Send(ctx, open.Checkpoints.Set(cp)); err != nil {
			return nil, nil, err
		}
	}
	moved, err := deploy.Run(ctx, s.Owner, plan)
	if err != nil {
		return nil, nil, err
	}
	strict, err = evm.Connect(ctx, s.Client, moved, plan.Network, plan.Schedule)
	return open, strict, err
}

// forge returns the proof of a payment that never was, in blocks mined on a checkpoint.
func forge(chain *headers.Chain, anchor uint32, keyHash [20]byte) *prover.Proof {
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Hash: chainhash.Hash{1}}, nil, nil))
	tx.AddTxOut(wire.NewTxOut(allBitcoin, ledger.KeyScript(keyHash)))
	var raw bytes.Buffer
	_ = tx.Serialize(&raw) // a Buffer takes every write
	return &prover.Proof{
		Profile:          prover.Standard,
		CheckpointHeight: anchor,
		Headers:          mine(chain.Hash(anchor), tx.TxHash(), checkpoint.Confirmations),
		RawTx:            raw.Bytes(),
		Borrower:         Miner(),
	}
}

// mine returns regtest headers on a parent, all with one Merkle root.
func mine(parent, root chainhash.Hash, count int) (list []headers.Header) {
	bits := headers.Regtest.Params().PowLimitBits
	target, _ := headers.TargetOf(bits)
	next := wire.BlockHeader{Version: 4, PrevBlock: parent, MerkleRoot: root, Bits: bits, Timestamp: time.Now()}
	for ; len(list) < count; next.Nonce++ {
		if hash := next.BlockHash(); target.MetBy(&hash) {
			var raw bytes.Buffer
			_ = next.Serialize(&raw) // a Buffer takes every write
			list = append(list, headers.Header(raw.Bytes()))
			next.PrevBlock, next.Timestamp = hash, next.Timestamp.Add(time.Second)
		}
	}
	return list
}

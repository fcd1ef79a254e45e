package api

import (
	"cmp"
	"context"
	"fmt"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/internal/payout"
)

// HashCredit's clients expect status 200 with success and error, and null for what is absent.

func (s *Server) addHashCreditRoutes(api huma.API) {
	route(api, http.MethodPost, "/spv/build-proof", "hashCreditBuildProof", "Build a proof, for HashCredit's clients", s.buildProof)
	route(api, http.MethodPost, "/checkpoint/build", "hashCreditBuildCheckpoint", "Describe a block as a checkpoint, for HashCredit's clients", s.buildCheckpoint)
	route(api, http.MethodGet, "/health", "hashCreditHealth", "Report health, for HashCredit's clients", s.health)
}

// BuildProofRequest names a payout.
type BuildProofRequest struct {
	_                struct{} `additionalProperties:"true"`
	TxID             string   `json:"txid" required:"false"`
	OutputIndex      *uint32  `json:"output_index" required:"false"`
	CheckpointHeight *uint32  `json:"checkpoint_height" required:"false"`
	TargetHeight     *uint32  `json:"target_height" required:"false" doc:"Of the transaction's block"`
	Borrower         string   `json:"borrower" required:"false"`
}

// BuiltProof is a standard proof, or why there is none.
type BuiltProof struct {
	Success           bool    `json:"success"`
	ProofHex          *string `json:"proof_hex"`
	AmountSats        *uint64 `json:"amount_sats"`
	PubkeyHash        *string `json:"pubkey_hash"`
	ScriptType        *string `json:"script_type"`
	HeaderChainLength *int    `json:"header_chain_length"`
	MerkleDepth       *int    `json:"merkle_depth"`
	Error             *string `json:"error"`
}

func (s *Server) buildProof(ctx context.Context, in *struct{ Body BuildProofRequest }) (BuiltProof, error) {
	session, b := s.Payouts.Begin(), in.Body
	query, err := payout.Form{TxID: b.TxID, Vout: b.OutputIndex, Borrower: b.Borrower, Height: b.TargetHeight, Checkpoint: b.CheckpointHeight}.Parse(session.Chain.Network())
	if err != nil {
		return BuiltProof{Error: new(s.counted(invalid(err)).Error())}, nil
	}
	result, err := session.Build(ctx, query)
	if s.counted(err) != nil {
		return BuiltProof{Error: new(err.Error())}, nil //nolint:nilerr // these clients read errors from the body
	}
	keyHash, _ := result.Output.PubkeyHash()
	return BuiltProof{
		Success: true, ProofHex: new(hexutil.Encode(result.Encoded)), AmountSats: &result.Output.Value, PubkeyHash: new(hexutil.Encode(keyHash[:])),
		ScriptType: new(string(result.Output.Type())), HeaderChainLength: new(len(result.Proof.Headers)), MerkleDepth: new(len(result.Proof.Branch)),
	}, nil
}

// BuildCheckpointRequest names a block.
type BuildCheckpointRequest struct {
	_      struct{} `additionalProperties:"true"`
	Height *uint32  `json:"height" required:"false"`
}

// BuiltCheckpoint holds the arguments of setCheckpoint. Nothing is sent.
type BuiltCheckpoint struct {
	Success   bool    `json:"success"`
	Height    *uint32 `json:"height"`
	BlockHash *string `json:"block_hash" doc:"In wire order"`
	Timestamp *uint32 `json:"timestamp"`
	ChainWork *string `json:"chain_work"`
	Bits      *uint32 `json:"bits"`
	DryRun    bool    `json:"dry_run"`
	Error     *string `json:"error"`
}

func (s *Server) buildCheckpoint(_ context.Context, in *struct{ Body BuildCheckpointRequest }) (BuiltCheckpoint, error) {
	chain, out := s.Payouts.Headers.Store.Chain(), BuiltCheckpoint{DryRun: true, Height: in.Body.Height}
	cp, known := chain.Checkpoint(*cmp.Or(in.Body.Height, new(uint32)))
	if !known || in.Body.Height == nil {
		out.Error = new(fmt.Sprintf("give a height among the validated headers, %d to %d", chain.Start().Height, chain.Tip().Height))
		return out, nil
	}
	out.Success, out.BlockHash, out.ChainWork = true, new(hexutil.Encode(cp.BlockHash[:])), new(fmt.Sprintf("0x%064x", cp.Work()))
	out.Timestamp, out.Bits = &cp.Timestamp, &cp.Bits
	return out, nil
}

// Health says whether both chains can be read.
type Health struct {
	Status     string            `json:"status" enum:"ok,degraded"`
	Version    string            `json:"version"`
	BitcoinRPC bool              `json:"bitcoin_rpc"`
	EVMRPC     bool              `json:"evm_rpc"`
	Contracts  map[string]string `json:"contracts"`
}

func (s *Server) health(ctx context.Context, _ *struct{}) (Health, error) {
	_, evmErr := s.head(ctx)
	out := Health{
		Status: "ok", Version: s.Version, BitcoinRPC: s.Payouts.Headers.Syncer.Synced() == nil, EVMRPC: s.Payouts.Contracts != nil && evmErr == nil,
		Contracts: s.contracts("council", "checkpoint_manager", "btc_spv_verifier", "full_spv_verifier", "hash_credit_manager"),
	}
	if !out.BitcoinRPC || evmErr != nil {
		out.Status = "degraded"
	}
	return out, nil
}

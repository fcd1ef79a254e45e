package api

import (
	"context"
	"fmt"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/prover"
)

// HashCredit's clients expect status 200 with success and error, and null for what is absent.

func (s *Server) addHashCreditRoutes(api huma.API) {
	route(api, http.MethodPost, "/spv/build-proof", "hashCreditBuildProof", "Build a proof, for HashCredit's clients",
		s.buildProof)
	route(api, http.MethodPost, "/checkpoint/build", "hashCreditBuildCheckpoint",
		"Describe a block as a checkpoint, for HashCredit's clients", s.buildCheckpoint)
	route(api, http.MethodGet, "/health", "hashCreditHealth", "Report health, for HashCredit's clients", s.health)
	s.addClaimRoutes(api)
	s.addAddressHistoryRoute(api)
}

// Outcome is how a reply to HashCredit's clients says whether the request was met.
type Outcome struct {
	Success bool    `json:"success"`
	Error   *string `json:"error"`
}

func outcomeOf(err error) Outcome {
	if err != nil {
		return Outcome{Error: new(err.Error())}
	}
	return Outcome{Success: true}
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
	result, err := s.proveStandard(ctx, in.Body)
	s.count(err)
	if err != nil {
		return BuiltProof{Error: new(err.Error())}, nil //nolint:nilerr // these clients read errors from the body
	}
	keyHash, _ := result.Output.PubkeyHash()
	return BuiltProof{
		Success:           true,
		ProofHex:          new(hexutil.Encode(result.Encoded)),
		AmountSats:        &result.Output.Value,
		PubkeyHash:        new(hexutil.Encode(keyHash[:])),
		ScriptType:        new(string(result.Output.Type())),
		HeaderChainLength: new(len(result.Proof.Headers)),
		MerkleDepth:       new(len(result.Proof.Branch)),
	}, nil
}

func (s *Server) proveStandard(ctx context.Context, r BuildProofRequest) (*prover.Result, error) {
	form := payout.Form{
		TxID:       r.TxID,
		Vout:       r.OutputIndex,
		Borrower:   r.Borrower,
		Height:     r.TargetHeight,
		Checkpoint: r.CheckpointHeight,
	}
	view := s.Payouts.View()
	query, err := form.Parse(view.Chain.Network())
	if err != nil {
		return nil, invalid(err)
	}
	return view.Prove(ctx, query)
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

func (s *Server) buildCheckpoint(
	_ context.Context,
	in *struct{ Body BuildCheckpointRequest },
) (BuiltCheckpoint, error) {
	chain := s.Payouts.Bitcoin.Store.Chain()
	out := BuiltCheckpoint{DryRun: true, Height: in.Body.Height}
	var cp checkpoint.Checkpoint
	if in.Body.Height != nil {
		cp, out.Success = chain.Checkpoint(*in.Body.Height)
	}
	if !out.Success {
		out.Error = new(fmt.Sprintf("give a height among the validated headers, %d to %d",
			chain.Start().Height, chain.Tip().Height))
		return out, nil
	}
	out.BlockHash = new(hexutil.Encode(cp.BlockHash[:]))
	out.ChainWork = new(fmt.Sprintf("0x%064x", cp.Work()))
	out.Timestamp = &cp.Timestamp
	out.Bits = &cp.Bits
	return out, nil
}

// Health says whether both chains can be read. Its status is ok only while the service is ready.
type Health struct {
	Status     string            `json:"status" enum:"ok,degraded"`
	Version    string            `json:"version"`
	BitcoinRPC bool              `json:"bitcoin_rpc"`
	EVMRPC     bool              `json:"evm_rpc"`
	Contracts  map[string]string `json:"contracts"`
}

func (s *Server) health(ctx context.Context, _ *struct{}) (Health, error) {
	found := s.examine(ctx)
	info := s.Payouts.EVM.Info()
	out := Health{
		Status:     "ok",
		Version:    s.Version,
		BitcoinRPC: found.sourcesErr == nil,
		EVMRPC:     info.Online && found.evmErr == nil,
		Contracts: inUse(map[string]common.Address{
			"council":             info.Deployment.Council,
			"checkpoint_manager":  info.Deployment.CheckpointManager,
			"btc_spv_verifier":    info.Deployment.Verifier,
			"full_spv_verifier":   info.Deployment.FullVerifier,
			"hash_credit_manager": info.Deployment.Ledger,
		}),
	}
	if found.err() != nil {
		out.Status = "degraded"
	}
	return out, nil
}

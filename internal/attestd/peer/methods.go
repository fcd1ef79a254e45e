package peer

import (
	"bytes"
	"context"
	"encoding/json"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/merkle"
)

// decodeParams reads parameters that are absent, an object, or a list of at most one object.
func decodeParams(raw json.RawMessage, params any) error {
	var list []json.RawMessage
	if json.Unmarshal(raw, &list) == nil && len(list) <= 1 {
		if len(list) == 0 {
			return nil
		}
		raw = list[0]
	}
	if raw == nil {
		return nil
	}
	decoder := json.NewDecoder(bytes.NewReader(raw))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(params); err != nil {
		return invalidParams.with("%.200v", err)
	}
	return nil
}

// stateFor reads the council, and fails if a request is meant for another one.
func (s *Server) stateFor(ctx context.Context, domain Domain) (attestor.State, error) {
	state, err := s.Council.State(ctx)
	if err != nil {
		return state, err
	}
	c := state.Committee
	switch {
	case domain.ChainID != 0 && domain.ChainID != c.ChainID, domain.Council != nil && *domain.Council != c.Council:
		return state, unknownDomain.with("this attestor serves council %s on chain %d", c.Council, c.ChainID)
	case domain.Network != "" && domain.Network != s.Network.String():
		return state, mismatchOrigin.with("this attestor follows Bitcoin %s", s.Network)
	case domain.ConfigHash != nil && *domain.ConfigHash != c.ConfigHash():
		return state, unknownDomain.with("the council's config_hash is %s", c.ConfigHash())
	}
	return state, nil
}

// validators serves checkpoint.validators_and_threshold.
func (s *Server) validators(ctx context.Context, raw json.RawMessage) (any, error) {
	var domain Domain
	if err := decodeParams(raw, &domain); err != nil {
		return nil, err
	}
	state, err := s.stateFor(ctx, domain)
	if err != nil {
		return nil, err
	}
	c := state.Committee
	return Validators{
		Domain: Domain{
			ChainID:    c.ChainID,
			Council:    &c.Council,
			Network:    s.Network.String(),
			ConfigHash: new(c.ConfigHash()),
		},
		Validators: c.Attestors,
		Threshold:  c.Threshold,
		NextHeight: state.Next,
		Self:       s.Attestor.String(),
	}, nil
}

// signatures serves checkpoint.signatures.
func (s *Server) signatures(ctx context.Context, raw json.RawMessage) (any, error) {
	var params signaturesParams
	if err := decodeParams(raw, &params); err != nil {
		return nil, err
	}
	if _, err := s.stateFor(ctx, params.Domain); err != nil {
		return nil, err
	}
	if params.From == nil || params.To == nil || *params.From > *params.To {
		return nil, invalidParams.with("give from_height and a to_height that is not below it")
	}
	list, err := s.Attestor.Signatures(ctx, checkpoint.Window{Low: *params.From, High: *params.To})
	if err != nil {
		return nil, err
	}
	result := signaturesResult{Signed: make([]wireSigned, len(list))}
	for i, signed := range list {
		result.Signed[i] = toWire(signed)
	}
	return result, nil
}

// process serves checkpoint.process.
func (s *Server) process(ctx context.Context, raw json.RawMessage) (any, error) {
	var params processParams
	if err := decodeParams(raw, &params); err != nil {
		return nil, err
	}
	state, err := s.stateFor(ctx, params.Domain)
	if err != nil {
		return nil, err
	}
	signed, malformed := params.parse()
	if malformed != nil {
		return nil, malformed
	}
	if p := params.HistoryProof; p != nil {
		if state.History == nil {
			return nil, invalidProof.with("this multisig keeps no history")
		}
		block := chainhash.Hash(p.BlockHash)
		err := merkle.VerifyHistory(signed.HistoryRoot, state.History.First(), signed.Height, p.Height, block, p.Path)
		if err != nil {
			return nil, invalidProof.with("%v", err)
		}
	}
	publication, err := s.Attestor.Process(ctx, signed)
	if err != nil {
		return nil, err
	}
	return processResult{
		Height:           signed.Height,
		Signers:          append([]common.Address{}, publication.Signers...), // never null in JSON
		Transaction:      publication.TxHash,
		AlreadyPublished: publication.TxHash == common.Hash{},
	}, nil
}

// Package peer is the JSON-RPC 2.0 interface between attestors: its server and its client.
package peer

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/web"
)

// Path is where the server listens.
const Path = "/rpc"

const (
	methodValidators = "checkpoint.validators_and_threshold"
	methodSignatures = "checkpoint.signatures"
	methodProcess    = "checkpoint.process"
)

type request struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id,omitempty"`
	Method  string          `json:"method"`
	Params  json.RawMessage `json:"params,omitempty"`
}

type response struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id"`
	Result  any             `json:"result,omitempty"`
	Error   *Error          `json:"error,omitempty"`
}

// Error is a JSON-RPC error. Its message is one of the names below, and its data says more.
type Error struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
	Data    string `json:"data,omitempty"`
}

func (e *Error) Error() string {
	return web.Excerpt(e.Message) + ": " + web.Excerpt(e.Data)
}

type errorKind struct {
	code int
	name string
}

var (
	parseError         = errorKind{-32700, "parse_error"}
	invalidRequest     = errorKind{-32600, "invalid_request"}
	methodNotFound     = errorKind{-32601, "method_not_found"}
	invalidParams      = errorKind{-32602, "invalid_params"}
	unavailable        = errorKind{-32000, "unavailable"}
	unknownDomain      = errorKind{-32001, "unknown_domain"}
	mismatchOrigin     = errorKind{-32002, "mismatch_origin"}
	insufficientQuorum = errorKind{-32003, "insufficient_quorum"}
	invalidSignature   = errorKind{-32004, "invalid_signature"}
	invalidProof       = errorKind{-32005, "invalid_proof"}
)

func (k errorKind) with(format string, args ...any) *Error {
	return &Error{k.code, k.name, fmt.Sprintf(format, args...)}
}

// Domain says which council a request is meant for. A field that is left out is not checked.
type Domain struct {
	ChainID    uint64          `json:"chain_id,omitempty"`
	Council    *common.Address `json:"council,omitempty"`
	Network    string          `json:"network,omitempty"`
	ConfigHash *common.Hash    `json:"config_hash,omitempty"`
}

// Validators is the result of checkpoint.validators_and_threshold.
type Validators struct {
	Domain
	Validators []common.Address `json:"validators"`
	Threshold  int              `json:"threshold"`
	NextHeight uint32           `json:"next_height"`
	// Self is the answering attestor's address.
	Self string `json:"self"`
}

type signaturesParams struct {
	Domain
	From *uint32 `json:"from_height"`
	To   *uint32 `json:"to_height"`
}

type signaturesResult struct {
	Signed []wireSigned `json:"signed"`
}

type processParams struct {
	Domain
	wireSigned
	// HistoryProof, if given, must put a block into the checkpoint's history.
	HistoryProof *struct {
		Height    uint32        `json:"height"`
		BlockHash common.Hash   `json:"block_hash"`
		Path      []common.Hash `json:"path"`
	} `json:"history_proof"`
}

type processResult struct {
	Height           uint32           `json:"height"`
	Signers          []common.Address `json:"signers"`
	Transaction      common.Hash      `json:"transaction,omitzero"`
	AlreadyPublished bool             `json:"already_published"`
}

// wireCheckpoint has hashes in wire order, as the contracts do. Hex is strict:
// with 0x, of the exact length, and numbers without leading zeros.
type wireCheckpoint struct {
	Height    *uint32      `json:"height"`
	BlockHash *common.Hash `json:"block_hash"`
	ChainWork *hexutil.Big `json:"chain_work"`
	Timestamp *uint32      `json:"timestamp"`
	Bits      *uint32      `json:"bits"`
	// HistoryRoot is left out under a Safe, which keeps no history.
	HistoryRoot common.Hash `json:"history_root,omitzero"`
}

type wireSigned struct {
	Checkpoint  wireCheckpoint          `json:"checkpoint"`
	Signatures  []hexutil.Bytes         `json:"signatures"`
	Cosignature *checkpoint.Cosignature `json:"cosignature,omitempty"`
}

func toWire(s checkpoint.Signed) wireSigned {
	w := wireSigned{
		Checkpoint: wireCheckpoint{
			Height:      &s.Height,
			BlockHash:   new(common.Hash(s.BlockHash)),
			ChainWork:   (*hexutil.Big)(s.Work()),
			Timestamp:   &s.Timestamp,
			Bits:        &s.Bits,
			HistoryRoot: s.HistoryRoot,
		},
		Cosignature: s.Cosignature,
	}
	for _, signature := range s.Signatures {
		w.Signatures = append(w.Signatures, signature[:])
	}
	return w
}

// Encode returns a signed checkpoint as peers send it.
func Encode(s checkpoint.Signed) ([]byte, error) { return json.Marshal(toWire(s)) }

// Decode reads what [Encode] writes.
func Decode(text []byte) (checkpoint.Signed, error) {
	var w wireSigned
	if err := json.Unmarshal(text, &w); err != nil {
		return checkpoint.Signed{}, err
	}
	signed, malformed := w.parse()
	if malformed != nil {
		return signed, errors.New(malformed.Data)
	}
	return signed, nil
}

func (w wireSigned) parse() (s checkpoint.Signed, _ *Error) {
	c := w.Checkpoint
	if c.Height == nil || c.BlockHash == nil || c.ChainWork == nil || c.Timestamp == nil || c.Bits == nil {
		return s, invalidParams.with("a checkpoint needs height, block_hash, chain_work, timestamp and bits")
	}
	const maxSignatures = 2 * checkpoint.MaxAttestors
	if len(w.Signatures) > maxSignatures {
		return s, invalidParams.with("%d signatures are over the limit of %d", len(w.Signatures), maxSignatures)
	}
	s.Checkpoint = checkpoint.Checkpoint{
		Height:      *c.Height,
		BlockHash:   chainhash.Hash(*c.BlockHash),
		ChainWork:   c.ChainWork.ToInt(),
		Timestamp:   *c.Timestamp,
		Bits:        *c.Bits,
		HistoryRoot: c.HistoryRoot,
	}
	s.Cosignature = w.Cosignature
	for i, raw := range w.Signatures {
		signature, err := checkpoint.ParseSignature(raw)
		if err != nil {
			return s, invalidSignature.with("signature %d: %v", i, err)
		}
		s.Signatures = append(s.Signatures, signature)
	}
	return s, nil
}

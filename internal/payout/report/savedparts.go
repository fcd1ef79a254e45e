package report

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/prover"
)

// proofFromParts encodes a standard proof that is saved field by field, as HashCredit's prover saves it.
func proofFromParts(fields map[string]json.RawMessage) ([]byte, error) {
	p := parts{fields: fields}
	proof := prover.Proof{
		Profile:          prover.Standard,
		CheckpointHeight: part(&p, "checkpointHeight", wholeNumber),
		Headers:          part(&p, "headers", listOf[headers.Header](prover.MaxHeaders)),
		TxBlockIndex:     part(&p, "txBlockIndex", wholeNumber),
		RawTx:            part(&p, "rawTx", hexBytes),
		// The branch is saved in internal byte order, which is the order of a chainhash.Hash.
		Branch:      part(&p, "merkleProof", listOf[chainhash.Hash](prover.MaxBranchDepth)),
		TxIndex:     uint64(part(&p, "txIndex", wholeNumber)),
		OutputIndex: part(&p, "outputIndex", wholeNumber),
		Borrower:    part(&p, "borrower", evmAddress),
	}
	if p.err != nil {
		return nil, p.err
	}
	return proof.Encode(), nil
}

// parts are the fields of a proof, with the first error in reading them.
type parts struct {
	fields map[string]json.RawMessage
	err    error
}

// part reads one field, unless an earlier one has failed.
func part[T any](p *parts, name string, read func(json.RawMessage) (T, error)) (value T) {
	if p.err != nil {
		return value
	}
	field := p.fields[strings.ToLower(name)]
	if field == nil || string(field) == "null" {
		p.err = fmt.Errorf("the proof has no %q", name)
		return value
	}
	value, err := read(field)
	if err != nil {
		p.err = fmt.Errorf("the proof's %q: %w", name, err)
	}
	return value
}

func wholeNumber(field json.RawMessage) (uint32, error) {
	digits := strings.TrimSuffix(input.Trim(strings.Trim(string(field), `"`)), ".0")
	n, err := strconv.ParseUint(digits, 10, 32)
	if err != nil {
		return 0, fmt.Errorf("%.20q is not a whole number from 0 to 4294967295", digits)
	}
	return uint32(n), nil
}

func hexBytes(field json.RawMessage) ([]byte, error) {
	var text string
	if json.Unmarshal(field, &text) != nil {
		return nil, errors.New("it must be hex in quotes")
	}
	return input.Hex(text)
}

func evmAddress(field json.RawMessage) (common.Address, error) {
	var text string
	if json.Unmarshal(field, &text) != nil {
		return common.Address{}, errors.New("it must be an EVM address in quotes")
	}
	return input.Address(text)
}

// listOf returns the reader of a list of headers or of hashes.
func listOf[T headers.Header | chainhash.Hash](limit int) func(json.RawMessage) ([]T, error) {
	return func(field json.RawMessage) ([]T, error) {
		var items []json.RawMessage
		if json.Unmarshal(field, &items) != nil {
			return nil, errors.New("it must be a list")
		}
		if len(items) > limit {
			return nil, fmt.Errorf("its %d items are over the limit of %d", len(items), limit)
		}
		list := make([]T, len(items))
		for i, item := range items {
			raw, err := hexBytes(item)
			if err != nil {
				return nil, fmt.Errorf("item %d: %w", i+1, err)
			}
			if len(raw) != len(list[i]) {
				return nil, fmt.Errorf("item %d has %d bytes instead of %d", i+1, len(raw), len(list[i]))
			}
			list[i] = T(raw)
		}
		return list, nil
	}
}

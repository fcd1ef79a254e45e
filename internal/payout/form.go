package payout

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/prover"
)

// Form is a query as a person or a client writes it.
type Form struct {
	TxID          string      `json:"txid" maxLength:"2000" doc:"A txid as explorers show it, with or without :VOUT, or an explorer's link"`
	Vout          *uint32     `json:"vout,omitempty" doc:"May be left out if address, or the borrower's registration, picks the output"`
	Borrower      string      `json:"borrower" maxLength:"200" doc:"The EVM address to be credited"`
	Address       string      `json:"address,omitempty" maxLength:"200" doc:"The Bitcoin address that the output pays"`
	Height        *uint32     `json:"height,omitempty" doc:"Of the transaction's block, for sources that cannot find it"`
	BlockHash     string      `json:"blockHash,omitempty" maxLength:"200" doc:"In place of height"`
	Checkpoint    *uint32     `json:"checkpoint,omitempty" doc:"The anchor's height; by default the best"`
	Profile       string      `json:"profile,omitempty" maxLength:"20" doc:"standard (the default), full, auto or adr"`
	Also          []FormClaim `json:"also,omitempty" maxItems:"1999" doc:"Further outputs of the transaction, for one full proof"`
	AllowCredited bool        `json:"allowCredited,omitempty" doc:"Prove it even if the ledger has credited it, for a contract with its own record"`
}

// FormClaim names a further output and its borrower.
type FormClaim struct {
	Vout     uint32 `json:"vout"`
	Borrower string `json:"borrower" maxLength:"200"`
}

// Query is a request whose output may be left open.
type Query struct {
	prover.Request
	// HasVout is false if the output is to be found by Script, or else by the borrower's registration.
	HasVout bool
	// Script is that of the address which the output must pay, or nil.
	Script []byte
}

// CheckAddress refuses a proof of an output that does not pay the query's address.
func (q Query) CheckAddress(result *prover.Result) error {
	if q.Script == nil || bytes.Equal(q.Script, result.Output.Script) {
		return nil
	}
	reason := fmt.Sprintf("output %d does not pay the address given", result.Vout)
	return &prover.Refusal{Code: prover.InvalidTxOutput, Reason: reason}
}

// Parse reads a form that must name its borrower.
func (f Form) Parse(network *headers.Network) (Query, error) {
	q, err := f.ParseAnonymous(network)
	if err != nil {
		return q, err
	}
	if f.Borrower == "" {
		return q, errors.New("give the borrower: the EVM address to be credited")
	}
	if q.Borrower, err = input.Address(f.Borrower); err != nil {
		return q, fmt.Errorf("borrower: %w", err)
	}
	for _, claim := range f.Also {
		borrower, err := input.Address(claim.Borrower)
		if err != nil {
			return q, fmt.Errorf("the borrower of output %d: %w", claim.Vout, err)
		}
		q.Also = append(q.Also, prover.Claim{Vout: claim.Vout, Borrower: borrower})
	}
	return q, nil
}

// ParseAnonymous reads all but the borrower.
func (f Form) ParseAnonymous(network *headers.Network) (q Query, err error) {
	q.Height, q.Checkpoint, q.AllowCredited = f.Height, f.Checkpoint, f.AllowCredited
	var vout *uint32
	if q.TxID, vout, err = input.Outpoint(f.TxID); err != nil {
		return q, err
	}
	if vout != nil && f.Vout != nil && *vout != *f.Vout {
		return q, fmt.Errorf("the txid names output %d, but vout is %d", *vout, *f.Vout)
	}
	if vout = cmp.Or(vout, f.Vout); vout != nil {
		q.Vout, q.HasVout = *vout, true
	}
	if f.Address != "" {
		if q.Script, err = input.BitcoinAddress(f.Address, network); err != nil {
			return q, fmt.Errorf("address: %w", err)
		}
	}
	if f.BlockHash != "" {
		hash, err := input.Hash(f.BlockHash)
		if err != nil {
			return q, fmt.Errorf("the block hash is not valid: %w", err)
		}
		q.BlockHash = &hash
	}
	q.Profile, err = prover.ParseProfile(strings.ToLower(input.Trim(f.Profile)))
	return q, err
}

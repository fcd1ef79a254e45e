package rpc

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/prover"
)

const (
	selectorSize = 4
	// maxUnknownData is how much of an unknown error is shown: its selector and two words.
	maxUnknownData = selectorSize + 2*32
)

// Revert is a contract's refusal.
type Revert struct {
	// Name is that of the Solidity error, or "" if it is none of Cairn's.
	Name string
	// Detail is the error's arguments, or the reason in words.
	Detail string
}

// Error gives the refusal's name and detail on one line.
func (r *Revert) Error() string { return "the contract refused: " + r.Name + r.Detail }

// Is lets errors.Is match a revert with the [prover.Code] of the same name.
func (r *Revert) Is(target error) bool {
	code, ok := target.(prover.Code)
	return ok && string(code) == r.Name
}

// IsRevert reports whether err is or wraps a [*Revert]. If names are given,
// its Solidity error must be one of them.
func IsRevert(err error, names ...string) bool {
	revert, ok := errors.AsType[*Revert](err)
	return ok && (len(names) == 0 || slices.Contains(names, revert.Name))
}

// IgnoreRevert returns nil for a [*Revert], and any other error as it is. It is for getters that older contracts lack.
func IgnoreRevert(err error) error {
	if IsRevert(err) {
		return nil
	}
	return err
}

// DecodeRevert reads the data with which a call has reverted.
func DecodeRevert(data []byte) *Revert {
	if len(data) < selectorSize {
		return &Revert{Detail: "it gave no reason"}
	}
	if reason, err := abi.UnpackRevert(data); err == nil {
		return &Revert{Detail: web.Excerpt(reason)}
	}
	if known := findError([selectorSize]byte(data)); known != nil {
		return &Revert{Name: known.Name, Detail: formatArguments(known.Inputs, data[selectorSize:])}
	}
	shown := data[:min(len(data), maxUnknownData)]
	return &Revert{Detail: fmt.Sprintf("unknown error %#x", shown)}
}

// findError returns the error of Cairn's contracts that has a selector, or nil.
func findError(selector [selectorSize]byte) *abi.Error {
	for _, contract := range []*bind.MetaData{
		&contracts.CheckpointManagerMetaData,
		&contracts.BtcSpvVerifierMetaData,
		&contracts.PayoutLedgerMetaData,
		&contracts.AttestorCouncilMetaData,
		&contracts.FullSpvVerifierMetaData,
		&contracts.HistoryRegistryMetaData,
		&contracts.AttestorSetMetaData,
		&contracts.VoteBookMetaData,
		&contracts.HeaderProofMetaData,
		&bindings.CheckpointChainMetaData,
		&bindings.PayoutPolicyMetaData,
		&bindings.IHashCreditLenderMetaData,
	} {
		parsed, err := contract.ParseABI()
		if err != nil {
			continue
		}
		if known, err := parsed.ErrorByID(selector); err == nil {
			return known
		}
	}
	return nil
}

// formatArguments returns "(name: value, …)", or "" if there are no arguments or they do not decode.
func formatArguments(inputs abi.Arguments, data []byte) string {
	values, err := inputs.Unpack(data)
	if err != nil || len(values) == 0 {
		return ""
	}
	args := make([]string, len(values))
	for i, value := range values {
		if word, ok := value.([32]byte); ok {
			value = hexutil.Encode(word[:])
		}
		args[i] = fmt.Sprintf("%s: %v", inputs[i].Name, value)
	}
	return "(" + strings.Join(args, ", ") + ")"
}

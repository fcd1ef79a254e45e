package rpc

import (
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/prover"
)

// Revert is a contract's refusal.
type Revert struct {
	// Name is that of the Solidity error, or "" if it is none of Cairn's.
	Name string
	// Detail is the error's arguments, or the reason in words.
	Detail string
}

func (r *Revert) Error() string { return "the contract refused: " + r.Name + r.Detail }

// Is lets errors.Is match a revert with the [prover.Code] of the same name.
func (r *Revert) Is(target error) bool {
	code, ok := target.(prover.Code)
	return ok && string(code) == r.Name
}

// asRevert recognises a revert by its words. Its code varies: 3 from
// go-ethereum, -32603 from Creditcoin.
func asRevert(err error) *Revert {
	reply, ok := errors.AsType[interface {
		error
		gethrpc.DataError
	}](err)
	if !ok || !strings.Contains(strings.ToLower(reply.Error()), "revert") {
		return nil
	}
	text, _ := reply.ErrorData().(string)
	data, _ := hexutil.Decode("0x" + strings.TrimPrefix(text, "0x")) // what is not hex counts as no data
	return decodeRevert(data)
}

func decodeRevert(data []byte) *Revert {
	if len(data) < 4 {
		return &Revert{Detail: "it gave no reason"}
	}
	if reason, err := abi.UnpackRevert(data); err == nil {
		return &Revert{Detail: web.Excerpt(reason)}
	}
	for _, contract := range knownContracts() {
		parsed, err := contract.ParseABI()
		if err != nil {
			continue
		}
		known, err := parsed.ErrorByID([4]byte(data))
		if err != nil {
			continue
		}
		values, err := known.Inputs.Unpack(data[4:])
		if err != nil || len(values) == 0 {
			return &Revert{Name: known.Name}
		}
		args := make([]string, len(values))
		for i, value := range values {
			if word, ok := value.([32]byte); ok {
				value = hexutil.Encode(word[:])
			}
			args[i] = fmt.Sprintf("%s: %v", known.Inputs[i].Name, value)
		}
		return &Revert{Name: known.Name, Detail: "(" + strings.Join(args, ", ") + ")"}
	}
	return &Revert{Detail: fmt.Sprintf("unknown error %#x", data[:min(len(data), 68)])}
}

// knownContracts lists the contracts whose errors can be named.
func knownContracts() []*bind.MetaData {
	return []*bind.MetaData{
		&contracts.CheckpointManagerMetaData, &contracts.BtcSpvVerifierMetaData,
		&contracts.PayoutLedgerMetaData, &contracts.AttestorCouncilMetaData,
		&contracts.FullSpvVerifierMetaData, &contracts.HistoryRegistryMetaData,
		&contracts.AttestorSetMetaData, &contracts.VoteBookMetaData, &contracts.HeaderProofMetaData,
	}
}

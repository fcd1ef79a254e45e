package evm

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/input"
)

// Deployment says where the contracts are. Those not in use are zero.
type Deployment struct {
	ChainID           uint64         `json:"chainId"`
	Council           common.Address `json:"council,omitzero"`
	CheckpointManager common.Address `json:"checkpointManager,omitzero"`
	Verifier          common.Address `json:"verifier,omitzero"`
	FullVerifier      common.Address `json:"fullVerifier,omitzero"`
	Ledger            common.Address `json:"ledger,omitzero"`
	// History is the registry of history roots. The contracts that use it name it too.
	History common.Address `json:"history,omitzero"`
	// Block is an EVM block from before the manager's first event.
	Block uint64 `json:"block,omitzero"`
}

// ReadDeployment reads a deployment file.
func ReadDeployment(path string) (Deployment, error) {
	text, err := input.ReadFile(path)
	if err != nil {
		return Deployment{}, fmt.Errorf("deployment file: %w", err)
	}
	d, err := parseDeployment(text)
	if err != nil {
		return d, fmt.Errorf("deployment file %s: %w", path, err)
	}
	return d, nil
}

func parseDeployment(text []byte) (Deployment, error) {
	var d Deployment
	fields, err := input.Object(text)
	if err != nil {
		return d, err
	}
	addresses := map[string]*common.Address{
		"council": &d.Council, "checkpointmanager": &d.CheckpointManager,
		"verifier": &d.Verifier, "fullverifier": &d.FullVerifier, "ledger": &d.Ledger, "history": &d.History,
	}
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		value := strings.TrimSuffix(input.Trim(string(bytes.Trim(fields[name], `"`))), ".0")
		address, known := addresses[name]
		switch {
		case value == "null":
		case name == "chainid":
			if d.ChainID, err = strconv.ParseUint(value, 0, 64); err != nil || (value[0] == '0' && !strings.HasPrefix(value, "0x")) {
				return d, fmt.Errorf("chainId is %.30q, not a whole number above 0", value)
			}
		case name == "block":
			if d.Block, err = strconv.ParseUint(value, 10, 64); err != nil {
				return d, fmt.Errorf("block is %.30q, not a whole number", value)
			}
		case !known:
			// A misspelt "ledger" would silently turn the replay check off.
			return d, fmt.Errorf("%.40q is not one of chainId, council, checkpointManager, verifier, fullVerifier, ledger, history and block", name)
		case value != "" && value != (common.Address{}).Hex():
			var written string
			if err = json.Unmarshal(fields[name], &written); err == nil {
				*address, err = input.Address(written)
			}
			if err != nil {
				return d, fmt.Errorf("%s: %w", name, err)
			}
		}
	}
	return d, nil
}

// Check refuses a node that is on another chain than the deployment.
func (d Deployment) Check(c *rpc.Client) error {
	if d.ChainID != 0 && d.ChainID != c.ChainID() {
		return fmt.Errorf("the deployment is on chain %d, but EVM node %s is on chain %d", d.ChainID, c, c.ChainID())
	}
	return nil
}

// OpenPayouts returns the deployment's verifiers and ledger.
func (d Deployment) OpenPayouts(client *rpc.Client) ledger.Payouts {
	return ledger.New(client, ledger.Addresses{
		Verifier: d.Verifier, FullVerifier: d.FullVerifier, Ledger: d.Ledger, FirstBlock: d.Block,
	})
}

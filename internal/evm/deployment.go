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
	// ChainID is 0 if the file does not say, and then any chain is accepted.
	ChainID           uint64         `json:"chainId"`
	Council           common.Address `json:"council,omitzero"`
	CheckpointManager common.Address `json:"checkpointManager,omitzero"`
	Verifier          common.Address `json:"verifier,omitzero"`
	FullVerifier      common.Address `json:"fullVerifier,omitzero"`
	Ledger            common.Address `json:"ledger,omitzero"`
	// Lender is HashCredit's lending contract, which takes proofs in place of a ledger. Adapter is its verifier.
	Lender  common.Address `json:"lender,omitzero"`
	Adapter common.Address `json:"adapter,omitzero"`
	// Policy is the contract with the lender's policy. [Connect] finds it from the ledger or the adapter.
	Policy common.Address `json:"policy,omitzero"`
	// History is the registry of history roots. [Connect] finds it from the contracts that use it.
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
	// Sorting makes a file with several mistakes always give the same error.
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		if err := d.setField(name, fields[name]); err != nil {
			return d, err
		}
	}
	return d, nil
}

// setField reads one field of a deployment file. name is in lower case.
func (d *Deployment) setField(name string, raw []byte) error {
	// Other programs write a number as a string, or with ".0" at its end.
	value := input.Trim(string(bytes.Trim(raw, `"`)))
	value = strings.TrimSuffix(value, ".0")
	if value == "null" {
		return nil
	}
	addresses := map[string]*common.Address{
		"council":           &d.Council,
		"checkpointmanager": &d.CheckpointManager,
		"verifier":          &d.Verifier,
		"fullverifier":      &d.FullVerifier,
		"ledger":            &d.Ledger,
		"lender":            &d.Lender,
		"adapter":           &d.Adapter,
		"policy":            &d.Policy,
		"history":           &d.History,
	}
	address, isAddress := addresses[name]
	var err error
	switch {
	case name == "chainid":
		d.ChainID, err = parseChainID(value)
		return err
	case name == "block":
		d.Block, err = strconv.ParseUint(value, 10, 64)
		if err != nil {
			return fmt.Errorf("block is %.30q, not a whole number", value)
		}
	case !isAddress:
		// A misspelt "ledger" would silently turn the replay check off.
		return fmt.Errorf("%.40q is not one of chainId, council, checkpointManager, verifier, "+
			"fullVerifier, ledger, lender, adapter, policy, history and block", name)
	case value != "" && value != (common.Address{}).Hex():
		*address, err = parseAddress(raw)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// parseChainID reads a decimal number, or a hexadecimal one after "0x".
func parseChainID(value string) (uint64, error) {
	id, err := strconv.ParseUint(value, 0, 64)
	// ParseUint would take any other leading zero to mean octal or binary.
	leadingZero := strings.HasPrefix(value, "0") && !strings.HasPrefix(value, "0x")
	if err != nil || id == 0 || leadingZero {
		return 0, fmt.Errorf("chainId is %.30q, not a whole number above 0", value)
	}
	return id, nil
}

func parseAddress(raw []byte) (common.Address, error) {
	var text string
	if err := json.Unmarshal(raw, &text); err != nil {
		return common.Address{}, err
	}
	return input.Address(text)
}

// Check refuses a node that is on another chain than the deployment.
func (d Deployment) Check(c *rpc.Client) error {
	if d.ChainID != 0 && d.ChainID != c.ChainID() {
		return fmt.Errorf("the deployment is on chain %d, but EVM node %s is on chain %d", d.ChainID, c, c.ChainID())
	}
	return nil
}

// OpenPayouts returns the deployment's contracts that deal with payouts.
func (d Deployment) OpenPayouts(client *rpc.Client) ledger.Payouts {
	return ledger.New(client, ledger.Addresses{
		Verifier:     d.Verifier,
		FullVerifier: d.FullVerifier,
		Ledger:       d.Ledger,
		Lender:       d.Lender,
		Adapter:      d.Adapter,
		Policy:       d.Policy,
		FirstBlock:   d.Block,
	})
}

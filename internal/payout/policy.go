package payout

import (
	"context"
	"fmt"
	"strings"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

// DescribePolicy reads what a deployment's lender accepts.
func DescribePolicy(ctx context.Context, contracts *evm.Contracts, network *headers.Network) (report.Policy, error) {
	policy, err := contracts.ReadPolicy(ctx)
	if err != nil {
		return report.Policy{}, fmt.Errorf("read the lender's policy: %w", err)
	}
	described := report.NewPolicy(network, policy)
	if described.MovesForbidden, err = contracts.MovesForbidden(ctx); err != nil {
		return described, err
	}
	call, err := contracts.AdapterCall(ctx)
	if call != nil {
		described.Warnings = append(described.Warnings, fmt.Sprintf(
			"none of this holds until the lender's owner calls setVerifier(%s) on %s", contracts.Adapter, call.To))
	}
	return described, err
}

// ParsePayer returns the script of a payer, who is given as an address, as a
// script in 0x hex, or as "coinbase". The script of that last one is empty.
func ParsePayer(text string, network *headers.Network) ([]byte, error) {
	text = input.Trim(text)
	if strings.EqualFold(text, report.Coinbase) {
		return []byte{}, nil
	}
	return ParseScript(text, network)
}

// ParseScript returns the script of an address, or one that is given in 0x hex.
func ParseScript(text string, network *headers.Network) ([]byte, error) {
	// Hex as long as an EVM address is more likely one given by mistake.
	const evmAddressLength = 42
	if strings.HasPrefix(text, "0x") && len(text) > len("0x") && len(text) != evmAddressLength {
		return input.Hex(text)
	}
	return input.BitcoinAddress(text, network)
}

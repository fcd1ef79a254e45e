package contracts_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
)

func TestReleasedInterfacesRemain(t *testing.T) {
	paths, err := filepath.Glob("artifacts/*.json")
	require.NoError(t, err)
	var now []string
	for _, path := range paths {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		var artifact struct{ ABI abi.ABI }
		require.NoError(t, json.Unmarshal(text, &artifact))
		name := strings.TrimSuffix(filepath.Base(path), ".json")
		for _, method := range artifact.ABI.Methods {
			var results []string
			for _, result := range method.Outputs {
				results = append(results, result.Type.String())
			}
			now = append(now, fmt.Sprint(name, " function ", method.Sig, " ", results))
		}
		for _, event := range artifact.ABI.Events {
			now = append(now, name+" "+event.String())
		}
		for _, refusal := range artifact.ABI.Errors {
			now = append(now, name+" error "+refusal.Sig)
		}
	}
	slices.Sort(now)
	sample := func() []byte { return []byte(strings.Join(now, "\n")) }
	released := testkit.Frozen(t, "1/contracts/interfaces.txt", sample)
	require.Subset(t, now, strings.Split(string(released), "\n"))
}

func TestBindingsHoldTheArtifactsBytecode(t *testing.T) {
	for name, binding := range map[string]*bind.MetaData{
		"AttestorCouncil":   &contracts.AttestorCouncilMetaData,
		"AttestorSet":       &contracts.AttestorSetMetaData,
		"BtcSpvVerifier":    &contracts.BtcSpvVerifierMetaData,
		"CheckpointManager": &contracts.CheckpointManagerMetaData,
		"FullSpvVerifier":   &contracts.FullSpvVerifierMetaData,
		"HeaderProof":       &contracts.HeaderProofMetaData,
		"HistoryRegistry":   &contracts.HistoryRegistryMetaData,
		"PayoutLedger":      &contracts.PayoutLedgerMetaData,
		"LenderAdapter":     &bindings.LenderAdapterMetaData,
		"PayoutPolicy":      &bindings.PayoutPolicyMetaData,
		"PolicyLedger":      &bindings.PolicyLedgerMetaData,
		"VoteBook":          &contracts.VoteBookMetaData,
	} {
		text, err := os.ReadFile(filepath.Join("artifacts", name+".json"))
		require.NoError(t, err)
		var artifact struct{ Bytecode string }
		require.NoError(t, json.Unmarshal(text, &artifact))
		require.Equal(t, artifact.Bytecode, binding.Bin, name)
	}
}

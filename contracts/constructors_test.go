package contracts_test

import (
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

func TestNoContractIsWiredToABareAccount(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	owner, bare := account(0), account(1)
	verifier := contracts.NewBtcSpvVerifier().PackConstructor(owner, bare)
	fullVerifier := contracts.NewFullSpvVerifier().PackConstructor(owner, v.History, bare, regtestLimit)
	history := contracts.NewHistoryRegistry().PackConstructor(bare, 0)
	ledger := func(verifier, fullVerifier common.Address) []byte {
		args := contracts.NewPayoutLedger().PackConstructor(verifier, fullVerifier)
		return creationOf(&contracts.PayoutLedgerMetaData, args)
	}
	refusals{
		{"a verifier's manager", "NotAContract", creationOf(&contracts.BtcSpvVerifierMetaData, verifier)},
		{"a full verifier's keys", "NotAContract", creationOf(&contracts.FullSpvVerifierMetaData, fullVerifier)},
		{"a history's manager", "NotAContract", creationOf(&contracts.HistoryRegistryMetaData, history)},
		{"a ledger's verifier", "NotAContract", ledger(bare, v.FullVerifier)},
		{"a ledger's full verifier", "NotAContract", ledger(v.Verifier, bare)},
	}.require(t, v.Chain, 0, common.Address{})

	setLedger := rpc.To(v.Verifier, contracts.NewBtcSpvVerifier().PackSetLedger(bare))
	require.Equal(t, "NotAContract", refusal(t, v.Chain, 0, setLedger))
}

func TestAChainsIntervalDividesAnEpoch(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	refusals{
		{"no interval", "InvalidInterval", chainCreation(v, headers.Regtest, 0)},
		{"40 blocks", "InvalidInterval", chainCreation(v, headers.Regtest, 40)},
	}.require(t, v.Chain, 0, common.Address{})
}

func TestACharterMustFitItsChain(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiersFor(t, regtestLimit, 42)
	chainEvery := func(interval uint32) common.Address {
		return v.Send(t, 0, rpc.Message{Data: chainCreation(v, headers.Regtest, interval)}).Contract
	}
	usual, sparse := chainEvery(42), chainEvery(144)
	args := contracts.NewHistoryRegistry().PackConstructor(v.CheckpointManager, 42)
	otherHistory := createAlone(t, v.Chain, &contracts.HistoryRegistryMetaData, args)

	type charter = contracts.AttestorCouncilCharter
	with := func(change func(*charter)) []byte {
		c := charter{
			History:         v.History,
			Chain:           usual,
			Attestors:       evmkit.Addresses(1, 3),
			Threshold:       2,
			Pausers:         2,
			Network:         headers.Regtest.GenesisHash(),
			StartHeight:     42,
			Interval:        42,
			ChallengePeriod: uint32((7 * day).Seconds()),
			Bond:            big.NewInt(1),
		}
		change(&c)
		return creationOf(&contracts.AttestorCouncilMetaData, contracts.NewAttestorCouncil().PackConstructor(c))
	}
	v.Send(t, 0, rpc.Message{Data: with(func(*charter) {})})
	refusals{
		{"no chain", "WrongChain", with(func(c *charter) { c.Chain = account(1) })},
		{"another history", "WrongChain", with(func(c *charter) { c.History = otherHistory })},
		{"another network", "WrongChain", with(func(c *charter) { c.Network = headers.Mainnet.GenesisHash() })},
		{"no interval", "InvalidSchedule", with(func(c *charter) { c.Interval = 0 })},
		{"another interval", "InvalidSchedule", with(func(c *charter) { c.Interval = 21 })},
		{"more blocks than a proof spans", "InvalidSchedule", with(func(c *charter) {
			c.Chain, c.Interval, c.StartHeight = sparse, 144, 144
		})},
		{"a start before the history", "InvalidSchedule", with(func(c *charter) { c.StartHeight = 0 })},
		{"a start off the schedule", "InvalidSchedule", with(func(c *charter) { c.StartHeight = 43 })},
		{"a period of over a week", "InvalidChallengeTerms", with(func(c *charter) { c.ChallengePeriod++ })},
		{"no bond", "InvalidChallengeTerms", with(func(c *charter) { c.Bond = new(big.Int) })},
		{"no pausers", "InvalidPausers", with(func(c *charter) { c.Pausers = 0 })},
		{"more pausers than a majority", "InvalidPausers", with(func(c *charter) { c.Pausers = 3 })},
	}.require(t, v.Chain, 0, common.Address{})
}

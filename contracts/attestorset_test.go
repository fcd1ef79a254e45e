package contracts_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// loneSet returns a set of keys 1 to 5 with a threshold of 3, whose council is key 0.
func loneSet(t *testing.T) (evmkit.Chain, common.Address) {
	chain := evmkit.Start(t)
	args := contracts.NewAttestorSet().PackConstructor(evmkit.Addresses(1, 5), 3)
	return chain, createAlone(t, chain, &contracts.AttestorSetMetaData, args)
}

func accountsOf(keys ...int) (list []common.Address) {
	for _, n := range keys {
		list = append(list, account(n))
	}
	return list
}

func TestTheSetObeysOnlyItsCouncil(t *testing.T) {
	t.Parallel()
	chain, set := loneSet(t)
	abi := contracts.NewAttestorSet()
	refusals{
		{"a rotation", "Unauthorized", abi.PackRotate(accountsOf(5), accountsOf(6), 3)},
		{"a new term", "Unauthorized", abi.PackBeginTerm()},
		{"a suspension", "Unauthorized", abi.PackSuspend(account(2))},
		{"a key", "Unauthorized", abi.PackRegisterKey(account(1), common.Hash{1})},
	}.require(t, chain, 1, set)
}

func TestTheSetRefusesARotationThatWouldSpoilIt(t *testing.T) {
	t.Parallel()
	chain, set := loneSet(t)
	abi := contracts.NewAttestorSet()
	chain.Send(t, 0, rpc.To(set, abi.PackSuspend(account(5))))
	refusals{
		{"a stranger leaves", "NotAnAttestor", abi.PackCheckRotation(accountsOf(6), nil, 3)},
		{"one leaves twice", "InvalidAttestorSet", abi.PackCheckRotation(accountsOf(1, 1), nil, 3)},
		{"a member joins", "InvalidAttestorSet", abi.PackCheckRotation(nil, accountsOf(1), 4)},
		{"one joins twice", "InvalidAttestorSet", abi.PackCheckRotation(nil, accountsOf(6, 6), 4)},
		{"more votes than seats", "InvalidThreshold", abi.PackCheckRotation(nil, nil, 6)},
		{"a quorum needs the suspended", "InvalidThreshold", abi.PackRotate(nil, nil, 5)},
	}.require(t, chain, 0, set)

	chain.Send(t, 0, rpc.To(set, abi.PackRotate(accountsOf(5), nil, 3)))
	comeback := rpc.To(set, abi.PackRotate(nil, accountsOf(5), 3))
	require.Equal(t, "IsSuspended", refusal(t, chain, 0, comeback))
}

func TestAFullSetTakesNobodyMore(t *testing.T) {
	t.Parallel()
	chain, abi := evmkit.Start(t), contracts.NewAttestorSet()
	set := createAlone(t, chain, &contracts.AttestorSetMetaData, abi.PackConstructor(evmkit.Addresses(1, 32), 20))
	oneMore := rpc.To(set, abi.PackCheckRotation(nil, accountsOf(33), 20))
	require.Equal(t, "InvalidAttestorSet", refusal(t, chain, 0, oneMore))
}

// The zero that follows it in the calldata would pass for its last byte.
func TestASignatureThatLacksItsLastByteIsRefused(t *testing.T) {
	t.Parallel()
	chain, set := loneSet(t)
	for n := range byte(8) {
		digest := common.Hash{n + 1}
		signature, err := evmkit.Key(1).Sign(t.Context(), digest)
		require.NoError(t, err)
		cut := contracts.NewAttestorSet().PackQuorum(digest, signature[:64])
		require.Equal(t, "InvalidSignature", refusal(t, chain, 0, rpc.To(set, cut)))
	}
}

package contracts_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout/register"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// registration returns the call with which the nth account registers an address of a wallet, signed now.
func registration(t *testing.T, v evmkit.Verifiers, n int, wallet byte, kind txparse.ScriptType, add bool) rpc.Message {
	t.Helper()
	message, err := v.RegistrationMessage(t.Context(), account(n))
	require.NoError(t, err)
	w := testkit.NewWallet(wallet)
	key, err := register.New(w.Script(kind), message, w.Sign322(t, kind, message, txscript.SigHashAll))
	require.NoError(t, err)
	return v.RegisterAddress(w.Script(kind), key, add)
}

func boundTo(t *testing.T, v evmkit.Verifiers, n int) ledger.Bound {
	t.Helper()
	bound, err := v.Registration(t.Context(), account(n))
	require.NoError(t, err)
	return bound
}

func TestABorrowerAddsListsAndRemovesAddressesOfEveryType(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	v := s.Verifiers
	// All sign before any is sent.
	var scripts [][]byte
	var calls []rpc.Message
	for i, kind := range singleKeyTypes {
		scripts = append(scripts, testkit.NewWallet(byte(i)).Script(kind))
		calls = append(calls, registration(t, v, 1, byte(i), kind, true))
	}
	replacement := registration(t, v, 1, 9, txparse.P2TR, false)
	for _, call := range calls {
		require.Equal(t, "InvalidOwnershipProof", refusal(t, v.Chain, 2, call), "another borrower")
		v.Send(t, 1, call)
	}
	require.Equal(t, "InvalidOwnershipProof", refusal(t, v.Chain, 1, replacement), "it is older than the additions")
	for _, script := range scripts {
		require.Equal(t, []int{1}, s.paidBorrowers(t, script))
	}
	first := prover.Registration{
		PubkeyHash: testkit.NewWallet(0).KeyHash(), ScriptHash: crypto.Keccak256Hash(scripts[2]),
	}
	require.Equal(t, ledger.Bound{Registration: first, Scripts: scripts}, boundTo(t, v, 1))

	require.Equal(t, "OwnableUnauthorizedAccount", refusal(t, v.Chain, 2, v.RemoveAddress(scripts[0])))
	v.Send(t, 1, v.RemoveAddress(scripts[0]))
	v.Send(t, 0, v.RemoveAddress(scripts[2]))
	require.Equal(t, "BorrowerNotRegistered", refusal(t, v.Chain, 1, v.RemoveAddress(scripts[0])))
	require.Equal(t, "InvalidOwnershipProof", refusal(t, v.Chain, 1, calls[0]), "a signature is good once")
	require.Empty(t, s.paidBorrowers(t, scripts[0]))
	require.Empty(t, s.paidBorrowers(t, scripts[2]))
	next := prover.Registration{
		PubkeyHash: testkit.NewWallet(1).KeyHash(), ScriptHash: crypto.Keccak256Hash(scripts[3]),
	}
	require.Equal(t, ledger.Bound{Registration: next, Scripts: [][]byte{scripts[1], scripts[3]}}, boundTo(t, v, 1))

	v.Send(t, 1, registration(t, v, 1, 9, txparse.P2TR, false))
	require.Equal(t, [][]byte{testkit.NewWallet(9).Script(txparse.P2TR)}, boundTo(t, v, 1).Scripts)
	require.Empty(t, s.paidBorrowers(t, scripts[1]))
}

func TestTheStandardVerifierTakesEachOfABorrowersKeysAndNoOther(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Standard)
	for n := 2; n <= 4; n++ {
		s.Send(t, 0, s.AddAddress(account(1), ledger.KeyScript(testkit.KeyHash(n))))
	}
	s.Send(t, 1, s.RemoveAddress(ledger.KeyScript(testkit.KeyHash(3))))
	for n, want := range map[int][]int{0: nil, 2: {1}, 3: nil, 4: {1}} {
		require.Equal(t, want, s.paidBorrowers(t, ledger.KeyScript(testkit.KeyHash(n))), n)
	}
	unbound := s.proof(funding(ledger.KeyScript(testkit.KeyHash(9))), 0, 0)
	unbound.Borrower = common.Address{}
	_, err := s.inVerifier(t, unbound.Encode())
	require.True(t, rpc.IsRevert(err, "BorrowerNotRegistered"), "nobody's key is not the zero address's")
}

func TestAScriptThatTheOwnerBoundMovesOnlyAsAKeyDoes(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	v, script := s.Verifiers, testkit.NewWallet(1).Script(txparse.P2TR)
	v.Send(t, 0, v.SetScript(account(1), script))
	v.Send(t, 0, v.ForbidMoves(true))
	require.Equal(t, "MoveForbidden", refusal(t, v.Chain, 2, registration(t, v, 2, 1, txparse.P2TR, true)))

	v.Send(t, 0, v.ForbidMoves(false))
	receipt := v.Send(t, 2, registration(t, v, 2, 1, txparse.P2TR, true))
	moved := eventsIn(receipt, contracts.NewBtcSpvVerifier().UnpackAddressMovedEvent)
	require.Len(t, moved, 1)
	require.Equal(t, account(1), moved[0].From)
	require.Equal(t, []int{2}, s.paidBorrowers(t, script))
	require.False(t, boundTo(t, v, 1).Registered())
}

func TestAnAddressHasOneHistoryHoweverItIsBound(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	v, script := s.Verifiers, testkit.NewWallet(1).Script(txparse.P2TR)
	v.Send(t, 1, registration(t, v, 1, 1, txparse.P2TR, true))
	v.Send(t, 0, v.RemoveAddress(script))
	held := registration(t, v, 1, 1, txparse.P2TR, true)
	v.Send(t, 0, v.SetScript(account(2), script))
	require.Equal(t, "InvalidOwnershipProof", refusal(t, v.Chain, 1, held), "the owner's binding voids it")
	v.Send(t, 0, v.ForbidMoves(true))
	require.Equal(t, "MoveForbidden", refusal(t, v.Chain, 1, registration(t, v, 1, 1, txparse.P2TR, true)))

	// As on the released contracts, a key and a script hash do not replace each other.
	v.Send(t, 2, registration(t, v, 2, 2, txparse.P2WPKH, false))
	require.Equal(t, []int{2}, s.paidBorrowers(t, script))
	require.Equal(t, crypto.Keccak256Hash(script), boundTo(t, v, 2).OwnersScript())

	v.Send(t, 0, v.AddAddress(account(3), script))
	v.Send(t, 3, v.RemoveAddress(script))
	require.Empty(t, s.paidBorrowers(t, script), "no earlier binding comes back")
	history, err := v.HistoryOf(t.Context(), script)
	require.NoError(t, err)
	require.Equal(t, ledger.History{Borrower: account(3), Moves: 2}, history)
}

func TestARegistrationThatNamesItsMessageCostsTheSameAsOthersRegister(t *testing.T) {
	t.Parallel()
	v, wallet := evmkit.Start(t).DeployVerifiers(t), testkit.NewWallet(1)
	script := wallet.Script(txparse.P2WPKH)
	signed := func(signs, names uint64) rpc.Message {
		message, err := v.RegistrationMessage(t.Context(), account(1))
		require.NoError(t, err)
		message = fmt.Sprint(message[:strings.LastIndex(message, " ")+1], signs)
		key, err := register.New(script, message, wallet.Sign(message, 39))
		require.NoError(t, err)
		key.Number = names
		call := v.RegisterAddress(script, key, true)
		call.From = new(account(1))
		return call
	}
	v.Send(t, 0, v.SetPubkeyHash(account(3), testkit.KeyHash(9)))
	call := signed(2, 2)
	before, err := v.Client.Estimate(t.Context(), call)
	require.NoError(t, err)
	require.Equal(t, "InvalidOwnershipProof", refusal(t, v.Chain, 1, signed(3, 3)), "a message of the future")
	for n := range 5 {
		v.Send(t, 0, v.SetPubkeyHash(account(3), testkit.KeyHash(n)))
	}
	require.Equal(t, "InvalidOwnershipProof", refusal(t, v.Chain, 1, signed(2, 3)), "another number")
	require.LessOrEqual(t, uint64(v.Send(t, 1, call).GasUsed), before)
	require.Equal(t, "InvalidOwnershipProof", refusal(t, v.Chain, 1, call), "a message that is spent")
}

func TestRemovingOnTheReleasedContractsTakesTheAddressThatWasNamed(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployReleasedVerifiers(t, regtestLimit, 0)
	byKey, byHash := ledger.KeyScript(testkit.KeyHash(1)), ledger.KeyScript(testkit.KeyHash(2))
	v.Send(t, 0, v.SetPubkeyHash(account(1), testkit.KeyHash(1)))
	v.Send(t, 0, v.SetScript(account(1), byHash))
	for i, script := range [][]byte{byHash, byKey} {
		request := register.Request{Network: headers.Regtest, Script: script, Borrower: account(1)}
		step, err := register.Remove(t.Context(), v.Connect(t, v.Deployment), request)
		require.NoError(t, err)
		require.True(t, step.ForOwner)
		v.Send(t, 0, *step.Call)
		require.False(t, boundTo(t, v, 1).Covers(txparse.Output{Script: script}))
		require.Equal(t, i == 0, boundTo(t, v, 1).Registered())
	}
}

func TestOnlyTheOwnerBindsWithoutASignatureAndABorrowerHas64Addresses(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	abi := contracts.NewBtcSpvVerifier()
	add := func(n int) rpc.Message { return v.AddAddress(account(1), ledger.KeyScript(testkit.KeyHash(n))) }
	refusals{
		{"an address", "OwnableUnauthorizedAccount", add(0).Data},
		{"the full verifier", "OwnableUnauthorizedAccount", abi.PackSetFullVerifier(account(1))},
		{"a hash", "OwnableUnauthorizedAccount", abi.PackSetBorrowerScriptHash(account(1), [32]byte{1})},
	}.require(t, v.Chain, 1, v.Verifier)
	for n := range ledger.MaxAddresses {
		v.Send(t, 0, add(n))
	}
	v.Send(t, 0, add(0))
	require.Equal(t, "TooManyAddresses", refusal(t, v.Chain, 0, add(ledger.MaxAddresses)))
	v.Send(t, 0, v.SetPubkeyHash(account(1), [20]byte{}))
	require.False(t, boundTo(t, v, 1).Registered())
}

// Whatever is done in whatever order, each address has the one borrower that a plain map gives it.
func TestTheListsFollowAModel(t *testing.T) {
	t.Parallel()
	v, random := evmkit.Start(t).DeployVerifiers(t), testkit.Rand(1)
	lists := map[int][][]byte{}
	for range 60 {
		n, keyHash := 1+random.IntN(2), testkit.KeyHash(random.IntN(6))
		script := ledger.KeyScript(keyHash)
		same := func(other []byte) bool { return slices.Equal(other, script) }
		switch held, action := slices.ContainsFunc(lists[n], same), random.IntN(8); {
		case action == 0:
			v.Send(t, 0, v.SetPubkeyHash(account(n), keyHash))
			lists[n], lists[3-n] = [][]byte{script}, slices.DeleteFunc(lists[3-n], same)
		case held:
			v.Send(t, n, v.RemoveAddress(script))
			lists[n] = slices.DeleteFunc(lists[n], same)
		default:
			v.Send(t, 0, v.AddAddress(account(n), script))
			lists[n], lists[3-n] = append(lists[n], script), slices.DeleteFunc(lists[3-n], same)
		}
		for n := 1; n <= 2; n++ {
			require.True(t, slices.EqualFunc(lists[n], boundTo(t, v, n).Scripts, slices.Equal))
		}
	}
}

func TestOnlyTheVerifierWritesInItsBookAndNeverForNobody(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	selector := func(signature string) []byte { return crypto.Keccak256([]byte(signature))[:4] }
	book, err := rpc.ReadAddress(t.Context(), v.Client, v.Verifier, selector("book()"))
	require.NoError(t, err)
	write := slices.Concat(selector("write(bytes32,(address,bool,uint48,uint32))"), make([]byte, 5*32))
	require.Equal(t, "Unauthorized", refusal(t, v.Chain, 0, rpc.To(book, write)))
	forNobody := v.SetPubkeyHash(common.Address{}, testkit.KeyHash(1))
	require.Equal(t, "BorrowerNotRegistered", refusal(t, v.Chain, 0, forNobody))

	s := syntheticChainOn(t, v, prover.Standard)
	s.register(t, testkit.Borrower(), testkit.KeyHash(2))
	unbound := s.payout(1)
	unbound.Borrower = common.Address{}
	require.Equal(t, prover.BorrowerNotRegistered, s.agree(t, unbound.Encode()))
}

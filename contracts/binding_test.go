package contracts_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout/register"
	"github.com/cairn-spv/cairn/prover"
)

// signFor has a wallet sign the message that binds it to the nth account, as the message now stands.
func signFor(t *testing.T, v evmkit.Verifiers, wallet testkit.Wallet, n int) ledger.SignedKey {
	t.Helper()
	message, err := v.RegistrationMessage(t.Context(), account(n))
	require.NoError(t, err)
	key, err := register.New(testkit.P2WPKH(wallet.KeyHash(), 0).PkScript, message, wallet.Sign(message, 39))
	require.NoError(t, err)
	return key
}

func TestALaterRegistrationVoidsASignatureThatWasHeldBack(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	wallet, other := testkit.NewWallet(1), testkit.NewWallet(2)
	for name, later := range map[string]func(){
		"the key signs for another":  func() { v.Send(t, 2, v.Register(signFor(t, v, wallet, 2))) },
		"the owner binds the key":    func() { v.Send(t, 0, v.SetPubkeyHash(account(3), wallet.KeyHash())) },
		"the borrower takes another": func() { v.Send(t, 1, v.Register(signFor(t, v, other, 1))) },
	} {
		held := v.Register(signFor(t, v, wallet, 1))
		later()
		require.Equal(t, "InvalidOwnershipProof", refusal(t, v.Chain, 1, held), name)
	}
	fresh := v.Register(signFor(t, v, wallet, 1))
	v.Send(t, 1, fresh)
	v.Send(t, 0, v.SetPubkeyHash(account(1), [20]byte{}))
	require.Equal(t, "InvalidOwnershipProof", refusal(t, v.Chain, 1, fresh), "a signature is good once")
}

func TestASignatureOutlives63RegistrationsOfOthers(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	first, second := signFor(t, v, testkit.NewWallet(1), 1), signFor(t, v, testkit.NewWallet(2), 2)
	for n := range 63 {
		v.Send(t, 0, v.SetPubkeyHash(account(3), testkit.KeyHash(n)))
	}
	v.Send(t, 1, v.Register(first))
	require.Equal(t, "InvalidOwnershipProof", refusal(t, v.Chain, 2, v.Register(second)))
}

func TestALenderSeesAKeyMoveAndCanForbidIt(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	abi, wallet := contracts.NewBtcSpvVerifier(), testkit.NewWallet(1)
	moveTo := func(n int) []*contracts.BtcSpvVerifierAddressMoved {
		return eventsIn(v.Send(t, n, v.Register(signFor(t, v, wallet, n))), abi.UnpackAddressMovedEvent)
	}
	require.Equal(t, "OwnableUnauthorizedAccount", refusal(t, v.Chain, 1, v.ForbidMoves(true)))
	require.Len(t, eventsIn(v.Send(t, 0, v.ForbidMoves(true)), abi.UnpackMovesForbiddenEvent), 1)
	require.Empty(t, moveTo(1), "a first registration is no move")
	require.Empty(t, moveTo(1), "nor is one for the same borrower")
	require.Equal(t, "MoveForbidden", refusal(t, v.Chain, 2, v.Register(signFor(t, v, wallet, 2))))

	// Leaving the key first hides nothing.
	other := testkit.NewWallet(2)
	v.Send(t, 1, v.Register(signFor(t, v, other, 1)))
	require.Equal(t, "MoveForbidden", refusal(t, v.Chain, 2, v.Register(signFor(t, v, wallet, 2))))
	v.Send(t, 0, v.SetPubkeyHash(account(2), wallet.KeyHash()))
	kept, err := v.PubkeyHash(t.Context(), account(1))
	require.NoError(t, err)
	require.Equal(t, other.KeyHash(), kept, "the move must not unbind a borrower's newer key")

	v.Send(t, 0, v.ForbidMoves(false))
	moved := moveTo(3)
	require.Len(t, moved, 1)
	require.Equal(t, accountsOf(2, 3), []common.Address{moved[0].From, moved[0].To})
	history, err := v.HistoryOf(t.Context(), ledger.KeyScript(wallet.KeyHash()))
	require.NoError(t, err)
	require.Equal(t, ledger.History{Borrower: account(3), Listed: true, Moves: 2}, history)
}

// paidBorrowers returns which of accounts 1 to 3 the full verifier would credit with a payment to a script.
func (s *syntheticChain) paidBorrowers(t *testing.T, script []byte) (paid []int) {
	t.Helper()
	proof := s.proof(funding(script), 0, 0)
	for n := 1; n <= 3; n++ {
		proof.Borrower = account(n)
		if _, err := s.inVerifier(t, proof.Encode()); err == nil {
			paid = append(paid, n)
		} else {
			require.True(t, rpc.IsRevert(err, "BorrowerNotRegistered", "PubkeyHashMismatch"), err)
		}
	}
	return paid
}

func TestAKeysRegistrationEndsAnothersBindingOfItsScript(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	wallet := testkit.NewWallet(1)
	script := testkit.P2WPKH(wallet.KeyHash(), 0).PkScript
	s.Send(t, 0, s.SetScript(account(1), script))
	require.Equal(t, []int{1}, s.paidBorrowers(t, script))
	for _, n := range []int{1, 2} {
		s.Send(t, n, s.Register(signFor(t, s.Verifiers, wallet, n)))
		require.Equal(t, []int{n}, s.paidBorrowers(t, script))
	}
}

func TestAScriptHasOneBorrowerOnAFullVerifierThatKeepsItsOwnBindings(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	s.Send(t, 0, rpc.To(s.Verifier, contracts.NewBtcSpvVerifier().PackSetFullVerifier(common.Address{})))
	taproot := func(n byte) []byte { return append([]byte{0x51, 32, n}, make([]byte, 31)...) }
	bind := func(n int, script []byte) []*contracts.FullSpvVerifierScriptMoved {
		receipt := s.Send(t, 0, s.SetScript(account(n), script))
		return eventsIn(receipt, contracts.NewFullSpvVerifier().UnpackScriptMovedEvent)
	}
	require.Empty(t, bind(1, taproot(1)))
	require.Empty(t, bind(1, taproot(1)))
	moved := bind(2, taproot(1))
	require.Len(t, moved, 1)
	require.Equal(t, accountsOf(1, 2), []common.Address{moved[0].From, moved[0].To})
	require.Equal(t, []int{2}, s.paidBorrowers(t, taproot(1)))

	bind(2, taproot(2))
	require.Len(t, bind(3, taproot(1)), 1)
	require.Equal(t, []int{3}, s.paidBorrowers(t, taproot(1)))
	require.Equal(t, []int{2}, s.paidBorrowers(t, taproot(2)), "the move must not unbind a borrower's newer script")
}

func TestAScriptStaysBoundOverTheReleasedKeyRegistry(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployReleasedVerifiers(t, regtestLimit, 0)
	args := contracts.NewFullSpvVerifier().PackConstructor(account(0), v.History, v.Verifier, regtestLimit)
	v.FullVerifier = createAlone(t, v.Chain, &contracts.FullSpvVerifierMetaData, args)
	v.Payouts = v.OpenPayouts(v.Client)
	s := syntheticChainOn(t, v, prover.Full)
	s.Send(t, 0, s.SetScript(account(1), scriptOf(7)))
	require.Equal(t, []int{1}, s.paidBorrowers(t, scriptOf(7)))
}

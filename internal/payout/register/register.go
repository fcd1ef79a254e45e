// Package register checks that a Bitcoin address's owner signed a message, in
// the form of BIP-137 or of BIP-322. That is how a borrower registers an address.
package register

import (
	"errors"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
)

// ErrNotSigned means that a signature is well formed, but not the address's over the message.
var ErrNotSigned = errors.New("that is not this address's signature over this message: " +
	"check the address, and that the message was copied exactly")

var errNotOneKey = errors.New("the signature is by a script and not by one key, " +
	"so only the verifier's owner can use it")

// CoreAdvice is for a miner whose wallet is Bitcoin Core's.
const CoreAdvice = `Bitcoin Core's signmessage takes only legacy addresses, but the same key can sign as one:
1. "getaddressinfo ADDRESS" gives its "hdkeypath", which ends in the address's number.
2. "listdescriptors true" gives the private descriptor with that path.
3. Write pkh(…) around its key, in place of wpkh(…), sh(wpkh(…)) or tr(…).
4. Drop its #checksum, and append the "checksum" that "getdescriptorinfo" gives.
5. Make a blank wallet with "createwallet", and load the descriptor into it with "importdescriptors".
6. "deriveaddresses" gives the legacy address with the same number: use that one in "signmessage".
The descriptor holds your private key. Give it to nobody, and never to Cairn.`

// New checks the signature of an address, given as its script, in any form that wallets
// give. It returns the key and the signature as the verifier contract takes them.
func New(script []byte, message, signature string) (ledger.SignedKey, error) {
	raw, err := decode(signature)
	switch {
	case err != nil:
		return ledger.SignedKey{}, err
	case isBIP137(raw):
		return checkBIP137(script, message, raw)
	}
	return checkBIP322(script, message, raw)
}

// Verify is [New] for a caller who needs no contract to agree, and so also takes a BIP-322 signature by a script.
func Verify(script []byte, message, signature string) error {
	if _, err := New(script, message, signature); !errors.Is(err, errNotOneKey) {
		return err
	}
	return nil
}

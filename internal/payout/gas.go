package payout

import "github.com/cairn-spv/cairn/prover"

// What a credit takes besides its calldata, fitted to receipts of go-ethereum.
const (
	gasPerCredit = 100_000
	gasPerHeader = 700
	gasPerByte   = 16
)

// roughGas estimates a transaction with one proof. Unlike a node, it can do so before the borrower is registered.
func roughGas(proof *prover.Result) uint64 {
	gas := gasPerCredit + gasPerHeader*len(proof.Proof.Headers)
	for _, b := range proof.Encoded {
		if b == 0 {
			gas += gasPerByte / 4
		} else {
			gas += gasPerByte
		}
	}
	return uint64(gas)
}

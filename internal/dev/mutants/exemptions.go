package main

// exemptions holds the checks whose removal no input can show, each with the reason.
var exemptions = map[site]string{
	{"Bitcoin.sol", "skipOutputs", "pos >= rawTx.length"}: "It only saves gas. " +
		"Each caller goes on to refuse a position beyond the end, with the same error.",
	{"Bitcoin.sol", "closeOutputs", "n > rawTx.length"}: "Both callers have refused " +
		"a transaction with more outputs than bytes.",
	{"CheckpointQueue.sol", "constructor", "Bitcoin.EPOCH_LENGTH % interval_ != 0"}: "The interval " +
		"must also be the chain's, and no chain has such a one.",
	{"FullSpvVerifier.sol", "pays", "hasKey"}: "A script without a key has a key hash of zero, " +
		"which the next term refuses.",
	{"SignedMessage.sol", "signedBy", "signer == address(0)"}: "The next term refuses it too, " +
		"unless someone finds 64 bytes that hash to the zero address.",
	{"StandardProof.sol", "decode", "branchAt > proof.length"}: "A branch that begins beyond the end " +
		"cannot stop at the end, as the next check requires with the same error.",
	{"VoteBook.sol", "isOpen", "r.openedAt != 0"}: "A record from time 0 has expired " +
		"on any chain whose clock is past the first week of 1970.",
}

package main

// exemptions holds the checks whose removal no input can show, each with the reason.
var exemptions = map[site]string{
	{"Bitcoin.sol", "skipOutputs", "pos >= rawTx.length"}: "It only saves gas. " +
		"Each caller goes on to refuse a position beyond the end, with the same error.",
	{"FullSpvVerifier.sol", "isAnothers", "keyHash == 0"}: "It only saves gas. " +
		"The registry never gives the zero hash a holder.",
	{"SignedMessage.sol", "signedBy", "signer == address(0)"}: "The next term refuses it too, " +
		"unless someone finds 64 bytes that hash to the zero address.",
}

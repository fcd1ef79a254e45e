package main

// exemptions holds the checks whose removal no input can show, each with the reason.
var exemptions = map[site]string{
	{"Bitcoin.sol", "skipOutputs", "pos >= rawTx.length"}: "It only saves gas. " +
		"Each caller goes on to refuse a position beyond the end, with the same error.",
	{"FullCheck.sol", "checkHistory", "blockHeight < first"}: "Such a block's index wraps round, " +
		"so its path would need 256 nodes, and a proof has room for 255.",
	{"Secp256k1.sol", "schnorr", "s >= N"}: "Only a signature whose s is below 2^129 has a second form " +
		"that fits a word, and nobody can make one.",
}

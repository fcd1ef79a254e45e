// Package contracts holds Go bindings, with bytecode, for Cairn's Solidity
// contracts. The sources are in src and the compiler's output in artifacts.
//
// Both are committed, so users need only Go. After changing a contract, run
// go generate ./contracts, which needs Node.js.
package contracts

//go:generate npm ci --no-audit --no-fund --silent
//go:generate go run ../internal/dev/gencontracts

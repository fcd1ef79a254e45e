// Package chainabi holds the generated bindings of the CheckpointChain contract.
// "go generate ./contracts" writes them.
package chainabi

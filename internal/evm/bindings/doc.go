// Package bindings holds the generated bindings of the contracts that only Cairn itself
// calls from Go. "go generate ./contracts" writes them.
package bindings

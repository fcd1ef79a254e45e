// Package standin holds the generated bindings of the contracts that stand in
// for HashCredit's in tests. "go generate ./contracts" writes them.
package standin

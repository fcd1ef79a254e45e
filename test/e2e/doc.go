// Package e2e tests real cairn processes against real nodes, on loopback.
package e2e

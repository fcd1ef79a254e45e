//go:build !unix

package disk

// checkAccess finds no fault, since only a write would tell on these systems.
func checkAccess(string) error { return nil }

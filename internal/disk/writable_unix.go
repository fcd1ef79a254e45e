//go:build unix

package disk

import "syscall"

func checkAccess(dir string) error {
	const writeAndSearch = 0o3
	return syscall.Access(dir, writeAndSearch)
}

// Package formats shows that this version opens a frozen sample of each file
// that a release stores, and works with the release's contracts.
package formats

// Package formats holds a sample of each file that a release stores. Its tests show that this version opens them all.
package formats

// Package docs holds the manual to the code. It has only tests.
package docs

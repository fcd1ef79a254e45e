// Package web is Cairn's HTTP, in both directions. It trusts neither the
// services that it calls nor the clients that it serves.
//
// For calling out, [ParseEndpoint] reads a service's URL and [NewClient] bounds
// what the service can cost. URLs hold passwords and API keys, so errors leave
// them out, and [Name], [WithoutURL], [RedactCredentials] and [Excerpt] make text safe to log.
//
// For serving, [Listen] and [Serve] bound the connections and their time, and a
// [Guard] checks each request's rate, key and size.
package web

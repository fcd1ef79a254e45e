package keys

import "net/http"

// SetTransport sends Vault's requests to a transport in place of the network.
func (o *VaultOptions) SetTransport(transport http.RoundTripper) { o.transport = transport }

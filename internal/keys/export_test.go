package keys

import "time"

// Expire makes a Vault signer fetch its key again, as the passing of time would.
func Expire(s Signer) { s.(*vaultSigner).fetched = time.Time{} }

// RenewAfter is the wait between two renewals.
var RenewAfter = renewAfter

package council

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Kind says what sort of contract owns a manager.
type Kind int

// The kinds of owner.
const (
	// OtherKind is an account, or a contract that Cairn does not know.
	OtherKind Kind = iota
	// CouncilKind is an AttestorCouncil.
	CouncilKind
	// SafeKind is a Safe.
	SafeKind
)

// KindOf finds what is at an address by calling, for each kind, a getter that only that kind has.
func KindOf(ctx context.Context, client *rpc.Client, address common.Address) (Kind, error) {
	probes := []struct {
		kind Kind
		call []byte
	}{
		{CouncilKind, councilABI.PackNextHeight()},
		{SafeKind, safeCall("getThreshold")},
	}
	for _, probe := range probes {
		// A contract without the getter reverts, and an account returns nothing.
		out, err := client.Call(ctx, rpc.To(address, probe.call))
		if err != nil && !rpc.IsRevert(err) {
			return OtherKind, err
		}
		if len(out) == common.HashLength {
			return probe.kind, nil
		}
	}
	return OtherKind, nil
}

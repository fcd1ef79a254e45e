package council

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Kind says what sort of contract owns a manager.
type Kind int

// The kinds. OtherKind is an account, or a contract that Cairn does not know.
const (
	OtherKind Kind = iota
	CouncilKind
	SafeKind
)

// KindOf tells the two apart by a function that only one has.
func KindOf(ctx context.Context, client *rpc.Client, address common.Address) (Kind, error) {
	for kind, probe := range map[Kind][]byte{CouncilKind: councilABI.PackNextHeight(), SafeKind: safeCall("getThreshold")} {
		out, err := client.Call(ctx, rpc.To(address, probe))
		if err != nil && !rpc.IsRevert(err) {
			return OtherKind, err
		}
		if len(out) == common.HashLength {
			return kind, nil
		}
	}
	return OtherKind, nil
}

package council

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// safeABI is the part of Safe 1.4.1 that attestors use.
var safeABI = sync.OnceValue(func() abi.ABI {
	parsed, err := abi.JSON(strings.NewReader(`[
	{"type":"function","name":"getOwners","outputs":[{"type":"address[]"}]},
	{"type":"function","name":"getThreshold","outputs":[{"type":"uint256"}]},
	{"type":"function","name":"nonce","outputs":[{"type":"uint256"}]},
	{"type":"function","name":"execTransaction","inputs":[{"type":"address"},{"type":"uint256"},{"type":"bytes"},{"type":"uint8"},
		{"type":"uint256"},{"type":"uint256"},{"type":"uint256"},{"type":"address"},{"type":"address"},{"type":"bytes"}]}]`))
	if err != nil {
		panic(err)
	}
	return parsed
})

func safeCall(method string, args ...any) []byte {
	data, err := safeABI().Pack(method, args...)
	if err != nil {
		panic(err) // the arguments' types are fixed in this file
	}
	return data
}

func safeField[T any](method string, into *T) rpc.Getter {
	return rpc.Field(safeCall(method), func(out []byte) (value T, err error) {
		return value, safeABI().UnpackIntoInterface(&value, method, out)
	}, into)
}

// safe is a Safe whose owners are the attestors. It knows no schedule, so they must be given the same one.
type safe struct {
	*multisig
	schedule checkpoint.Schedule
}

// OpenSafe returns a Safe that publishes on a schedule.
func OpenSafe(c Config, schedule checkpoint.Schedule) attestor.Council {
	return &safe{newMultisig(c), schedule}
}

func (s *safe) State(ctx context.Context) (attestor.State, error) {
	state := attestor.State{Committee: checkpoint.Committee{ChainID: s.Client.ChainID(), Council: s.address}, Start: s.schedule.Start, Interval: s.schedule.Interval}
	// The manager is read before the nonce. The other way round, a publication
	// in between could get the next checkpoint signed with this one's nonce.
	latest, published, err := s.Latest(ctx)
	if err != nil {
		return state, err
	}
	if state.Next = state.Start; published {
		state.Latest, state.Next = &latest, s.schedule.AtOrAbove(latest.Height+1)
	}
	var threshold, nonce *big.Int
	if err := s.Client.ReadAll(ctx, s.address, safeField("getOwners", &state.Committee.Attestors), safeField("getThreshold", &threshold), safeField("nonce", &nonce)); err != nil {
		return state, err
	}
	if len(state.Committee.Attestors) > checkpoint.MaxAttestors {
		return state, fmt.Errorf("the Safe has %d owners, and the limit is %d", len(state.Committee.Attestors), checkpoint.MaxAttestors)
	}
	state.Committee.Threshold = int(threshold.Int64())
	state.NextDigest = func(cp checkpoint.Checkpoint) common.Hash { return s.digest(cp, nonce) }
	return state, nil
}

// digest is the Safe's hash of a plain call to setCheckpoint. With safeTxGas
// and gasPrice at 0, a failing call reverts everything and spends no nonce.
func (s *safe) digest(cp checkpoint.Checkpoint, nonce *big.Int) common.Hash {
	const (
		domainType = "EIP712Domain(uint256 chainId,address verifyingContract)"
		txType     = "SafeTx(address to,uint256 value,bytes data,uint8 operation,uint256 safeTxGas,uint256 baseGas,uint256 gasPrice,address gasToken,address refundReceiver,uint256 nonce)"
	)
	word := func(raw []byte) []byte { return common.LeftPadBytes(raw, common.HashLength) }
	domain := crypto.Keccak256(crypto.Keccak256([]byte(domainType)), word(new(big.Int).SetUint64(s.Client.ChainID()).Bytes()), word(s.address[:]))
	message := crypto.Keccak256(crypto.Keccak256([]byte(txType)), word(s.Manager[:]), word(nil), crypto.Keccak256(s.Set(cp).Data),
		make([]byte, 6*common.HashLength), word(nonce.Bytes()))
	return crypto.Keccak256Hash([]byte{0x19, 0x01}, domain, message)
}

func (s *safe) InFlight(ctx context.Context, height uint32) bool {
	return height > 0 && s.pendingNumber(ctx, s.Manager, managerABI.PackLatestCheckpointHeight()) >= uint64(height)
}

// Publish needs the signatures by ascending signer, as a tally gives them.
func (s *safe) Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error) {
	if len(batch) != 1 {
		return common.Hash{}, errors.New("a Safe publishes one checkpoint at a time")
	}
	zero, nobody := new(big.Int), common.Address{}
	return s.send(ctx, rpc.To(s.address, safeCall("execTransaction",
		s.Manager, zero, []byte(s.Set(batch[0].Checkpoint).Data), uint8(0), zero, zero, zero, nobody, nobody, packSignatures(batch[0].Signatures))))
}

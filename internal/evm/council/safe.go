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
	{"type":"function","name":"execTransaction","inputs":[
		{"name":"to","type":"address"},
		{"name":"value","type":"uint256"},
		{"name":"data","type":"bytes"},
		{"name":"operation","type":"uint8"},
		{"name":"safeTxGas","type":"uint256"},
		{"name":"baseGas","type":"uint256"},
		{"name":"gasPrice","type":"uint256"},
		{"name":"gasToken","type":"address"},
		{"name":"refundReceiver","type":"address"},
		{"name":"signatures","type":"bytes"}]}]`))
	if err != nil {
		panic(err)
	}
	return parsed
})

func safeCall(method string, args ...any) []byte {
	data, err := safeABI().Pack(method, args...)
	if err != nil {
		panic(err) // The arguments' types are fixed in this file.
	}
	return data
}

func safeField[T any](method string, into *T) rpc.Getter {
	unpack := func(out []byte) (T, error) {
		var value T
		err := safeABI().UnpackIntoInterface(&value, method, out)
		return value, err
	}
	return rpc.Field(safeCall(method), unpack, into)
}

// safe is a Safe whose owners are the attestors. It holds no schedule, so they must all be given the same one.
type safe struct {
	*multisig
	schedule checkpoint.Schedule
}

// OpenSafe returns a Safe that publishes on a schedule.
func OpenSafe(c Config, schedule checkpoint.Schedule) attestor.Council {
	return &safe{multisig: newMultisig(c), schedule: schedule}
}

// State implements [attestor.Council].
func (s *safe) State(ctx context.Context) (attestor.State, error) {
	state := attestor.State{
		Committee: checkpoint.Committee{ChainID: s.Client.ChainID(), Council: s.address},
		Start:     s.schedule.Start,
		Interval:  s.schedule.Interval,
	}
	// The manager is read before the nonce. The other way round, a publication
	// in between could get the next checkpoint signed with this one's nonce.
	latest, published, err := s.Latest(ctx)
	if err != nil {
		return state, err
	}
	state.Next = state.Start
	if published {
		state.Latest = &latest
		state.Next = s.schedule.AtOrAbove(latest.Height + 1)
	}

	var threshold, nonce *big.Int
	err = s.Client.ReadAll(ctx, s.address,
		safeField("getOwners", &state.Committee.Attestors),
		safeField("getThreshold", &threshold),
		safeField("nonce", &nonce),
	)
	if err != nil {
		return state, err
	}
	if owners := len(state.Committee.Attestors); owners > checkpoint.MaxAttestors {
		return state, fmt.Errorf("the Safe has %d owners, and the limit is %d", owners, checkpoint.MaxAttestors)
	}
	state.Committee.Threshold = int(threshold.Int64())
	state.NextDigest = func(cp checkpoint.Checkpoint) common.Hash { return s.digest(cp, nonce) }
	return state, nil
}

// digest is the Safe's EIP-712 hash of a plain call to setCheckpoint. With safeTxGas
// and gasPrice at 0, a failing call reverts everything and spends no nonce.
func (s *safe) digest(cp checkpoint.Checkpoint, nonce *big.Int) common.Hash {
	const (
		domainType = "EIP712Domain(uint256 chainId,address verifyingContract)"
		txType     = "SafeTx(address to,uint256 value,bytes data,uint8 operation,uint256 safeTxGas," +
			"uint256 baseGas,uint256 gasPrice,address gasToken,address refundReceiver,uint256 nonce)"
	)
	word := func(raw []byte) []byte { return common.LeftPadBytes(raw, common.HashLength) }
	chainID := new(big.Int).SetUint64(s.Client.ChainID())
	domain := crypto.Keccak256(
		crypto.Keccak256([]byte(domainType)),
		word(chainID.Bytes()),
		word(s.address[:]),
	)
	message := crypto.Keccak256(
		crypto.Keccak256([]byte(txType)),
		word(s.Manager[:]),                // to
		word(nil),                         // value
		crypto.Keccak256(s.Set(cp).Data),  // data
		make([]byte, 6*common.HashLength), // operation to refundReceiver, all zero
		word(nonce.Bytes()),
	)
	return crypto.Keccak256Hash([]byte{0x19, 0x01}, domain, message)
}

// InFlight implements [attestor.Council].
func (s *safe) InFlight(ctx context.Context, height uint32) bool {
	// An empty manager also gives 0 as its latest height, so a checkpoint at 0 cannot be seen coming.
	if height == 0 {
		return false
	}
	latest := s.pendingNumber(ctx, s.Manager, managerABI.PackLatestCheckpointHeight())
	return latest >= uint64(height)
}

// Publish implements [attestor.Council]. A Safe needs the signatures in ascending order of their signers.
func (s *safe) Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error) {
	if len(batch) != 1 {
		return common.Hash{}, errors.New("a Safe publishes one checkpoint at a time")
	}
	signed := batch[0]
	zero := new(big.Int)
	nobody := common.Address{}
	// The arguments must be those that digest hashes.
	call := safeCall("execTransaction",
		s.Manager,                             // to
		zero,                                  // value
		[]byte(s.Set(signed.Checkpoint).Data), // data
		uint8(0),                              // operation: a call
		zero, zero, zero,                      // safeTxGas, baseGas, gasPrice
		nobody, nobody, // gasToken, refundReceiver
		packSignatures(signed.Signatures),
	)
	return s.send(ctx, rpc.To(s.address, call))
}

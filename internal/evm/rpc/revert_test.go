package rpc

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"
)

func FuzzDecodeRevert(f *testing.F) {
	// This is Error("a\nb"), whose reason must not reach a log as two lines.
	f.Add(slices.Concat(
		[]byte{0x08, 0xc3, 0x79, 0xa0},
		common.LeftPadBytes([]byte{32}, 32),
		common.LeftPadBytes([]byte{3}, 32),
		common.RightPadBytes([]byte("a\nb"), 32),
	))
	f.Add([]byte{0x08, 0xc3, 0x79, 0xa0})
	f.Fuzz(func(t *testing.T, data []byte) {
		require.NotContains(t, DecodeRevert(data).Error(), "\n")
	})
}

// heightMustIncrease is the manager's error HeightMustIncrease(2, 1).
var heightMustIncrease = hexutil.Encode(slices.Concat(
	crypto.Keccak256([]byte("HeightMustIncrease(uint32,uint32)"))[:selectorSize],
	common.LeftPadBytes([]byte{2}, 32),
	common.LeftPadBytes([]byte{1}, 32),
))

func TestEveryShapeOfARevertIsNamed(t *testing.T) {
	data := func(form string) string { return strings.ReplaceAll(form, "HEX", heightMustIncrease) }
	eachOnFakeClock(t, map[string]reply{
		"geth":           failureWithData(3, "execution reverted", data(`"HEX"`)),
		"Frontier":       failureWithData(-32603, creditcoinRevert, `"`+heightMustIncrease[2:]+`"`),
		"Nethermind":     failureWithData(-32015, "VM execution error.", data(`"Reverted HEX"`)),
		"bare VM error":  failureWithData(-32015, "VM execution error", data(`"HEX"`)),
		"data.data":      failureWithData(-32603, "Internal JSON-RPC error.", data(`{"code":3,"data":"HEX"}`)),
		"original error": failureWithData(-32000, "failed", data(`{"originalError":{"data":"HEX"}}`)),
		"in the message": failure(-32000, data("execution reverted: HEX")),
		"under HTTP 400": failureWithData(3, "execution reverted", data(`"HEX"`)).withStatus(400),
		"under HTTP 500": failureWithData(3, "execution reverted", data(`"HEX"`)).withStatus(500),
	}, func(t *testing.T, r reply) {
		const want = "the contract refused: HeightMustIncrease(latest: 2, height: 1)"
		client := dialScripted(t, always(r))
		_, err := client.Call(t.Context(), Message{})
		require.EqualError(t, err, want)
		_, err = client.Estimate(t.Context(), Message{})
		require.EqualError(t, err, want)
		_, err = readNumbers(t, client, 3)
		require.EqualError(t, err, want)
	})
}

func TestAnEstimateWithoutAReasonGetsThatOfACall(t *testing.T) {
	eachOnFakeClock(t, map[string]reply{
		"no data":   failure(-32000, "execution reverted"),
		"allowance": failure(-32000, "gas required exceeds allowance (30000000) or always failing transaction"),
		"own words": failure(-32000, "cannot estimate gas"),
	}, func(t *testing.T, r reply) {
		_, err := dialScripted(t, func(call request) reply {
			if call.Method == "eth_estimateGas" {
				return r
			}
			return failureWithData(3, "execution reverted", `"`+heightMustIncrease+`"`)
		}).Estimate(t.Context(), Message{})
		require.True(t, IsRevert(err, "HeightMustIncrease"), "%v", err)
	})
}

func TestIsRevertMatchesByName(t *testing.T) {
	err := fmt.Errorf("vote: %w", &Revert{Name: "AlreadyVoted"})
	require.True(t, IsRevert(err))
	require.True(t, IsRevert(err, "NotPending", "AlreadyVoted"))
	require.False(t, IsRevert(err, "NotPending"))
	require.False(t, IsRevert(errors.New("execution reverted")))
	require.False(t, IsRevert(nil))
}

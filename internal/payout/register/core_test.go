package register_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit/bitcoind"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/register"
)

// This follows the steps of register.CoreAdvice, on a node that has been built with its wallet.
func TestTheAdviceForBitcoinCoreWorks(t *testing.T) {
	for _, kind := range []string{"bech32", "p2sh-segwit", "bech32m"} {
		node := bitcoind.Regtest(t)
		node.Call(t, nil, "createwallet", "mine")
		var address string
		for range 3 {
			node.Call(t, &address, "getnewaddress", "", kind)
		}
		var info struct {
			Path   string `json:"hdkeypath"`
			Parent string `json:"parent_desc"`
		}
		node.Call(t, &info, "getaddressinfo", address)
		cut := strings.LastIndex(info.Path, "/")
		number, err := strconv.Atoi(info.Path[cut+1:])
		require.NoError(t, err)

		// Its public descriptor, checksum and all, stands for the same address.
		script, err := input.BitcoinAddress(address, headers.Regtest)
		require.NoError(t, err)
		series, err := input.Wallet(info.Parent, headers.Regtest)
		require.NoError(t, err)
		derived, err := series[0].Script(uint32(number))
		require.NoError(t, err)
		require.Equal(t, script, derived)

		var private struct{ Descriptors []struct{ Desc string } }
		node.Call(t, &private, "listdescriptors", true)
		var legacy string
		for _, d := range private.Descriptors {
			if key := regexp.MustCompile(`tprv\w+` + info.Path[1:cut] + `/\*`).FindString(d.Desc); key != "" {
				legacy = "pkh(" + key + ")"
			}
		}
		var described struct{ Checksum string }
		node.Call(t, &described, "getdescriptorinfo", legacy)
		legacy += "#" + described.Checksum

		// With one wallet loaded, calls need not name it.
		node.Call(t, nil, "unloadwallet", "mine")
		node.Call(t, nil, "createwallet", "signing", false, true)
		node.Call(t, nil, "importdescriptors", []any{map[string]any{"desc": legacy, "timestamp": "now"}})
		var twins []string
		node.Call(t, &twins, "deriveaddresses", legacy, []int{number, number})
		var signature string
		node.Call(t, &signature, "signmessage", twins[0], "a message")
		_, err = register.New(script, "a message", signature)
		require.NoError(t, err, kind)
	}
}

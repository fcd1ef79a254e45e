package rpc

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/stretchr/testify/require"
)

// twoBlocksAtMost fails a wider log query with a reply, and gives a narrower one an event in its first block.
func twoBlocksAtMost(tooWide reply) func(request) reply {
	return func(call request) reply {
		var filter struct{ FromBlock, ToBlock hexutil.Uint64 }
		if err := json.Unmarshal(call.Params[0], &filter); err != nil {
			return reply{}
		}
		if filter.ToBlock-filter.FromBlock >= 2 {
			return tooWide
		}
		return result(fmt.Sprintf(`[{"topics":["%s"],"blockNumber":"%s"}]`, common.Hash{1}, filter.FromBlock))
	}
}

func TestLogsHalveTheirRangeUnlessThatCannotHelp(t *testing.T) {
	for name, c := range map[string]struct {
		tooWide reply
		halves  bool
	}{
		"too wide":        {failure(-32603, "block range is too wide"), true},
		"unnamed limit":   {failure(-32005, "limit exceeded"), true},
		"unknown wording": {failure(-32000, "no"), true},
		"HTTP 400":        {reply{400, ""}, true},
		"HTTP 503":        {reply{503, ""}, true},
		"HTTP 429":        {reply{429, ""}, false},
		"rate limit":      {failure(-32005, "rate limit exceeded"), false},
		"no reply":        {reply{}, false},
	} {
		t.Run(name, func(t *testing.T) {
			client := dialScripted(t, twoBlocksAtMost(c.tooWide))
			var blocks []uint64
			next, err := client.Logs(t.Context(), []common.Address{{1}}, nil, 10, 17, func(log *types.Log) error {
				blocks = append(blocks, log.BlockNumber)
				return nil
			})
			if !c.halves {
				require.Error(t, err)
				require.EqualValues(t, 10, next)
				return
			}
			require.NoError(t, err)
			require.EqualValues(t, 18, next)
			require.Equal(t, []uint64{10, 12, 14, 16}, blocks)
		})
	}
}

package rpc

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func FuzzDecodeRevert(f *testing.F) {
	f.Add([]byte{0x08, 0xc3, 0x79, 0xa0})
	f.Fuzz(func(t *testing.T, data []byte) { require.NotContains(t, decodeRevert(data).Error(), "\n") })
}

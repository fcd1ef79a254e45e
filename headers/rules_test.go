package headers_test

import (
	"bytes"
	"encoding/binary"
	"testing"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chaincfg/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// fixedNow is the present for tests that validate headers. It is later than all their chain data.
func fixedNow() time.Time { return time.Date(2030, time.January, 1, 0, 0, 0, 0, time.UTC) }

// fixedTimeSource gives btcd the same present.
type fixedTimeSource struct{ blockchain.MedianTimeSource }

func (fixedTimeSource) AdjustedTime() time.Time { return fixedNow() }

// cheapNetwork retargets like mainnet from regtest's easy limit.
func cheapNetwork(twentyMinutes, bip94 bool) *headers.Network {
	params := chaincfg.RegressionNetParams
	params.PoWNoRetargeting = false
	params.ReduceMinDifficulty = twentyMinutes
	params.EnforceBIP94 = bip94
	params.PowLimitBits = 0x207ffffe
	params.PowLimit = blockchain.CompactToBig(params.PowLimitBits)
	genesis := *params.GenesisBlock
	genesis.Header.Bits = params.PowLimitBits
	params.GenesisBlock = &genesis
	params.GenesisHash = new(genesis.BlockHash())
	params.BIP0034Height, params.BIP0066Height, params.BIP0065Height = 100, 200, 300
	return headers.NewTestNetwork(&params)
}

// btcdContext shows a chain to btcd's header checks.
type btcdContext struct {
	chain  *headers.Chain
	height int32
}

func (v btcdContext) header() *headers.Header {
	h, _ := v.chain.Header(uint32(v.height))
	return &h
}

func (v btcdContext) Height() int32                { return v.height }
func (v btcdContext) Bits() uint32                 { return v.header().Bits() }
func (v btcdContext) Timestamp() int64             { return int64(v.header().Time()) }
func (v btcdContext) Parent() blockchain.HeaderCtx { return v.RelativeAncestorCtx(1) }
func (v btcdContext) RelativeAncestorCtx(distance int32) blockchain.HeaderCtx {
	if distance > v.height {
		return nil
	}
	return btcdContext{v.chain, v.height - distance}
}
func (v btcdContext) ChainParams() *chaincfg.Params                       { return v.chain.Network().Params() }
func (btcdContext) BlocksPerRetarget() int32                              { return 2016 }
func (btcdContext) MinRetargetTimespan() int64                            { return 302_400 }
func (btcdContext) MaxRetargetTimespan() int64                            { return 4_838_400 }
func (btcdContext) VerifyCheckpoint(int32, *chainhash.Hash) bool          { return true }
func (btcdContext) FindPreviousCheckpoint() (blockchain.HeaderCtx, error) { return nil, nil }

func btcdAccepts(t *testing.T, chain *headers.Chain, h headers.Header) bool {
	t.Helper()
	var parsed wire.BlockHeader
	require.NoError(t, parsed.Deserialize(bytes.NewReader(h[:])))
	tip := btcdContext{chain, int32(chain.Tip().Height)}
	limit := tip.ChainParams().PowLimit
	if blockchain.CheckBlockHeaderSanity(&parsed, limit, fixedTimeSource{}, blockchain.BFNone) != nil {
		return false
	}
	return blockchain.CheckBlockHeaderContext(&parsed, tip, blockchain.BFNone, tip, true) == nil
}

// Random candidates, about half of them invalid, over two retargets.
func TestRulesAgreeWithBtcd(t *testing.T) {
	for name, network := range map[string]*headers.Network{
		"mainnet":  cheapNetwork(false, false),
		"testnet3": cheapNetwork(true, false),
		"testnet4": cheapNetwork(true, true),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			random := testkit.Rand(7)
			chain := network.Genesis()
			refused := 0
			for chain.Tip().Height < 2*headers.EpochLength+50 {
				tip := chain.Tip()
				last, _ := chain.Header(tip.Height)
				first, _ := chain.Header(tip.Height - tip.Height%headers.EpochLength)
				gaps := []int{1, 1, 200, 1200, 1201, 0, -1, -600, -601}
				stamp := uint32(int(last.Time()) + gaps[random.IntN(len(gaps))])
				choices := []uint32{
					first.Bits(), first.Bits(), last.Bits(), network.Params().PowLimitBits,
					network.Retarget(last.Bits(), first.Time(), last.Time()),
					network.Retarget(first.Bits(), first.Time(), last.Time()),
				}
				candidate := testkit.MakeHeader(tip.Hash, chainhash.Hash{}, stamp, choices[random.IntN(len(choices))])
				versions := []uint32{1, 2, 3, 4, 4, 4, 4, 4, 4, 1 << 31}
				binary.LittleEndian.PutUint32(candidate[:], versions[random.IntN(len(versions))])
				if random.IntN(10) > 0 {
					candidate = testkit.Solve(candidate)
				}

				next, err := chain.Extend([]headers.Header{candidate}, fixedNow())
				require.Equal(t, btcdAccepts(t, chain, candidate), err == nil, "height %d: %v", tip.Height+1, err)
				if err != nil {
					refused++
				} else if (tip.Height+1)%headers.EpochLength != 0 || random.IntN(50) == 0 { // many tries at a retarget
					chain = next
				}
			}
			require.Greater(t, refused, 1000)
		})
	}
}

// mine adds n headers to a chain, each gap seconds after its parent.
func mine(chain *headers.Chain, n int, gap uint32) *headers.Chain {
	for range n {
		tip := chain.Tip()
		last, _ := chain.Header(tip.Height)
		bits := last.Bits()
		if (tip.Height+1)%headers.EpochLength == 0 {
			first, _ := chain.Header(tip.Height + 1 - headers.EpochLength)
			bits = chain.Network().Retarget(bits, first.Time(), last.Time())
		}
		header := testkit.Solve(testkit.MakeHeader(tip.Hash, chainhash.Hash{}, last.Time()+gap, bits))
		next, err := chain.Extend([]headers.Header{header}, fixedNow())
		if err != nil {
			panic(err)
		}
		chain = next
	}
	return chain
}

func TestShorterForkWithMoreWorkWins(t *testing.T) {
	common := mine(cheapNetwork(false, false).Genesis(), 2000, 1)
	long := mine(common, 18, 100_000) // a slow end of the epoch keeps the difficulty low
	short := mine(common, 16, 1)      // ends on the epoch's first block, four times as hard
	require.Equal(t, uint32(headers.EpochLength), short.Tip().Height)

	for _, order := range [][]*headers.Chain{{long, short}, {short, long}} {
		store := headers.NewStore(common)
		for _, chain := range order {
			_, err := store.Offer(chain)
			require.NoError(t, err)
		}
		require.Equal(t, short.Tip(), store.Chain().Tip())
	}
	require.Equal(t, common.Tip(), long.ForkPoint(short))
	require.Equal(t, 1, short.ChainWork(2016).Cmp(long.ChainWork(2018)))
}

func TestFirstRetargetAfterATrustedStartIsBounded(t *testing.T) {
	network := cheapNetwork(false, false)
	const bits = 0x2000ffff
	header := testkit.Solve(testkit.MakeHeader(chainhash.Hash{1}, chainhash.Hash{}, 15e8, bits))
	start, err := headers.NewChain(network, 2015, header, nil)
	require.NoError(t, err)
	for next, valid := range map[uint32]bool{
		bits:       true,
		0x2003fffc: true, // four times as easy
		0x2003fffd: false,
		0x1f3fffc0: true, // four times as hard
		0x1f3fffbf: false,
		0x20004000: false, // within the bounds, but not in canonical form
	} {
		// The time is far below its parent's: the median rule waits for 11 ancestors.
		candidate := testkit.Solve(testkit.MakeHeader(header.Hash(), chainhash.Hash{}, 5, next))
		_, err := start.Extend([]headers.Header{candidate}, fixedNow())
		require.Equal(t, valid, err == nil, "%#x: %v", next, err)
	}
}

func FuzzExtend(f *testing.F) {
	network := cheapNetwork(true, true)
	f.Add(mine(network.Genesis(), 1, 5).Range(1, 1)[0][36:], uint8(1))
	f.Fuzz(func(t *testing.T, tail []byte, version uint8) {
		chain := network.Genesis()
		h := testkit.MakeHeader(chain.Tip().Hash, chainhash.Hash{}, 0, 0)
		copy(h[36:], tail)
		h[3] = version
		_, err := chain.Extend([]headers.Header{h}, fixedNow())
		require.Equal(t, btcdAccepts(t, chain, h), err == nil)
	})
}

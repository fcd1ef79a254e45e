package headers

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chaincfg/v2"
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/internal/bitcoin/parallel"
)

// The rules that a header can break. [Chain.Extend] wraps one of them.
var (
	ErrNoParent   = errors.New("its parent is not on the chain")
	ErrLink       = errors.New("it does not follow the header before it")
	ErrWork       = errors.New("its proof of work is invalid")
	ErrBits       = errors.New("its bits are not the ones required")
	ErrTimeTooOld = errors.New("its time is too early")
	// ErrTimeTooNew is the only temporary fault: the same header becomes valid later.
	ErrTimeTooNew = errors.New("its time is more than two hours ahead of this machine's clock")
	ErrVersion    = errors.New("its version is obsolete")
	ErrWrongChain = errors.New("it cannot be on this network's chain")
)

const (
	medianSpan       = 11
	maxFuture        = blockchain.MaxTimeOffsetSeconds * time.Second
	slowBlockSeconds = 20 * 60 // after this gap a test network requires minimum difficulty
	timewarpSeconds  = 600     // BIP94: how much older than its parent an epoch's first block may be
	hashBatch        = 256     // headers that a core hashes before it asks for more
)

// Extend returns the chain that ends in the given consecutive headers. The
// first must have its parent on c, at any depth, so the result may be a fork
// of c or a part of it; compare the two with [Chain.MoreWorkThan].
//
// If a header breaks a rule, Extend returns the error together with the chain
// that ends just before that header, or c itself if the parent is unknown.
func (c *Chain) Extend(list []Header, now time.Time) (*Chain, error) {
	if len(list) == 0 {
		return c, nil
	}
	parent, ok := c.Find(list[0].Parent())
	if !ok {
		return c, fmt.Errorf("header %s: %w", list[0].Hash(), ErrNoParent)
	}
	hashes := make([]chainhash.Hash, len(list))
	parallel.Ranges(len(list), hashBatch, func(from, to int) {
		for i := from; i < to; i++ {
			hashes[i] = list[i].Hash()
		}
	})
	d := c.draft(parent.Height)
	v := validator{network: c.network, latest: now.Add(maxFuture).Unix()}
	for i := range list {
		if err := v.check(d, &list[i], &hashes[i]); err != nil {
			return d.seal(), err
		}
		d.push(&list[i])
		d.tip.Hash = hashes[i]
	}
	return d.seal(), nil
}

// validator applies the rules to a run of headers. It remembers the last
// target, since expanding bits costs more than all other checks together.
type validator struct {
	network *Network
	latest  int64 // the latest Unix time that a header may have
	bits    uint32
	target  Target
}

// check applies every rule to the header that would follow c's tip.
func (v *validator) check(c *Chain, h *Header, hash *chainhash.Hash) error {
	height := c.tip.Height + 1
	if h.Parent() != c.tip.Hash {
		return ruleError(height, hash, ErrLink)
	}
	if err := c.checkBits(h); err != nil {
		return ruleError(height, hash, err)
	}
	if err := v.checkContextFree(height, h, hash); err != nil {
		return err
	}
	if err := c.checkTime(h); err != nil {
		return ruleError(height, hash, err)
	}
	if int64(h.Time()) > v.latest {
		return ruleError(height, hash, ErrTimeTooNew)
	}
	return nil
}

func ruleError(height uint32, hash *chainhash.Hash, rule error) error {
	return fmt.Errorf("header %d (%s): %w", height, *hash, rule)
}

// checkContextFree applies the rules that need no ancestor.
func (v *validator) checkContextFree(height uint32, h *Header, hash *chainhash.Hash) error {
	params := v.network.params
	if bits := h.Bits(); bits != v.bits || bits == 0 {
		target, ok := TargetOf(bits)
		if !ok || blockchain.CompactToBig(bits).Cmp(params.PowLimit) > 0 {
			return ruleError(height, hash, fmt.Errorf("%w: bits %#08x are no target of %s", ErrWork, bits, v.network))
		}
		v.bits, v.target = bits, target
	}
	if !v.target.MetBy(hash) {
		return ruleError(height, hash, fmt.Errorf("%w: the hash is above the target", ErrWork))
	}
	if least := minVersion(params, int32(height)); h.Version() < least {
		return ruleError(height, hash, fmt.Errorf("%w: %d is below %d", ErrVersion, h.Version(), least))
	}
	if height > MaxHeight {
		return ruleError(height, hash, fmt.Errorf("%w: heights end at %d", ErrWrongChain, MaxHeight))
	}
	// btcd's list of well-known blocks cuts cheap chains off early.
	pins := params.Checkpoints
	i, pinned := slices.BinarySearchFunc(pins, int32(height), func(pin chaincfg.Checkpoint, height int32) int {
		return int(pin.Height - height)
	})
	if pinned && *pins[i].Hash != *hash {
		rule := fmt.Errorf("%w: block %d of %s is %s", ErrWrongChain, height, v.network, pins[i].Hash)
		return ruleError(height, hash, rule)
	}
	return nil
}

// minVersion returns the lowest version that BIP34, BIP66 and BIP65 allow at a height.
func minVersion(params *chaincfg.Params, height int32) int32 {
	switch {
	case height >= params.BIP0065Height:
		return 4
	case height >= params.BIP0066Height:
		return 3
	case height >= params.BIP0034Height:
		return 2
	}
	return math.MinInt32
}

// checkBits checks the difficulty of the header that would follow the tip.
func (c *Chain) checkBits(h *Header) error {
	params := c.network.params
	parent := c.at(c.tip.Height)
	want := parent.Bits()
	switch {
	case params.PoWNoRetargeting:
	case (c.tip.Height+1)%EpochLength == 0:
		return c.checkRetarget(h)
	case params.ReduceMinDifficulty && int64(h.Time()) > int64(parent.Time())+slowBlockSeconds:
		want = params.PowLimitBits
	case params.ReduceMinDifficulty:
		want = c.epochBits(c.tip.Height)
		if want == 0 {
			return nil // only minimum-difficulty blocks since the trusted start, so the epoch's bits are unknown
		}
	}
	return wantBits(h, want)
}

func wantBits(h *Header, want uint32) error {
	if h.Bits() != want {
		return fmt.Errorf("%w: %#08x instead of %#08x", ErrBits, h.Bits(), want)
	}
	return nil
}

func (c *Chain) checkRetarget(h *Header) error {
	last := c.at(c.tip.Height)
	old := last.Bits()
	if c.network.params.EnforceBIP94 {
		// The last block may have minimum difficulty, which must not carry over to the next epoch.
		old = c.epochBits(c.tip.Height)
		if old == 0 {
			return nil
		}
	}
	if first := c.tip.Height + 1 - EpochLength; first >= c.start {
		return wantBits(h, c.network.Retarget(old, c.at(first).Time(), last.Time()))
	}
	// The epoch began before the trusted start, so its duration is unknown. The
	// bits must lie between the results for the shortest and the longest one.
	hardest := c.network.Retarget(old, 0, 0)
	easiest := c.network.Retarget(old, 0, math.MaxUint32)
	target := blockchain.CompactToBig(h.Bits())
	tooHard := target.Cmp(blockchain.CompactToBig(hardest)) < 0
	tooEasy := target.Cmp(blockchain.CompactToBig(easiest)) > 0
	canonical := blockchain.BigToCompact(target) == h.Bits()
	if tooHard || tooEasy || !canonical {
		return fmt.Errorf("%w: %#08x is not between %#08x and %#08x", ErrBits, h.Bits(), hardest, easiest)
	}
	return nil
}

// checkTime checks the lower bounds on the time of the header that would follow the tip.
func (c *Chain) checkTime(h *Header) error {
	tip := c.tip.Height
	t := h.Time()
	checkTimewarp := c.network.params.EnforceBIP94 && (tip+1)%EpochLength == 0
	if checkTimewarp && int64(t) < int64(c.at(tip).Time())-timewarpSeconds {
		return fmt.Errorf("%w: it opens an epoch over %d seconds before its parent", ErrTimeTooOld, timewarpSeconds)
	}
	span := min(tip-c.start+1, medianSpan)
	if span < medianSpan && c.start != 0 {
		return nil // the median needs ancestors of the trusted start
	}
	// A time exceeds the median exactly if it exceeds more than half of the
	// times, so counting replaces sorting.
	earlier := uint32(0)
	for back := range span {
		if c.at(tip-back).Time() < t {
			earlier++
			if earlier > span/2 {
				return nil
			}
		}
	}
	return fmt.Errorf("%w: it is not after the median of the %d before it", ErrTimeTooOld, span)
}

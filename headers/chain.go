package headers

import (
	"fmt"
	"math/big"
	"slices"
	"sort"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/checkpoint"
)

// MaxHeight is the highest block that a chain may hold. Mainnet gets there in
// the 24th century; the bound keeps arithmetic on heights far from overflow.
const MaxHeight = 1 << 24

// Chain is a validated run of headers from a trusted start to a tip. It is
// immutable and safe for concurrent use. Chains share memory, so keeping an
// old one is cheap.
type Chain struct {
	network *Network
	start   uint32
	tip     Ref
	pages   []page   // one per epoch, from the start's on
	work    *big.Int // of the blocks after the start
	// startWork is the chain work up to and including the start; nil if unknown.
	startWork *big.Int
}

// page holds one epoch's headers, indexed by height within the epoch. Block
// hashes are not kept: each is the next header's parent field.
type page struct {
	headers    *[EpochLength]Header
	workBefore *big.Int // of the blocks after the start and before this epoch
}

// NewChain starts a chain at a header that the caller trusts to be the block
// at height. chainWork is the work up to and including it, or nil if unknown.
func NewChain(network *Network, height uint32, header Header, chainWork *big.Int) (*Chain, error) {
	hash := header.Hash()
	switch {
	case height > MaxHeight:
		return nil, fmt.Errorf("height %d is above the limit of %d", height, MaxHeight)
	case chainWork != nil && (chainWork.Sign() <= 0 || chainWork.BitLen() > 255):
		return nil, fmt.Errorf("chain work %#x is not between 1 and 2^255", chainWork)
	case (height == 0) != (hash == network.GenesisHash()):
		if other := NetworkOf(hash); other != nil {
			return nil, fmt.Errorf("%s is block 0 of %s, not block %d of %s", hash, other, height, network)
		}
		return nil, fmt.Errorf("%s is not block 0 of %s", hash, network)
	case int64(header.Time()) < network.params.GenesisBlock.Header.Timestamp.Unix(),
		network.params.PoWNoRetargeting && header.Bits() != network.params.PowLimitBits:
		// A header does not name its network, but it can be too old for one, or have bits that one never uses.
		return nil, fmt.Errorf("block %s, by its time or bits, is of another network than %s", hash, network)
	}
	v := validator{network: network}
	if err := v.checkContextFree(height, &header, &hash); err != nil {
		return nil, err
	}
	return newChain(network, height, header, chainWork), nil
}

func newChain(network *Network, height uint32, header Header, chainWork *big.Int) *Chain {
	if height == 0 {
		chainWork = blockchain.CalcWork(header.Bits())
	}
	c := &Chain{
		network: network,
		start:   height,
		tip:     Ref{height, header.Hash()},
		pages:   []page{{headers: new([EpochLength]Header), workBefore: new(big.Int)}},
		work:    new(big.Int),
	}
	if chainWork != nil {
		c.startWork = new(big.Int).Set(chainWork)
	}
	*c.at(height) = header
	return c
}

// The methods page, at and ref do not check their height: the caller does, with the method has.

func (c *Chain) page(height uint32) *page { return &c.pages[EpochOf(height)-EpochOf(c.start)] }

func (c *Chain) at(height uint32) *Header { return &c.page(height).headers[height%EpochLength] }

func (c *Chain) has(height uint32) bool { return height >= c.start && height <= c.tip.Height }

func (c *Chain) ref(height uint32) Ref {
	if height == c.tip.Height {
		return c.tip
	}
	return Ref{height, c.at(height + 1).Parent()}
}

// Network returns the chain's network.
func (c *Chain) Network() *Network { return c.network }

// Start returns the trusted first block.
func (c *Chain) Start() Ref { return c.ref(c.start) }

// Tip returns the last block.
func (c *Chain) Tip() Ref { return c.tip }

// Header returns the header at a height, if the chain holds it.
func (c *Chain) Header(height uint32) (Header, bool) {
	if !c.has(height) {
		return Header{}, false
	}
	return *c.at(height), true
}

// Ref returns the block at a height, if the chain holds it.
func (c *Chain) Ref(height uint32) (Ref, bool) {
	if !c.has(height) {
		return Ref{}, false
	}
	return c.ref(height), true
}

// Hash returns the hash of the block at a height, or zero if the chain lacks it.
func (c *Chain) Hash(height uint32) chainhash.Hash {
	ref, _ := c.Ref(height)
	return ref.Hash
}

// Checkpoint returns the block at a height as a checkpoint, if the chain holds it.
func (c *Chain) Checkpoint(height uint32) (checkpoint.Checkpoint, bool) {
	if !c.has(height) {
		return checkpoint.Checkpoint{}, false
	}
	header := c.at(height)
	return checkpoint.Checkpoint{
		Height:    height,
		BlockHash: c.ref(height).Hash,
		ChainWork: c.ChainWork(height),
		Timestamp: header.Time(),
		Bits:      header.Bits(),
	}, true
}

// Range returns a copy of the headers from first to last, as far as the chain
// holds them.
func (c *Chain) Range(first, last uint32) []Header {
	first, last = max(first, c.start), min(last, c.tip.Height)
	if first > last {
		return nil
	}
	list := make([]Header, last-first+1)
	for i := range list {
		list[i] = *c.at(first + uint32(i))
	}
	return list
}

// Contains reports whether a block is on the chain.
func (c *Chain) Contains(block Ref) bool { return c.has(block.Height) && c.ref(block.Height) == block }

// Find returns the block with a hash. It searches down from the tip, a few
// milliseconds per million blocks.
func (c *Chain) Find(hash chainhash.Hash) (Ref, bool) {
	for height := c.tip.Height; ; height-- {
		if ref := c.ref(height); ref.Hash == hash {
			return ref, true
		}
		if height == c.start {
			return Ref{}, false
		}
	}
}

// Confirmations counts the block at a height and those on top of it.
func (c *Chain) Confirmations(height uint32) uint32 {
	if height > c.tip.Height {
		return 0
	}
	return c.tip.Height - height + 1
}

// ChainWork returns the work from genesis up to and including a height. It
// returns nil if the chain lacks the height or the work of its start.
func (c *Chain) ChainWork(height uint32) *big.Int {
	if c.startWork == nil || !c.has(height) {
		return nil
	}
	work := c.workUpTo(height)
	return work.Add(work, c.startWork)
}

// WorkSince returns the work of the blocks after one height up to and
// including another. It returns nil unless the chain holds both.
func (c *Chain) WorkSince(after, height uint32) *big.Int {
	if !c.has(after) || !c.has(height) {
		return nil
	}
	work := c.workUpTo(height)
	return work.Sub(work, c.workUpTo(after))
}

// workUpTo sums the work of the blocks after the start, with one
// multiplication per run of equal bits.
func (c *Chain) workUpTo(height uint32) *big.Int {
	p := c.page(height)
	work := new(big.Int).Set(p.workBefore)
	first := max(height-height%EpochLength, c.start+1)
	for first <= height {
		bits := p.headers[first%EpochLength].Bits()
		end := first + 1
		for end <= height && p.headers[end%EpochLength].Bits() == bits {
			end++
		}
		each := blockchain.CalcWork(bits)
		work.Add(work, each.Mul(each, big.NewInt(int64(end-first))))
		first = end
	}
	return work
}

// MoreWorkThan reports whether c beats another chain with the same start. On
// a tie it does not, so the chain seen first stays.
func (c *Chain) MoreWorkThan(other *Chain) bool { return c.work.Cmp(other.work) > 0 }

// ForkPoint returns the highest block that c shares with another chain with
// the same start.
func (c *Chain) ForkPoint(other *Chain) Ref {
	span := int(min(c.tip.Height, other.tip.Height) - c.start)
	shared := sort.Search(span, func(i int) bool {
		height := c.start + uint32(i) + 1
		return c.ref(height) != other.ref(height)
	})
	return c.ref(c.start + uint32(shared))
}

// draft returns a copy of the chain up to height, which push may extend. It
// must not be shared before seal is called.
func (c *Chain) draft(height uint32) *Chain {
	d := *c
	d.tip = c.ref(height)
	d.pages = slices.Clone(c.pages[:EpochOf(height)-EpochOf(c.start)+1])
	// Full pages stay shared. One that push will write to is copied, since other chains read it.
	if (height+1)%EpochLength != 0 {
		own := *c.page(height).headers
		d.page(height).headers = &own
	}
	return &d
}

// push adds a header to a draft. It leaves the tip's hash for the caller to set.
func (c *Chain) push(header *Header) {
	if (c.tip.Height+1)%EpochLength == 0 {
		c.pages = append(c.pages, page{headers: new([EpochLength]Header), workBefore: c.workUpTo(c.tip.Height)})
	}
	c.tip.Height++
	*c.at(c.tip.Height) = *header
}

// seal computes a draft's total work. The chain must not change afterwards.
func (c *Chain) seal() *Chain {
	c.work = c.workUpTo(c.tip.Height)
	return c
}

// tail returns the chain's last two epochs, which is all that the rules need
// to go on from its tip. The result still counts the work of the whole.
func (c *Chain) tail() *Chain {
	if len(c.pages) <= 2 {
		return c
	}
	t := *c
	t.start = (EpochOf(c.tip.Height) - 1) * EpochLength
	t.startWork = nil
	t.pages = slices.Clone(c.pages[len(c.pages)-2:])
	t.pages[0].workBefore = c.workUpTo(t.start)
	return &t
}

// Relaxed lists the rules that the chain could not apply in full because they
// need ancestors of its trusted start.
func (c *Chain) Relaxed() []string {
	if c.start == 0 {
		return nil
	}
	notes := []string{fmt.Sprintf("no median-time check up to height %d", c.start+medianSpan-1)}
	if c.start%EpochLength != 0 && !c.network.params.PoWNoRetargeting {
		retarget := (EpochOf(c.start) + 1) * EpochLength
		notes = append(notes, fmt.Sprintf("the retarget at height %d is only bounded to a factor of four", retarget))
	}
	if c.startWork == nil {
		notes = append(notes, "chain work is unknown")
	}
	return notes
}

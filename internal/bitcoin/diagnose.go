package bitcoin

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/disk"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

// The subjects of the findings that are not about one source.
const (
	subjectSources = "Bitcoin sources"
	subjectStore   = "Bitcoin header store"
	subjectStart   = "Bitcoin trusted start"
	subjectChain   = "Bitcoin chain"
	subjectClock   = "Clock against Bitcoin"
)

// Diagnose checks the sources that specs name, the header store, the trusted start and the clock, by a
// short sync in memory. With forProofs it also tries what a proof takes: blocks, txids and parents.
// It ignores the Sources and the Access of opts.
func Diagnose(ctx context.Context, specs []string, opts Options, forProofs bool) (report diagnosis.Report) {
	var err error
	if opts.Sources, err = OpenSources(specs, opts.Network); err != nil {
		report.Fail(subjectSources, "%v", err)
		return report
	} else if len(specs) == 0 {
		report.Fail(subjectSources, "there is none: give --bitcoin")
		return report
	}
	if err := disk.CheckWritable(disk.Nearest(opts.Dir)); opts.Dir != "" && err != nil {
		report.Fail(subjectStore, "its folder cannot be written (%v): mend that, or give another --data", err)
		opts.Dir = ""
	}
	opts.Access, opts.Log = ReadOnly, nil
	s, err := Open(ctx, opts)
	if err != nil {
		report.Fail(subjectStart, "%v; check --from and --network, and that a source works", err)
		return report
	}
	defer s.Close()

	if stored := s.Store.Chain(); opts.Dir != "" && stored.Tip() != stored.Start() {
		report.OK(subjectStore, "it holds headers %d to %d", stored.Start().Height, stored.Tip().Height)
	} else if opts.Dir != "" {
		report.OK(subjectStore, "it is empty, and its folder can be written")
	}
	// A source that is silent fails by its own time-out before this one. A long first sync is cut short.
	syncCtx, cancel := context.WithTimeout(ctx, s.opts.Timeout*3/2)
	defer cancel()
	_ = s.Syncer.Once(syncCtx) // each source's status says how it went

	d := examination{Service: s, chain: s.Store.Chain(), sources: s.Syncer.Sources()}
	for i, known := range d.sources {
		d.checkSource(known, isLive(opts.Sources[i]))
	}
	d.checkStart()
	d.checkChain()
	d.checkClock()
	if forProofs {
		d.checkAbilities(ctx)
	}
	return append(report, d.Report...)
}

// examination holds what a short sync has shown, and the findings that follow from it.
type examination struct {
	*Service
	diagnosis.Report
	chain   *headers.Chain
	sources []headers.SourceStatus
}

func subjectOf(known headers.SourceStatus) string { return "Bitcoin source " + known.Name }

// isUp includes a source whose first sync is under way.
func isUp(known headers.SourceStatus) bool { return known.Err == nil && known.Tip != headers.Ref{} }

// ageAt returns how long ago a block of the chain was mined, by this machine's clock.
func (d *examination) ageAt(height uint32) time.Duration {
	now := time.Now
	if d.opts.Now != nil {
		now = d.opts.Now
	}
	header, _ := d.chain.Header(height)
	return now().Sub(time.Unix(int64(header.Time()), 0)).Round(time.Second)
}

func (d *examination) checkSource(known headers.SourceStatus, live bool) {
	subject, tip := subjectOf(known), known.Tip.Height
	switch {
	case known.State == headers.SourceSetAside:
		d.Fail(subject, "%v; mend or remove it", known.Err)
	case !isUp(known):
		problem := d.Fail
		if slices.ContainsFunc(d.sources, isUp) {
			problem = d.Warn
		}
		problem(subject, "%v; check its address, and that it is running", cmp.Or(known.Err, errors.New("no answer")))
	case known.State == headers.SourceWaiting:
		d.OK(subject, "it serves %s, and says that its tip is %d", d.opts.Network, max(known.Claimed, tip))
	case known.State == headers.SourceForked:
		d.Warn(subject, "it has left the best chain after block %d, and is at %d: see why in its own log",
			known.Shared, tip)
	case known.State == headers.SourceBehind && live:
		d.Warn(subject, "its tip, %d, is %s old and %d blocks behind: let it catch up",
			tip, d.ageAt(tip), d.chain.Tip().Height-tip)
	default:
		d.OK(subject, "it serves %s, and its tip, %d, is %s old", d.opts.Network, tip, max(d.ageAt(tip), 0))
	}
}

func (d *examination) checkStart() {
	switch start := d.chain.Start(); {
	case start.Height == 0:
		d.OK(subjectStart, "genesis")
	case d.startUnchecked():
		d.Warn(subjectStart, "block %s; %s. Add a node's RPC or an explorer once", start, uncheckedStart)
	case slices.ContainsFunc(d.sources, isUp):
		d.OK(subjectStart, "block %s (%s)", start, strings.Join(d.chain.Relaxed(), "; "))
	}
}

func (d *examination) checkChain() {
	syncing := func(known headers.SourceStatus) bool { return isUp(known) && known.State == headers.SourceWaiting }
	switch err := d.Syncer.Synced(); {
	case err == nil:
		d.OK(subjectChain, "synced, at height %d", d.chain.Tip().Height)
	case slices.ContainsFunc(d.sources, syncing):
		d.Warn(subjectChain, "the headers reach %d of %d so far: run cairn sync --once, and then this check again",
			d.chain.Tip().Height, d.highestClaim())
	case !slices.ContainsFunc(d.sources, isUp):
		d.Fail(subjectChain, "no source works, so nothing can be proved or signed")
	case slices.ContainsFunc(d.sources, func(s headers.SourceStatus) bool { return s.State == headers.SourceAgrees }):
		d.Fail(subjectChain, "%v. Either the sources are behind, or this machine's clock is ahead; "+
			"--replay says that old headers are meant", err)
	default:
		d.Fail(subjectChain, "%v. Add a source that is on that chain, or wait until the sources' own has more work; "+
			"if it never will, delete the header store", err)
	}
}

// checkClock finds only a gross error, since a block may be dated up to two hours ahead.
func (d *examination) checkClock() {
	const maxAhead = 2 * time.Hour
	tooNew := func(known headers.SourceStatus) bool { return errors.Is(known.Err, headers.ErrTimeTooNew) }
	age := d.ageAt(d.chain.Tip().Height)
	switch {
	case age < -maxAhead || slices.ContainsFunc(d.sources, tooNew):
		d.Fail(subjectClock, "blocks are dated over two hours ahead of this machine's clock: set it, as by NTP")
	case !d.opts.Replay && d.Syncer.Synced() == nil:
		d.OK(subjectClock, "it agrees with the tip, which is %s old", max(age, 0))
	}
}

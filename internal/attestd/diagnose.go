package attestd

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/disk"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

// maxClockGap is how far two attestors' clocks may differ without a warning.
const maxClockGap = 30 * time.Second

// JournalDir returns an attestor's own folder, within that of its Bitcoin network.
func JournalDir(networkDir string, chainID uint64, council, member common.Address) string {
	return filepath.Join(networkDir, fmt.Sprintf("attestor-%d-%s-%s", chainID, council, member))
}

// Diagnose checks an attestor's membership, peers and journal, and writes
// nothing. Without circle.Self it checks only the peers, and ignores journalDir.
func Diagnose(ctx context.Context, council attestor.Council, circle Circle, journalDir string) diagnosis.Report {
	ctx, cancel := context.WithTimeout(ctx, checkTimeout+probeTimeout)
	defer cancel()
	var report diagnosis.Report
	hasKey := circle.Self != (common.Address{})
	if state, err := council.State(ctx); err != nil {
		report.Fail("council", "it cannot be read (%v): check --evm and --deployment", err)
	} else {
		if hasKey {
			diagnoseMembership(&report, state, circle.Self)
		}
		circle.Partial = circle.Partial || !hasKey
		circle.diagnose(ctx, &report, state.Committee)
	}
	if hasKey {
		diagnoseJournal(&report, journalDir)
	}
	return report
}

func diagnoseMembership(report *diagnosis.Report, state attestor.State, self common.Address) {
	const subject = "membership"
	switch c := state.Committee; {
	case state.Successor != (common.Address{}):
		report.Fail(subject, "the council has handed the manager to %s: put that in the deployment file",
			state.Successor)
	case c.Active(self):
		report.OK(subject, "%s is one of %d attestors", self, len(c.Attestors))
	case slices.Contains(c.Attestors, self):
		report.Fail(subject, "%s is suspended: have the council rotate in a new key", self)
	default:
		report.Fail(subject, "%s is not in the council: check --key and --deployment, or have it rotated in", self)
	}
	if state.Paused() {
		report.Warn("council", "it is paused until %s: wait, or have a majority resume it",
			state.PausedUntil.Format(time.RFC3339))
	}
}

// diagnose makes a fault only of a lost quorum, since a committee is meant to outlive some of its members.
func (c *Circle) diagnose(ctx context.Context, report *diagnosis.Report, committee checkpoint.Committee) {
	answers := c.probe(ctx)
	quorum := c.count(committee, nil, answers)
	for _, a := range answers {
		subject := "peer " + a.name
		switch {
		case a.err != nil:
			report.Warn(subject, "it does not count (%v): mend its --peer, or tell its operator", a.err)
		case a.ConfigHash == nil || *a.ConfigHash != committee.ConfigHash():
			report.Warn(subject, "%s sees other members or another term in the council: "+
				"see whose EVM endpoint is behind", a.Self)
		default:
			report.OK(subject, "it answers as %s, for the same council, and could sign", a.Self)
		}
		if a.Ahead != nil && a.Ahead.Abs() > maxClockGap {
			report.Warn(subject, "its clock differs from this one by %s: set both by NTP", a.Ahead.Round(time.Second))
		}
	}
	switch {
	case quorum == nil:
	case quorum.Lost():
		report.Fail("quorum", "%s: bring enough of them back, or give more with --peer", quorum.Reason)
	case quorum.State == quorumUnknown:
		report.Warn("quorum", "%s: give each with --peer to know", quorum.Reason)
	default:
		report.OK("quorum", "%s", quorum.Reason)
	}
}

func diagnoseJournal(report *diagnosis.Report, dir string) {
	const subject = "journal"
	nearest := disk.Nearest(dir)
	if err := disk.CheckWritable(nearest); err != nil {
		report.Fail(subject, "%v: mend that, or choose another --data", err)
	} else if err := attestor.CheckJournal(dir); err != nil {
		report.Fail(subject, "%v", err)
	} else if nearest != dir {
		report.OK(subject, "the first run will make %s; if this key has signed before, check --data", dir)
	} else {
		report.OK(subject, "%s can be written, and records no halt", dir)
	}
}

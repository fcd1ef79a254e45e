package attestd

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

const probeTimeout = 5 * time.Second

// probe finds which peers could sign. It asks for a height that is never due, so nothing
// gets signed, and yet a peer that has halted, is not synced or has left the council refuses.
func probe(ctx context.Context, peers []attestor.Peer) []attestor.PeerStatus {
	ctx, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	neverDue := checkpoint.Window{Low: headers.MaxHeight, High: headers.MaxHeight}
	statuses := make([]attestor.PeerStatus, len(peers))
	var asking sync.WaitGroup
	for i, peer := range peers {
		asking.Go(func() {
			_, err := peer.Signatures(ctx, neverDue)
			statuses[i] = attestor.PeerStatus{Name: peer.String(), Err: err}
		})
	}
	asking.Wait()
	return statuses
}

// missingQuorum says why an attestor and its peers are too few for a threshold, or is empty if they are enough.
func missingQuorum(peers []attestor.PeerStatus, threshold int) string {
	var faults []string
	for _, p := range peers {
		if p.Err != nil {
			faults = append(faults, p.Name+": "+p.Err.Error())
		}
	}
	able := 1 + len(peers) - len(faults)
	if able >= threshold || len(faults) == 0 {
		return ""
	}
	return fmt.Sprintf("a quorum takes %d attestors, and this one can count on %d; %s",
		threshold, able, strings.Join(faults, "; "))
}

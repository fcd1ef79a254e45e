package api

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

// Page chooses part of a list.
type Page struct {
	Offset int `query:"offset" minimum:"0" maximum:"100000000"`
	Limit  int `query:"limit" minimum:"1" maximum:"1000" default:"100"`
}

// WatchRequest asks for an address to be watched.
type WatchRequest struct {
	Address     string  `json:"address" maxLength:"200"`
	Borrower    string  `json:"borrower" maxLength:"200"`
	StartHeight *uint32 `json:"startHeight,omitempty" doc:"The first block to scan; by default the tip. A watch that exists keeps its own."`
}

// Watches is a page of watches.
type Watches struct {
	Watches []db.Watch `json:"watches"`
}

// WatchedPayouts is a page of an address's payouts.
type WatchedPayouts struct {
	Watched bool        `json:"watched" doc:"False for an address that is not watched now"`
	Payouts []db.Record `json:"payouts"`
	Missed  db.Missed   `json:"notScanned,omitzero" required:"false" doc:"Blocks that no source had; absent if there are none"`
}

// Removal says whether an address was being watched.
type Removal struct {
	Removed bool `json:"removed"`
}

// watchRoute is a route that spends the operator's gas or shows their users, so it always needs a key.
func watchRoute[I, O any](
	s *Server, api huma.API, method, path, id, summary string, handle func(context.Context, *I) (O, error),
) {
	route(api, method, path, id, summary+" (needs a key)", func(ctx context.Context, in *I) (none O, _ error) {
		switch {
		case s.Watcher == nil || len(s.Guard.Keys) == 0:
			return none, newProblem(http.StatusForbidden, "Unauthorized",
				"the watch routes are off until the operator sets an API key")
		case !s.Guard.HasKey(requestOf(ctx)):
			return none, newProblem(http.StatusUnauthorized, "Unauthorized",
				"send a valid key as Authorization: Bearer, or as x-api-key")
		}
		return handle(ctx, in)
	})
}

func (s *Server) addWatchRoutes(api huma.API) {
	watchRoute(s, api, http.MethodPost, "/v1/watches", "addWatch", "Watch an address", s.addWatch)
	watchRoute(s, api, http.MethodPost, "/v1/watches/import", "importWatches",
		"Watch all the addresses of HashCredit's watch list, or none", s.importWatches)
	watchRoute(s, api, http.MethodGet, "/v1/watches", "listWatches", "List the watches", s.listWatches)
	watchRoute(s, api, http.MethodDelete, "/v1/watches/{address}", "removeWatch",
		"Stop watching an address", s.removeWatch)
	watchRoute(s, api, http.MethodGet, "/v1/watches/{address}/payouts", "listWatchedPayouts",
		"List an address's payouts, the latest first", s.watchedPayouts)
}

func (s *Server) listWatches(ctx context.Context, in *struct{ Page }) (Watches, error) {
	list, err := s.Watcher.DB.Watches(ctx, in.Offset, in.Limit)
	return Watches{list}, err
}

func (s *Server) removeWatch(ctx context.Context, in *struct {
	Address string `path:"address" maxLength:"200"`
}) (Removal, error) {
	address, err := watcher.CanonicalAddress(s.network(), in.Address)
	if err != nil {
		return Removal{}, invalid(err)
	}
	removed, err := s.Watcher.DB.RemoveWatch(ctx, address)
	return Removal{removed}, err
}

func (s *Server) watchedPayouts(ctx context.Context, in *struct {
	Address string `path:"address" maxLength:"200"`
	Page
}) (WatchedPayouts, error) {
	address, err := watcher.CanonicalAddress(s.network(), in.Address)
	if err != nil {
		return WatchedPayouts{}, invalid(err)
	}
	list, err := s.Watcher.DB.Payouts(ctx, address, in.Offset, in.Limit)
	if err != nil {
		return WatchedPayouts{}, err
	}
	watch, err := s.Watcher.DB.WatchOf(ctx, address)
	if watch == nil {
		return WatchedPayouts{Payouts: list}, err
	}
	return WatchedPayouts{Watched: true, Payouts: list, Missed: watch.Missed}, nil
}

func (s *Server) addWatch(ctx context.Context, in *struct{ Body WatchRequest }) (db.Watch, error) {
	chain := s.Payouts.Bitcoin.Store.Chain()
	start := chain.Tip().Height
	if in.Body.StartHeight != nil {
		start = *in.Body.StartHeight
	}
	watch, err := watcher.NewWatch(chain.Network(), in.Body.Address, in.Body.Borrower, start)
	if err != nil {
		return watch, invalid(err)
	}
	known, err := s.Watcher.DB.WatchOf(ctx, watch.Address)
	switch {
	case err != nil:
		return watch, err
	case in.Body.StartHeight == nil && known != nil: // a start at the tip would skip the blocks not yet scanned
		watch.StartHeight = known.StartHeight
	case watch.StartHeight < chain.Start().Height:
		return watch, invalid(fmt.Errorf("this service's headers begin at %d", chain.Start().Height))
	case in.Body.StartHeight == nil && s.Payouts.Bitcoin.Syncer.Synced() != nil:
		return watch, invalid(errors.New("the headers are not synced, so the tip is unknown: give startHeight"))
	}
	return s.Watcher.DB.AddWatch(ctx, watch)
}

func (s *Server) importWatches(ctx context.Context, in *struct {
	StartHeight uint32 `query:"startHeight" required:"true" doc:"The first block to scan"`
	Body        json.RawMessage
}) (watcher.Imported, error) {
	chain := s.Payouts.Bitcoin.Store.Chain()
	if in.StartHeight < chain.Start().Height {
		return watcher.Imported{}, invalid(fmt.Errorf("this service's headers begin at %d", chain.Start().Height))
	}
	list, err := watcher.ParseList(chain.Network(), in.Body, in.StartHeight)
	if err != nil {
		return watcher.Imported{}, invalid(err)
	}
	return list.Import(ctx, s.Watcher.DB)
}

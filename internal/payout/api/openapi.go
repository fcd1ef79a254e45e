package api

import (
	"net/http"
	"reflect"
	"slices"

	"github.com/danielgtaylor/huma/v2"

	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

func (s *Server) openAPI() huma.Config {
	config := huma.DefaultConfig("Cairn", s.Version)
	config.Info.Description = "Proofs of Bitcoin payouts for an EVM chain. " +
		"Hashes are in explorer order, except inside a proof."
	// The documentation page would load scripts from elsewhere, and the hook would add a field to every reply.
	config.DocsPath = ""
	config.SchemasPath = ""
	config.CreateHooks = nil
	config.Components.SecuritySchemes = map[string]*huma.SecurityScheme{
		"bearer": {Type: "http", Scheme: "bearer"},
		"key":    {Type: "apiKey", In: "header", Name: "x-api-key"},
	}
	config.Security = []map[string][]string{{}, {"bearer": {}}, {"key": {}}}
	return config
}

// completeOpenAPI adds what the routes' types do not say: the webhook, and the values of states and codes.
func completeOpenAPI(doc *huma.OpenAPI) {
	schemas := doc.Components.Schemas
	doc.Webhooks = map[string]*huma.PathItem{"payout": {Post: &huma.Operation{
		OperationID: "payoutChanged",
		Summary:     "Tell the operator's --webhook that a watched payout has a new state",
		Description: "A call is repeated until it gets a 2xx, so calls can come twice and out of order.",
		Security:    []map[string][]string{{}},
		Parameters: []*huma.Param{{
			Name: "Cairn-Signature", In: "header", Required: true, Schema: &huma.Schema{Type: huma.TypeString},
			Description: "t=UNIX,v1=HEX: the HMAC-SHA256, under the webhook's secret, of UNIX, " +
				"a full stop and the body",
		}},
		RequestBody: &huma.RequestBody{Required: true, Content: map[string]*huma.MediaType{
			"application/json": {Schema: schemas.Schema(reflect.TypeFor[db.Notice](), true, "")},
		}},
		Responses: map[string]*huma.Response{"2XX": {Description: http.StatusText(http.StatusOK)}},
	}}}

	var states, events []string
	for _, state := range payout.States() {
		states = append(states, string(state))
	}
	watched := append(slices.Clone(states), "reorged")
	for _, state := range watched {
		events = append(events, "payout."+state)
	}
	list := func(schema, property string, values ...string) {
		described := schemas.Map()[schema].Properties[property]
		described.Enum = nil
		for _, value := range values {
			described.Enum = append(described.Enum, value)
		}
	}
	for _, schema := range []string{"Output", "PayoutState", "Listed"} {
		list(schema, "state", states...)
	}
	list("Record", "state", watched...)
	list("Notice", "type", events...)
	list("Error", "code", report.Codes()...)
	list("Problem", "code", append(report.Codes(), codeInvalid, codeNotFound, codeBusy,
		"Unauthorized", "ForeignSite", "RateLimited", "BodyTooLarge")...)
}

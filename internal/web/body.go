package web

import (
	"bytes"
	"errors"
	"io"
	"net/http"

	"github.com/cairn-spv/cairn/internal/input"
)

// MaxBody bounds a request's body.
const MaxBody = 1_000_000

// DefaultShape bounds the JSON of a body. It fits a proof with the most claims, of three fields each.
func DefaultShape() input.Shape { return input.Shape{Items: 2_000, Values: 10_000} }

// heldBody is a body that has been read whole.
type heldBody struct {
	io.ReadCloser
	raw []byte
}

// Body returns the body of a request that has passed [Guard.Wrap], or nil if it is no POST.
func Body(r *http.Request) []byte {
	held, _ := r.Body.(heldBody)
	return held.raw
}

// holdBody reads a POST's body within its limits, so that no handler can decode
// one that is over them. Other methods get none. If it reports false, it has answered.
func (g *Guard) holdBody(w http.ResponseWriter, r *http.Request) bool {
	if r.Method != http.MethodPost {
		r.Body = http.NoBody
		return true
	}
	shape := DefaultShape()
	if g.Shape != nil {
		shape = g.Shape(r)
	}
	raw, err := io.ReadAll(shape.Limit(http.MaxBytesReader(w, r.Body, MaxBody)))
	switch {
	case err == nil:
		r.Body = heldBody{io.NopCloser(bytes.NewReader(raw)), raw}
	case errors.Is(err, input.ErrShape):
		g.Refuse(w, r, http.StatusBadRequest, "InvalidRequest", "the body: "+err.Error())
	case errors.As(err, new(*http.MaxBytesError)):
		g.refuseSize(w, r)
	default:
		g.Refuse(w, r, http.StatusRequestTimeout, "InvalidRequest", "the body did not arrive in time")
	}
	return err == nil
}

func (g *Guard) refuseSize(w http.ResponseWriter, r *http.Request) {
	g.Refuse(w, r, http.StatusRequestEntityTooLarge, "BodyTooLarge", "the body is over the limit of 1 MB")
}

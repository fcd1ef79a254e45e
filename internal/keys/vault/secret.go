package vault

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"path"
	"slices"
	"strings"
)

// ErrReference means that a secret is not named as MOUNT/PATH#FIELD.
var ErrReference = errors.New("a secret is named as MOUNT/PATH#FIELD")

var (
	errNotFound = errors.New("does not exist")
	errDeleted  = errors.New("has been deleted or destroyed")
)

// Secret is a field of a KV version 2 secret. It is not safe for concurrent use.
type Secret struct {
	session *Session
	// location is the mount and the path, as "vault kv" takes them.
	location, field string
	// mount is nil until the secret has been read from it.
	mount *mount
}

// Secret returns the secret at MOUNT/PATH#FIELD. The mount's name may have several parts.
func (s *Session) Secret(reference string) (*Secret, error) {
	location, field, _ := strings.Cut(reference, "#")
	if slices.Contains(strings.Split(location, "/"), "..") {
		return nil, errors.New(`its path leaves the mount: write it without ".."`)
	}
	location = path.Clean(location)
	if strings.Index(location, "/") < 1 || field == "" {
		return nil, ErrReference
	}
	return &Secret{session: s, location: location, field: field}, nil
}

func (s *Secret) String() string { return "Vault's " + s.location }

// Field returns the name of the field.
func (s *Secret) Field() string { return s.field }

func (s *Secret) findMount(ctx context.Context) (mount, error) {
	if s.mount != nil {
		return *s.mount, nil
	}
	return s.session.findMount(ctx, s.location)
}

// Read returns the field's text, which is empty if the secret has no such field.
//
// It tries whatever the mount is or may be, since a key that is there should open.
func (s *Secret) Read(ctx context.Context) (string, error) {
	m, err := s.findMount(ctx)
	if err != nil {
		return "", fmt.Errorf("read %s: %w", s, err)
	}
	var reply struct {
		Data struct{ Data map[string]any }
	}
	err = s.session.do(ctx, request{route: m.dataPath(s.location)}, &reply)
	if err == nil {
		s.mount = &m
		text, _ := reply.Data.Data[s.field].(string)
		return text, nil
	}

	switch refused, _ := errors.AsType[*refusal](err); {
	case statusOf(err) != http.StatusNotFound:
		err = fmt.Errorf("read %s: %w", s, explainDenial(err, "read", m.dataPath(s.location)))
	case refused.hasData:
		return "", fmt.Errorf("the latest version of %s %w", s, errDeleted)
	default:
		err = fmt.Errorf(`%s %w: check the namespace, and the path, which is written without "data/"`, s, errNotFound)
	}
	if unfit := m.checkKVv2(); unfit != nil && s.mount == nil {
		err = fmt.Errorf("%w; %w", err, unfit)
	}
	return "", err
}

// Create writes with check-and-set, which Vault refuses if the path has ever
// held a secret. Only KV version 2 honours that option. Version 1 and the
// cubbyhole store the request as it is, over whatever was there, so nothing is
// written until Vault has named the engine.
func (s *Secret) Create(ctx context.Context, text string) error {
	target, err := s.safeTarget(ctx)
	if err != nil {
		return fmt.Errorf("no key was written to %s: %w", s, err)
	}
	body := map[string]any{"data": map[string]any{s.field: text}, "options": map[string]any{"cas": 0}}
	err = s.session.do(ctx, request{route: target, body: body, secrets: []string{text}}, nil)
	if err == nil {
		return nil
	}

	// A write whose reply was lost is sent again. The second then fails
	// check-and-set against the first, although the key is stored.
	stored, readErr := s.Read(ctx)
	switch {
	case stored == text:
		return nil
	case readErr == nil || errors.Is(readErr, errDeleted) || strings.Contains(err.Error(), "check-and-set"):
		return s.errExists()
	case statusOf(err) == http.StatusForbidden && !errors.Is(readErr, errNotFound):
		// To Vault a second write is an update, which it denies before it comes to check-and-set.
		return fmt.Errorf("write %s: %w; if it has that, a key is there, and is never overwritten",
			s, explainDenial(err, "create", target))
	}
	return fmt.Errorf("write %s: %w", s, explainDenial(err, "create", target))
}

func (s *Secret) errExists() error { return fmt.Errorf("%s exists, and a key is never overwritten", s) }

// safeTarget returns the path to write to, if the mount is known to refuse an overwrite.
func (s *Secret) safeTarget(ctx context.Context) (string, error) {
	m, err := s.session.findMount(ctx, s.location)
	if err != nil {
		return "", err
	}
	target := m.dataPath(s.location)
	if err := m.checkKVv2(); err != nil {
		if m.denied != nil {
			err = fmt.Errorf("%w; %w", explainDenial(m.denied, "create", target), err)
		}
		return "", err
	}
	return target, nil
}

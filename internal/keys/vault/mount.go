package vault

import (
	"context"
	"errors"
	"fmt"
	"strings"
)

// mount is the secrets engine in which a secret lies.
type mount struct {
	// Path ends in a slash.
	Path    string
	Type    string
	Options struct{ Version string }
	// unknown says why the server did not describe the mount. Path is then only the first part of the secret's.
	unknown error
	// denied is the server's refusal, if that was the reason.
	denied error
}

// findMount asks which mount holds a location. Vault tells that to any token
// that may use any path in the mount, so it needs no policy of its own.
func (s *Session) findMount(ctx context.Context, location string) (mount, error) {
	var reply struct{ Data mount }
	err := s.do(ctx, request{route: "sys/internal/ui/mounts/" + location}, &reply)
	found := reply.Data
	if err == nil && strings.HasSuffix(found.Path, "/") && strings.HasPrefix(location, found.Path) {
		return found, nil
	}

	first, _, _ := strings.Cut(location, "/")
	guess := mount{Path: first + "/"}
	switch {
	case errors.As(err, new(*denial)):
		guess.denied = err
		guess.unknown = fmt.Errorf("the server shows this token no mount there, so %q is a guess: "+
			"check that the mount exists", guess.Path)
	case err == nil || (statusOf(err) != 0 && !isPassing(err) && !errors.Is(err, errLogin)):
		guess.unknown = errors.New("the server does not say what kind of mount that is: " +
			"check the path, and let requests for sys/internal/ui/mounts through to Vault")
	default:
		return guess, err
	}
	return guess, nil
}

// dataPath returns where KV version 2 keeps the secret at a location. Policies name it so too.
func (m mount) dataPath(location string) string {
	return m.Path + "data/" + strings.TrimPrefix(location, m.Path)
}

// checkKVv2 fails unless the mount is known to be of KV version 2.
func (m mount) checkKVv2() error {
	switch {
	case m.unknown != nil:
		return m.unknown
	case m.Type != "kv" && m.Type != "generic":
		return fmt.Errorf("its mount is of type %q, and only KV version 2 refuses to overwrite a key",
			quote(m.Type, nil))
	case m.Options.Version != "2":
		return errors.New("its mount is KV version 1, which would let one key overwrite another: " +
			`make a mount with "vault secrets enable -version=2 kv"`)
	}
	return nil
}

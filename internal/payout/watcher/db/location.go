package db

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// scheme matches the start of a database's URL. SQLAlchemy's may name a driver after a plus.
var scheme = regexp.MustCompile(`^(postgres|postgresql|sqlite)(\+\w+)?:`)

// location says where a database is. One of its fields is set.
type location struct{ postgresURL, sqlitePath string }

// parseLocation reads a postgres:// URL, an sqlite: URL or a path. Its errors do not repeat the text.
func parseLocation(text string) (location, error) {
	rest := scheme.ReplaceAllString(text, "")
	if strings.HasPrefix(text, "postgres") && strings.HasPrefix(rest, "//") {
		return location{postgresURL: "postgres:" + rest}, nil
	}
	if path, isURL := strings.CutPrefix(rest, "///"); isURL && rest != text {
		rest = afterThreeSlashes(path)
	}
	// Another database's connection string must not become a file's name, which errors would quote.
	if strings.Contains(rest, "://") || strings.Contains(rest, "password=") || strings.HasPrefix(text, "postgres:") {
		return location{}, errors.New("it must be a postgres:// URL or the path of an SQLite file")
	}
	if name := strings.Trim(rest, "/"); name == "" || name == ":memory:" {
		return location{}, errors.New("an SQLite database needs a file, or its watches would be lost")
	}
	return location{sqlitePath: rest}, nil
}

// afterThreeSlashes resolves the path of sqlite:///PATH. SQLAlchemy reads it as relative, and
// other tools from the root. It is relative here, unless only the other reading finds something.
func afterThreeSlashes(path string) string {
	exists := func(name string) bool { _, err := os.Stat(name); return err == nil }
	absolute := filepath.Clean("/" + path)
	switch {
	case exists(path):
		return path
	case exists(absolute),
		!strings.HasPrefix(path, ".") && !exists(filepath.Dir(path)) && exists(filepath.Dir(absolute)):
		return absolute
	}
	return path
}

// Package config fills in the flags that a command line leaves out: first
// from CAIRN_* variables, then from a TOML file.
package config

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/internal/input"
)

// FileFlag is the flag that names the TOML file.
const FileFlag = "config"

// Variable returns the environment variable that stands for a flag.
func Variable(flag string) string {
	return "CAIRN_" + strings.ToUpper(strings.ReplaceAll(flag, "-", "_"))
}

// Apply sets each flag that is not set yet. known reports whether any command
// has a flag, so that one file serves all commands and a misspelt key is
// still caught. Errors never repeat a value, which may be a secret.
func Apply(flags *pflag.FlagSet, known func(flag string) bool, getenv func(string) string) error {
	var errs []error
	flags.VisitAll(func(f *pflag.Flag) {
		value := input.Trim(getenv(Variable(f.Name)))
		if f.Changed || value == "" {
			return
		}
		values := []string{value}
		if isList(f) {
			values = strings.Split(value, ",")
		}
		errs = append(errs, set(f, Variable(f.Name), values))
	})

	// The file comes second, so its name can come from a variable too.
	if file := flags.Lookup(FileFlag); file != nil && file.Value.String() != "" {
		errs = append(errs, applyFile(flags, known, file.Value.String()))
	}
	return errors.Join(errs...)
}

func applyFile(flags *pflag.FlagSet, known func(string) bool, path string) error {
	text, err := input.ReadFile(path)
	if err != nil {
		return fmt.Errorf("config file: %w", err)
	}
	settings, err := parse(text)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	for _, key := range slices.Sorted(maps.Keys(settings)) {
		if !known(key) || key == FileFlag {
			return fmt.Errorf("%s: %.40q is not a setting; keys are the names of flags", path, key)
		}
		// A known key without a flag here belongs to another command.
		f := flags.Lookup(key)
		if f == nil || f.Changed {
			continue
		}
		if err := set(f, path+": "+key, settings[key]); err != nil {
			return err
		}
	}
	return nil
}

// keyAndEquals matches a line from its start up to its value.
var keyAndEquals = regexp.MustCompile(`(?m)^[\w\x{a0} \t-]+=[\x{a0} \t]*`)

// replaceNoBreakSpaces mends settings that were copied from a web page. TOML
// refuses a no-break space around a key. One within a value is left alone.
func replaceNoBreakSpaces(text []byte) []byte {
	return keyAndEquals.ReplaceAllFunc(text, func(key []byte) []byte {
		return bytes.ReplaceAll(key, []byte("\u00a0"), []byte(" "))
	})
}

// parse returns each key's values as a flag would take them. Keys are spelt as
// flags are: in lower case, with hyphens.
func parse(text []byte) (map[string][]string, error) {
	var document map[string]any
	if err := toml.Unmarshal(replaceNoBreakSpaces(text), &document); err != nil {
		if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
			line, _ := syntax.Position()
			return nil, fmt.Errorf("line %d is not valid TOML (text needs straight quotes around it): %w", line, err)
		}
		return nil, err
	}
	settings := map[string][]string{}
	for written, value := range document {
		key := strings.ToLower(strings.ReplaceAll(written, "_", "-"))
		if _, twice := settings[key]; twice {
			return nil, fmt.Errorf("%.40q is set twice", key)
		}
		values, ok := flagValues(value)
		if !ok {
			return nil, fmt.Errorf(
				"%.40q must be text, a number, true, false or a list of them; the file has no sections", written)
		}
		settings[key] = values
	}
	return settings, nil
}

// flagValues returns the text of a TOML scalar, or of each scalar in an array.
func flagValues(value any) (values []string, ok bool) {
	items, isArray := value.([]any)
	if !isArray {
		items = []any{value}
	}
	for _, item := range items {
		switch item.(type) {
		case string, bool, int64, float64:
			values = append(values, fmt.Sprint(item))
		default:
			return nil, false
		}
	}
	return values, true
}

func isList(f *pflag.Flag) bool {
	_, ok := f.Value.(pflag.SliceValue)
	return ok
}

// set gives a flag its values. origin names the variable or key in an error.
func set(f *pflag.Flag, origin string, values []string) error {
	if len(values) != 1 && !isList(f) {
		return fmt.Errorf("%s takes one value, not a list", origin)
	}
	for _, value := range values {
		if err := f.Value.Set(input.Trim(value)); err != nil {
			// The flag's own error is dropped because it quotes the value.
			return fmt.Errorf("%s is not a valid %s", origin, f.Value.Type())
		}
	}
	f.Changed = true
	return nil
}

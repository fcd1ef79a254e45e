package web

import (
	"fmt"
	"io"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// maxOptionFile bounds a file that an option names. It fits a bundle of all public certificate authorities.
const maxOptionFile = 1 << 20

// cutOptions takes the known options out of a URL's query. It works on the text as typed, because
// a file's path may hold characters that a URL may not. A near miss of a known name is an error.
func cutOptions(text string, known []string) (rest string, values map[string]string, _ error) {
	values = map[string]string{}
	for _, name := range known {
		values[name] = ""
	}
	rest, query, _ := strings.Cut(text, "?")
	separator := "?"
	for item := range strings.SplitSeq(query, "&") {
		name, value, _ := strings.Cut(item, "=")
		if slices.Contains(known, name) {
			values[name] = optionValue(value)
			continue
		}
		if i := slices.IndexFunc(known, func(option string) bool { return resembles(name, option) }); i >= 0 {
			return "", nil, fmt.Errorf("there is no option %q: write %q", name, known[i])
		}
		if item != "" {
			rest += separator + strings.ReplaceAll(item, " ", "%20")
			separator = "&"
		}
	}
	return rest, values, nil
}

// optionValue decodes %XX and a leading "~/". Text that can be read in several ways, as "a+b" can,
// means the file that exists or, since a cookie comes and goes, the one whose folder does.
func optionValue(typed string) string {
	var readings []string
	if decoded, err := url.PathUnescape(typed); err == nil {
		readings = append(readings, decoded)
	}
	readings = append(readings, typed)
	if decoded, err := url.QueryUnescape(typed); err == nil {
		readings = append(readings, decoded)
	}
	for i, path := range readings {
		readings[i] = expandHome(path)
	}
	for _, part := range []func(string) string{filepath.Clean, filepath.Dir} {
		for _, path := range readings {
			if _, err := os.Stat(part(path)); err == nil {
				return path
			}
		}
	}
	return readings[0]
}

// expandHome does what a shell does not do in the middle of a word.
func expandHome(path string) string {
	home, err := os.UserHomeDir()
	if below, ok := strings.CutPrefix(filepath.ToSlash(path), "~/"); ok && err == nil {
		return filepath.Join(home, below)
	}
	return path
}

// plainName matches a name that may be quoted, since it is no key.
var plainName = regexp.MustCompile(`^[A-Za-z_-]{1,16}$`)

// resembles reports whether a name is an option but for its case and one slip, or has a long option within it.
func resembles(name, option string) bool {
	const unmistakable = 6
	if !plainName.MatchString(name) {
		return false
	}
	name = strings.ToLower(name)
	if len(option) >= unmistakable && strings.Contains(name, option) {
		return true
	}
	for name != "" && option != "" && name[0] == option[0] {
		name, option = name[1:], option[1:]
	}
	for name != "" && option != "" && name[len(name)-1] == option[len(option)-1] {
		name, option = name[:len(name)-1], option[:len(option)-1]
	}
	swapped := len(name) == 2 && len(option) == 2 && name[0] == option[1] && name[1] == option[0]
	return swapped || max(len(name), len(option)) <= 1
}

// ParameterNames lists the names in a URL's query, as far as they are safe to show.
func ParameterNames(u *url.URL) (names []string) {
	for item := range strings.SplitSeq(u.RawQuery, "&") {
		if name, value, _ := strings.Cut(item, "="); plainName.MatchString(name) && strings.Trim(value, "=") != "" {
			names = append(names, name)
		}
	}
	return names
}

// UnknownOptions returns a remark, to follow a service's refusal, on the parameters that were sent to it
// because Cairn does not know them. It is empty if there are none, and never holds a value.
func (e Endpoint) UnknownOptions() string {
	names := ParameterNames(e.URL)
	if len(names) == 0 {
		return ""
	}
	return fmt.Sprintf("; the URL's %q went to the server, since the only options are %s",
		names, strings.Join(slices.Sorted(maps.Keys(e.Options)), " and "))
}

// ReadOptionFile reads a file that an option names. It refuses a device or a
// pipe, which may never end or never open, and a file of over 1 MiB.
func ReadOptionFile(path string) ([]byte, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s is not a regular file", path)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(file, maxOptionFile+1))
	if len(content) > maxOptionFile {
		return nil, fmt.Errorf("%s is over the limit of %d bytes", path, maxOptionFile)
	}
	return content, err
}

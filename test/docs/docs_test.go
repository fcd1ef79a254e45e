package docs_test

import (
	"encoding/json"
	"io/fs"
	"os"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/evm"
)

func repository() fs.FS { return os.DirFS("../..") }

func read(t *testing.T, name string) string {
	text, err := fs.ReadFile(repository(), name)
	require.NoError(t, err)
	return string(text)
}

// matches returns the first group of each match.
func matches(pattern, text string) (groups []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		groups = append(groups, match[1])
	}
	return groups
}

func pages(t *testing.T) []string {
	names, err := fs.Glob(repository(), "docs/*.md")
	require.NoError(t, err)
	return append(names, "README.md", "fixtures/README.md")
}

func TestEveryLinkLeadsSomewhere(t *testing.T) {
	notInAnchor := regexp.MustCompile(`[^\pL\pN -]`)
	for _, page := range pages(t) {
		for _, link := range matches(`\]\(([^):]+)\)`, read(t, page)) {
			file, anchor, _ := strings.Cut(link, "#")
			target := page
			if file != "" {
				target = path.Join(path.Dir(page), file)
			}
			anchors := []string{""}
			for _, heading := range matches(`(?m)^#+ (.*)`, read(t, target)) {
				words := notInAnchor.ReplaceAllString(strings.ToLower(heading), "")
				anchors = append(anchors, strings.ReplaceAll(words, " ", "-"))
			}
			assert.True(t, slices.Contains(anchors, anchor), "%s links to %s", page, link)
		}
		assert.True(t, !strings.HasPrefix(page, "docs/") || strings.Contains(read(t, "README.md"), "("+page+")"),
			"the README does not link to %s", page)
	}
}

func TestOnlyThePageForContributorsNamesTheirData(t *testing.T) {
	for _, page := range pages(t) {
		assert.Equal(t, page == "docs/testing.md", strings.Contains(read(t, page), "../shared"), page)
	}
}

func TestEveryKeyOfTheDeploymentFileIsListed(t *testing.T) {
	var keys []string
	for field := range reflect.TypeFor[evm.Deployment]().Fields() {
		key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		keys = append(keys, key)
	}
	_, table, _ := strings.Cut(read(t, "docs/commands.md"), "## The deployment file")
	require.ElementsMatch(t, keys, matches("(?m)^\\| `(\\w+)` \\|", table))
}

// reportedMetrics returns the names that the program's source gives to the methods of monitor.Metrics.
func reportedMetrics(t *testing.T) (names []string) {
	for _, folder := range []string{"cmd", "internal"} {
		require.NoError(t, fs.WalkDir(repository(), folder, func(name string, _ fs.DirEntry, err error) error {
			if err == nil && strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go") {
				names = append(names, matches(`\.(?:Gauge|Counter|Flag)\(\s*"(cairn_\w+)"`, read(t, name))...)
			}
			return err
		}))
	}
	return names
}

func TestEveryMetricIsListed(t *testing.T) {
	require.ElementsMatch(t, reportedMetrics(t), matches("(?m)^\\| `(cairn_\\w+)` \\|", read(t, "docs/metrics.md")))
}

// A query for a metric that nothing reports is no error to Prometheus: its alert just never fires.
func TestTheRulesAndTheDashboardNameOnlyReportedMetrics(t *testing.T) {
	require.True(t, json.Valid([]byte(read(t, "packaging/dashboard.json"))))
	for _, file := range []string{"packaging/alerts.yml", "packaging/dashboard.json"} {
		names := matches(`\b(cairn_\w+)`, read(t, file))
		require.NotEmpty(t, names, file)
		assert.Subset(t, reportedMetrics(t), names, file)
	}
}

package monitor_test

import (
	"encoding/json"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// reportedMetrics returns the names that the program's source gives to the methods of monitor.Metrics.
func reportedMetrics(t *testing.T, repository fs.FS) map[string]bool {
	report := regexp.MustCompile(`\.(?:Gauge|Counter|Flag)\(\s*"(cairn_\w+)"`)
	names := map[string]bool{}
	for _, folder := range []string{"cmd", "internal"} {
		require.NoError(t, fs.WalkDir(repository, folder, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
				return err
			}
			source, err := fs.ReadFile(repository, path)
			for _, match := range report.FindAllSubmatch(source, -1) {
				names[string(match[1])] = true
			}
			return err
		}))
	}
	return names
}

// A query for a metric that nothing reports is no error to Prometheus: its alert just never fires.
func TestTheRulesAndTheDashboardNameOnlyReportedMetrics(t *testing.T) {
	repository := os.DirFS("../../..")
	reported := reportedMetrics(t, repository)
	for _, file := range []string{"packaging/alerts.yml", "packaging/dashboard.json"} {
		text, err := fs.ReadFile(repository, file)
		require.NoError(t, err)
		require.True(t, !strings.HasSuffix(file, ".json") || json.Valid(text), "%s is not JSON", file)
		names := regexp.MustCompile(`\bcairn_\w+`).FindAllString(string(text), -1)
		require.NotEmpty(t, names, file)
		for _, name := range names {
			assert.True(t, reported[name], "%s names %s, which nothing reports", file, name)
		}
	}
}

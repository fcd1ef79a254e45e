package testkit

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

// Frozen returns a sample that a release left in test/testdata. With
// CAIRNTEST_FREEZE set, one that is missing is made. None is ever replaced.
func Frozen(t testing.TB, name string, sample func() []byte) []byte {
	t.Helper()
	path := filepath.Join(Root(), "test", "testdata", name)
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) && os.Getenv("CAIRNTEST_FREEZE") != "" {
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
		require.NoError(t, os.WriteFile(path, sample(), 0o644))
	}
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return data
}

// KeepsShape requires some JSON to have every field of a frozen sample, with the same type.
func KeepsShape(t testing.TB, name string, current []byte) {
	t.Helper()
	sample := Frozen(t, name, func() []byte { return current })
	var released, today any
	require.NoError(t, json.Unmarshal(sample, &released))
	require.NoError(t, json.Unmarshal(current, &today))
	require.Subset(t, shape(today, "", nil), shape(released, "", nil), name)
}

// shape appends the path and type of each value to a list. A list's items share a path.
func shape(value any, path string, list []string) []string {
	switch v := value.(type) {
	case map[string]any:
		for key, inner := range v {
			list = shape(inner, path+"."+key, list)
		}
	case []any:
		for _, inner := range v {
			list = shape(inner, path+"[]", list)
		}
	}
	return append(list, fmt.Sprintf("%s %T", path, value))
}

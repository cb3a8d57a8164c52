package testcases

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/stretchr/testify/require"
)

// Shared finds files in the folder of test data beside the repository, and skips the test if there are none.
func Shared(t testing.TB, pattern string) []string {
	t.Helper()
	_, here, _, _ := runtime.Caller(0)
	files, err := filepath.Glob(filepath.Join(filepath.Dir(here), "../../../../shared", pattern))
	require.NoError(t, err)
	if len(files) == 0 {
		t.Skip("there is no ../shared/" + pattern)
	}
	return files
}

// SharedInstances returns the JSON of each reference case and benchmark network in that folder.
func SharedInstances(t testing.TB) (all [][]byte) {
	t.Helper()
	for _, file := range append(Shared(t, "cases/*.jsonl"), Shared(t, "bench/*.json")...) {
		data, err := os.ReadFile(file)
		require.NoError(t, err)
		if filepath.Ext(file) == ".json" {
			all = append(all, data)
			continue
		}
		for line := range bytes.Lines(data) {
			var c struct{ Instance json.RawMessage }
			require.NoError(t, json.Unmarshal(line, &c))
			all = append(all, c.Instance)
		}
	}
	return all
}

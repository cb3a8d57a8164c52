// Package internal_test holds the rules of docs/architecture.md on what may import what.
package internal_test

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// layers lists the folders from the bottom up. A package may import those of its own entry and
// of earlier ones. Its entry is the longest that its path begins with.
var layers = []string{
	"core/model", "core/verify", "internal/problem", "internal/codec",
	"internal/solver/trace", "internal/render", "internal/solver", "internal/solver/engine",
	"internal/solver/alternative", "internal/solver/weak", "internal/solver/worst",
	"internal/reduction", "core", "assets", "docs", "internal/site", "web/internal", "web/internal/app", "web/internal/view", "web",
	"wasm", "cmd", "internal/tools",
}

// barred lists the imports that the order of the layers would allow, but that tie unrelated jobs together.
var barred = map[string][]string{
	"internal/render":    {"internal/codec"},
	"internal/solver":    {"internal/codec", "internal/render"},
	"internal/problem":   {"core/verify"},
	"internal/reduction": {"internal/codec"},
}

func within(path, folder string) bool { return strings.HasPrefix(path+"/", folder+"/") }

func layer(path string) int {
	best := -1
	for i, folder := range layers {
		if within(path, folder) && (best < 0 || len(folder) > len(layers[best])) {
			best = i
		}
	}
	return best
}

func TestImportsRunOneWay(t *testing.T) {
	for _, target := range [][]string{nil, {"GOOS=js", "GOARCH=wasm"}} {
		list := exec.Command("go", "list", "-f", `{{if .GoFiles}}{{.ImportPath}} {{join .Imports " "}}{{end}}`, "wellspring/...")
		list.Env = append(os.Environ(), target...)
		out, err := list.Output()
		require.NoError(t, err)
		for line := range strings.Lines(string(out)) {
			paths := strings.Fields(line)
			from := strings.TrimPrefix(paths[0], "wellspring/")
			require.NotEqual(t, -1, layer(from), "%s is in no layer", from)
			for _, path := range paths[1:] {
				if to, ours := strings.CutPrefix(path, "wellspring/"); ours {
					assert.True(t, allowed(from, to), "%s must not import %s", from, to)
				}
			}
		}
	}
}

func allowed(from, to string) bool {
	for folder, others := range barred {
		if within(from, folder) && slices.ContainsFunc(others, func(other string) bool { return within(to, other) }) {
			return false
		}
	}
	return layer(to) <= layer(from)
}

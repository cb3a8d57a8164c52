package format_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/tools/testcases"
)

func read(t testing.TB, data []byte) *model.Instance {
	in, _, err := format.Read(data)
	require.NoError(t, err)
	return in
}

func TestPublishedNetworks(t *testing.T) {
	counts := testcases.Shared(t, "networks/counts.tsv")[0]
	for _, row := range strings.Split(strings.TrimSpace(string(readFile(t, counts))), "\n")[1:] {
		cells := strings.Split(row, "\t")
		data := readFile(t, filepath.Join(filepath.Dir(counts), cells[0]))
		in := read(t, data)
		edges, placed := 0, 0
		for _, e := range in.Edges {
			edges += e.Count
		}
		for _, n := range in.Nodes {
			if n.Placed {
				placed++
			}
		}
		assert.Equal(t, row, fmt.Sprintf("%s\t%d\t%d", cells[0], len(in.Nodes), edges))

		located := bytes.Count(data, []byte(`"pos"`)) + bytes.Count(data, []byte(" lat ")) + bytes.Count(data, []byte(" Latitude "))
		if twin, found := strings.CutSuffix(cells[0], ".graphml"); found {
			located = bytes.Count(readFile(t, filepath.Join(filepath.Dir(counts), twin+".gml")), []byte(" Latitude "))
		}
		assert.Equal(t, located, placed, cells[0])
	}
}

func TestNorthIsUp(t *testing.T) {
	for _, file := range testcases.Shared(t, "networks/topohub/germany50.*") {
		at := map[string]model.Node{}
		for _, n := range read(t, readFile(t, file)).Nodes {
			at[n.Name()] = n
		}
		assert.Less(t, at["Hamburg"].Y, at["Muenchen"].Y, file)
		assert.Less(t, at["Aachen"].X, at["Berlin"].X, file)
	}
}

func TestSharedInstances(t *testing.T) {
	check := func(data []byte) {
		var plain struct{ Nodes, Edges, Demands []struct{} }
		require.NoError(t, json.Unmarshal(data, &plain))
		in := read(t, data)
		require.Equal(t, []int{len(plain.Nodes), len(plain.Edges), len(plain.Demands)}, []int{len(in.Nodes), len(in.Edges), len(in.Demands)})
	}
	for _, data := range testcases.SharedInstances(t) {
		check(data)
	}
}

func TestFiftyNodesFitAChatMessage(t *testing.T) {
	data := readFile(t, testcases.Shared(t, "bench/germany50.json")[0])
	link, err := format.Link(read(t, data), "")
	require.NoError(t, err)
	assert.LessOrEqual(t, len(link), 2000)
	t.Log(len(link), "characters")
}

func TestPublicBenchmarksOpenWithTheirSizes(t *testing.T) {
	for _, file := range testcases.Shared(t, "public/*/*[0-9].*") {
		data := readFile(t, file)
		in := read(t, data)
		if filepath.Ext(file) == ".txt" {
			var elements, sets int
			_, err := fmt.Fscan(bytes.NewReader(data), &elements, &sets)
			require.NoError(t, err)
			assert.Len(t, in.Nodes, elements+sets, file)
			continue
		}
		assert.Equal(t, []int{bytes.Count(data, []byte("\nE ")), bytes.Count(data, []byte("\nT ")) - 1}, []int{len(in.Candidates), len(in.Demands)}, file)
	}
}

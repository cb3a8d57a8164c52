package table_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/table"
	"wellspring/internal/codec/text"
)

func parse(t *testing.T, source string) *model.Instance {
	in, err := text.Parse("problem: source-location\n" + source)
	require.NoError(t, err)
	return in
}

func TestMerge(t *testing.T) {
	const a, b, edge = "a \"Old mill\" cost=3 at 1,2\n", "b\n", "a -- b\n"
	for _, c := range []struct {
		kind                 table.Kind
		pasted, want, report string
	}{
		{table.Nodes, "a\t\t\t2\r\nc\tWell\t2,5\t∞\t1\t2\r\n", "a \"Old mill\" cost=3 q=2 at 1,2\nb\nc \"Well\" cost=2.5 p=1 d=2\n" + edge, "Updated 1 row; added 1 node."},
		{table.Nodes, "Name\tDemand\nOld mill\t2", "a \"Old mill\" cost=3 d=2 at 1,2\n" + b + edge, "Updated 1 row."},
		{table.Nodes, "New York\nBoston\n", a + b + "\"New York\"\nBoston\n" + edge, "Added 2 nodes."},
		{table.Nodes, "Aix-en\nBaden-Baden\n", a + b + "Aix-en\nBaden-Baden\n" + edge, "Added 2 nodes."},
		{table.Nodes, "from\tto\nb\tc", a + b + edge + "b -- c", "Added 1 node and 1 edge."},
		{table.Edges, "b\ta\t2\na\tb\t3", a + b + "a -- b x2\na -- b x3", "Updated 1 row; added 1 edge."},
		{table.Edges, "Old mill,c", a + b + edge + "a -- c", "Added 1 node and 1 edge."},
		{table.Candidates, "a\tb\t2\t4.5", a + b + edge + "candidate a -- b x2 cost=4.5", "Added 1 candidate."},
		{table.Demands, "From\tTo\tPaths r\na\tb\t2", a + b + edge + "demand a -- b r=2", "Added 1 demand."},
	} {
		before := parse(t, a+b+edge)
		got, report, err := table.Merge(before, c.pasted, c.kind)
		require.NoError(t, err, c.pasted)
		assert.Equal(t, text.Print(parse(t, c.want)), text.Print(got), c.pasted)
		assert.Equal(t, c.report, report[0], c.pasted)
		assert.Equal(t, parse(t, a+b+edge), before)
	}
}

func TestMergeRefuses(t *testing.T) {
	for pasted, want := range map[string]string{
		"\n\n":             "there is nothing to paste",
		"\"a":              "line 1, column 1: this quote is never closed",
		"a\t\t1\nb\t\t-1":  `line 2, column 4: cost of node "b": "-1" is negative`,
		"a\tMill\na\tFarm": `line 2, column 1: duplicate id "a"`,
	} {
		_, _, err := table.Merge(model.New(), pasted, table.Nodes)
		assert.ErrorContains(t, err, want)
	}
}

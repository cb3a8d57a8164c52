package format_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
)

// A shape spells out a file of any size. Its node has one number, and its edge two.
type shape struct{ head, node, middle, edge, tail string }

var shapes = map[string]shape{
	"JSON":    {`{"nodes":[{"id":0}`, `,{"id":%d}`, `],"edges":[{"from":0,"to":0}`, `,{"from":%d,"to":%d}`, "]}"},
	"GraphML": {`<graphml><graph><node id="0"/>`, `<node id="%d"/>`, `<edge source="0" target="0"/>`, `<edge source="%d" target="%d"/>`, "</graph></graphml>"},
	"GML":     {"graph[node[id 0]", "node[id %d]", "edge[source 0 target 0]", "edge[source %d target %d]", "]"},
	"DOT":     {"graph{0;", "%d;", "0--0;", "%d--%d;", "}"},
	"table":   {"from,to\n0\n", "%d\n", "0,0\n", "%d,%d\n", ""},
	"GEXF":    {`<gexf><graph><node id="0"/>`, `<node id="%d"/>`, `<edge source="0" target="0"/>`, `<edge source="%d" target="%d"/>`, "</graph></gexf>"},
	"EPANET":  {"[TANKS]\n0\n", "%d\n", "[PIPES]\np 0 0\n", "p %d %d\n", ""},
	"SNDlib":  {"NODES (\n0\n", "%d\n", ")\nLINKS (\nl (0 0)\n", "l (%d %d)\n", ")"},
	"text":    {"directed: no\n0\n", "%d\n", "0 -- 0\n", "%d -- %d\n", ""},
}

func (s shape) file(nodes, edges int) []byte {
	data := []byte(s.head)
	for v := 1; v < nodes; v++ {
		data = fmt.Appendf(data, s.node, v)
	}
	data = append(data, s.middle...)
	for e := 1; e < edges; e++ {
		data = fmt.Appendf(data, s.edge, e%10, e%97) // short, so that each format stays within MaxBytes
	}
	return append(data, s.tail...)
}

func TestTheLimitOnNodes(t *testing.T) {
	for name, s := range shapes {
		_, _, err := format.Read(s.file(model.MaxNodes+1, 1))
		assert.Regexp(t, "^"+name+`: line \d+, column \d+: there are more nodes than the limit of 200000$`, err)
	}
	assert.Len(t, read(t, shapes["DOT"].file(model.MaxNodes, 1)).Nodes, model.MaxNodes)
}

func TestTheLimitOnEdges(t *testing.T) {
	complete := "~?^P" + strings.Repeat("~", 2001*2000/2/6) // 2,001 nodes
	_, _, err := format.Read([]byte(complete))
	assert.ErrorContains(t, err, "there are more edges than the limit of 2000000")
}

func TestTheLimitOnBytes(t *testing.T) {
	_, _, err := format.Read(make([]byte, format.MaxBytes+1))
	assert.EqualError(t, err, "the input is larger than the limit of 64 MB")
}

func TestTheLimitOnNesting(t *testing.T) {
	for _, c := range []struct {
		head, opener, closer, tail string
		depth                      int // of head
	}{
		{`{"links":[],"x":`, "[", "]", "}", 1},
		{"<graphml><graph>", "<x>", "</x>", "</graph></graphml>", 2},
		{"graph [", " x [", "]", "]", 1},
		{"graph {", "{", "}", "}", 1},
	} {
		nested := func(depth int) error {
			_, _, err := format.Read([]byte(c.head + strings.Repeat(c.opener, depth-c.depth) + strings.Repeat(c.closer, depth-c.depth) + c.tail))
			return err
		}
		assert.NoError(t, nested(100), c.head)
		assert.ErrorContains(t, nested(101), "the nesting is deeper than the limit of 100", c.head)
	}
}

func TestTheLimitOnAttributes(t *testing.T) {
	for _, c := range [][3]string{
		{`{"links":[],"nodes":[{"id":0`, `,"z":1`, "}]}"},
		{`<graphml><graph><node id="a">`, "<data/>", "</node></graph></graphml>"},
		{`<graphml><graph><node id="a"`, ` z=">"`, "/></graph></graphml>"},
		{"graph [ node [ id 0", " z 1", "]]"},
		{"graph { a [", " z=1", "]}"},
		{"from,to", ",z", "\na,b\n"},
	} {
		_, _, err := format.Read([]byte(c[0] + strings.Repeat(c[1], 1<<14+1) + c[2]))
		assert.ErrorContains(t, err, "in one place than the limit of 16384", c[0])
	}
}

func TestSmallInputsThatExpand(t *testing.T) {
	series := func(pattern string, n int) string {
		var out strings.Builder
		for i := range n {
			fmt.Fprintf(&out, pattern, i)
		}
		return out.String()
	}
	group, long := "{"+series("%d ", 2000)+"}", strings.Repeat("1", 1<<20)
	for _, c := range []struct{ input, want string }{
		{"graph {" + group + "--" + group + "}", "this statement expands to 4000000 edges"},
		{"graph { node [label=" + long + "]" + group + "}", "expand to more than the limit"},
		{
			`<graphml><key id="label" for="node"><default>` + long + "</default></key><graph>" + series(`<node id="%d"/>`, 2000) + "</graph></graphml>",
			"expand to more than the limit",
		},
		{"candidate " + series("%d -- ", 2000) + "a cost=1." + strings.Repeat("0", 1<<20), "expand to more than the limit"},
		{"candidates: any\n" + series("%d\n", 2001), `"candidates": "any" on 2001 nodes offers 2001000 edges`},
		{"p edge 200001 0", "more nodes than the limit"},
		{"*Vertices 2000000000", "more nodes than the limit"},
		{"%%MatrixMarket matrix array real general\n150000 150001", "more nodes than the limit"},
		{"*Vertices 2\n*Arcslist\n" + strings.Repeat("1"+strings.Repeat(" 2", 1000)+"\n", 2001), "more edges than the limit"},
		{series("from,to,x%d\n", 101), "more tables than the limit of 100"},
	} {
		_, _, err := format.Read([]byte(c.input))
		assert.ErrorContains(t, err, c.want)
	}
}

func BenchmarkReadAtTheLimits(b *testing.B) {
	for _, name := range slices.Sorted(maps.Keys(shapes)) {
		data := shapes[name].file(model.MaxNodes, model.MaxEdges)
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			for b.Loop() {
				require.Equal(b, model.MaxEdges, len(read(b, data).Edges)) //nolint:testifylint // Len would print every edge
			}
		})
	}
}

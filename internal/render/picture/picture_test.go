package picture

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
)

// awkward lists names that mean something to XML or TeX, and how each is shown.
var awkward = []struct{ name, shown, tex string }{
	{`</text><script>`, "", `{$<$}/text{$>$}{$<$}script{$>$}`},
	{`"R&D's" &amp; ]]>`, "", `\UseTextSymbol{T1}{\textquotedbl}R{\&}D{\textquotesingle}s\UseTextSymbol{T1}{\textquotedbl} {\&}amp; ]]{$>$}`},
	{`100% %s #1 $x_2^3$`, "", `100{\%} {\%}s {\#}1 {\$}x{\_}2{\textasciicircum}3{\$}`},
	{`\input{x}\\ ~}`, "", `{$\backslash$}input{$\{$}x{$\}$}{$\backslash$}{$\backslash$} {\textasciitilde}{$\}$}`},
	{`=SUM(A1) a--b`, "", `=SUM(A1) a{-}{-}b`},
	{"nul\x00 line\nend\x1b\u2028\uffff", "nul line end", `nul line end`},
	{"not UTF-8: \xff", "not UTF-8: \ufffd", `not UTF{-}8: [U+FFFD]`},
	{"Łódź Gdańsk Ząb ß", "", `{\L}\'{o}d\'{z} Gda\'{n}sk Z\UseTextAccent{T1}{\k}{a}b {\ss}`},
	{"e\u0301 κ ∞ 東京 🙂", "", `\'{e} {$\kappa$} {$\infty$} [U+6771][U+4EAC] [U+1F642]`},
}

// awkwardInput is a path through nodes with the awkward names, with something of every style on it.
func awkwardInput() scene.Input {
	in := model.New()
	in.Directed = true
	for v, a := range awkward {
		n := model.NewNode(strconv.Itoa(v))
		n.Label, n.D, n.X, n.Y = a.name, v%3, float64(v%3*260), float64(v/3*150)
		in.Nodes = append(in.Nodes, n)
		in.Edges = append(in.Edges, model.Edge{From: max(v-1, 0), To: v, Count: 1 + v%2})
	}
	frame := &trace.Frame{
		Held:    []problem.Buy{{Item: problem.NodeItem(0), Count: 1}},
		Gains:   []trace.Gain{{Item: problem.NodeItem(4), Gain: 3, Cost: 2}},
		Regions: []problem.Biset{{Inner: []int{7, 8}, Boundary: []int{6}}},
		Paths:   []trace.Path{{Demand: 1, Nodes: []int{0, 1}, Hops: []trace.Hop{{Edge: 1}}}},
	}
	return scene.Input{Instance: in, Frame: frame, Camera: scene.Fit(in, frame, 900, 700), Time: 1}
}

// element is an XML element.
type element struct {
	XMLName  xml.Name
	Attrs    []xml.Attr `xml:",any,attr"`
	Text     string     `xml:",chardata"`
	Children []element  `xml:",any"`
}

func parse(t *testing.T, document []byte) (root element) {
	t.Helper()
	require.NoError(t, xml.Unmarshal(document, &root))
	return root
}

func (e element) attr(name string) string {
	for _, a := range e.Attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// all lists the elements of a name within e.
func (e element) all(name string) (found []element) {
	for _, child := range e.Children {
		if child.XMLName.Local == name {
			found = append(found, child)
		}
		found = append(found, child.all(name)...)
	}
	return found
}

func (e element) texts() (texts []string) {
	for _, text := range e.all("text") {
		texts = append(texts, text.Text)
	}
	return texts
}

func assertAwkwardNames(t *testing.T, document element) {
	t.Helper()
	assert.Empty(t, document.all("script"))
	for _, a := range awkward {
		if a.shown == "" {
			a.shown = a.name
		}
		assert.Contains(t, document.texts(), a.shown)
	}
}

func TestSVGHoldsTheSceneAndKeepsTextAsText(t *testing.T) {
	var out bytes.Buffer
	s := new(scene.Builder).Build(awkwardInput())
	require.NoError(t, SVG(&out, s))
	svg := parse(t, out.Bytes())
	assertAwkwardNames(t, svg)
	assert.Equal(t, "0 0 900 700", svg.attr("viewBox"))
	paths := svg.all("path")
	require.Len(t, paths, len(s.Batches))
	for i, b := range s.Batches {
		assert.Equal(t, string(b.AppendSVG(nil)), paths[i].attr("d"))
		assert.Equal(t, b.Gap > 0, paths[i].attr("stroke-dasharray") != "")
		assert.Equal(t, b.Fill == 0, paths[i].attr("fill") == "none")
		assert.Equal(t, b.Stroke != 0, strings.HasPrefix(paths[i].attr("stroke"), "#"))
	}
}

func TestAFailedWriteIsReported(t *testing.T) {
	full := errors.New("the disk is full")
	r, w := io.Pipe()
	r.CloseWithError(full)
	s := new(scene.Builder).Build(awkwardInput())
	assert.ErrorIs(t, SVG(w, s), full)
	assert.ErrorIs(t, TikZ(w, s), full)
}

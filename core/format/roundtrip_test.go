package format_test

import (
	"bytes"
	"flag"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"wellspring/core/format"
	"wellspring/core/model"
)

// TestMain seeds the property tests; flags on the command line override it.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// awkward are the pieces of names: what some format or program gives a meaning.
var awkward = []string{
	"a", "b", "0", "1", "007", "1.0", "1e3", "-1", " ", "  ", "\t", "\n", "\r", "\x00", "\x01", "\x1a", "\x7f", "\u00a0", "\u2028", "\ufeff", "\uffff",
	"<", ">", "<b>", "]]>", "&", "&amp;", "&#65;", `"`, "'", "“", "%", `\`, `\n`, `\N`, "=", "=1+1", "+", "-", "@", ",", ";", "|", ":", "#", "//", "/*",
	"[", "]", "{", "}", "(", "--", "->", "→", "```", "ü", "Ж", "水", "🚰", "∞", "inf", "NaN", "null", "NA", "any", "at", "x2",
	"node", "edge", "graph", "G", "demand", "candidate", "setting", "name", "id", "from", "to", "kind", "total", "*Vertices", "#ws1.",
}

func names(least int) *rapid.Generator[string] {
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(awkward), least, 3), func(parts []string) string { return strings.Join(parts, "") })
}

// anyInstance draws a valid instance in which every field may be set, also
// those that its problem does not use.
func anyInstance(t *rapid.T) *model.Instance {
	reals := func(least, most float64) *rapid.Generator[float64] {
		return rapid.OneOf(rapid.SampledFrom([]float64{0, 1, 1.234, 123.456, 1e-9, most}), rapid.Float64Range(least, most))
	}
	var (
		counts = rapid.IntRange(0, model.MaxCount)
		copies = rapid.IntRange(1, model.MaxCount)
		limits = rapid.OneOf(rapid.Just(model.Inf), counts)
		costs  = rapid.OneOf(rapid.Just(math.Inf(1)), reals(0, model.MaxCost))
		places = reals(-model.MaxCoordinate, model.MaxCoordinate)
		forces = rapid.SampledFrom([]model.Force{model.Free, model.ForceIn, model.ForceOut})
	)
	in := &model.Instance{
		Name:         names(0).Draw(t, "name"),
		Problem:      rapid.SampledFrom([]model.Problem{model.SourceLocation, model.Augmentation}).Draw(t, "problem"),
		Directed:     rapid.Bool().Draw(t, "directed"),
		Connectivity: rapid.SampledFrom(model.Connectivities()).Draw(t, "connectivity"),
		Costs:        rapid.SampledFrom([]model.Costs{model.EdgeCosts, model.NodeCosts}).Draw(t, "costs"),
		AnyEdge:      rapid.Bool().Draw(t, "any"),
		AllPairs:     rapid.IntRange(0, 3).Draw(t, "all pairs"),
	}
	for _, id := range rapid.SliceOfNDistinct(names(1), 0, 5, rapid.ID).Draw(t, "ids") {
		n := model.Node{
			ID: id, Label: names(0).Draw(t, "label"), Cost: costs.Draw(t, "cost"),
			Q: limits.Draw(t, "q"), P: limits.Draw(t, "p"), D: counts.Draw(t, "d"), Force: forces.Draw(t, "force"),
		}
		if n.Placed = rapid.Bool().Draw(t, "placed"); n.Placed {
			n.X, n.Y = places.Draw(t, "x"), places.Draw(t, "y")
		}
		if n.Located = n.Placed && rapid.Bool().Draw(t, "located"); n.Located {
			n.Lon, n.Lat = reals(-180, 180).Draw(t, "lon"), rapid.Float64Range(-90, 90).Draw(t, "lat")
		}
		n.InGroup = rapid.Bool().Draw(t, "in group")
		if n.Force == model.ForceIn && math.IsInf(n.Cost, 1) {
			n.Force = model.Free
		}
		if in.Nodes = append(in.Nodes, n); rapid.Bool().Draw(t, "centre") {
			in.Centre = id
		}
	}
	ends := rapid.IntRange(0, max(len(in.Nodes)-1, 0))
	for range rapid.IntRange(0, 2*len(in.Nodes)).Draw(t, "links") {
		from, to := ends.Draw(t, "from"), ends.Draw(t, "to")
		switch kind := rapid.IntRange(0, 2).Draw(t, "kind"); {
		case kind == 1:
			c := model.Candidate{From: from, To: to, Count: copies.Draw(t, "count"), Cost: costs.Draw(t, "cost"), Force: forces.Draw(t, "force")}
			if math.IsInf(c.Cost+in.Nodes[from].Cost+in.Nodes[to].Cost, 1) && c.Force == model.ForceIn {
				c.Force = model.Free
			}
			in.Candidates = append(in.Candidates, c)
		case kind == 2 && from != to:
			in.Demands = append(in.Demands, model.Demand{From: from, To: to, R: counts.Draw(t, "r")})
		default:
			in.Edges = append(in.Edges, model.Edge{From: from, To: to, Count: copies.Draw(t, "count")})
		}
	}
	return in
}

// writers has each way to write an instance that Read reads.
func writers() map[string]func(*model.Instance) (data []byte, lost []string, err error) {
	all := map[string]func(*model.Instance) ([]byte, []string, error){
		"link": func(in *model.Instance) ([]byte, []string, error) {
			link, err := format.Link(in, "")
			return []byte(link), nil, err
		},
	}
	for _, f := range format.Formats() {
		if f != format.LP {
			all[string(f)] = func(in *model.Instance) ([]byte, []string, error) {
				var out bytes.Buffer
				lost, err := format.Write(&out, in, f)
				return out.Bytes(), lost, err
			}
		}
	}
	return all
}

// blurred is the instance with one mark for each character that a format may lose.
func blurred(in *model.Instance) *model.Instance {
	in = in.Clone()
	texts := []*string{&in.Name, &in.Centre}
	for v := range in.Nodes {
		texts = append(texts, &in.Nodes[v].ID, &in.Nodes[v].Label)
	}
	for _, s := range texts {
		*s = strings.Map(func(r rune) rune {
			if r < ' ' && r != '\t' && r != '\n' || r >= 0xfffd && r <= 0xffff {
				return '\ufffd'
			}
			return r
		}, *s)
	}
	return in
}

// requireRoundTrip checks that an instance comes back the same, or that the
// writer says that it lost characters and loses nothing else.
func requireRoundTrip(t require.TestingT, in *model.Instance, writer string) {
	data, lost, err := writers()[writer](in)
	if err != nil { // ids that differ only in such characters
		require.ErrorContains(t, err, "cannot tell")
		require.Error(t, blurred(in).Validate())
		return
	}
	back, _, err := format.Read(data)
	require.NoError(t, err, "%s", data)
	if len(lost) > 0 {
		require.NotEqual(t, in, back, "nothing was lost: %q", lost)
		in, back = blurred(in), blurred(back)
	}
	require.Equal(t, in, back, "%s", data)
}

func TestRoundTrip(t *testing.T) {
	for writer := range writers() {
		t.Run(writer, rapid.MakeCheck(func(t *rapid.T) { requireRoundTrip(t, anyInstance(t), writer) }))
	}
}

func TestWriteRefuses(t *testing.T) {
	in := model.New()
	_, err := format.Write(io.Discard, in, "pdf")
	assert.ErrorContains(t, err, `unknown format "pdf"`)

	in.Nodes = []model.Node{model.NewNode("a\x00"), model.NewNode("a\ufffd")}
	for _, f := range []format.Format{format.GraphML, format.CSV} {
		_, err = format.Write(io.Discard, in, f)
		assert.ErrorContains(t, err, `cannot tell the ids "a\x00" and "a�" apart`)
	}

	in.Nodes[0].ID, in.Edges = strings.Repeat("a", 1<<20), slices.Repeat([]model.Edge{{Count: 1}}, 300)
	_, err = format.Write(io.Discard, in, format.JSON)
	assert.ErrorContains(t, err, "larger than the limit of 512 MB")

	in.Edges = []model.Edge{{From: 0, To: 2, Count: 1}}
	_, err = format.Write(io.Discard, in, format.JSON)
	assert.ErrorContains(t, err, "edge 1")
	_, err = format.Link(in, "")
	assert.ErrorContains(t, err, "edge 1")
}

func TestCSVHoldsNoFormula(t *testing.T) {
	for _, formula := range []string{"=1+1", "+1", "-1", "@A1", " =1", "\t=1"} {
		in := model.New()
		in.Name, in.Nodes = formula, []model.Node{{ID: formula, Label: formula}}
		data, _, err := writers()["csv"](in)
		require.NoError(t, err)
		assert.Equal(t, 3, strings.Count(string(data), "'"+formula), "%s", data)
	}
}

package gadget_test

import (
	"context"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/gadget"
)

// pair is a → b twice over, where b costs 5 and asks for 3.
func pair() *model.Instance {
	in := model.New()
	in.Directed = true
	in.Nodes = []model.Node{model.NewNode("a"), {ID: "b", Label: "Bay", Cost: 5, Q: 2, P: 1, D: 3}}
	in.Edges = []model.Edge{{From: 0, To: 1, Count: 2}}
	return in
}

func apply(text string, in *model.Instance) (*gadget.Image, error) {
	g, err := gadget.Parse(text)
	if err != nil {
		return nil, err
	}
	return g.Apply(context.Background(), in)
}

func TestExpressions(t *testing.T) {
	for text, want := range map[string]float64{
		"1 + 2 * 3 - 4 / 8":                       6.5,
		"k-d(v) + -1 + n * m":                     1,
		"2 × (c(v) − 1)":                          8,
		"min(∞, q(v), 7) + max(p(v), 0.5)":        3,
		"0 * inf":                                 0,
		"1 / 0":                                   math.Inf(1),
		"floor(2.5) + ceil(2.5)":                  5,
		"edges-in(v) + 10 * edges-out(v)":         2,
		"if d(v) ≥ 3 and not kappa then 4 else 0": 4,
		"if undirected or forced(v) then 1 else if pq then 2 else 3": 2,
		"if directed or inf - inf > 0 then 1 else 0":                 1,
	} {
		im, err := apply("for each node v if d(v) > 0\n\tnode v cost = "+text, pair())
		require.NoError(t, err, text)
		assert.Equal(t, []float64{want}, []float64{im.Instance.Nodes[0].Cost}, text)
	}
}

// faults pairs texts with what is said of them, when applied to pair.
var faults = [][2]string{
	{"# nothing", `line 1, column 1: the text is empty`},
	{"nod s", `line 1, column 1: expected title, about, from, needs,`},
	{"node s cost 1", `line 1, column 13: expected "=", found "1"`},
	{"node s cost =", `line 1, column 14: expected a value, found the end of the line`},
	{"node s d = 1 q = 1", `line 1, column 14: expected the end of the line, found "q"`},
	{"node s d = 1, d = 2", `line 1, column 15: d is set twice`},
	{"node s size = 1", `line 1, column 8: expected cost, c, q, p, d or forced, found "size"`},
	{"node s d = d", `line 1, column 12: say whose d is meant`},
	{"node s d = x", `line 1, column 12: "x" is not a known name`},
	{"node s d = exec(1)", `line 1, column 12: "exec" is not a known function`},
	{"node s d = d(1)", `line 1, column 14: a number has no d`},
	{"node s d = directed", `line 1, column 12: expected a number, found a condition`},
	{"node s if 1", `line 1, column 11: expected a condition, found a number`},
	{"node ∞ ; x", `line 1, column 8: ';' has no meaning here`},
	{"node k", `line 1, column 6: "k" is a word of the language`},
	{"node v.in", `line 1, column 6: "v" is not a known name; a "for each" above`},
	{`title "open`, `line 1, column 7: this quotation mark is never closed`},
	{"node s\n  node t", `line 2, column 3: this line does not line up`},
	{"  node s\nnode t", `line 2, column 1: this line starts left of the first line`},
	{"for each node v\nnode v", `line 1, column 1: indent the lines`},
	{"for each vertex v\n node v", `line 1, column 10: expected node, edge, candidate, demand, neighbour, pair or a range`},
	{"for each edge u -> v\n node u", `line 1, column 17: name the edge and its ends`},
	{"for each edge e: u -> u\n node u", `line 1, column 23: the name "u" is already in use`},
	{"for each node v\n node v.in\n edge v.in -> v.ot", `line 3, column 15: no line makes the node v.ot`},
	{"copy 1", `line 1, column 6: expected the node, edge, candidate or demand of a "for each"`},
	{"node s\nnode s", `line 2, column 6: the node "s" is made twice`},
	{"node s if k = 0\nedge s -> s", `line 2, column 6: the node "s" was never made`},
	{"node s d = inf - inf", `line 1, column 16: ∞ - ∞ has no value`},
	{"node s cost = 0 - 1", `line 1, column 15: the cost is -1`},
	{"node s[1/2]", `line 1, column 6: the index is 0.5`},
	{"for each node v\n node v d = d(v) / 2", `line 2, column 13: d is 1.5; it must be a whole number from 0 to 10000 (at node "Bay")`},
	{"for each node v\n node v\n edge v -> v count = q(v)", `line 3, column 22: count is ∞; bound it`},
	{"node s\ncandidate s -> s", `line 2, column 1: source location has no candidates`},
	{"makes augmentation\nnode s\ndemand s -> s", `line 3, column 1: a demand needs two different nodes`},
	{"makes augmentation\nfor each node v\n node v\n map v <=> v", `line 4, column 12: the image buys candidates, not nodes`},
	{"node s cost = c(centre)", `line 1, column 17: the instance has no centre`},
	{"claims between 2 and 1", `line 1, column 8: a claim needs finite factors`},
	{"for each i from 1 to inf\n node s[i]", `line 1, column 1: this loop would repeat its lines too often`},
	{"for each i from 1 to 300000\n node s[i]", `line 2, column 7: the image would have more than 200000 nodes`},
	{"node s\nfor each i from 1 to 100000\n for each j from 1 to 100000\n  edge s -> s", `line 4, column 3: the image would have more than 2000000 edges`},
	{"for each i from 1 to 100000\n node " + strings.Repeat("s", 9000) + "[i]", `line 2, column 7: the names of the image's nodes would take more than 64 MB`},
	{"node s d = " + strings.Repeat("(", 200), `line 1, column 112: the expression is nested more than 100 deep`},
	{"node s d = " + strings.Repeat("1+", 600), `the line has more than 1000 words and signs`},
	{strings.Repeat("#", gadget.MaxText+1), `more than the limit of 65536`},
	{nested(101), `line 101, column 101: loops are nested more than 100 deep`},
	{nested(60), `line 1, column 1: this loop would repeat its lines too often`},
}

func nested(depth int) string {
	var text strings.Builder
	for i := range depth {
		text.WriteString(strings.Repeat(" ", i) + "for each node v" + strconv.Itoa(i) + "\n")
	}
	return text.String() + strings.Repeat(" ", depth) + "node s if k = 0"
}

func TestFaultsNameTheirPlace(t *testing.T) {
	for _, fault := range faults {
		_, err := apply(fault[0], pair())
		var located *gadget.Error
		require.ErrorAs(t, err, &located, fault[1])
		assert.Contains(t, err.Error(), fault[1])
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]gadget.RefusalError{
		"needs min(k, 9) <= 1":                     {Why: "It needs: min(k, 9) <= 1."},
		`needs kappa "No." first a-based-k`:        {Why: "No.", First: "a-based-k"},
		"for each node v\n needs d(v) = 0 \"No.\"": {Why: `No. See node "Bay".`},
	} {
		_, err := apply(text, pair())
		assert.Equal(t, &want, err)
	}
}

const subdivide = "\uFEFF" + `
claims within 2 apart from 1
for each edge e: u -> v
  edge u -> e.mid[1]  count = count(e)  # before its ends are made
  for each i from 1 to 2
    node e.mid[i]  q = i
  edge u -> v  count = 0
for each node v
  copy v
  map v <=> v
  claims between 1/2 and 1
node b  forced = true`

func TestImage(t *testing.T) {
	in := pair()
	in.Nodes[0].Force, in.Nodes[1].Force = model.ForceOut, model.ForceIn
	im, err := apply(strings.ReplaceAll(subdivide, "\n", "\r\n"), in)
	require.NoError(t, err)
	assert.Equal(t, []model.Node{
		{ID: "a-b.mid[1]", Label: "a-Bay.mid[1]", Cost: 1, Q: 1, P: model.Inf},
		{ID: "a-b.mid[2]", Label: "a-Bay.mid[2]", Cost: 1, Q: 2, P: model.Inf},
		{ID: "a", Cost: math.Inf(1), Q: model.Inf, P: model.Inf},
		in.Nodes[1],
		{ID: "b~2", Cost: 1, Q: model.Inf, P: model.Inf, Force: model.ForceIn},
	}, im.Instance.Nodes)
	assert.Equal(t, []model.Edge{{From: 2, To: 0, Count: 2}}, im.Instance.Edges)
	edge := gadget.Element{Kind: gadget.Edge}
	assert.Equal(t, []gadget.Element{edge, edge, {Kind: gadget.Node}, {Kind: gadget.Node, Index: 1}, {}}, im.Origins[gadget.Node])
	assert.Equal(t, gadget.Claim{Low: 0.5, High: 2, Fee: 1}, im.Claim)

	source := func(v int) []problem.Buy { return []problem.Buy{{Item: problem.NodeItem(v), Count: 1}} }
	assert.Equal(t, source(3), im.Forward(source(1)))
	assert.Equal(t, source(1), im.Back(source(3)))
	assert.Empty(t, im.Back(source(0)))
}

func TestCancel(t *testing.T) {
	g, err := gadget.Parse("for each i from 1 to 100000\n node s[i]")
	require.NoError(t, err)
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, err = g.Apply(ctx, pair())
	assert.ErrorIs(t, err, context.Canceled)
}

package vdom

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

func build(t *testing.T, view g.Node) *Node {
	t.Helper()
	tree, err := Build(view)
	require.NoError(t, err)
	return tree
}

func TestTextAndValuesStayText(t *testing.T) {
	const hostile = `<b x="1">&amp; 'a'</b>`
	p := build(t, h.P(h.Title(hostile), h.Disabled(), g.Text(hostile))).Children[0]
	require.Len(t, p.Children, 1)
	require.Equal(t, hostile, p.Text())
	title, _ := p.Attr("title")
	require.Equal(t, hostile, title)
	_, disabled := p.Attr("disabled")
	require.True(t, disabled)
}

func TestHandlersReachTheirElements(t *testing.T) {
	clicked := ""
	click := func(name string) g.Node { return OnClick(func() { clicked += name }) }
	tree := build(t, h.Div(h.Span(), h.Input(click("b")), h.Button(click("c")), click("a")))
	tree.Walk(func(n *Node) {
		if n.On.Click != nil {
			clicked += n.Tag + ":"
			n.On.Click()
		}
	})
	require.Equal(t, "div:ainput:bbutton:c", clicked)
}

func TestAnElementSurvivesSiblingsComingAndGoing(t *testing.T) {
	field := h.Input(h.ID("field"))
	old := build(t, h.Div(h.P(h.Class("note")), field, h.Span()))
	next := build(t, h.Div(h.Span(), field))
	for _, p := range Diff(old, next) {
		require.NotEqual(t, "input", p.Node.Tag)
	}
}

func TestPatchesLeadToTheNextTree(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		old, next := build(t, randomView(rng, 3)), build(t, randomView(rng, 3))
		for _, p := range Diff(old, next) {
			apply(old, p)
		}
		require.Equal(t, describe(next), describe(old))
	}
}

func randomView(rng *rand.Rand, depth int) g.Node {
	var parts g.Group
	for _, name := range []string{"id", "class", "title"} {
		parts = append(parts, g.If(rng.IntN(3) == 0, g.Attr(name, fmt.Sprint(rng.IntN(2)))))
	}
	for range rng.IntN(depth*2 + 1) {
		if rng.IntN(4) == 0 {
			parts = append(parts, g.Text(fmt.Sprint(rng.IntN(3))))
		} else {
			parts = append(parts, randomView(rng, depth-1))
		}
	}
	return g.El([]string{"div", "span"}[rng.IntN(2)], parts)
}

func apply(root *Node, p Patch) {
	last := len(p.Path) - 1
	parent, i := root.Along(p.Path[:last])[last], p.Path[last]
	switch p.Op {
	case Insert:
		parent.Children = slices.Insert(parent.Children, i, p.Node)
	case Remove:
		parent.Children = slices.Delete(parent.Children, i, i+1)
	case SetText:
		parent.Children[i].HTML = p.Value
	case SetAttr, RemoveAttr:
		n := parent.Children[i]
		n.attrs = slices.DeleteFunc(n.attrs, func(a attribute) bool { return a.name == p.Name })
		if p.Op == SetAttr {
			n.attrs = append(n.attrs, attribute{p.Name, p.Value})
		}
	}
}

func describe(n *Node) string {
	if n.Tag == "" {
		return n.HTML
	}
	attrs := slices.SortedFunc(slices.Values(n.attrs), func(a, b attribute) int { return strings.Compare(a.name, b.name) })
	out := fmt.Sprint("(", n.Tag, attrs)
	for _, c := range n.Children {
		out += " " + describe(c)
	}
	return out + ")"
}

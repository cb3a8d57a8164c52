package view

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
	"wellspring/web/internal/vdom"
)

// finder lists the nodes whose name or id holds what is typed, and goes to one.
func finder(sh *shell.Shell, ed *editor.Editor) g.Node {
	const most = 8
	in := ed.Drawing()
	typed, _ := sh.Draft.Shown(shell.FindID, "")
	found := matches(in, strings.ToLower(strings.TrimSpace(typed)))
	goTo := func(v int) {
		sh.CloseDialog()
		ed.Find(scene.Target{Kind: scene.Node, Index: v})
		ed.Canvas.Focus()
	}
	return g.Group{
		textField(shell.FindID, typed, h.Aria("label", "Name of a node"), vdom.OnInput(func(text string) { sh.Draft = shell.Draft{ID: shell.FindID, Text: text} }),
			g.If(len(found) > 0, vdom.OnEnter(func() { goTo(found[0]) }))),
		h.Div(h.Class("reductions"), g.Map(found[:min(most, len(found))], func(v int) g.Node {
			return h.Button(h.Type("button"), h.Class("entry"), vdom.OnClick(func() { goTo(v) }), g.Text(thing.NodeName(in, v)),
				g.If(in.Nodes[v].Label != "", h.Small(g.Text(words.Clip(in.Nodes[v].ID)))))
		})),
		h.P(h.Class("note"), h.Role("status"), g.Text(words.Count(len(found), "node"))),
	}
}

// matches lists the nodes with a text in lower case: first those that are called just that, and then those that begin with it.
func matches(in *model.Instance, text string) []int {
	var ranks [3][]int
	for v, n := range in.Nodes {
		switch name, id := strings.ToLower(n.Name()), strings.ToLower(n.ID); {
		case name == text || id == text:
			ranks[0] = append(ranks[0], v)
		case strings.HasPrefix(name, text):
			ranks[1] = append(ranks[1], v)
		case strings.Contains(name, text) || strings.Contains(id, text):
			ranks[2] = append(ranks[2], v)
		}
	}
	return slices.Concat(ranks[:]...)
}

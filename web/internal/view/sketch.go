package view

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/reduction/sketch"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/sketching"
	"wellspring/web/internal/vdom"
)

// boards is the three canvases on which a gadget is drawn, with their tools.
func boards(s *sketching.Sketcher, eds *[sketch.Parts]editor.Editor) g.Node {
	if s.Sketch == nil {
		return nil
	}
	from, to := s.Sketch.Ends()
	titles := [...]string{"Each node " + s.Sketch.Owner(sketch.ForNode) + " becomes", "Each edge " + from + " → " + to + " becomes", "Added once"}
	var canvases g.Group
	for part := range eds {
		c := &eds[part].Canvas
		canvases = append(canvases, h.Div(h.Class("stage"),
			h.H2(h.Class("floating"), g.Text(titles[part])),
			h.Canvas(h.ID(c.ID), h.TabIndex("0"), h.Role("application"), h.Aria("label", titles[part]+". N adds a node, J and K go through them, Enter selects, and E joins."),
				vdom.OnPointer(c.Pointer), vdom.OnWheel(c.Wheel)),
		))
	}
	choose := func(tool editor.Tool) {
		for part := range eds {
			eds[part].Canvas.SetTool(tool)
		}
	}
	return h.Section(h.ID("boards"), h.Aria("label", "The gadget, drawn"), toolbar(&eds[0].Canvas, "board-", choose), h.Div(canvases))
}

// sketchPart is the panel beside those canvases.
func sketchPart(s *sketching.Sketcher, remove func()) g.Node {
	if s.Sketch == nil {
		return nil
	}
	var undrawn []chain.Line
	for _, number := range s.Sketch.Undrawn {
		undrawn = append(undrawn, chain.Line{Number: number})
	}
	body := sketchHeadings(s)
	if item, ok := s.Selected(); ok && item.Borrowed() {
		body = note(item.Name + " is made on another canvas. Here you can only join it.")
	} else if ok {
		body = itemFields(s, item, remove)
	}
	return g.Group{
		body,
		g.If(len(undrawn) > 0, h.P(h.ID("undrawn"), h.Class("warning"), g.Text("Kept in the text, but not drawn: "+chain.NameLines(undrawn, false)+"."))),
		g.If(s.CanUndo(), actions(namedButton("undo", "Undo", s.Undo))),
	}
}

func sketchField(s *sketching.Sketcher, id, title, help, value, placeholder string, typed func(string)) g.Node {
	text, err := s.Draft().Shown(id, value)
	return g.Group{
		row(id, title, help, textField(id, text, h.Placeholder(placeholder), g.If(err != nil, h.Aria("invalid", "true")), vdom.OnInput(typed), vdom.OnBlur(s.Leave))),
		fault(err),
	}
}

func sketchHeadings(s *sketching.Sketcher) g.Node {
	starts := []option[string]{{"needs source-location", "Source location"}}
	paths := []option[string]{{"", "As in the original"}}
	for _, c := range model.Connectivities() {
		starts = append(starts, option[string]{"needs source-location and " + string(c), "Sources: " + connectivities[c].title})
		paths = append(paths, option[string]{string(c), connectivities[c].title})
	}
	starts = append(starts, option[string]{"from vertex-cover", "Vertex Cover"}, option[string]{"from dominating-set", "Dominating Set"})
	if !slices.ContainsFunc(starts, func(o option[string]) bool { return o.value == s.Start() }) {
		starts = append(starts, option[string]{s.Start(), "As the text says"})
	}
	trait := func(id, title string, options ...option[string]) g.Node {
		var among []string
		for _, o := range options[1:] {
			among = append(among, o.value)
		}
		return row(id, title, "", dropdown(id, s.Trait(among), func(word string) { s.SetTrait(among, word) }, options))
	}
	return g.Group{
		note("Draw in the three boxes as on any drawing: a double click adds a node, and dragging its + joins it. Select a node or an edge to give it values."),
		row("sketch-start", "Starts from", "", dropdown("sketch-start", s.Start(), s.SetStart, starts)),
		trait("sketch-problem", "Image buys", paths[0], option[string]{"source-location", "Sources"}, option[string]{"augmentation", "Edges"}),
		trait("sketch-direction", "Image’s edges", paths[0], option[string]{"directed", "Directed"}, option[string]{"undirected", "Undirected"}),
		trait("sketch-paths", "Image’s paths", paths...),
		sketchField(s, sketching.ClaimID, "Its optimum is", "same, within 2, opt + n", s.Claim(), "same", s.TypeClaim),
	}
}

// sketchValues lists, for each kind of item, a key with its title, its default and its property in the original.
var sketchValues = map[gadget.Kind][][4]string{
	gadget.Node:      {{"cost", "Cost c", "1", "c"}, {"d", "Demand d", "0", "d"}, {"q", "Capacity q", "∞", "q"}, {"p", "Supply p", "∞", "p"}},
	gadget.Edge:      {{"count", "Copies", "1", ""}},
	gadget.Candidate: {{"count", "Copies", "1", "p"}, {"cost", "Cost c", "1", "c"}},
	gadget.Demand:    {{"r", "Paths r", "1", "d"}},
}

func itemFields(s *sketching.Sketcher, item sketch.Item, remove func()) g.Node {
	owner, fields := s.Sketch.Owner(s.Part), g.Group{}
	if item.Kind == gadget.Node {
		name := strings.TrimPrefix(strings.TrimPrefix(item.Name, owner), ".")
		fields = append(fields, sketchField(s, sketching.NameID, "Name", "", name, "such as in", s.TypeName))
	}
	for _, v := range sketchValues[item.Kind] {
		id, likely := "part-"+v[0], "k"
		switch {
		case s.Part == sketch.ForNode && v[3] != "":
			likely = v[3] + "(" + owner + ")"
		case s.Part == sketch.ForEdge && v[0] == "count":
			likely = "count(" + owner + ")"
		}
		help := map[bool]string{true: "k is the largest demand", false: likely + " is the original’s"}[likely == "k"]
		if v[0] == "cost" {
			help += ", inf is ∞"
		}
		fields = append(fields, sketchField(s, id, v[1], help, item.Value(v[0]), v[2], func(text string) { s.TypeValue(id, v[0], text) }))
	}
	choosable := s.Part == sketch.ForNode && (item.Kind == gadget.Node || item.Kind == gadget.Candidate)
	return g.Group{
		h.H3(g.Text(strings.ReplaceAll(item.Head(), "->", "→"))),
		g.If(choosable, checkbox("part-chosen", "Choosing "+owner+" means choosing this", "", item.Chosen, s.ToggleChosen)),
		fields,
		sketchField(s, "part-if", "Only if", "", item.If, "always", func(text string) { s.TypeValue("part-if", sketching.ConditionKey, text) }),
		actions(g.If(s.CanMirror(), button("Also the other way, if undirected", s.Mirror)), namedButton("delete", "Delete", remove)),
	}
}

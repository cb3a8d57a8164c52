package view

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/app"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/vdom"
)

func editTab(a *app.App) g.Node {
	if a.Selection.Empty() {
		return g.Group{lesson(a), problemTab(a), everyNode(a)}
	}
	return g.Group{inspector(a), why(a), problemTab(a)}
}

func lesson(a *app.App) g.Node {
	return g.If(a.Lesson != "", h.Div(h.ID("lesson"), h.Class("card"), h.P(g.Text(a.Lesson))))
}

func everyNode(a *app.App) g.Node {
	all := edit.Indexes(a.Drawing(), scene.Node)
	rows := fields(a, scene.Node, all)
	return g.If(len(rows) > 0, section(app.InspectorID, "Every node", rows, note("Select a node to set its own values, and to see its paths.")))
}

func inspector(a *app.App) g.Node {
	in, only := a.Drawing(), a.Selection.Only()
	var counts []string
	var rows g.Group
	for _, kind := range edit.Kinds(in) {
		indexes := a.Selection.Indexes(kind)
		if len(indexes) == 0 {
			continue
		}
		counts = append(counts, words.Count(len(indexes), app.KindName(kind)))
		if len(indexes) < len(a.Selection.Order) {
			rows = append(rows, h.H3(g.Text(counts[len(counts)-1])))
		}
		rows = append(rows, fields(a, kind, indexes))
	}
	title := cmp.Or(strings.Join(counts, ", "), words.Count(len(a.Selection.Order), app.KindName(scene.Added)))
	if only.Kind != scene.Nothing {
		title = app.KindName(only.Kind) + " " + a.Name(only)
	}
	return section(app.InspectorID, title,
		g.Iff(only.Kind == scene.Node, func() g.Node { return field(a, edit.NodeLabel, []int{only.Index}) }),
		rows, force(a), g.If(len(counts) > 0, selectionActions(a)),
	)
}

// fields has a row for each number of a kind of thing that bears on the problem.
func fields(a *app.App, kind scene.Kind, indexes []int) g.Group {
	var rows g.Group
	for _, f := range edit.Columns(kind) {
		if len(indexes) > 0 && f.Number && f.Matters(a.Drawing()) {
			rows = append(rows, field(a, f, indexes))
		}
	}
	return rows
}

// typing is a text field that edits f for the things at some indexes.
func typing(a *app.App, id string, f *edit.Field, indexes []int, value string, more ...g.Node) (g.Node, error) {
	text, err := a.Typed(id, value)
	return textField(id, text, g.Group(more), g.If(f.Number, g.Attr("inputmode", "decimal")), g.If(err != nil, h.Aria("invalid", "true")),
		vdom.OnInput(func(typed string) { a.Type(id, f, indexes, typed) }), vdom.OnBlur(a.Leave)), err
}

func field(a *app.App, f *edit.Field, indexes []int) g.Node {
	in, id := a.Drawing(), app.KindName(f.Kind)+"-"+f.Key
	value, same := f.Common(in, indexes)
	placeholder := "mixed"
	if f == edit.NodeLabel {
		placeholder = in.Nodes[indexes[0]].ID
	}
	const short = 5 // the digits that a field has room for before it widens
	control, err := typing(a, id, f, indexes, value, h.Placeholder(placeholder), g.If(len(value) > short, h.Data("long", "")), vdom.OnEnter(a.Leave))
	if f.Number {
		step := func(name, label string, by int) g.Node {
			next, possible := f.Beside(in, value, by)
			return iconButton(name, label+" "+f.Title, func() { a.SetField(f, indexes, next) }, h.TabIndex("-1"), disabledIf(!same || !possible))
		}
		control = h.Div(h.Class("number"), step("minus", "Lower", -1), control, step("plus", "Raise", 1), g.If(f.Inf,
			button("∞", func() { a.SetField(f, indexes, f.Toggled(in, value)) }, h.Aria("label", f.Title+" is infinite"), pressed(value == "∞"))))
	}
	return g.Group{row(id, f.Title, f.Help, control), fault(err)}
}

func force(a *app.App) g.Node {
	ways := edit.Forces(a.Drawing(), a.Selection.Order)
	if len(ways) == 0 {
		return nil
	}
	current, title := ways[0], "As a source"
	if len(ways) > 1 {
		current = "mixed"
	}
	if a.Drawing().Problem == model.Augmentation {
		title = "Buying"
	}
	return h.Div(h.ID("force"), h.Class("row"), h.Span(g.Text(title)), segmented(title, current, a.Force,
		option[model.Force]{model.Free, "Free"}, option[model.Force]{model.ForceIn, "Force in"}, option[model.Force]{model.ForceOut, "Force out"}))
}

func selectionActions(a *app.App) g.Node {
	in, nodes := a.Drawing(), len(a.Selection.Indexes(scene.Node))
	var connect g.Group
	for _, kind := range edit.Kinds(in)[1:] {
		if nodes == 2 {
			connect = append(connect, button("Add "+app.KindName(kind), func() { a.ConnectSelection(kind) }))
		}
	}
	return actions(
		g.If(a.Selection.Only().Kind == scene.Node && in.Problem == model.Augmentation, button("Offer a star here", a.OfferStar)),
		connect,
		g.If(in.Directed && nodes < len(a.Selection.Order), button("Reverse", a.Reverse)),
		g.If(nodes > 0, namedButton("copy", "Duplicate", a.Duplicate)),
		namedButton("delete", "Delete", a.Delete),
	)
}

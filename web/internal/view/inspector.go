package view

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/thing"
	"wellspring/web/internal/vdom"
)

func editTab(ed *editor.Editor, lesson string, reason g.Node) g.Node {
	if ed.HasSelection() {
		return g.Group{inspector(ed), reason, problemTab(ed)}
	}
	return g.Group{g.If(lesson != "", h.Div(h.ID("lesson"), h.Class("card"), h.P(g.Text(lesson)))), problemTab(ed), everyNode(ed)}
}

func everyNode(ed *editor.Editor) g.Node {
	all := edit.Indexes(ed.Drawing(), scene.Node)
	if len(all) == 0 || len(edit.Numbers(ed.Drawing(), scene.Node)) == 0 {
		return nil
	}
	return section(editor.InspectorID, "Every node", fields(ed, scene.Node, all), note("Select a node to set its own values, and to see its paths."))
}

func inspector(ed *editor.Editor) g.Node {
	in, only := ed.Drawing(), ed.Selected()
	var counts []string
	var rows g.Group
	for _, kind := range append(edit.Kinds(in), scene.Note) {
		indexes := ed.Selection.Indexes(kind)
		if len(indexes) == 0 {
			continue
		}
		counts = append(counts, words.Count(len(indexes), thing.KindName(kind)))
		if len(indexes) < len(ed.Selection.Order) && kind != scene.Note {
			rows = append(rows, h.H3(g.Text(counts[len(counts)-1])))
		}
		rows = append(rows, fields(ed, kind, indexes))
	}
	title := cmp.Or(strings.Join(counts, ", "), words.Count(len(ed.Selection.Order), thing.KindName(scene.Added)))
	if only.Kind != scene.Nothing {
		title = thing.KindName(only.Kind) + " " + ed.Things().Name(only)
	}
	return section(editor.InspectorID, title,
		g.Iff(only.Kind == scene.Node, func() g.Node { return field(ed, edit.NodeLabel, []int{only.Index}) }),
		noteInspector(ed), rows, g.Map(edit.Choices(in), func(f *edit.Field) g.Node { return choice(ed, f) }), g.If(len(counts) > 0, selectionActions(ed)),
	)
}

// fields has a row for each number of a kind of thing that bears on the problem.
func fields(ed *editor.Editor, kind scene.Kind, indexes []int) g.Group {
	return g.Map(edit.Numbers(ed.Drawing(), kind), func(f *edit.Field) g.Node { return field(ed, f, indexes) })
}

// typing is a text field that edits f for the things at some indexes.
func typing(ed *editor.Editor, id string, f *edit.Field, indexes []int, value string, more ...g.Node) (g.Node, error) {
	text, err := ed.Draft().Shown(id, value)
	return textField(id, text, g.Group(more), g.If(f.Number, g.Attr("inputmode", "decimal")), g.If(err != nil, h.Aria("invalid", "true")),
		vdom.OnInput(func(typed string) { ed.Type(id, f, indexes, typed) }), vdom.OnBlur(ed.Leave)), err
}

func field(ed *editor.Editor, f *edit.Field, indexes []int) g.Node {
	in, id := ed.Drawing(), thing.KindName(f.Kind)+"-"+f.Key
	value, same := f.Common(in, indexes)
	placeholder := "mixed"
	if f == edit.NodeLabel {
		placeholder = in.Nodes[indexes[0]].ID
	}
	const short = 5 // the digits that a field has room for before it widens
	control, err := typing(ed, id, f, indexes, value, h.Placeholder(placeholder), g.If(len(value) > short, h.Data("long", "")), vdom.OnEnter(ed.Leave))
	if f.Number {
		step := func(name, label string, by int) g.Node {
			next, possible := f.Beside(in, value, by)
			return iconButton(name, label+" "+f.Title, func() { ed.SetField(f, indexes, next) }, h.TabIndex("-1"), disabledIf(!same || !possible))
		}
		control = h.Div(h.Class("number"), step("minus", "Lower", -1), control, step("plus", "Raise", 1), g.If(f.Inf,
			button("∞", func() { ed.SetField(f, indexes, f.Toggled(in, value)) }, h.Aria("label", f.Title+" is infinite"), pressed(value == "∞"))))
	}
	return g.Group{row(id, f.Title, f.Help, control), fault(err)}
}

// choice is a row of buttons for a field with few values, if the selection reaches anything that has the field.
func choice(ed *editor.Editor, f *edit.Field) g.Node {
	indexes := f.Reach(ed.Drawing(), ed.Selection.Has)
	if len(indexes) == 0 {
		return nil
	}
	current, _ := f.Common(ed.Drawing(), indexes)
	var options []option[string]
	for _, text := range f.Choices {
		options = append(options, option[string]{text, text})
	}
	return h.Div(h.ID(f.Key), h.Class("row"), h.Span(g.Text(f.Title)), segmented(f.Title, current, func(text string) { ed.SetField(f, indexes, text) }, options...))
}

func selectionActions(ed *editor.Editor) g.Node {
	in, nodes := ed.Drawing(), len(ed.Selection.Indexes(scene.Node))
	var connect g.Group
	for _, kind := range edit.Kinds(in)[1:] {
		if nodes == 2 {
			connect = append(connect, button("Add "+thing.KindName(kind), func() { ed.ConnectSelection(kind) }))
		}
	}
	return actions(
		g.If(ed.Selected().Kind == scene.Node && in.Problem == model.Augmentation, button("Offer a star here", ed.OfferStar)),
		connect,
		g.If(in.Directed && nodes+len(ed.Selection.Indexes(scene.Note)) < len(ed.Selection.Order), button("Reverse", ed.Reverse)),
		g.If(nodes > 0, namedButton("copy", "Duplicate", ed.Duplicate)),
		namedButton("delete", "Delete", ed.Delete),
	)
}

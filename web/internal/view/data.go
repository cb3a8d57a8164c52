package view

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/sheet"
	"wellspring/web/internal/thing"
	"wellspring/web/internal/vdom"
)

func dataTab(ed *editor.Editor, sht *sheet.Sheet) g.Node {
	const asText = scene.Nothing
	current, body := sht.Kind, sheetTable
	if sht.AsText {
		current, body = asText, textForm
	}
	var options []option[scene.Kind]
	for _, kind := range edit.Kinds(ed.Drawing()) {
		name := thing.KindName(kind)
		options = append(options, option[scene.Kind]{kind, strings.ToUpper(name[:1]) + name[1:] + "s"})
	}
	show := func(kind scene.Kind) {
		if kind == asText {
			sht.ShowText()
		} else {
			sht.ShowTable(kind)
		}
	}
	return h.Section(h.Class("data"), segmented("Form", current, show, append(options, option[scene.Kind]{asText, "Text"})...), body(ed, sht))
}

func sheetTable(ed *editor.Editor, sht *sheet.Sheet) g.Node {
	size := edit.Size(ed.Drawing(), sht.Kind)
	return g.Group{
		h.Table(h.ID("sheet-"+thing.KindName(sht.Kind)), h.Class("sheet"),
			h.THead(h.Tr(g.Map(edit.Columns(sht.Kind), func(f *edit.Field) g.Node { return heading(sht, f) }),
				h.Th(h.Class("last"), h.Span(h.Class("unseen"), g.Text("Select"))))),
			h.TBody(g.Map(sht.Rows(), func(i int) g.Node { return sheetRow(ed, sht, scene.Target{Kind: sht.Kind, Index: i}) })),
		),
		g.If(strings.HasPrefix(ed.Draft().ID, "cell-"), fault(ed.Draft().Err)),
		pager(sht.Page, sheet.PageRows, size, sht.Turn),
		note("Paste rows from a spreadsheet here, with headings or in this order of columns. They add to the table, or change the rows that they name."),
	}
}

func heading(sht *sheet.Sheet, f *edit.Field) g.Node {
	order := "none"
	if sht.SortBy == f {
		order = map[bool]string{false: "ascending", true: "descending"}[sht.Descending]
	}
	return h.Th(h.Scope("col"), h.Aria("sort", order), h.Data("key", f.Key), g.If(f.Number, h.Class("numeric")),
		button(f.Key, func() { sht.Sort(f) }, h.Title("Sort by "+f.Title)))
}

func sheetRow(ed *editor.Editor, sht *sheet.Sheet, t scene.Target) g.Node {
	in, name := ed.Drawing(), ed.Things().Name(t)
	return h.Tr(
		g.Map(edit.Columns(t.Kind), func(f *edit.Field) g.Node {
			control, _ := typing(ed, sheet.CellID(t.Index, f), f, []int{t.Index}, f.Get(in, t.Index),
				h.Aria("label", f.Title+" of "+name), vdom.OnEnter(func() { sht.NextRow(t.Index, f) }))
			return h.Td(g.If(f.Number, h.Class("numeric")), control)
		}),
		h.Td(iconButton("select", "Select "+name, func() { ed.Select(t) }, pressed(ed.Selection.Has(t)))),
	)
}

func textForm(ed *editor.Editor, sht *sheet.Sheet) g.Node {
	if !sht.FitsAsText() {
		return note(fmt.Sprintf("The text form is shown for up to %d nodes and links. Use the tables, or export the drawing.", sheet.MaxTextLines))
	}
	text, err := sht.Text()
	return g.Group{
		h.Textarea(h.ID(sheet.TextID), h.Class("source"), h.Value(text), h.Aria("label", "The drawing as text"), verbatim(), g.Attr("wrap", "off"),
			g.If(err != nil, h.Aria("invalid", "true")), vdom.OnInput(sht.TypeText), vdom.OnBlur(ed.LeaveText)),
		fault(err),
		note("The drawing follows as you type. A node: a cost=3 q=1 p=inf d=2. Edges: a -- b x2, a -> b. Also: candidate a -- c cost=4, demand a -- b r=2."),
	}
}

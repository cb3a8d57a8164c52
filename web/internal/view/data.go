package view

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/render/scene"
	"wellspring/web/internal/app"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/vdom"
)

func dataTab(a *app.App) g.Node {
	const asText = scene.Nothing
	current, body := a.Data.Kind, sheet
	if a.Data.AsText {
		current, body = asText, textForm
	}
	var options []option[scene.Kind]
	for _, kind := range edit.Kinds(a.Drawing()) {
		name := app.KindName(kind)
		options = append(options, option[scene.Kind]{kind, strings.ToUpper(name[:1]) + name[1:] + "s"})
	}
	show := func(kind scene.Kind) {
		if kind == asText {
			a.ShowText()
		} else {
			a.ShowTable(kind)
		}
	}
	return h.Section(h.Class("data"), segmented("Form", current, show, append(options, option[scene.Kind]{asText, "Text"})...), body(a))
}

func sheet(a *app.App) g.Node {
	d, in := &a.Data, a.Drawing()
	size := edit.Size(in, d.Kind)
	return g.Group{
		h.Table(h.ID("sheet-"+app.KindName(d.Kind)), h.Class("sheet"),
			h.THead(h.Tr(g.Map(edit.Columns(d.Kind), func(f *edit.Field) g.Node { return heading(a, f) }),
				h.Th(h.Class("last"), h.Span(h.Class("unseen"), g.Text("Select"))))),
			h.TBody(g.Map(d.Rows(), func(i int) g.Node { return sheetRow(a, scene.Target{Kind: d.Kind, Index: i}) })),
		),
		g.If(strings.HasPrefix(a.Draft.ID, "cell-"), fault(a.Draft.Err)),
		g.If(size > app.PageRows, h.Div(h.Class("pager"),
			iconButton("back", "Previous page", func() { a.TurnPage(-1) }, disabledIf(d.Page == 0)),
			h.Span(g.Textf("%d–%d of %d", d.Page*app.PageRows+1, min(size, (d.Page+1)*app.PageRows), size)),
			iconButton("forth", "Next page", func() { a.TurnPage(1) }, disabledIf((d.Page+1)*app.PageRows >= size)),
		)),
		note("Paste rows from a spreadsheet here, with headings or in this order of columns. They add to the table, or change the rows that they name."),
	}
}

func heading(a *app.App, f *edit.Field) g.Node {
	order := "none"
	if a.Data.SortBy == f {
		order = map[bool]string{false: "ascending", true: "descending"}[a.Data.Descending]
	}
	return h.Th(h.Scope("col"), h.Aria("sort", order), h.Data("key", f.Key), g.If(f.Number, h.Class("numeric")),
		button(f.Key, func() { a.Sort(f) }, h.Title("Sort by "+f.Title)))
}

func sheetRow(a *app.App, t scene.Target) g.Node {
	in, name := a.Drawing(), a.Name(t)
	return h.Tr(
		g.Map(edit.Columns(t.Kind), func(f *edit.Field) g.Node {
			control, _ := typing(a, app.CellID(t.Index, f), f, []int{t.Index}, f.Get(in, t.Index),
				h.Aria("label", f.Title+" of "+name), vdom.OnEnter(func() { a.NextRow(t.Index, f) }))
			return h.Td(g.If(f.Number, h.Class("numeric")), control)
		}),
		h.Td(iconButton("select", "Select "+name, func() { a.Select(t) }, pressed(a.Selection.Has(t)))),
	)
}

func textForm(a *app.App) g.Node {
	if !a.FitsAsText() {
		return note(fmt.Sprintf("The text form is shown for up to %d nodes and links. Use the tables, or export the drawing.", app.MaxTextLines))
	}
	text, err := a.Text()
	return g.Group{
		h.Textarea(h.ID(app.TextID), h.Class("source"), h.Value(text), h.Aria("label", "The drawing as text"), verbatim(), g.Attr("wrap", "off"),
			g.If(err != nil, h.Aria("invalid", "true")), vdom.OnInput(a.TypeText), vdom.OnBlur(a.LeaveText)),
		fault(err),
		note("The drawing follows as you type. A node: a cost=3 q=1 p=inf d=2. Edges: a -- b x2, a -> b. Also: candidate a -- c cost=4, demand a -- b r=2."),
	}
}

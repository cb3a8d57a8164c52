package view

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem/words"
	"wellspring/internal/solver/ledger"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/planning"
	"wellspring/web/internal/thing"
)

// answerTable lists what is bought, or what each demand gets. A row selects its thing on the canvas.
func answerTable(ed *editor.Editor, t *planning.Tables) g.Node {
	in, shown := ed.Problem(), t.Table.Value
	if shown == nil || t.Table.About != in {
		return g.Group{fault(t.Table.Err), g.If(t.Table.Err == nil, note("The table follows once the answer is final."))}
	}
	rows := table("ledger", []string{"Bought", "Cost", "Short without it"}, g.Map(shown.Purchases, func(row ledger.Purchase) g.Node {
		target := ed.Things().Target(row.Item)
		return h.Tr(h.Th(h.Scope("row"), button(buyName(in, row.Buy), func() { ed.Find(target) }, h.Class("link"), pressed(ed.Selection.Has(target)))),
			cell(words.Number(row.Cost)), h.Td(h.Class("long"), g.Text(fewOf(len(row.Short), func(i int) string { return words.DemandName(in, row.Short[i]) }))))
	}))
	if t.Demands || t.Impossible() {
		rows = table("ledger", []string{"Demand", "Gets", "Paths"}, g.Map(shown.Services, func(row ledger.Service) g.Node {
			target := ed.Things().Demand(row.Demand)
			return h.Tr(h.Th(h.Scope("row"), button(words.DemandName(in, row.Demand), func() { ed.Find(target) }, h.Class("link"), pressed(ed.Selection.Has(target)))),
				cell(fmt.Sprintf("%d of %d", row.Gets, row.Wanted)),
				h.Td(h.Class("long"), g.Map(row.Paths[:min(len(row.Paths), 4)], func(nodes []int) g.Node { return h.Div(g.Text(route(in, nodes))) })))
		}))
	}
	return h.Section(h.ID("ledger"), h.Aria("label", "The answer as a table"),
		g.If(t.Impossible(), h.H2(g.Text("Impossible, even with everything bought"))),
		actions(g.If(!t.Impossible(), segmented("Table", t.Demands, t.ShowDemands, option[bool]{false, "Bought"}, option[bool]{true, "Demands"})),
			namedButton("copy", "Copy", t.Copy), namedButton("save", "CSV", func() { t.Save(thing.Title(ed.Drawing().Name)) })),
		g.If(ed.Drawing().AllPairs > 0, note("The demand on all pairs is listed from a few hubs to every other node, which implies the rest.")),
		rows, pager(t.Page, planning.PageRows, shown.Rows, t.Turn),
	)
}

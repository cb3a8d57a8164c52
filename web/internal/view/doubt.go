package view

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/codec/anyfile"
	"wellspring/web/internal/doubt"
)

// question shows the first rows of a file, and asks what they are.
func question(q *doubt.Question) g.Node {
	edges := len(q.Doubt.Likely) > 0
	ask := "Nothing in " + q.Name + " says what its numbers mean."
	if edges {
		ask = "Which two columns of " + q.Name + " hold the ends of the edges?"
	}
	return g.Group{
		h.P(g.Text(ask)),
		h.Div(h.Class("first-rows"), h.TabIndex("0"), h.Role("group"), h.Aria("label", "The first rows"), firstRows(q)),
		g.If(edges, ends(q)),
		g.If(edges && !q.Doubt.Headed && q.Doubt.MayBeHeaded(),
			segmented("First row", q.Header, q.SetHeader, option[bool]{false, "The first row is an edge"}, option[bool]{true, "It names the columns"})),
		actions(
			g.Map(q.Doubt.Formats, func(f anyfile.Fit) g.Node {
				return button("Open as "+f.Is, func() { q.ReadAs(f) }, g.If(!edges && len(q.Doubt.Formats) == 1, h.Class("primary")))
			}),
			g.If(edges, button("Open as edges", q.ReadEdges, h.Class("primary"))),
		),
	}
}

func firstRows(q *doubt.Question) g.Node {
	var rows g.Group
	for i, texts := range q.Doubt.Rows {
		var cells g.Group
		for column, text := range texts {
			element := h.Td
			if i == 0 && q.Header && text != "" {
				element = h.Th
			}
			cells = append(cells, element(g.If(len(q.Doubt.Likely) > 0 && slices.Contains(q.Ends[:], column), h.Class("picked")), g.Text(text)))
		}
		rows = append(rows, h.Tr(cells))
	}
	return h.Table(h.TBody(rows))
}

func ends(q *doubt.Question) g.Node {
	var columns []option[string]
	for column, name := range q.Doubt.Rows[0] {
		if !q.Header {
			name = ""
		}
		columns = append(columns, option[string]{strconv.Itoa(column), cmp.Or(name, "Column "+strconv.Itoa(column+1))})
	}
	end := func(i int, id, title string) g.Node {
		return row(id, title, "", dropdown(id, strconv.Itoa(q.Ends[i]), func(text string) {
			column, _ := strconv.Atoi(text) // it is one of the options
			q.Pick(i, column)
		}, columns))
	}
	return h.Div(h.Class("ends"), end(0, "column-from", "From"), end(1, "column-to", "To"))
}

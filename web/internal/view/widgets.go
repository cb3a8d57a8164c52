package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem/words"
	"wellspring/web/internal/vdom"
)

func boolText(b bool) string { return strconv.FormatBool(b) }

func pressed(on bool) g.Node { return h.Aria("pressed", boolText(on)) }

func disabledIf(off bool) g.Node { return g.If(off, h.Disabled()) }

// button is a button with a text. Among more, the class "primary" makes it stand out and "link" makes it plain.
func button(text string, click func(), more ...g.Node) g.Node {
	return h.Button(h.Type("button"), vdom.OnClick(click), g.Text(text), g.Group(more))
}

// iconButton shows only an icon; its label is its tooltip.
func iconButton(name, label string, click func(), more ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("icon"), h.Aria("label", label), h.Title(label), vdom.OnClick(click), icon(name), g.Group(more))
}

// namedButton shows an icon and a text.
func namedButton(name, text string, click func(), more ...g.Node) g.Node {
	return h.Button(h.Type("button"), vdom.OnClick(click), icon(name), h.Span(g.Text(text)), g.Group(more))
}

// option is one of a few values to choose from.
type option[T comparable] struct {
	value T
	text  string
}

// segmented is a row of buttons, of which the one with the current value is pressed.
func segmented[T comparable](label string, current T, choose func(T), options ...option[T]) g.Node {
	return h.Div(h.Class("segmented"), h.Role("group"), h.Aria("label", label), g.Map(options, func(o option[T]) g.Node {
		return button(o.text, func() { choose(o.value) }, pressed(o.value == current))
	}))
}

// dropdown is a list to choose from. It needs a label element with its id, or an aria-label among more.
func dropdown(id, current string, choose func(string), options []option[string], more ...g.Node) g.Node {
	return h.Select(h.ID(id), h.Value(current), vdom.OnInput(choose), g.Group(more), g.Map(options, func(o option[string]) g.Node {
		return h.Option(h.Value(o.value), g.Text(o.text))
	}))
}

// textField is a one-line field that a browser does not correct or complete. It shows only the start of
// a value that would keep the browser busy.
func textField(id, value string, more ...g.Node) g.Node {
	const longest = 100_000
	if len(value) > longest {
		value = words.Clip(value)
	}
	return wholeField(id, value, more...)
}

func wholeField(id, value string, more ...g.Node) g.Node {
	return h.Input(h.ID(id), h.Type("text"), h.Value(value), verbatim(), g.Group(more))
}

func verbatim() g.Node {
	return g.Group{h.AutoComplete("off"), g.Attr("autocapitalize", "off"), g.Attr("spellcheck", "false")}
}

// checkbox is a box to tick, with its label.
func checkbox(id, title, help string, on bool, toggle func()) g.Node {
	return h.Button(h.ID(id), h.Type("button"), h.Class("checkbox"), h.Role("checkbox"), h.Aria("checked", boolText(on)), vdom.OnClick(toggle),
		icon("check"), h.Span(g.Text(title), g.If(help != "", h.Small(g.Text(help)))))
}

// section is a titled part of the panel. Its id keeps it apart from its neighbours when they come and go.
func section(id, title string, children ...g.Node) g.Node {
	return h.Section(h.ID(id), h.H2(g.Text(title)), g.Group(children))
}

// row is a control with its label on the left.
func row(id, title, help string, control g.Node) g.Node {
	return h.Div(h.Class("row"), h.Label(h.For(id), g.Text(title), g.If(help != "", h.Small(g.Text(help)))), control)
}

// actions is a row of buttons that wraps.
func actions(buttons ...g.Node) g.Node { return h.Div(h.Class("actions"), g.Group(buttons)) }

// note is a paragraph in small, quiet type.
func note(text string) g.Node { return g.If(text != "", h.P(h.Class("note"), g.Text(text))) }

// fault shows an error, if there is one.
func fault(err error) g.Node {
	if err == nil {
		return nil
	}
	return h.P(h.Class("fault"), h.Role("alert"), g.Text(err.Error()))
}

// chips shows the first few of count things, and how many more there are.
func chips(count, most int, chip func(i int) g.Node) g.Node {
	return chipsBefore(nil, count, most, chip)
}

// chipsBefore is chips whose count of the rest is a button that shows all.
func chipsBefore(all func(), count, most int, chip func(i int) g.Node) g.Node {
	shown := make(g.Group, min(count, most))
	for i := range shown {
		shown[i] = chip(i)
	}
	text := "and " + strconv.Itoa(count-most) + " more"
	rest := h.Span(h.Class("more"), g.Text(text))
	if all != nil {
		rest = button(text, all, h.Class("link more"), h.Title("List them all"))
	}
	return h.Div(h.Class("chips"), shown, g.If(count > most, rest))
}

// table has a heading for each column, and rows that are tr elements.
func table(class string, headings []string, rows g.Node) g.Node {
	return h.Table(h.Class(class),
		h.THead(h.Tr(g.Map(headings, func(text string) g.Node { return h.Th(h.Scope("col"), g.Text(text)) }))),
		h.TBody(rows),
	)
}

func cell(text string) g.Node { return h.Td(g.Text(text)) }

// pager turns the pages of a table, if it has several.
func pager(page, perPage, rows int, turn func(page int)) g.Node {
	return g.If(rows > perPage, h.Div(h.Class("pager"),
		iconButton("back", "Previous page", func() { turn(page - 1) }, disabledIf(page == 0)),
		h.Span(g.Textf("%d–%d of %d", page*perPage+1, min(rows, (page+1)*perPage), rows)),
		iconButton("forth", "Next page", func() { turn(page + 1) }, disabledIf((page+1)*perPage >= rows)),
	))
}

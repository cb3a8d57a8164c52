package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem/generate"
	"wellspring/web/internal/demo"
	"wellspring/web/internal/library"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/vdom"
)

func gallery(lib *library.Library, gal *library.Gallery) g.Node {
	var lessons, algorithms, reductions g.Group
	for i, d := range demo.All() {
		picture := h.Span(h.Class("thumbnail"))
		if urls := gal.Thumbnails.Value; urls != nil && i < len(*urls) {
			picture = h.Img(h.Class("thumbnail"), h.Src((*urls)[i]), h.Alt(""))
		}
		card := h.Button(h.Type("button"), h.Class("demo"), vdom.OnClick(func() { lib.OpenDemo(d) }),
			picture, h.Strong(g.Text(d.Title)), h.Small(g.Text(d.Lesson)))
		switch {
		case len(d.State.Reductions) > 0:
			reductions = append(reductions, card)
		case len(d.State.Slides) > 0:
			lessons = append(lessons, card)
		default:
			algorithms = append(algorithms, card)
		}
	}
	return g.Group{
		h.H3(g.Text("Lessons")), h.Div(h.Class("demos"), lessons),
		h.H3(g.Text("Algorithms")), h.Div(h.Class("demos"), algorithms),
		h.H3(g.Text("Reductions")), h.Div(h.Class("demos"), reductions),
	}
}

func generator(gal *library.Gallery, draft shell.Draft) g.Node {
	spec := gal.Spec
	var kinds []option[string]
	for _, kind := range generate.Kinds() {
		kinds = append(kinds, option[string]{kind, strings.ToUpper(kind[:1]) + kind[1:]})
	}
	number := func(id, title, help string, value uint64, set func(*generate.Spec, uint64)) g.Node {
		text, err := draft.Shown(id, strconv.FormatUint(value, 10))
		return g.Group{
			row(id, title, help, textField(id, text, g.Attr("inputmode", "numeric"), g.If(err != nil, h.Aria("invalid", "true")),
				vdom.OnInput(func(typed string) { gal.TypeSpec(id, typed, set) }), vdom.OnEnter(gal.Generate))),
			fault(err),
		}
	}
	return g.Group{
		row("spec-kind", "Shape", "", dropdown("spec-kind", spec.Kind, func(kind string) { gal.SetSpec(func(s *generate.Spec) { s.Kind = kind }) }, kinds)),
		number("spec-nodes", "Nodes", "", uint64(spec.Nodes), func(s *generate.Spec, n uint64) { s.Nodes = int(n) }),
		number("spec-demand", "Largest demand k", "", uint64(spec.MaxDemand), func(s *generate.Spec, n uint64) { s.MaxDemand = int(n) }),
		number("spec-seed", "Seed", "the same seed gives the same network", spec.Seed, func(s *generate.Spec, n uint64) { s.Seed = n }),
		segmented("Edges", spec.Directed, func(on bool) { gal.SetSpec(func(s *generate.Spec) { s.Directed = on }) },
			option[bool]{false, "Undirected"}, option[bool]{true, "Directed"}),
		segmented("Values", spec.Plain, func(on bool) { gal.SetSpec(func(s *generate.Spec) { s.Plain = on }) },
			option[bool]{false, "Random values"}, option[bool]{true, "All nodes alike"}),
		actions(button("Generate", gal.Generate, h.Class("primary"), disabledIf(draft.Err != nil))),
	}
}
